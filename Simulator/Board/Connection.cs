namespace LcdFirmware.Simulator.Board;

/// <summary>The wires between a board and one panel, and what can go wrong with them.</summary>
public sealed partial class Connection
{
    private readonly VirtualBoard _board;
    private readonly List<WiringFault> _faults = [];
    private (int Pins, int Levels) _panelOutput;
    private bool _unplugged;

    internal Connection(VirtualBoard board, Panel panel, Dictionary<Signal, McuPin?> pins, int grounded)
    {
        (_board, Panel) = (board, panel);
        Terminals = [.. panel.Signals.Select(
            signal => new Terminal(this, signal, pins.GetValueOrDefault(signal), signal.IsIn(grounded)))];
    }

    /// <summary>The panel at the far end.</summary>
    public Panel Panel { get; }

    /// <summary>The panel's pins that go to the board.</summary>
    public IReadOnlyList<Signal> WiredSignals => [.. Terminals.Where(end => end.IsWired).Select(end => end.Signal)];

    internal Terminal[] Terminals { get; }

    internal IReadOnlyList<WiringFault> Faults => _faults;

    internal bool IsAbsent => _unplugged || _faults.Exists(fault => fault.Kind == WiringFaultKind.Absent);

    /// <summary>What the panel puts on the wires, after transient faults.</summary>
    internal (int Pins, int Levels) Output { get; private set; }

    /// <summary>Records the panel's wires as VCD until the result is disposed. Call it before any traffic.</summary>
    public VcdWriter Record(TextWriter writer) => new(writer, Panel, [.. Terminals
        .Where(end => end.IsWired || (end.IsGrounded && end.Signal != Signal.RW))
        .Select(end => end.Signal)]);

    /// <summary>Adds a wiring fault, which lasts until <see cref="Repair"/>.</summary>
    public void Inject(WiringFault fault)
    {
        foreach (Signal signal in fault.Signals.Except(Panel.Signals))
        {
            throw new ArgumentException(
                $"The {Panel.Name} has no {signal} on this bus; it has {string.Join(", ", Panel.Signals)}.");
        }

        Rewire(() => _faults.Add(fault));
    }

    /// <summary>Removes all wiring faults.</summary>
    public void Repair() => Rewire(_faults.Clear);

    /// <summary>Takes the module away, which also cuts its power.</summary>
    public void Unplug() => Rewire(() => _unplugged = true);

    /// <summary>Puts the module back; it starts from power-on.</summary>
    public void Replug() => Rewire(() => _unplugged = false);

    /// <summary>Shows the panel the level of a terminal's net.</summary>
    internal void Deliver(Terminal terminal)
    {
        bool level = terminal.Net.Level != terminal.Signal.IsIn(_flipped);
        if (!terminal.IsWired)
        {
            Panel.Preset(terminal.Signal, level);
        }
        else if (terminal.Signal.IsIn(SignalSet.Clocks))
        {
            DeliverStrobe(terminal, level);
        }
        else
        {
            Panel.Set(_board.Now, terminal.Signal, level);
        }
    }

    /// <summary>Puts the panel's answer on the wires.</summary>
    internal void TakeOutput()
    {
        if (Panel.Output == _panelOutput)
        {
            return;
        }

        _panelOutput = Panel.Output;
        int affected = Output.Pins | _panelOutput.Pins;
        bool refused = Signal.SDA.IsIn(_panelOutput.Pins) && IsAcknowledgeRefused();
        Output = refused ? default : (_panelOutput.Pins, _panelOutput.Levels ^ (_flipped & SignalSet.Data));
        foreach (Terminal terminal in Terminals)
        {
            if (terminal.Signal.IsIn(affected))
            {
                _board.Wires.Update(terminal.Net);
            }
        }
    }

    private void Rewire(Action change)
    {
        lock (_board.Gate)
        {
            bool wasAbsent = IsAbsent;
            change();
            if (IsAbsent)
            {
                Panel.PowerOff();
                TakeOutput();
            }

            _board.Wires.Rebuild();
            if (wasAbsent && !IsAbsent)
            {
                Panel.PowerOn(_board.Now);
                _board.Wires.Rebuild();
            }
        }
    }
}
