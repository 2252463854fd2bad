namespace LcdFirmware.Simulator.Panels;

/// <summary>The CFAG12232D: 122x32 dots, half of them on each of two SBN1661G chips.</summary>
public sealed class Sbn1661Panel : Panel
{
    private const int HalfWidth = 61;

    /// <summary>Makes a module whose random RAM follows from the seed.</summary>
    public Sbn1661Panel(int seed = 1)
        : base("CFAG12232D", [Signal.A0, Signal.RW, Signal.E1, Signal.E2, .. SignalSet.DataLines], seed)
    {
        (Left, Right) = (new Sbn1661Chip(this), new Sbn1661Chip(this));
        Assemble(
            [Left, Right],
            new ParallelPort(this, Left, ParallelTimes.Sbn1661, Signal.A0, Signal.E1),
            new ParallelPort(this, Right, ParallelTimes.Sbn1661, Signal.A0, Signal.E2));
    }

    /// <summary>The registers and RAM of the chip on E1.</summary>
    public Sbn1661Chip Left { get; }

    /// <summary>The registers and RAM of the chip on E2.</summary>
    public Sbn1661Chip Right { get; }

    /// <inheritdoc/>
    public override Picture Dots =>
        new(2 * HalfWidth, 32, (x, y) => IsPowered && (x < HalfWidth ? Left : Right).IsLit(x % HalfWidth, y));

    internal override int PullUps => 0;
}
