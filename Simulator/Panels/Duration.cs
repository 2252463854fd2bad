namespace LcdFirmware.Simulator.Panels;

/// <summary>Times in nanoseconds.</summary>
internal static class Duration
{
    public const long Microsecond = 1_000;
    public const long Millisecond = 1_000_000;
    public const long Second = 1_000_000_000;

    /// <summary>The time of an edge that has not happened: far enough back to satisfy every rule.</summary>
    public const long LongAgo = long.MinValue / 4;

    public static string Format(long time) => time switch
    {
        < Microsecond => FormattableString.Invariant($"{time} ns"),
        < Millisecond => FormattableString.Invariant($"{(decimal)time / Microsecond:0.###} µs"),
        < Second => FormattableString.Invariant($"{(decimal)time / Millisecond:0.######} ms"),
        _ => FormattableString.Invariant($"{(decimal)time / Second:0.#########} s"),
    };
}
