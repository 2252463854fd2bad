using System.Globalization;
using System.Text;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Replay;

/// <summary>A logic analyser on a panel's pins, which saves in sigrok's layout. Times are in nanoseconds.</summary>
internal sealed class Analyser
{
    private readonly Dictionary<Signal, bool> _first;
    private readonly List<(long Time, Signal Pin, bool Level)> _edges = [];

    public Analyser(Panel panel, IEnumerable<Signal>? pins = null)
    {
        _first = (pins ?? panel.Signals).ToDictionary(pin => pin, panel.Level);
        panel.SignalChanged += (time, pin, level) =>
        {
            if (_first.ContainsKey(pin))
            {
                _edges.Add((time, pin, level));
            }
        };
    }

    public IEnumerable<long> TimesOf(Signal pin, bool level) =>
        _edges.Where(edge => (edge.Pin, edge.Level) == (pin, level)).Select(edge => edge.Time);

    /// <summary>The capture from a given time on, with each edge moved to the next sample.</summary>
    public string Save(long period = 100, long from = 0)
    {
        var text = new StringBuilder("$version libsigrok 0.5.2 $end\n$comment\n");
        text.Append(CultureInfo.InvariantCulture, $"  Acquisition with 8/16 channels at {1_000_000 / period} kHz\n");
        text.Append("$end\n$timescale 1 ns $end\n$scope module libsigrok $end\n");
        text.AppendJoin("", _first.Keys.Select(pin => $"$var wire 1 {Identifier(pin)} {pin} $end\n"));
        text.Append("$upscope $end\n$enddefinitions $end\n");

        Dictionary<Signal, bool> changes = new(_first);
        long last = 0;
        foreach ((long time, Signal pin, bool level) in _edges)
        {
            long sample = (Math.Max(time - from, 0) + period - 1) / period * period;
            if (sample != last)
            {
                WriteChanges();
            }

            (changes[pin], last) = (level, sample);
        }

        WriteChanges();
        return text.Append(CultureInfo.InvariantCulture, $"#{last + period}\n").ToString();

        void WriteChanges()
        {
            text.Append('#').Append(last);
            foreach ((Signal pin, bool level) in changes)
            {
                text.Append(level ? " 1" : " 0").Append(Identifier(pin));
            }

            text.Append('\n');
            changes.Clear();
        }
    }

    private static char Identifier(Signal pin) => (char)('!' + (int)pin);
}
