namespace LcdFirmware.Simulator.Panels;

/// <summary>A PCF8574 whose eight outputs, all changing at once, are the 4-bit bus of an HD44780.</summary>
internal sealed class Pcf8574Port : I2cPort
{
    private readonly ParallelPort _lcd;
    private readonly ExpanderPins _pins;
    private readonly (Signal Signal, int Output)[] _lines;
    private int _levels;
    private byte _outputs;
    private bool _written;

    public Pcf8574Port(Panel panel, Chip chip, int address, I2cTimes times, ExpanderPins pins)
        : base(panel, address, times)
    {
        _lcd = new ParallelPort(panel, chip, ParallelTimes.Hd44780, Signal.RS, Signal.E) { DrivesPins = false };
        _pins = pins;
        _lines =
        [
            (Signal.RS, pins.RegisterSelect),
            (Signal.RW, pins.ReadWrite),
            .. Enumerable.Range(0, 4).Select(bit => (Signal.DB4 + bit, pins.FirstData + bit)),
        ];
        if (!pins.UsesEachOutputOnce)
        {
            throw new ArgumentException("The wiring must use each of the outputs 0 to 7 once.", nameof(pins));
        }
    }

    public bool BacklightOn => IsHigh(_pins.Backlight) != _pins.BacklightActiveLow;

    // The expander powers up with every output high.
    public override void Reset()
    {
        base.Reset();
        _lcd.Reset();
        (_outputs, _written) = (0xFF, false);
    }

    protected override byte? OnRead(long time) => _outputs;

    // The order makes a line that changes together with E miss its set-up or hold time.
    protected override void OnByte(long time, byte value)
    {
        _outputs = value;
        if (!_written)
        {
            // The lines before the first byte are unknown in a capture, so that byte breaks no set-up time.
            _levels = SignalSet.LowData
                | SignalSet.Of(_lines.Where(line => IsHigh(line.Output)).Select(line => line.Signal));
            _written = true;
        }

        if (!IsHigh(_pins.Enable))
        {
            Set(time, Signal.E, false);
        }

        foreach ((Signal signal, int output) in _lines)
        {
            Set(time, signal, IsHigh(output));
        }

        Set(time, Signal.E, IsHigh(_pins.Enable));
    }

    private bool IsHigh(int output) => (_outputs >> output & 1) != 0;

    private void Set(long time, Signal signal, bool level)
    {
        if (signal.IsIn(_levels) != level)
        {
            _levels ^= signal.Mask();
            _lcd.OnEdge(time, signal, _levels);
        }
    }
}
