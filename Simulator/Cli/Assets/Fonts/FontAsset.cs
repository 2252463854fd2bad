using System.Text;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>A font in the firmware's format: pages of 128 characters, each loaded only when it is used.</summary>
internal sealed class FontAsset : IAsset
{
    private const int PreviewWidth = 78;

    private readonly int _height;
    private readonly int _ascent;
    private readonly int _maximumWidth;
    private readonly SortedDictionary<int, Glyph> _glyphs;
    private readonly List<string> _notices;
    private readonly List<GlyphGroup> _groups = [];
    private readonly int _bytes;

    public FontAsset(int height, int ascent, SortedDictionary<int, Glyph> glyphs, List<string> notices)
    {
        _height = height;
        _ascent = ascent;
        _maximumWidth = glyphs.Values.Max(glyph => glyph.Advance);
        _glyphs = glyphs;
        _notices = notices;
        foreach (GlyphGroup group in GlyphGroup.Divide(glyphs, height))
        {
            _groups.Add(group);
            _bytes += group.Header.Length + group.Length(height);
            if (_bytes > IAsset.MaximumBytes)
            {
                throw new InvalidDataException(
                    $"These {glyphs.Count} characters take more than the limit of {IAsset.MaximumBytes} bytes. " +
                    "Keep fewer with --chars or --range.");
            }
        }
    }

    private IEnumerable<IGrouping<int, GlyphGroup>> Pages => _groups.GroupBy(group => group.Page);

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
        {{string.Join('\n', Pages.SelectMany(CaseLines).Select(line => new string(' ', 12) + line))}}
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
            var dots = new Picture(
                columns.Length, _height + 1, (x, y) => columns[x].Glyph.IsLit(columns[x].X, y - _ascent));
            text.Append(dots.ToBlocks()).Append('\n');
        }

        return text.Append(Summary).Append('\n').ToString();
    }

    private IEnumerable<string> CaseLines(IGrouping<int, GlyphGroup> page) =>
    [
        $"case {page.Key}:",
        "    return new byte[]",
        "    {",
        .. page.SelectMany(GroupLines).Select(line => new string(' ', 8) + line),
        "    };",
    ];

    private IEnumerable<string> GroupLines(GlyphGroup group) =>
    [
        $"{string.Join(", ", group.Header)}, // first, count, columns, advance",
        .. group.Glyphs.Select(glyph =>
            $"/* {Glyph.Label(glyph.Key),-8} */ {SourceFile.Hexadecimal(group.Encode(glyph.Value, _height, _ascent))}"),
    ];
}
