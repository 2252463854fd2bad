namespace LcdFirmware.Simulator.Tests.Replay;

/// <summary>Traffic of real hardware (sigrok-dumps) and of u8g2, where those files lie beside the checkout.</summary>
public sealed class ForeignCaptureTests
{
    private const string Hello = "|hello, world!   |\n|                |\n";

    [SkippableTheory]
    [InlineData("blink", Hello + "Display on, cursor off, blink on")]
    [InlineData("cursor", Hello + "Display on, cursor on, blink off")]
    [InlineData("power", "|                |\n|                |\nDisplay off", "In RAM: |hello, world!   |")]
    [InlineData("shiftcursor", "|Hello, World?   |\n|                |\n")]
    [InlineData("customcharacter", "|I ₀ Arduino! ₁  |\n|    ₃           |\n", "Glyph ₀: 00 0A 1F 1F 1F 0E 04 00")]
    [InlineData("test_204", "|0123456789!'\"$%&|\n|abcdefghijklmnop|\n")]
    public void ARealHd44780(string name, params string[] texts) =>
        CommandResult.Of("replay", PathOf($"hd44780-{name}.vcd"), "--module", "CFAH1602B").AssertSays(0, texts);

    [SkippableFact]
    public void ARealHd44780WithFourRows() =>
        CommandResult.Of("replay", PathOf("hd44780-test_204.vcd"), "--module", "CFAH1602B", "--size", "20x4")
            .AssertSays(0, "|abcdefghijklmnopqrst|\n|uvwxyzABCDEFGHIJKLMN|\n|OPQRSTUVWXYZ");

    // u8g2 sets RE and G in one instruction.
    [SkippableTheory]
    [InlineData("sbn1661", "CFAG12232D", "122x32", 0, "none of 515", "No violation")]
    [InlineData("st7920-8bit", "CFAG12864S", "128x64", 1, "none of 1,175", "1 violation", "3Eh change RE and G")]
    [InlineData("st7920-serial", "CFAG12864S", "128x64", 1, "none of 1,175", "1 violation", "3Eh change RE and G")]
    public void U8g2DrawsTheCard(string name, string lcdModule, string size, int status, params string[] texts)
    {
        (CommandResult result, string dots) = Play($"u8g2-{name}.vcd", lcdModule);

        result.AssertSays(status, texts);
        Assert.Equal(File.ReadAllText(PathOf($"card-{size}.pbm")), dots);
    }

    [SkippableFact]
    public void U8g2WithFastPinsLosesMostBytes()
    {
        (CommandResult result, string dots) = Play("u8g2-st7920-8bit-too-fast.vcd", "CFAG12864S");

        result.AssertSays(1, "Bytes sent while busy: 1,038 of 1,175", "Busy (1038x)");
        Assert.NotEqual(File.ReadAllText(PathOf("card-128x64.pbm")), dots);
    }

    private static (CommandResult Result, string Dots) Play(string name, string lcdModule)
    {
        using var folder = new TemporaryFolder();
        string picture = folder.PathOf("glass.pbm");
        return (CommandResult.Of("replay", PathOf(name), "-m", lcdModule, "--pbm", picture), File.ReadAllText(picture));
    }

    private static string PathOf(string name)
    {
        string path = Repository.PathOf("..", "shared", "captures", name);
        Skip.IfNot(File.Exists(path), $"{name} is someone else's file, and is not beside this checkout.");
        return path;
    }
}
