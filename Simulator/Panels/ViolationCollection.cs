using System.Collections;

namespace LcdFirmware.Simulator.Panels;

/// <summary>A panel's violations in order of time. All are counted; the first few of each rule are kept.</summary>
public sealed class ViolationCollection : IEnumerable<Violation>
{
    /// <summary>How many violations of one rule are kept.</summary>
    public const int KeptPerRule = 20;

    private readonly List<Violation> _kept = [];
    private readonly long[] _counts = new long[Enum.GetValues<Rule>().Length];

    internal ViolationCollection()
    {
    }

    /// <summary>How many violations there have been, kept or not.</summary>
    public long Total => _counts.Sum();

    /// <summary>How far the time between two edges may be from the truth: a capture's sample period, in ns.</summary>
    public long Uncertainty { get; set; }

    /// <summary>How often a rule has been broken.</summary>
    public long CountOf(Rule rule) => _counts[(int)rule];

    /// <summary>Forgets all violations so far.</summary>
    public void Clear()
    {
        _kept.Clear();
        Array.Clear(_counts);
    }

    /// <inheritdoc/>
    public IEnumerator<Violation> GetEnumerator() => _kept.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>One line for each broken rule, with its count and its first case.</summary>
    public override string ToString() => string.Join('\n', _kept.DistinctBy(first => first.Rule).Select(first =>
        $"{first.Rule} ({CountOf(first.Rule)}x), first at {Duration.Format(first.Time)}: "
        + $"needed {first.Needed}, saw {first.Seen}"));

    internal void Add(long time, Rule rule, string needed, string seen)
    {
        if (_counts[(int)rule]++ < KeptPerRule)
        {
            _kept.Add(new Violation(time, rule, needed, seen));
        }
    }

    /// <summary>Reports a gap that is provably shorter than needed, and returns whether it was long enough.</summary>
    internal bool Require(long time, long since, long needed, Rule rule, string what)
    {
        if (time - since + Uncertainty >= needed)
        {
            return true;
        }

        if (_counts[(int)rule]++ < KeptPerRule)
        {
            _kept.Add(new Violation(time, rule, $"{Duration.Format(needed)} {what}", Duration.Format(time - since)));
        }

        return false;
    }
}
