using LcdFirmware.Simulator.Cli;

namespace LcdFirmware.Simulator.Tests.Assets;

public sealed class CommandLineTests : IDisposable
{
    private static readonly string Font = Repository.PathOf("fonts", "digits.bdf");

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void EveryCommandHasHelpWithAnExampleThatParses()
    {
        string overview = CommandResult.Of("--help").AssertClean();
        Assert.All(LcdSim.CreateCommands(), command =>
        {
            Assert.Contains(command.Example, overview);
            Assert.EndsWith($"Example:\n  {command.Example}\n", CommandResult.Of(command.Name, "--help").AssertClean());
            Assert.Empty(command.Parse(command.Example["lcdsim ".Length..]).Errors);
        });
    }

    [Theory]
    [InlineData("'paint'", "paint")]
    [InlineData("See 'lcdsim font --help'", "font")]
    [InlineData("'--bold'", "font", "a.bdf", "--bold")]
    [InlineData("'--name'", "font", "a.bdf", "--name")]
    [InlineData("input file is empty", "font", "")]
    [InlineData("Cannot read @absent.bdf: there is no such file", "font", "@absent.bdf")]
    [InlineData("Cannot read two lines.bdf", "font", "two\r\nlines.bdf")]
    [InlineData("it is a directory", "font", ".")]
    public void BadUsageGetsOneLine(string cause, params string[] arguments) =>
        CommandResult.Of(arguments).AssertRefused(cause);

    [Fact]
    public void AnOutputThatCannotBeWrittenIsNamed()
    {
        string path = _folder.PathOf(Path.Combine("absent", "Digits.cs"));
        CommandResult.Of("font", Font, "-o", path).AssertRefused($"Cannot write {path}: its directory does not exist");
        CommandResult.Of("font", Font, "-o", _folder.Root).AssertRefused("it is a directory");
        CommandResult.Of("font", Font, "-o", "").AssertRefused("output file is empty");
        Assert.Empty(_folder.FileNames);
    }

    [Fact]
    public void TheInputIsNeverOverwritten()
    {
        string path = _folder.Write("digits.bdf", File.ReadAllBytes(Font));
        CommandResult.Of("font", path, "-o", path).AssertRefused("overwrite the input");
        Assert.Equal(File.ReadAllBytes(Font), File.ReadAllBytes(path));
    }

    [Fact]
    public void AWriteThatFailsHalfWayLeavesTheOldFileAndNothingElse()
    {
        string path = _folder.Write("old.txt", "old");
        Assert.Throws<IOException>(() => OutputFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            throw new IOException("The disk is full.");
        }));
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal(["old.txt"], _folder.FileNames);
    }

    [Fact]
    public void TheOutputFileHoldsWhatWouldBePrintedAndNamesTheClass()
    {
        string path = _folder.Write("Clock.cs", "old");
        Assert.Equal("", CommandResult.Of("font", Font, "-o", path).AssertClean());
        Assert.Equal(CommandResult.Of("font", Font, "--name", "Clock").AssertClean(), File.ReadAllText(path));
        Assert.Equal(["Clock.cs"], _folder.FileNames);
    }
}
