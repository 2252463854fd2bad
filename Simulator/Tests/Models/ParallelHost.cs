using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>A host on a parallel bus.</summary>
internal sealed class ParallelHost(Panel panel) : Host(panel)
{
    private const long Step = 1_000;

    public Signal Select { get; } = panel is Sbn1661Panel ? Signal.A0 : Signal.RS;

    public Signal[] Enables { get; set; } = [panel is Sbn1661Panel ? Signal.E1 : Signal.E];

    /// <summary>Whether a byte goes as two nibbles, with DB0 to DB3 left alone.</summary>
    public bool FourBit { get; set; }

    protected override long TimeToLatch => 2 * Step;

    public override void Send(bool isData, int value)
    {
        Now += Pause;
        Strobe(isData, value);
        if (FourBit)
        {
            Strobe(isData, value << 4);
        }
    }

    public void Nibbles(params int[] nibbles)
    {
        foreach (int nibble in nibbles)
        {
            Now += Pause;
            Strobe(false, nibble << 4);
        }
    }

    public int Status() => Read(isData: false);

    public int[] ReadData(int count) => [.. Enumerable.Range(0, count).Select(_ => Read(isData: true))];

    /// <summary>Reads the status with a strobe that rises at a given time.</summary>
    public int StatusAt(long time)
    {
        Now = time - Step;
        return Strobe(false, null);
    }

    /// <summary>One pulse that writes a value, or reads and returns what the panel drives.</summary>
    public int Strobe(bool isData, int? value)
    {
        Edge(Step / 2, Select, isData);
        Edge(0, Signal.RW, value is null);
        for (int bit = FourBit ? 4 : 0; value is not null && bit < 8; bit++)
        {
            Edge(0, (Signal)bit, (value >> bit & 1) != 0);
        }

        SetEnables(Step / 2, true);
        int answer = Enumerable.Range(0, 8).Sum(bit => Panel.Driven((Signal)bit) == true ? 1 << bit : 0);
        SetEnables(Step, false);
        return answer;
    }

    private int Read(bool isData)
    {
        Now += Pause;
        return FourBit ? Strobe(isData, null) | (Strobe(isData, null) >> 4) : Strobe(isData, null);
    }

    private void SetEnables(long after, bool level)
    {
        Now += after;
        Array.ForEach(Enables, enable => Edge(0, enable, level));
    }
}
