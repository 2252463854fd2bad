namespace LcdFirmware.Simulator.Panels;

/// <summary>A signal that a value change dump declares.</summary>
/// <param name="Identifier">The code that its changes carry. Several names may share one.</param>
/// <param name="Scope">The name of the innermost scope around it.</param>
/// <param name="Name">Its name.</param>
/// <param name="IsWire">Whether it is one bit, rather than a vector or an analog value.</param>
internal sealed record VcdChannel(string Identifier, string Scope, string Name, bool IsWire);
