using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests;

internal static class Traffic
{
    /// <summary>The bytes that the controller executes during an action.</summary>
    public static long BytesDuring(this Panel panel, Action action)
    {
        long before = panel.BytesExecuted;
        action();
        return panel.BytesExecuted - before;
    }
}
