namespace LcdFirmware.Simulator.Board;

/// <summary>Stands in for <c>System.Diagnostics.Debug</c>.</summary>
public static class VirtualDebug
{
    /// <summary>Adds a line to <see cref="VirtualBoard.DebugLines"/>.</summary>
    public static void WriteLine(string message) => VirtualBoard.Current.WriteDebugLine(message);
}
