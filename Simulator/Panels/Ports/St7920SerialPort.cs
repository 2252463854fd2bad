namespace LcdFirmware.Simulator.Panels;

/// <summary>
/// The ST7920's serial bus. Five ones in a row start a frame, wherever they come. R/W, RS and a zero follow, then
/// any number of bytes, each as two nibbles with four zeros after them.
/// </summary>
internal sealed class St7920SerialPort(Panel panel, Chip chip) : IPort
{
    private const int Cycle = 400;
    private const int Width = 200;
    private const int DataSetUpAndHold = 40;
    private const int SelectSetUpAndHold = 60;
    private const int SyncOnes = 5;

    // Positions in a frame. The 16 bits of a byte are 0 to 15.
    private const int Hunting = -4;
    private const int ReadWriteBit = -3;
    private const int SelectBit = -2;
    private const int LastDataBit = 11;

    private readonly ViolationCollection _checks = panel.Violations;
    private long _rose = Duration.LongAgo;
    private long _fell = Duration.LongAgo;
    private long _dataChanged = Duration.LongAgo;
    private long _selected = Duration.LongAgo;
    private int _position = Hunting;
    private int _ones;
    private int _ignoredClocks;
    private int _value;
    private bool _isData;

    public void Reset() => (_position, _ones, _ignoredClocks) = (Hunting, 0, 0);

    public void OnEdge(long time, Signal signal, int levels)
    {
        bool high = signal.IsIn(levels);
        switch (signal)
        {
            case Signal.CS when high:
                _selected = time;
                break;
            case Signal.CS:
                _checks.Require(time, _rose, SelectSetUpAndHold, Rule.ChipSelect, "of CS high after the last clock");
                Reset();
                break;
            case Signal.SCLK when !Signal.CS.IsIn(levels):
                // A lone edge is a host setting its idle level; whole bytes are a shared bus or an inverted select.
                if (high && ++_ignoredClocks % 8 == 0)
                {
                    _checks.Add(time, Rule.ChipSelect, "CS high while SCLK runs", "a byte with CS low");
                }

                break;
            case Signal.SCLK when high:
                OnRise(time, Signal.SID.IsIn(levels));
                break;
            case Signal.SCLK:
                _checks.Require(time, _rose, Width, Rule.PulseWidth, "of SCLK high");
                _fell = time;
                break;
            case Signal.SID:
                _checks.Require(time, _rose, DataSetUpAndHold, Rule.DataHold, "of steady SID after SCLK rises");
                _dataChanged = time;
                break;
        }
    }

    private void OnRise(long time, bool bit)
    {
        _checks.Require(time, _selected, SelectSetUpAndHold, Rule.ChipSelect, "of CS high before the first clock");
        _checks.Require(time, _rose, Cycle, Rule.CycleTime, "from one clock to the next");
        _checks.Require(time, _fell, Width, Rule.PulseWidth, "of SCLK low");
        _checks.Require(time, _dataChanged, DataSetUpAndHold, Rule.DataSetUp, "of steady SID before SCLK rises");
        _rose = time;
        _ones = bit ? _ones + 1 : 0;
        if (_ones == SyncOnes)
        {
            _position = ReadWriteBit;
        }
        else if (_position != Hunting)
        {
            OnFrameBit(time, bit);
        }
    }

    private void OnFrameBit(long time, bool bit)
    {
        int position = _position;
        _position = (position + 1) % 16;
        if (position == SelectBit)
        {
            _isData = bit;
        }
        else if (position >= 0 && position % 8 < 4)
        {
            _value = _value << 1 | (bit ? 1 : 0);
            if (position == LastDataBit)
            {
                chip.Receive(time, _isData, (byte)_value);
            }
        }
        else if (bit)
        {
            string needed = position == ReadWriteBit ? "R/W = 0 on the serial bus" : "a zero as padding";
            _checks.Add(time, Rule.Framing, needed, "a one");
            _position = Hunting;
        }
    }
}
