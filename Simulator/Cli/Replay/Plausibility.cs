using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Replay;

/// <summary>Watches for traffic that is legal but that no driver means: a sign that it is being misread.</summary>
internal sealed class Plausibility
{
    private readonly Panel _panel;
    private long _firstOddity = long.MaxValue;
    private Strobe? _firstNibble;
    private long _pairs;
    private long _timeInPairs;
    private int _addressesInARow;

    public Plausibility(Panel panel, bool fourLines)
    {
        _panel = panel;
        if (fourLines)
        {
            panel.Strobed += OnStrobe;
        }

        if (panel is St7920Panel st7920)
        {
            panel.Executed += executed => OnByte(executed, st7920.Chip.Extended);
        }
    }

    /// <summary>How many bytes had RS or R/W differ between their two nibbles.</summary>
    public long MixedBytes { get; private set; }

    public long FirstMixedByte { get; private set; }

    /// <summary>
    /// Lower is likelier. The reading that makes sense for longest wins, so a fault later in the capture is not
    /// explained away; then the one with fewest violations; then the one whose nibbles pair up most closely.
    /// </summary>
    public (long, long, long) Doubt => (-_firstOddity, _panel.Violations.Total, _timeInPairs / Math.Max(_pairs, 1));

    private void OnStrobe(Strobe strobe)
    {
        // Four lines carry nothing but function sets until one of them has selected the 4-bit bus.
        if (strobe.Chip.EightBit && (strobe.IsData || (!strobe.IsRead && strobe.Data >> 5 != 1)))
        {
            OnOddity(strobe.Time);
        }

        if (strobe.IsSecondNibble && _firstNibble is Strobe first)
        {
            (_pairs, _timeInPairs) = (_pairs + 1, _timeInPairs + strobe.Time - first.Time);
            if ((first.IsData, first.IsRead) != (strobe.IsData, strobe.IsRead))
            {
                FirstMixedByte = MixedBytes++ == 0 ? strobe.Time : FirstMixedByte;
                OnOddity(strobe.Time);
            }
        }

        _firstNibble = strobe;
    }

    // An address is one instruction in the basic set and two in the extended set. A capture may begin between those.
    private void OnByte(ExecutedByte executed, bool extended)
    {
        bool sawWholeRun = _panel.BytesExecuted > _addressesInARow + 2;
        if (executed.IsData && (extended ? _addressesInARow == 1 && sawWholeRun : _addressesInARow == 2))
        {
            OnOddity(executed.Time);
        }

        _addressesInARow = executed is { IsData: false, Value: >= 0x80 } ? _addressesInARow + 1 : 0;
    }

    private void OnOddity(long time) => _firstOddity = Math.Min(_firstOddity, time);
}
