using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdFirmware.Simulator.Panels;

/// <summary>The declarations of a value change dump.</summary>
internal sealed partial class VcdHeader
{
    public const int MaximumChannels = 1024;

    // Comments may be of any length, and only their beginning matters.
    private const int KeptPerSection = 1024;

    private readonly VcdTokenizer _words;
    private readonly List<VcdChannel> _channels = [];
    private readonly Stack<string> _scopes = [];

    public VcdHeader(VcdTokenizer words)
    {
        _words = words;
        for (string keyword = ""; keyword != "$enddefinitions";)
        {
            keyword = words.Next().ToString();
            if (!keyword.StartsWith('$'))
            {
                throw keyword == ""
                    ? words.CutShort(", before $enddefinitions")
                    : words.Error($"expected a declaration or $enddefinitions, found {VcdTokenizer.Quote(keyword)}.");
            }

            Declare(keyword, ReadSection(words));
        }

        if (TickNanoseconds == 0)
        {
            throw new InvalidDataException("The file has no $timescale, so its times have no unit.");
        }
    }

    public IReadOnlyList<VcdChannel> Channels => _channels;

    /// <summary>The unit of the time stamps.</summary>
    public decimal TickNanoseconds { get; private set; }

    /// <summary>The rate in hertz that sigrok has noted, or null.</summary>
    public decimal? SampleRate { get; private set; }

    /// <summary>Whether <see cref="VcdWriter"/> wrote the file: time 0 is power-on and the times are exact.</summary>
    public bool IsSimulated { get; private set; }

    /// <summary>Whether the file's writer is one that always ends with a bare time stamp.</summary>
    public bool PromisesClosingTime { get; private set; }

    /// <summary>Reads a rate such as "24 MHz", "500k" or "1000000". Null unless it is 1 Hz to 1 THz.</summary>
    public static decimal? ParseRate(string text)
    {
        Match match = Rate().Match(text);
        decimal rate = match.Success ? Scaled(match, " KMG", 1) : 0;
        return rate is >= 1 and <= 1e12m ? rate : null;
    }

    /// <summary>Reads on to $end, and returns the words before it.</summary>
    public static string ReadSection(VcdTokenizer words)
    {
        string text = "";
        for (ReadOnlySpan<char> word = words.Next(); word is not "$end"; word = words.Next())
        {
            if (word.IsEmpty)
            {
                throw words.CutShort(", before an $end");
            }

            text = text.Length + word.Length < KeptPerSection ? $"{text} {word}" : text;
        }

        return text.TrimStart(' ');
    }

    // Each prefix is a thousand times the one before it.
    private static decimal Scaled(Match match, string prefixes, decimal first)
    {
        int steps = prefixes.IndexOf(match.Groups["prefix"].Value.PadLeft(1), StringComparison.OrdinalIgnoreCase);
        decimal number = decimal.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture);
        return number * first * (decimal)Math.Pow(1000, steps);
    }

    [GeneratedRegex(@"^(?<number>[0-9]{1,13}(\.[0-9]{1,9})?) ?(?<prefix>[kmg]?)(hz)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Rate();

    [GeneratedRegex(@"^(?<number>[0-9]{1,6}(\.[0-9]{1,6})?) ?(?<prefix>[fpnum]?)s$", RegexOptions.IgnoreCase)]
    private static partial Regex Timescale();

    [GeneratedRegex(@"Acquisition with \S+ channels at (\S+ \S*Hz)")]
    private static partial Regex Acquisition();

    private void Declare(string keyword, string text)
    {
        switch (keyword)
        {
            case "$var":
                DeclareChannel(text);
                break;
            case "$scope" when _scopes.Count == MaximumChannels:
                throw _words.Error($"scopes nest deeper than the limit of {MaximumChannels:N0}.");
            case "$scope":
                _scopes.Push(text.Split(' ')[^1]);
                break;
            case "$upscope":
                _scopes.TryPop(out _);
                break;
            case "$timescale":
                Match match = Timescale().Match(text);
                TickNanoseconds = match.Success && Scaled(match, "fpnum ", 1e-6m) is > 0 and decimal tick
                    ? tick
                    : throw _words.Error($"the timescale {VcdTokenizer.Quote(text)} is not a time such as '10 ns'.");
                break;
            case "$version":
                PromisesClosingTime |= text.StartsWith("libsigrok", StringComparison.Ordinal);
                break;
            case "$comment" when text == VcdWriter.PowerOnComment:
                IsSimulated = PromisesClosingTime = true;
                break;
            case "$comment":
                SampleRate ??= ParseRate(Acquisition().Match(text).Groups[1].Value);
                break;
        }
    }

    private void DeclareChannel(string text)
    {
        if (text.Split(' ', 4) is not [string type, string width, string identifier, string name])
        {
            throw _words.Error("a $var needs a type, a width, an identifier and a name.");
        }

        if (_channels.Count == MaximumChannels)
        {
            throw new InvalidDataException($"The file has more signals than the limit of {MaximumChannels:N0}.");
        }

        string scope = _scopes.TryPeek(out string? innermost) ? innermost : "";
        _channels.Add(new VcdChannel(identifier, scope, name, IsWire: width == "1" && type != "real"));
    }
}
