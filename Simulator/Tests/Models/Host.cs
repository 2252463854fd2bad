using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>Moves a panel's pins at exact times, with no board and no driver. Times are in nanoseconds.</summary>
internal abstract class Host(Panel panel)
{
    /// <summary>A time that satisfies every rule for the edges of every bus.</summary>
    public const long Slow = 10_000;

    public Panel Panel { get; } = panel;

    /// <summary>The time of the last edge. It starts after every power-on time.</summary>
    public long Now { get; set; } = 100_000_000;

    /// <summary>The pause before each byte; by default longer than any instruction takes.</summary>
    public long Pause { get; set; } = 5_000_000;

    public void Edge(long after, Signal pin, bool level) => Panel.Set(Now += after, pin, level);

    public void Instructions(params int[] values) => Array.ForEach(values, value => Send(false, value));

    public void Data(params int[] values) => Array.ForEach(values, value => Send(true, value));

    public void Text(string text) => Data([.. text.Select(letter => (int)letter)]);

    public abstract void Send(bool isData, int value);

    /// <summary>Sends a byte so that the chip takes it at a given time.</summary>
    public void SendAt(long time, bool isData, int value)
    {
        long pause = Pause;
        Pause = time - Now - TimeToLatch;
        Assert.True(Pause >= 0, "The bus is too slow for that.");
        Send(isData, value);
        Pause = pause;
    }

    /// <summary>From the end of the pause to the edge at which the chip takes the byte.</summary>
    protected abstract long TimeToLatch { get; }
}
