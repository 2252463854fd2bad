using LcdFirmware.Simulator.Cli;

namespace LcdFirmware.Simulator.Tests;

/// <summary>What a run of lcdsim, inside the test's process, returned and printed.</summary>
internal sealed record CommandResult(int Status, string Output, string Error)
{
    public static CommandResult Of(params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int status = LcdSim.Run(arguments, output, error);
        return new CommandResult(status, output.ToString(), error.ToString());
    }

    /// <summary>Asserts a clean run and returns what it printed.</summary>
    public string AssertClean()
    {
        Assert.Equal("", Error);
        Assert.Equal(0, Status);
        return Output;
    }

    /// <summary>Asserts status 2, nothing on standard output, and one line on standard error with the cause.</summary>
    public void AssertRefused(string cause)
    {
        Assert.Contains(cause, Error, StringComparison.Ordinal);
        Assert.Matches(@"\Alcdsim: [^\p{Cc}\p{Zl}\p{Zp}]+\n\z", Error);
        Assert.Equal("", Output);
        Assert.Equal(2, Status);
    }
}
