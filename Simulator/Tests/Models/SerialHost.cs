using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>A host on the ST7920's serial bus, at 1 MHz. CS is high unless a test moves it.</summary>
internal sealed class SerialHost() : Host(new St7920Panel(serial: true))
{
    private const long Period = 1_000;

    // The sync byte, a nibble, its padding and the other nibble.
    protected override long TimeToLatch => 20 * Period;

    public override void Send(bool isData, int value) => Bytes(isData ? 0xFA : 0xF8, value & 0xF0, value << 4);

    public void Bytes(params int[] values) => Bits(string.Concat(values.Select(value => $"{(byte)value:B8}")));

    /// <summary>Clocks out ones and zeros; spaces are for the reader.</summary>
    public void Bits(string bits)
    {
        Now += Pause;
        foreach (char bit in bits.Where(bit => bit != ' '))
        {
            Edge(Period / 2, Signal.SCLK, false);
            Edge(0, Signal.SID, bit == '1');
            Edge(Period / 2, Signal.SCLK, true);
        }
    }
}
