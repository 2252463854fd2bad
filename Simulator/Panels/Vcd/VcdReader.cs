using System.Globalization;

namespace LcdFirmware.Simulator.Panels;

/// <summary>Reads a value change dump as a stream. Bad input is an <see cref="InvalidDataException"/>.</summary>
internal sealed class VcdReader
{
    // Ten years, which leaves the models room to add and subtract.
    private const long LatestTime = 10L * 365 * 24 * 3600 * Duration.Second;

    private readonly VcdTokenizer _words;
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _pins;
    private readonly long _lastTick;
    private long _tick = -1;
    private long _grid;
    private int _levels = SignalSet.Resting;
    private bool _endsWithChange;

    public VcdReader(TextReader reader)
    {
        _words = new VcdTokenizer(reader);
        Header = new VcdHeader(_words);
        _pins = Header.Channels.DistinctBy(channel => channel.Identifier)
            .ToDictionary(channel => channel.Identifier, _ => 0).GetAlternateLookup<ReadOnlySpan<char>>();
        _lastTick = (long)Math.Min(LatestTime / Math.Max(Header.TickNanoseconds, 1e-6m), long.MaxValue);
    }

    public VcdHeader Header { get; }

    /// <summary>The last time stamp so far, in nanoseconds.</summary>
    public long Time => (long)(Math.Max(_tick, 0) * Header.TickNanoseconds);

    /// <summary>The longest step, in ticks, that all time stamps so far are multiples of from the first.</summary>
    public long Grid => Math.Max(_grid, 1);

    /// <summary>After the last sample: whether the file's end is unusual, though nothing in it is broken.</summary>
    public bool MayBeTruncated => _endsWithChange && (Header.PromisesClosingTime || _words.LineIsOpen);

    /// <summary>The first levels of the pins, then a sample for each time stamp at which one of them changes.</summary>
    public IEnumerable<Sample> Read(IReadOnlyDictionary<Signal, VcdChannel> channels)
    {
        foreach ((Signal signal, VcdChannel channel) in channels)
        {
            _pins[channel.Identifier] |= signal.Mask();
        }

        int? reported = null;
        for (long tick = _tick; tick != long.MaxValue;)
        {
            tick = ReadChanges();
            if (tick == _tick)
            {
                continue;
            }

            // Values that come before the first time stamp are the levels at time 0.
            if (_levels != reported && (_tick >= 0 || (tick > 0 && _endsWithChange)))
            {
                reported = _levels;
                yield return new Sample(Time, _levels);
            }

            if (tick != long.MaxValue)
            {
                _grid = _tick < 0 ? 0 : GreatestCommonDivisor(tick - _tick, _grid);
                (_tick, _endsWithChange) = (tick, false);
            }
        }

        if ((_endsWithChange || _words.LineAwaitsChange) && Header.PromisesClosingTime && _words.LineIsOpen)
        {
            throw _words.CutShort();
        }
    }

    private static long GreatestCommonDivisor(long one, long other) =>
        other == 0 ? one : GreatestCommonDivisor(other, one % other);

    /// <summary>Applies changes up to the next time stamp and returns it, or the largest number at the end.</summary>
    private long ReadChanges()
    {
        for (ReadOnlySpan<char> word = _words.Next(); !word.IsEmpty; word = _words.Next())
        {
            switch (word[0])
            {
                case '#':
                    return ParseTime(word);
                case '0' or '1' or 'x' or 'X' or 'z' or 'Z':
                    Change(word[0], word[1..]);
                    break;
                case 'b' or 'B' or 'r' or 'R' or 's' or 'S':
                    Change(word[^1], _words.Next());
                    break;
                case '$' when word is "$comment":
                    VcdHeader.ReadSection(_words);
                    break;
                case '$' when word is "$dumpvars" or "$dumpall" or "$dumpon" or "$dumpoff" or "$end":
                    break;
                default:
                    throw _words.Error($"{VcdTokenizer.Quote(word)} is neither a time stamp nor a value change.");
            }
        }

        return long.MaxValue;
    }

    private long ParseTime(ReadOnlySpan<char> word)
    {
        if (!long.TryParse(word[1..], NumberStyles.None, CultureInfo.InvariantCulture, out long tick)
            || tick >= _lastTick)
        {
            throw _words.Error($"the time stamp {VcdTokenizer.Quote(word)} is not a whole number within ten years.");
        }

        return tick >= _tick ? tick : throw _words.Error($"time runs backwards, from #{_tick} to #{tick}.");
    }

    private void Change(char value, ReadOnlySpan<char> identifier)
    {
        if (!_pins.TryGetValue(identifier, out int pins))
        {
            throw _words.Error($"no $var declares the identifier {VcdTokenizer.Quote(identifier)}.");
        }

        int levels = value switch
        {
            '0' => 0,
            '1' => ~0,
            'z' or 'Z' => SignalSet.Resting,
            _ => _levels,
        };
        (_levels, _endsWithChange) = ((_levels & ~pins) | (levels & pins), true);
    }
}
