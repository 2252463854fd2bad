using System.Device.Gpio;

namespace System.Device.Spi;

/// <summary>Where an SPI device is and how it is clocked.</summary>
public sealed class SpiConnectionSettings(int busId, int chipSelectLine = -1)
{
    /// <summary>The bus, counted from 1.</summary>
    public int BusId { get; set; } = busId;

    /// <summary>The pin for chip select, or -1.</summary>
    public int ChipSelectLine { get; set; } = chipSelectLine;

    /// <summary>The clock's polarity and phase.</summary>
    public SpiMode Mode { get; set; }

    /// <summary>The bits in a word. Writes of bytes always send 8.</summary>
    public int DataBitLength { get; set; } = 8;

    /// <summary>The clock in Hz.</summary>
    public int ClockFrequency { get; set; } = 500_000;

    /// <summary>The order of the bits.</summary>
    public DataFlow DataFlow { get; set; }

    /// <summary>The level of chip select during a transfer; low unless set.</summary>
    public PinValue ChipSelectLineActiveState { get; set; }

    /// <summary>Which data lines are used.</summary>
    public SpiBusConfiguration Configuration { get; set; }

    internal SpiConnectionSettings Copy() => (SpiConnectionSettings)MemberwiseClone();
}
