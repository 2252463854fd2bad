namespace LcdFirmware.Simulator.Panels;

/// <summary>A controller seen from inside. Its registers and RAM can be set, to start from or damage a state.</summary>
public abstract class Chip
{
    private (long Since, long Length, Rule Rule) _wait;
    private int _wakeUpStep;

    private protected Chip(Panel panel) => Panel = panel;

    /// <summary>Whether a strobe moves a whole byte (DL = 1) or a nibble.</summary>
    public bool EightBit { get; set; }

    /// <summary>On a 4-bit bus, the high nibble of a byte whose low nibble has yet to come; otherwise null.</summary>
    public int? PendingNibble { get; set; }

    /// <summary>Whether the display is switched on.</summary>
    public bool DisplayOn { get; set; }

    /// <summary>When the chip takes its next byte, in nanoseconds.</summary>
    public long ReadyAt => _wait.Since + _wait.Length;

    private protected Panel Panel { get; }

    private protected virtual long PowerOnTime => 40 * Duration.Millisecond;

    /// <summary>The gaps after the 8-bit function sets with which the maker's start-up begins.</summary>
    private protected virtual long[] WakeUpGaps => [];

    internal void PowerOn(long time, Random random)
    {
        Reset();
        Scramble(random);
        _wait = (time, PowerOnTime, Rule.PowerOn);
        _wakeUpStep = 0;
    }

    internal void SkipStartUp()
    {
        EndWait();
        _wakeUpStep = WakeUpGaps.Length;
    }

    internal void EndWait() => _wait = (Duration.LongAgo, 0, Rule.Busy);

    /// <summary>Puts the registers in their power-on state.</summary>
    internal virtual void Reset() => (EightBit, PendingNibble, DisplayOn) = (true, null, false);

    /// <summary>Whether the chip can take a byte now. Reports a violation if not.</summary>
    internal virtual bool CheckReady(long time) =>
        Panel.Violations.Require(time, _wait.Since, _wait.Length, _wait.Rule, _wait.Rule switch
        {
            Rule.PowerOn => "after power-on",
            Rule.WakeUp => "after a wake-up function set",
            _ => "after the last byte",
        });

    /// <summary>Takes a byte from a serial bus, or loses it.</summary>
    internal void Receive(long time, bool isData, byte value)
    {
        if (CheckReady(time))
        {
            Write(time, isData, value, 0);
        }
        else
        {
            Panel.BytesLost++;
        }
    }

    /// <summary>Executes a byte, of which the bits in <paramref name="unwired"/> were not the host's choice.</summary>
    internal void Write(long time, bool isData, byte value, int unwired)
    {
        Occupy(time, isData ? WriteData(time, value) : Execute(time, value, unwired));
        if (_wakeUpStep < WakeUpGaps.Length)
        {
            bool waking = !isData && value >> 4 == 0b0011;
            if (waking && WakeUpGaps[_wakeUpStep] > _wait.Length)
            {
                _wait = (time, WakeUpGaps[_wakeUpStep], Rule.WakeUp);
            }

            _wakeUpStep = waking ? _wakeUpStep + 1 : WakeUpGaps.Length;
        }

        Panel.OnExecuted(time, isData, value, this);
    }

    /// <summary>The byte that a read would give now.</summary>
    internal int Peek(long time, bool isData) =>
        isData ? OutputData : Status(time) | (Panel.BusyFlagStuck || time < ReadyAt ? 0x80 : 0);

    internal void FinishDataRead(long time) => Occupy(time, AdvanceAfterRead());

    private protected abstract byte OutputData { get; }

    private protected static bool Bit(int value, int bit) => (value >> bit & 1) != 0;

    private protected static int Wrap(int value, int length) => ((value % length) + length) % length;

    private protected abstract void Scramble(Random random);

    /// <summary>The status byte without its busy flag.</summary>
    private protected abstract int Status(long time);

    // These three return the execution time at the slowest rated oscillator.
    private protected abstract long Execute(long time, byte instruction, int unwired);

    private protected abstract long WriteData(long time, byte value);

    private protected abstract long AdvanceAfterRead();

    private void Occupy(long time, long length) => _wait = (time, (long)(length * Panel.TimeScale), Rule.Busy);
}
