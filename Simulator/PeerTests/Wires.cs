using System.Diagnostics;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.PeerTests;

/// <summary>
/// Sets a panel's pins for a driver that waits in real time. The panel's time is the real time and a fixed cost for
/// each edge, so a slow or busy computer can only make the gaps longer.
/// </summary>
internal sealed class Wires(Panel panel, long edgeCost)
{
    private const long PowerOnTime = 50_000_000;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private long _edges;

    public Panel Panel { get; } = panel;

    public void Set(Signal pin, bool level) =>
        Panel.Set(PowerOnTime + (++_edges * edgeCost) + (long)_clock.Elapsed.TotalNanoseconds, pin, level);
}
