namespace LcdFirmware.Simulator.Panels;

/// <summary>Execution times and wake-up gaps, in nanoseconds.</summary>
internal sealed record Hd44780Times(long Instruction, long Data, long ClearOrHome, long[] WakeUpGaps)
{
    /// <summary>The CFAH1602B sheet's 39 µs, 43 µs and 1.53 ms at 270 kHz, stretched to 190 kHz.</summary>
    public static Hd44780Times Hd44780 { get; } = new(56_000, 62_000, 2_180_000, [4_100_000, 100_000]);

    /// <summary>The AMC1602A sheet's times, which are slower than those of the RW1063's own sheet.</summary>
    public static Hd44780Times Rw1063 { get; } = new(48_000, 48_000, 1_980_000, [100_000]);
}
