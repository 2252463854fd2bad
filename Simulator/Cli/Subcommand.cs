using System.CommandLine;

namespace LcdFirmware.Simulator.Cli;

/// <summary>One command of lcdsim.</summary>
internal abstract class Subcommand : Command
{
    protected Subcommand(string name, string description, string example)
        : base(name, description)
    {
        Example = example;
        SetAction(arguments =>
            (int)Run(arguments, arguments.InvocationConfiguration.Output, arguments.InvocationConfiguration.Error));
    }

    /// <summary>A whole command line, shown at the end of the help.</summary>
    public string Example { get; }

    /// <summary>
    /// Does the work. To refuse, throw <see cref="UsageException"/>, <see cref="InvalidDataException"/> or
    /// <see cref="IOException"/>: the message becomes the one line on standard error.
    /// </summary>
    protected abstract ExitStatus Run(ParseResult arguments, TextWriter output, TextWriter error);
}
