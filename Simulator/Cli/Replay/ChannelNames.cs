using LcdFirmware.Simulator.Cli.Options;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Replay;

/// <summary>Finds the channel that was clipped to a pin, by its name.</summary>
internal sealed class ChannelNames
{
    private const int MostListed = 16;

    private readonly VcdChannel[] _wires;
    private readonly Dictionary<Signal, VcdChannel?> _mapped;
    private readonly ILookup<string, VcdChannel> _unmapped;

    public ChannelNames(IEnumerable<VcdChannel> channels, IReadOnlyDictionary<Signal, string> names)
    {
        _wires = [.. channels.Where(channel => channel.IsWire)];
        _mapped = names.ToDictionary(pair => pair.Key, pair => pair.Value == "" ? null : Named(pair.Value));
        _unmapped = _wires.Where(wire => !_mapped.ContainsValue(wire)).ToLookup(wire => Plain(wire.Name));
        foreach (VcdChannel wire in _wires.Where(wire => _mapped.Values.Count(wire.Equals) > 1))
        {
            throw new UsageException($"--map gives the channel '{wire.Name}' to two pins.");
        }

        HasPinNames = SignalSet.DataLines.Any(line => _unmapped.Contains($"{line}"));
    }

    /// <summary>Whether data lines are called DB0 to DB7. D0 to D7 are then an analyser's spare channels.</summary>
    public bool HasPinNames { get; }

    public string Listing => _wires.Length == 0
        ? "no one-bit signals"
        : string.Join(", ", _wires.Take(MostListed).Select(wire => VcdTokenizer.Quote(wire.Name)))
            + (_wires.Length > MostListed ? $" and {_wires.Length - MostListed} more" : "");

    /// <summary>The pin that a name on the command line means, or null.</summary>
    public static Signal? PinNamed(string name) =>
        Choice.Find(Enum.GetValues<Signal>(), pin => $"{pin}", Plain(name))
        ?? Choice.Find(SignalSet.DataLines, line => $"D{(int)line}", Plain(name));

    public bool Has(Signal pin) => Candidates(pin).Length > 0;

    public VcdChannel Find(Signal pin) => Single(Candidates(pin), $"{pin}");

    // "lcd_r/w" is RW, and "DB [4]" is DB4.
    private static string Plain(string name)
    {
        string plain = string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        return plain.StartsWith("LCD", StringComparison.Ordinal) ? plain[3..] : plain;
    }

    private static VcdChannel Single(VcdChannel[] channels, string name) =>
        channels.DistinctBy(channel => channel.Identifier).ToArray() is [VcdChannel one, VcdChannel other, ..]
            ? throw new InvalidDataException(
                $"Both '{one.Scope}.{one.Name}' and '{other.Scope}.{other.Name}' could be {name}. Choose with --map.")
            : channels[0];

    private string[] Aliases(Signal pin) => pin switch
    {
        <= Signal.DB7 when !HasPinNames => [$"D{(int)pin}"],
        Signal.RS => ["A0"],
        Signal.A0 => ["RS"],
        Signal.E => ["EN", "ENABLE"],
        Signal.E1 => ["EN1"],
        Signal.E2 => ["EN2"],
        Signal.SID => ["MOSI"],
        Signal.SCLK => ["SCK", "CLK"],
        _ => [],
    };

    private VcdChannel[] Candidates(Signal pin) => _mapped.TryGetValue(pin, out VcdChannel? mapped)
        ? mapped is null ? [] : [mapped]
        : [.. _unmapped[Aliases(pin).Prepend($"{pin}").FirstOrDefault(_unmapped.Contains, $"{pin}")]];

    private VcdChannel Named(string name)
    {
        VcdChannel[] Matching(StringComparison comparison) => Array.FindAll(
            _wires, wire => name.Equals(wire.Name, comparison) || name.Equals($"{wire.Scope}.{wire.Name}", comparison));

        VcdChannel[] found = Matching(StringComparison.Ordinal) is [_, ..] exact
            ? exact
            : Matching(StringComparison.OrdinalIgnoreCase);
        return found is []
            ? throw new InvalidDataException($"--map names '{name}', but the file has {Listing}.")
            : Single(found, $"'{name}'");
    }
}
