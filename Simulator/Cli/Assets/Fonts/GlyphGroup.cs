using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>Glyphs with consecutive codes in one page, all stored at one width, so that they need no index.</summary>
internal sealed class GlyphGroup
{
    public const int PageSize = 128;

    private const byte OwnAdvances = 0;

    // The firmware searches a page group by group, so a new one must save more than the four bytes of its header.
    private const int Price = 12;

    private readonly int _columns;
    private readonly byte _advance;

    private GlyphGroup(KeyValuePair<int, Glyph>[] glyphs)
    {
        Glyphs = glyphs;
        _columns = glyphs.Max(entry => entry.Value.Left + entry.Value.Dots.Width);
        int advance = glyphs[0].Value.Advance;
        _advance = glyphs.All(entry => entry.Value.Advance == advance) ? (byte)advance : OwnAdvances;
    }

    public KeyValuePair<int, Glyph>[] Glyphs { get; }

    public int Page => Glyphs[0].Key / PageSize;

    public byte[] Header => [(byte)(Glyphs[0].Key % PageSize), (byte)Glyphs.Length, (byte)_columns, _advance];

    /// <summary>Divides a font into the groups that cost least.</summary>
    public static IEnumerable<GlyphGroup> Divide(SortedDictionary<int, Glyph> glyphs, int height) =>
        // Consecutive codes are all the same distance from their index.
        glyphs.Index()
            .GroupBy(entry => (entry.Item.Key - entry.Index, entry.Item.Key / PageSize), entry => entry.Item)
            .SelectMany(run => DivideRun([.. run], height));

    /// <summary>The bytes of all its glyphs, without the header.</summary>
    public int Length(int height) =>
        Glyphs.Length * ((_columns * Bands.CountFor(height)) + (_advance == OwnAdvances ? 1 : 0));

    public byte[] Encode(Glyph glyph, int height, int ascent)
    {
        byte[] bands = new Picture(_columns, height, (x, y) => glyph.IsLit(x, y - ascent)).ToBands();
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
                let last = new GlyphGroup(run[start..end])
                select (Cost: best[start].Cost + Price + last.Length(height), best[start].Groups, last);
            (int cost, GlyphGroup[] before, GlyphGroup added) = choices.MinBy(choice => choice.Cost);
            best.Add((cost, [.. before, added]));
        }

        return best[^1].Groups;
    }
}
