using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Replay;

/// <summary>Counts the transfers to each address on an I2C bus, and those that were refused.</summary>
internal sealed class I2cSurvey
{
    private const int AddressCount = 128;
    private const int BitsWithAcknowledge = 9;

    private readonly long[] _transfers = new long[AddressCount];
    private readonly long[] _refusals = new long[AddressCount];
    private (bool Clock, bool Data) _last;
    private bool _following;
    private int _bitCount;
    private int _firstByte;

    public IEnumerable<int> Addresses => Enumerable.Range(0, AddressCount).Where(address => _transfers[address] > 0);

    public long TransfersTo(int address) => _transfers[address];

    /// <summary>How many transfers ended at an address or a written byte that was not acknowledged.</summary>
    public long RefusalsBy(int address) => _refusals[address];

    public void Add(Sample sample)
    {
        (bool clock, bool data) = (Signal.SCL.IsIn(sample.Levels), Signal.SDA.IsIn(sample.Levels));
        if (clock && _last.Clock && data != _last.Data)
        {
            (_following, _bitCount, _firstByte) = (!data, 0, 0);
        }
        else if (clock && !_last.Clock && _following)
        {
            OnBit(data);
        }

        _last = (clock, data);
    }

    private void OnBit(bool bit)
    {
        if (++_bitCount < BitsWithAcknowledge)
        {
            _firstByte = _firstByte << 1 | (bit ? 1 : 0);
        }
        else if (_bitCount % BitsWithAcknowledge == 0)
        {
            (int address, int read) = Math.DivRem(_firstByte, 2);
            _transfers[address] += _bitCount == BitsWithAcknowledge ? 1 : 0;
            _refusals[address] += bit ? 1 : 0;
            _following = !bit && read == 0;
        }
    }
}
