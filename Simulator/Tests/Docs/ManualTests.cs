using System.CommandLine.Parsing;
using LcdFirmware.Simulator.Cli;

namespace LcdFirmware.Simulator.Tests.Docs;

public sealed class ManualTests
{
    public static TheoryData<string> Pages => [.. Page.Names];

    [Theory]
    [MemberData(nameof(Pages))]
    public void TheCodeOnAPageCompiles(string name) => AssertNone(Snippet.Problems(Page.Read(name)));

    [Theory]
    [MemberData(nameof(Pages))]
    public void TheLinksOnAPageLeadSomewhere(string name) => AssertNone(Page.Read(name).BrokenLinks());

    [Fact]
    public void TheCommandReferenceNamesEveryOptionAndPrintsWhatItSays()
    {
        Page page = Page.Read("docs/lcdsim.md");
        string manual = string.Concat(Page.Names.Select(name => Page.Read(name).Text));
        Assert.All(LcdSim.CreateCommands(), command =>
        {
            Assert.Contains($"`{command.Name}`", page.Text);
            Assert.All(command.Options, option => Assert.Contains($"`{option.Name}", manual));
        });

        Assert.NotEmpty(page.Blocks("console"));
        Assert.All(page.Blocks("console").Select(block => block.Code.Split('\n', 2)), lines => Assert.Equal(
            lines[1], CommandResult.Of([.. CommandLineParser.SplitCommandLine(lines[0]).Skip(2)]).Output));
    }

    [Theory]
    [InlineData("", "lcd.Write(\"Hi\");\ncanvas.Flush();")]
    [InlineData("", "var lcd = new Cfah1602B(1, 2, new[] { 3, 4, 5, 6 });\nlcd.Controller.ToString();")]
    [InlineData("", "using LcdFirmware.Displays;\nclass Screen { void Show(Lcd lcd) => lcd.Clear(); }")]
    [InlineData("", "var settings = new SpiConnectionSettings(1, 2);\nvar device = new I2cConnectionSettings(1, 2);")]
    [InlineData(" (Cfag12864S lcd, bool on)", "lcd.UseRomText = on;")]
    [InlineData(" from Simulator/Tests/Docs/ManualTests.cs", "public sealed class ManualTests\n  {")]
    [InlineData(" foreign", "new Lcd1602();")]
    public void SoundCodePasses(string note, string code) => AssertNone(Snippet.Problems(Block(note, code)));

    [Theory]
    [InlineData("", "lcd.Clear();\nlcd.Print();", "sample.md(3,5): error CS1061")]
    [InlineData("", "using System;\nThread.Sleep(1);", "'Thread' does not exist")]
    [InlineData("", "lcd.Write(Math.Abs(1).ToString());", "'Math' does not exist")]
    [InlineData("", "var grid = new int[2, 2];", "multi-dimensional")]
    [InlineData(" from Simulator/Simulator.slnx", "lcd.Clear();", "no longer a part")]
    [InlineData(" skip", "lcd.Clear();", "not a kind of block")]
    public void BrokenCodeIsReported(string note, string code, string problem) =>
        Assert.Contains(problem, string.Concat(Snippet.Problems(Block(note, code))));

    [Fact]
    public void BrokenLinksAreReported()
    {
        var page = new Page("docs/sample.md", """
            # The `Lcd` class, at 5 V
            [a](#the-lcd-class-at-5-v) [b](#nowhere) [c](../Simulator) ![d](images/none.png) `[e](code)`
            [f](fonts-and-images.md#limits) [g](fonts-and-images.md#none) [h](https://example.org)
            """);

        Assert.Equal(["#nowhere", "images/none.png", "fonts-and-images.md#none"], page.BrokenLinks());
    }

    private static Page Block(string note, string code) => new("sample.md", $"```csharp{note}\n{code}\n```\n");

    private static void AssertNone(IEnumerable<string> problems)
    {
        string report = string.Join('\n', problems);
        Assert.True(report == "", report);
    }
}
