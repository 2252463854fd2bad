namespace LcdFirmware.Simulator.Cli;

/// <summary>The command line asks for something that cannot be done. The message is shown to the user.</summary>
internal sealed class UsageException(string message) : Exception(message);
