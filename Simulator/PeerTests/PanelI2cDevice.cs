using System.Device.I2c;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.PeerTests;

/// <summary>Writes to a panel bit by bit, at no more than 67 kHz.</summary>
internal sealed class PanelI2cDevice(Panel panel, int address) : I2cDevice
{
    private readonly Wires _wires = new(panel, edgeCost: 5_000);

    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, address);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        _wires.Set(Signal.SDA, false);
        foreach (byte value in (byte[])[(byte)(address << 1), .. buffer])
        {
            for (int bit = 7; bit >= 0; bit--)
            {
                Clock((value >> bit & 1) != 0);
            }

            Assert.False(Clock(true), "The byte was not acknowledged.");
        }

        Clock(false);
        _wires.Set(Signal.SDA, true);
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
        throw new NotSupportedException();

    private bool Clock(bool bit)
    {
        _wires.Set(Signal.SCL, false);
        _wires.Set(Signal.SDA, bit && panel.Driven(Signal.SDA) != false);
        _wires.Set(Signal.SCL, true);
        return panel.Level(Signal.SDA);
    }
}
