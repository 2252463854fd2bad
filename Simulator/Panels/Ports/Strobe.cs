namespace LcdFirmware.Simulator.Panels;

/// <summary>A pulse on a parallel bus, as the chip takes it when it falls.</summary>
/// <param name="Time">When it fell, in nanoseconds.</param>
/// <param name="Chip">The chip whose strobe it is.</param>
/// <param name="IsRead">The level of R/W.</param>
/// <param name="IsData">The level of RS.</param>
/// <param name="Data">The levels of DB0 to DB7.</param>
internal readonly record struct Strobe(long Time, Chip Chip, bool IsRead, bool IsData, int Data)
{
    /// <summary>Whether it moves the low half of a byte. Valid until the chip has acted on it.</summary>
    public bool IsSecondNibble => !Chip.EightBit && Chip.PendingNibble is not null;
}
