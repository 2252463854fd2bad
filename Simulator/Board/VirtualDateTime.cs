namespace LcdFirmware.Simulator.Board;

/// <summary>Stands in for <c>System.DateTime</c>, the only clock in nanoFramework's core library.</summary>
public static class VirtualDateTime
{
    /// <summary>The board's time of day.</summary>
    public static DateTime UtcNow => VirtualBoard.Current.ReadTimeOfDay();
}
