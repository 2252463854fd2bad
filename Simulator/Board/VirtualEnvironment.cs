namespace LcdFirmware.Simulator.Board;

/// <summary>Stands in for <c>System.Environment</c>.</summary>
public static class VirtualEnvironment
{
    /// <summary>Milliseconds since power-on, in steps of the system tick.</summary>
    public static long TickCount64
    {
        get
        {
            VirtualBoard board = VirtualBoard.Current;
            return board.ReadClock(board.TickLength) / Duration.Millisecond;
        }
    }
}
