using System.Text;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>A font in the firmware's format: pages of 128 characters, each loaded only when it is used.</summary>
internal sealed class FontAsset : IAsset
{
    private const int PageSize = 128;
    private const int PreviewWidth = 78;

    private readonly int _height;
    private readonly int _ascent;
    private readonly int _maximumWidth;
    private readonly SortedDictionary<int, Glyph> _glyphs;
    private readonly List<string> _notices;
    private readonly List<Page> _pages = [];
    private readonly int _bytes;

    public FontAsset(int height, int ascent, SortedDictionary<int, Glyph> glyphs, List<string> notices)
    {
        _height = height;
        _ascent = ascent;
        _maximumWidth = glyphs.Values.Max(glyph => glyph.Advance);
        _glyphs = glyphs;
        _notices = notices;
        foreach (IGrouping<int, int> codes in glyphs.Keys.GroupBy(code => code / PageSize))
        {
            Page page = Encode(codes.Key, first: codes.First(), last: codes.Last());
            _pages.Add(page);
            _bytes += page.Index.Length + page.Glyphs.Values.Sum(glyph => glyph.Length);
            if (_bytes > IAsset.MaximumBytes)
            {
                throw new InvalidDataException(
                    $"These {glyphs.Count} characters take more than the limit of {IAsset.MaximumBytes} bytes. " +
                    "Keep fewer with --chars or --range.");
            }
        }
    }

    private string Summary
    {
        get
        {
            string shape = _glyphs.Values.All(glyph => glyph.Advance == _maximumWidth)
                ? $"A fixed font of {_maximumWidth}x{_height} dots"
                : $"A proportional font {_height} dots high";
            return $"{shape}: {_glyphs.Count} character{(_glyphs.Count == 1 ? "" : "s")} in {_bytes} bytes.";
        }
    }

    public string ToSource(SourceFile file) => file.Enclose(
        $$"""
        /// <summary>{{Summary}}</summary>
        public sealed class {{file.ClassName}} : {{file.LibraryType("Font")}}
        {
            /// <summary>Creates the font. Its characters take memory only once they are used.</summary>
            public {{file.ClassName}}()
                : base(formatVersion: {{IAsset.FormatVersion}}, height: {{_height}}, maximumWidth: {{_maximumWidth}})
            {
            }

            /// <inheritdoc/>
            protected override byte[] LoadPage(int page)
            {
                switch (page)
                {
        {{string.Join('\n', _pages.SelectMany(CaseLines).Select(line => new string(' ', 12) + line))}}
                    default:
                        return null;
                }
            }
        }
        """,
        _notices);

    public string ToPreview()
    {
        var text = new StringBuilder();
        foreach (Glyph[] line in _glyphs.Values.Chunk(PreviewWidth / _maximumWidth))
        {
            (Glyph Glyph, int X)[] columns =
                [.. line.SelectMany(glyph => Enumerable.Range(0, glyph.Advance).Select(x => (glyph, x)))];
            var dots = new Picture(columns.Length, _height + 1, (x, y) => IsLit(columns[x].Glyph, columns[x].X, y));
            text.Append(dots.ToBlocks()).Append('\n');
        }

        return text.Append(Summary).Append('\n').ToString();
    }

    private static IEnumerable<string> CaseLines(Page page) =>
    [
        $"case {page.Number}:",
        "    return new byte[]",
        "    {",
        $"        {page.Index[0]}, {page.Index[1]}, // first, count; then the offsets",
        .. page.Index[2..].Chunk(16).Select(offsets => $"        {SourceFile.Hexadecimal(offsets)}"),
        .. page.Glyphs.Select(glyph =>
            $"        /* {Glyph.Label(glyph.Key),-8} */ {glyph.Value[0]}, {SourceFile.Hexadecimal(glyph.Value[1..])}"),
        "    };",
    ];

    private bool IsLit(Glyph glyph, int x, int y) => glyph.IsLit(x, y - _ascent);

    private Page Encode(int number, int first, int last)
    {
        int count = last - first + 1;
        List<byte> index = [(byte)(first % PageSize), (byte)count];
        SortedDictionary<int, byte[]> glyphs = [];
        int offset = index.Count + (sizeof(ushort) * (count + 1));
        for (int code = first; code <= last + 1; code++)
        {
            index.AddRange((byte)offset, (byte)(offset >> 8));
            if (code <= last && _glyphs.TryGetValue(code, out Glyph? glyph))
            {
                var box = new Picture(glyph.Left + glyph.Dots.Width, _height, (x, y) => IsLit(glyph, x, y));
                glyphs[code] = [(byte)glyph.Advance, .. box.ToBands()];
                offset += glyphs[code].Length;
            }
        }

        return new Page(number, [.. index], glyphs);
    }

    private sealed record Page(int Number, byte[] Index, SortedDictionary<int, byte[]> Glyphs);
}
