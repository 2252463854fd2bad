namespace LcdFirmware.Simulator.Board;

/// <summary>Stands in for <c>System.Threading.Thread</c>.</summary>
public static class VirtualThread
{
    /// <summary>Passes virtual time. As on a device, the sleep can end up to one system tick early.</summary>
    public static void Sleep(int millisecondsTimeout)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(millisecondsTimeout);
        VirtualBoard.Current.Sleep(millisecondsTimeout);
    }
}
