namespace LcdFirmware.Simulator.Board;

/// <summary>A lasting fault in the wires to a panel.</summary>
public sealed class WiringFault
{
    private const string Forms = "stuck:DB5=0, open:E, short:DB4,DB5, swap:DB4,DB5 or absent";

    private WiringFault(WiringFaultKind kind, bool level, params string[] names)
    {
        (Kind, Level, Signals) = (kind, level, Array.ConvertAll(names, ParseSignal));
        if (Signals is [Signal first, Signal second] && first == second)
        {
            throw new FormatException($"The fault needs two different signals, not {first} twice.");
        }
    }

    internal WiringFaultKind Kind { get; }

    internal Signal[] Signals { get; }

    internal bool Level { get; }

    /// <summary>
    /// Reads <c>stuck:DB5=0</c>, <c>open:E</c>, <c>short:DB4,DB5</c>, <c>swap:DB4,DB5</c> or <c>absent</c>.
    /// </summary>
    /// <exception cref="FormatException">The text is none of these; the message says why.</exception>
    public static WiringFault Parse(string text)
    {
        string[] parts = text.ToUpperInvariant().Split(':', StringSplitOptions.TrimEntries);
        string[] Arguments(char separator) => parts[1].Split(separator, StringSplitOptions.TrimEntries);
        return parts switch
        {
            ["ABSENT"] => new(WiringFaultKind.Absent, false),
            ["OPEN", string name] => new(WiringFaultKind.Open, false, name),
            ["STUCK", _] when Arguments('=') is [string name, ("0" or "1") and string level] =>
                new(WiringFaultKind.Stuck, level == "1", name),
            ["SHORT", _] when Arguments(',') is { Length: 2 } names => new(WiringFaultKind.Short, false, names),
            ["SWAP", _] when Arguments(',') is { Length: 2 } names => new(WiringFaultKind.Swap, false, names),
            _ => throw new FormatException($"'{text}' is not a fault. Write it like {Forms}."),
        };
    }

    private static Signal ParseSignal(string name) => Enum.GetNames<Signal>().Contains(name)
        ? Enum.Parse<Signal>(name)
        : throw new FormatException($"'{name}' is not a signal. Use {string.Join(", ", Enum.GetNames<Signal>())}.");
}
