namespace LcdFirmware.Simulator.Panels;

/// <summary>Sets of signals as bit masks. DB0 to DB7 are the low byte, so a mask of levels holds the data.</summary>
internal static class SignalSet
{
    public const int LowData = 0x0F;
    public const int HighData = 0xF0;
    public const int Data = LowData | HighData;

    public const int Strobes = 1 << (int)Signal.E | 1 << (int)Signal.E1 | 1 << (int)Signal.E2;

    /// <summary>The strobes and the serial clock: no chip pulls them up, and they rest low.</summary>
    public const int Unpulled = Strobes | 1 << (int)Signal.SCLK;

    /// <summary>The levels of pins that nothing sets. R/W is taken to be grounded.</summary>
    public const int Resting = ~(Unpulled | 1 << (int)Signal.RW);

    /// <summary>The signals whose pulses move data.</summary>
    public const int Clocks = Unpulled | 1 << (int)Signal.SCL;

    public static Signal[] DataLines { get; } = Enum.GetValues<Signal>()[..8];

    public static int Mask(this Signal signal) => 1 << (int)signal;

    public static bool IsIn(this Signal signal, int set) => (set & signal.Mask()) != 0;

    public static int Of(IEnumerable<Signal> signals) => signals.Aggregate(0, (set, signal) => set | signal.Mask());
}
