namespace LcdFirmware.Simulator.Board;

/// <summary>Something that goes wrong once. On a serial or I2C bus, a strobe is a clock pulse.</summary>
public enum TransientFault
{
    /// <summary>The panel sees an extra pulse just before the strobe.</summary>
    StrayStrobe,

    /// <summary>The panel does not see the strobe.</summary>
    LostStrobe,

    /// <summary>One data line is inverted for the length of the strobe.</summary>
    FlippedBit,

    /// <summary>The panel loses power for a moment and starts from power-on.</summary>
    PowerLoss,

    /// <summary>An I2C byte is neither acknowledged nor executed.</summary>
    Refusal,

    /// <summary>The panel is gone until <see cref="Connection.Replug"/>.</summary>
    Unplug,

    /// <summary>The busy flag reads 1 until <see cref="Panel.BusyFlagStuck"/> is cleared.</summary>
    StuckBusyFlag,
}
