namespace LcdFirmware.Simulator;

/// <summary>A check in <see cref="GlassAssertions"/> has failed.</summary>
/// <param name="message">What was expected, and what was seen.</param>
public sealed class GlassMismatchException(string message) : Exception(message);
