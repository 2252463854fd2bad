namespace LcdFirmware.Simulator.Panels;

/// <summary>One breach of a datasheet.</summary>
/// <param name="Time">When it happened, in nanoseconds.</param>
/// <param name="Rule">Which kind of rule was broken.</param>
/// <param name="Needed">What the datasheet asks for.</param>
/// <param name="Seen">What came instead.</param>
public sealed record Violation(long Time, Rule Rule, string Needed, string Seen)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Rule} at {Duration.Format(Time)}: needed {Needed}, saw {Seen}";
}
