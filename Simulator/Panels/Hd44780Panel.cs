namespace LcdFirmware.Simulator.Panels;

/// <summary>The CFAH1602B, or other HD44780 glass, on a 4-bit or 8-bit bus.</summary>
public sealed class Hd44780Panel : CharacterPanel
{
    /// <summary>Makes a module whose random RAM follows from the seed.</summary>
    public Hd44780Panel(int columns = 16, int rows = 2, int seed = 1)
        : base("CFAH1602B", [Signal.RS, Signal.RW, Signal.E, .. SignalSet.DataLines], columns, rows,
            Hd44780Times.Hd44780, seed)
    {
        Assemble([Chip], new ParallelPort(this, Chip, ParallelTimes.Hd44780, Signal.RS, Signal.E));
    }
}
