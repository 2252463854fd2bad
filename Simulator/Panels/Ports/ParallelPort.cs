namespace LcdFirmware.Simulator.Panels;

/// <summary>A 68-type bus: writes latch as the strobe falls, reads are driven while it is high.</summary>
internal sealed class ParallelPort(Panel panel, Chip chip, ParallelTimes times, Signal select, Signal enable) : IPort
{
    private readonly ViolationCollection _checks = panel.Violations;
    private long _rose = Duration.LongAgo;
    private long _fell = Duration.LongAgo;
    private long _addressChanged = Duration.LongAgo;
    private long _lowDataChanged = Duration.LongAgo;
    private long _highDataChanged = Duration.LongAgo;
    private int _latchedLines;
    private int _answer;
    private bool _driving;
    private bool _firstNibbleLost;

    // False also for a strobe that was already high at power-on or at the start of a capture, which moves nothing.
    private bool _inStrobe;

    /// <summary>False when the data lines do not reach the module's pins, as behind a port expander.</summary>
    public bool DrivesPins { get; init; } = true;

    private int LinesInUse => chip.EightBit ? SignalSet.Data : SignalSet.HighData;

    public void Reset() => _inStrobe = _driving = _firstNibbleLost = false;

    public void OnEdge(long time, Signal signal, int levels)
    {
        if (signal.IsIn(SignalSet.Data))
        {
            OnData(time, signal);
        }
        else if (signal == select || signal == Signal.RW)
        {
            OnAddress(time, signal, levels);
        }
        else if (signal == enable && enable.IsIn(levels))
        {
            OnRise(time, levels);
        }
        else if (signal == enable && _inStrobe)
        {
            OnFall(time, levels);
        }
    }

    private void OnData(long time, Signal signal)
    {
        (signal.IsIn(SignalSet.LowData) ? ref _lowDataChanged : ref _highDataChanged) = time;
        if (signal.IsIn(_latchedLines))
        {
            _checks.Require(time, _fell, times.DataHold, Rule.DataHold, "of steady data after the strobe");
        }
    }

    private void OnAddress(long time, Signal signal, int levels)
    {
        _addressChanged = time;
        if (_inStrobe)
        {
            _checks.Add(time, Rule.AddressHold, $"{signal} steady while {enable} is high", "it change");
            Drive(time, levels);
        }
        else
        {
            _checks.Require(time, _fell, times.AddressHold, Rule.AddressHold, "of steady RS and R/W after the strobe");
        }
    }

    private void OnRise(long time, int levels)
    {
        _checks.Require(time, _rose, times.Cycle, Rule.CycleTime, "from one strobe to the next");
        _checks.Require(
            time, _addressChanged, times.AddressSetUp, Rule.AddressSetUp, "of steady RS and R/W before the strobe");
        (_rose, _inStrobe) = (time, true);
        Drive(time, levels);
    }

    private void OnFall(long time, int levels)
    {
        bool reading = Signal.RW.IsIn(levels);
        _checks.Require(time, _rose, reading ? times.ReadWidth : times.WriteWidth, Rule.PulseWidth, "of strobe high");
        (_fell, _inStrobe, _latchedLines) = (time, false, reading ? 0 : LinesInUse);
        Release();
        if (!reading)
        {
            long changed = chip.EightBit ? Math.Max(_lowDataChanged, _highDataChanged) : _highDataChanged;
            _checks.Require(time, changed, times.DataSetUp, Rule.DataSetUp, "of steady data before the strobe falls");
        }

        Transfer(time, reading, select.IsIn(levels), levels & SignalSet.Data);
    }

    private void Transfer(long time, bool reading, bool isData, int data)
    {
        panel.OnStrobed(new Strobe(time, chip, reading, isData, data));
        bool isStatus = reading && !isData;
        int? highNibble = chip.EightBit ? null : chip.PendingNibble;
        bool lost = !isStatus && ((highNibble is not null && _firstNibbleLost) || !chip.CheckReady(time));
        if (!chip.EightBit && highNibble is null)
        {
            (chip.PendingNibble, _firstNibbleLost) = (data >> 4, lost);
            return;
        }

        (chip.PendingNibble, _firstNibbleLost) = (null, false);
        if (lost)
        {
            panel.BytesLost += reading ? 0 : 1;
        }
        else if (!reading)
        {
            int unwired = chip.EightBit ? ~panel.Wired & SignalSet.LowData : 0;
            chip.Write(time, isData, (byte)(highNibble << 4 | data >> 4 ?? data), unwired);
        }
        else if (isData)
        {
            chip.FinishDataRead(time);
        }
    }

    private void Drive(long time, int levels)
    {
        Release();
        if (!Signal.RW.IsIn(levels) || !DrivesPins)
        {
            return;
        }

        if (panel.Output.Pins != 0)
        {
            _checks.Add(time, Rule.Contention, "one chip to be read at a time", "E1 and E2 high together");
        }

        bool secondNibble = !chip.EightBit && chip.PendingNibble is not null;
        _answer = secondNibble ? _answer << 4 : chip.Peek(time, select.IsIn(levels));
        (panel.Output, panel.Answer, _driving) = ((LinesInUse, _answer), (time, times.DataDelay), true);
    }

    private void Release()
    {
        if (_driving)
        {
            (panel.Output, _driving) = (default, false);
        }
    }
}
