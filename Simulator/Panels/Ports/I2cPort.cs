namespace LcdFirmware.Simulator.Panels;

/// <summary>An I2C target that is only written to. A byte counts when the wire shows its acknowledge.</summary>
internal abstract class I2cPort(Panel panel, int address, I2cTimes times) : IPort
{
    private long _rose = Duration.LongAgo;
    private long _fell = Duration.LongAgo;
    private long _dataChanged = Duration.LongAgo;
    private long _started = Duration.LongAgo;
    private long _stopped = Duration.LongAgo;
    private bool _listening;
    private bool _addressed;
    private int _bitCount;
    private byte _value;

    protected ViolationCollection Checks { get; } = panel.Violations;

    public virtual void Reset() => _listening = false;

    public void OnEdge(long time, Signal signal, int levels)
    {
        (bool clock, bool data) = (Signal.SCL.IsIn(levels), Signal.SDA.IsIn(levels));
        if (signal == Signal.SDA && !clock)
        {
            _dataChanged = time;
        }
        else if (signal == Signal.SDA)
        {
            OnStartOrStop(time, start: !data);
        }
        else if (clock)
        {
            OnRise(time, data);
            _rose = time;
        }
        else
        {
            OnFall(time);
            _fell = time;
        }
    }

    /// <summary>Called at the start of each write to this address.</summary>
    protected virtual void OnAddressed()
    {
    }

    /// <summary>Called when the host tries to read this address.</summary>
    protected virtual void OnRead(long time)
    {
    }

    protected abstract void OnByte(long time, byte value);

    private void OnStartOrStop(long time, bool start)
    {
        if (start)
        {
            Checks.Require(time, _stopped, times.Low, Rule.StartStop, "of idle bus between a stop and a start");
            Checks.Require(time, _rose, times.StartSetUp, Rule.StartStop, "of SCL high before a start");
        }
        else if (_listening)
        {
            Checks.Require(time, _rose, times.High, Rule.StartStop, "of SCL high before a stop");
        }

        (start ? ref _started : ref _stopped) = time;
        (_listening, _addressed, _bitCount) = (start, false, 0);
    }

    private void OnRise(long time, bool data)
    {
        if (!_listening)
        {
            return;
        }

        Checks.Require(time, _rose, times.Cycle, Rule.CycleTime, "from one clock to the next");
        Checks.Require(time, _fell, times.Low, Rule.PulseWidth, "of SCL low");
        Checks.Require(time, _dataChanged, times.DataSetUp, Rule.DataSetUp, "of steady SDA before SCL rises");
        if (_bitCount++ < 8)
        {
            _value = (byte)(_value << 1 | (data ? 1 : 0));
            return;
        }

        _bitCount = 0;
        if (data)
        {
            _listening = false;
        }
        else if (_addressed)
        {
            OnByte(time, _value);
        }
        else
        {
            _addressed = true;
            OnAddressed();
        }
    }

    private void OnFall(long time)
    {
        panel.Output = default;
        if (!_listening)
        {
            return;
        }

        Checks.Require(time, _rose, times.High, Rule.PulseWidth, "of SCL high");
        Checks.Require(time, _started, times.High, Rule.StartStop, "of SCL high after a start");
        if (_bitCount < 8)
        {
            return;
        }

        _listening = _addressed || _value == address << 1;
        if (_listening)
        {
            panel.Output = (Signal.SDA.Mask(), 0);
        }
        else if (_value >> 1 == address)
        {
            OnRead(time);
        }
    }
}
