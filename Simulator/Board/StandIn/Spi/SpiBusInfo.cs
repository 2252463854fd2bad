using LcdFirmware.Simulator.Board;

namespace System.Device.Spi;

/// <summary>The limits of an SPI bus.</summary>
public sealed class SpiBusInfo
{
    internal SpiBusInfo(VirtualBoard board) => MinClockFrequency = board.MinimumSpiClock;

    /// <summary>The fastest clock in Hz.</summary>
    public int MaxClockFrequency { get; } = SpiHost.MaximumClock;

    /// <summary>The slowest clock in Hz.</summary>
    public int MinClockFrequency { get; }
}
