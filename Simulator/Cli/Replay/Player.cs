using System.Numerics;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Replay;

/// <summary>Turns samples into edges at a panel's pins.</summary>
internal sealed class Player
{
    private const int Selects = 1 << (int)Signal.RS | 1 << (int)Signal.A0 | 1 << (int)Signal.RW;
    private const int Enables = 1 << (int)Signal.CS | 1 << (int)Signal.RST;

    private readonly Panel _panel;
    private readonly int _pins;

    /// <summary>Gives the panel the levels of the first sample.</summary>
    public Player(Panel panel, IReadOnlyList<Sample> opening)
    {
        (_panel, _pins) = (panel, SignalSet.Of(panel.Signals));
        int levels = opening[0].Levels;
        foreach (Signal pin in panel.Signals)
        {
            panel.Preset(pin, pin.IsIn(levels));
        }

        // A capture that was triggered by a strobe begins inside it. A pin that floats while the host starts looks
        // the same, but then RS changes first.
        foreach (Signal strobe in panel.Signals.Where(pin => pin.IsIn(SignalSet.Strobes & levels)))
        {
            if (opening.TakeWhile(sample => strobe.IsIn(sample.Levels))
                .All(sample => ((sample.Levels ^ levels) & Selects) == 0))
            {
                panel.OpenStrobe(strobe);
            }
        }
    }

    /// <summary>Edges in one sample have no known order, so they are played in the order that a host intends.</summary>
    public void Play(Sample sample)
    {
        Set(sample, sample.Levels & Enables);
        Set(sample, ~sample.Levels & SignalSet.Clocks);
        Set(sample, ~(Enables | SignalSet.Clocks));
        Set(sample, SignalSet.Clocks);
        Set(sample, Enables);
    }

    private void Set(Sample sample, int pins)
    {
        for (int changed = (sample.Levels ^ _panel.Levels) & pins & _pins; changed != 0; changed &= changed - 1)
        {
            var pin = (Signal)BitOperations.TrailingZeroCount(changed);
            _panel.Set(sample.Time, pin, pin.IsIn(sample.Levels));
        }
    }
}
