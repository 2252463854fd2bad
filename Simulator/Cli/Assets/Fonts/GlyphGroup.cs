using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>Glyphs with consecutive codes, all stored at one width, so that they need no index.</summary>
internal sealed class GlyphGroup
{
    private const int HeaderLength = 5;
    private const byte OwnAdvances = 0;

    // The firmware searches a page group by group, so a new one must save more than this many bytes.
    private const int Price = 8;

    private readonly int _height;
    private readonly int _columns;
    private readonly byte _advance;

    private GlyphGroup(KeyValuePair<int, Glyph>[] glyphs, int height)
    {
        Glyphs = glyphs;
        _height = height;
        _columns = glyphs.Max(entry => entry.Value.Left + entry.Value.Dots.Width);
        int advance = glyphs[0].Value.Advance;
        _advance = glyphs.All(entry => entry.Value.Advance == advance) ? (byte)advance : OwnAdvances;
    }

    public KeyValuePair<int, Glyph>[] Glyphs { get; }

    public int First => Glyphs[0].Key;

    /// <summary>Its bytes, with the header.</summary>
    public int Length =>
        HeaderLength + (Glyphs.Length * ((_columns * Bands.CountFor(_height)) + (_advance == OwnAdvances ? 1 : 0)));

    public string Header => $"0x{First & 0xFF:X2}, 0x{First >> 8:X2}, {Glyphs.Length}, {_columns}, {_advance},";

    /// <summary>Divides glyphs, in the order of their codes, into the groups that cost least.</summary>
    public static GlyphGroup[] Divide(IEnumerable<KeyValuePair<int, Glyph>> glyphs, int height) =>
    [
        // Consecutive codes are all the same distance from their index.
        .. glyphs.Index()
            .GroupBy(entry => entry.Item.Key - entry.Index, entry => entry.Item)
            .SelectMany(run => DivideRun([.. run], height)),
    ];

    public byte[] Encode(Glyph glyph, int ascent)
    {
        byte[] bands = new Picture(_columns, _height, (x, y) => glyph.IsLit(x, y - ascent)).ToBands();
        return _advance == OwnAdvances ? [(byte)glyph.Advance, .. bands] : bands;
    }

    // The best division of the first n glyphs is the best of fewer, and one more group.
    private static GlyphGroup[] DivideRun(KeyValuePair<int, Glyph>[] run, int height)
    {
        List<(int Cost, GlyphGroup[] Groups)> best = [(0, [])];
        for (int end = 1; end <= run.Length; end++)
        {
            var choices =
                from start in Enumerable.Range(0, end)
                let last = new GlyphGroup(run[start..end], height)
                select (Cost: best[start].Cost + Price + last.Length, best[start].Groups, last);
            (int cost, GlyphGroup[] before, GlyphGroup added) = choices.MinBy(choice => choice.Cost);
            best.Add((cost, [.. before, added]));
        }

        return best[^1].Groups;
    }
}
