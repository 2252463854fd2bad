namespace LcdFirmware.Simulator.Panels;

/// <summary>Records a panel's pins as a value change dump, in nanoseconds from power-on, until disposed.</summary>
public sealed class VcdWriter : IDisposable
{
    /// <summary>Tells a replay that time 0 is power-on, and that the times are exact.</summary>
    internal const string PowerOnComment = "Simulated from power-on";

    // Decoders act on an edge only once they have a sample after it.
    private const long Tail = 10 * Duration.Microsecond;

    private readonly TextWriter _writer;
    private readonly Panel _panel;
    private readonly int _recorded;
    private long _time;
    private bool _disposed;

    /// <summary>Starts to record some pins of a panel that has had no traffic yet. The writer is left open.</summary>
    public VcdWriter(TextWriter writer, Panel panel, IReadOnlyList<Signal> signals)
    {
        (_writer, _panel, _recorded) = (writer, panel, SignalSet.Of(signals));
        writer.Write($"$comment {PowerOnComment} $end\n$timescale 1 ns $end\n$scope module lcd $end\n");
        foreach (Signal signal in signals)
        {
            writer.Write($"$var wire 1 {Identifier(signal)} {signal} $end\n");
        }

        writer.Write("$upscope $end\n$enddefinitions $end\n#0\n");
        foreach (Signal signal in signals)
        {
            Write(0, signal, panel.Level(signal));
        }

        panel.SignalChanged += Write;
    }

    /// <summary>Stops recording and flushes the writer.</summary>
    public void Dispose()
    {
        if (!_disposed)
        {
            _disposed = true;
            _panel.SignalChanged -= Write;
            _writer.Write($"#{_time + Tail}\n");
            _writer.Flush();
        }
    }

    private static char Identifier(Signal signal) => (char)('a' + (int)signal);

    private void Write(long time, Signal signal, bool level)
    {
        if (!signal.IsIn(_recorded))
        {
            return;
        }

        if (time != _time)
        {
            _time = time;
            _writer.Write($"#{time}\n");
        }

        _writer.Write([level ? '1' : '0', Identifier(signal), '\n']);
    }
}
