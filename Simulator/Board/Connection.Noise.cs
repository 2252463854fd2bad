namespace LcdFirmware.Simulator.Board;

// Transient faults.
public sealed partial class Connection
{
    // Noise holds the program up, which a correct program cannot tell from a thread switch. That keeps its own edges
    // within the bus timing, and lets a stray byte be executed rather than collide with the next one.
    private const long EdgeGap = 5 * Duration.Microsecond;
    private const long StrayByteGap = 100 * Duration.Microsecond;

    private readonly List<(TransientFault Fault, long Due, int Line)> _armed = [];
    private int _strobesHigh;
    private int _flipped;

    /// <summary>How many pulses of E, E1, E2, SCLK or SCL the board has sent to this panel.</summary>
    public long Strobes { get; private set; }

    /// <summary>How many I2C bytes, addresses included, the panel has been ready to acknowledge.</summary>
    public long Acknowledges { get; private set; }

    /// <summary>Whether an armed fault has yet to strike.</summary>
    public bool IsArmed => _armed.Count > 0;

    /// <summary>Makes a fault strike once.</summary>
    /// <param name="fault">What happens.</param>
    /// <param name="at">At which coming strobe, or for a refusal which coming byte; 1 is the next.</param>
    /// <param name="line">For a flipped bit, which of the wired data lines, counted round from the lowest.</param>
    public void Arm(TransientFault fault, long at = 1, int line = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(at);
        ArgumentOutOfRangeException.ThrowIfNegative(line);
        if (fault == TransientFault.Refusal && !Panel.Signals.Contains(Signal.SDA))
        {
            throw new ArgumentException("Only a module on I2C can refuse a byte.", nameof(fault));
        }

        lock (_board.Gate)
        {
            _armed.Add((fault, at + (fault == TransientFault.Refusal ? Acknowledges : Strobes), line));
        }
    }

    /// <summary>Cancels the faults that have not struck, and ends one that lasts while a clock rests high.</summary>
    public void Disarm()
    {
        lock (_board.Gate)
        {
            _armed.Clear();
            Flip(0);
            _board.Wires.Rebuild();
        }
    }

    /// <summary>Sends the panel one stray pulse now, by default on its first strobe or clock.</summary>
    public void StrayStrobe(Signal? strobe = null)
    {
        lock (_board.Gate)
        {
            Signal signal = strobe ?? Panel.Signals.First(signal => signal.IsIn(SignalSet.Clocks));
            bool rest = Panel.Level(signal);
            foreach (bool level in new[] { !rest, rest })
            {
                _board.Now += EdgeGap;
                Panel.Set(_board.Now, signal, level);
                TakeOutput();
            }

            _board.Now += StrayByteGap;
        }
    }

    /// <summary>Interrupts the panel's power now.</summary>
    public void CyclePower()
    {
        lock (_board.Gate)
        {
            if (!IsAbsent)
            {
                Panel.PowerOn(_board.Now);
                TakeOutput();
            }
        }
    }

    private void DeliverStrobe(Terminal strobe, bool level)
    {
        bool rising = level && !strobe.Signal.IsIn(_strobesHigh) && !Panel.Level(strobe.Signal);
        _strobesHigh = level ? _strobesHigh | strobe.Signal.Mask() : _strobesHigh & ~strobe.Signal.Mask();
        if (rising)
        {
            Strobes++;
            if (IsArmed && !Strike(strobe.Signal))
            {
                return;
            }
        }

        Panel.Set(_board.Now, strobe.Signal, level);
        if (!level && _flipped != 0)
        {
            _board.Now += EdgeGap;
            Flip(0);
        }
    }

    /// <summary>Carries out the faults due at this strobe, and returns whether the strobe reaches the panel.</summary>
    private bool Strike(Signal strobe)
    {
        bool arrives = true;
        while (_armed.FindIndex(armed => armed.Fault != TransientFault.Refusal && armed.Due == Strobes) is int index
            and >= 0)
        {
            (TransientFault fault, _, int line) = _armed[index];
            _armed.RemoveAt(index);
            switch (fault)
            {
                case TransientFault.StrayStrobe:
                    StrayStrobe(strobe);
                    break;
                case TransientFault.LostStrobe:
                    arrives = false;
                    break;
                case TransientFault.FlippedBit:
                    Signal[] lines =
                        [.. WiredSignals.Where(signal => signal is <= Signal.DB7 or Signal.SID or Signal.SDA)];
                    Flip(lines[line % lines.Length].Mask());
                    _board.Now += EdgeGap;
                    break;
                case TransientFault.PowerLoss:
                    CyclePower();
                    break;
                case TransientFault.Unplug:
                    Unplug();
                    arrives = false;
                    break;
                case TransientFault.StuckBusyFlag:
                    Panel.BusyFlagStuck = true;
                    break;
            }
        }

        return arrives;
    }

    private void Flip(int lines)
    {
        int changed = _flipped ^ lines;
        _flipped = lines;
        foreach (Terminal terminal in Terminals.Where(terminal => terminal.Signal.IsIn(changed)))
        {
            Deliver(terminal);
        }
    }

    private bool IsAcknowledgeRefused()
    {
        Acknowledges++;
        return IsArmed
            && _armed.RemoveAll(armed => armed.Fault == TransientFault.Refusal && armed.Due == Acknowledges) > 0;
    }
}
