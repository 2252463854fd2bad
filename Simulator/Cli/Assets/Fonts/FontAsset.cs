using System.Text;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>A font in the firmware's format: pages of characters, each loaded only when it is used.</summary>
internal sealed class FontAsset : IAsset
{
    // Unicode keeps its scripts apart at multiples of this.
    private const int BlockSize = 128;

    // Each page costs an assembly some 150 bytes of names, so small blocks share one up to this many bytes.
    private const int SharedPageLength = 450;
    private const int PreviewWidth = 78;

    private readonly int _height;
    private readonly int _ascent;
    private readonly int _maximumWidth;
    private readonly SortedDictionary<int, Glyph> _glyphs;
    private readonly List<string> _notices;
    private readonly List<List<GlyphGroup>> _pages = [];
    private readonly int _bytes;

    public FontAsset(int height, int ascent, SortedDictionary<int, Glyph> glyphs, List<string> notices)
    {
        _height = height;
        _ascent = ascent;
        _maximumWidth = glyphs.Values.Max(glyph => glyph.Advance);
        _glyphs = glyphs;
        _notices = notices;
        foreach (var glyphsOfBlock in glyphs.GroupBy(glyph => glyph.Key / BlockSize))
        {
            GlyphGroup[] block = GlyphGroup.Divide(glyphsOfBlock, height);
            if (_pages is [] || _pages[^1].Concat(block).Sum(group => group.Length) > SharedPageLength)
            {
                _pages.Add([]);
            }

            _pages[^1].AddRange(block);
            _bytes += block.Sum(group => group.Length);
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
        {{Indent(4, _pages.Select((_, number) => $"private byte[] _page{number};"))}}

            /// <summary>Creates the font. Its characters take memory only once they are used.</summary>
            public {{file.ClassName}}()
                : base(formatVersion: {{IAsset.FormatVersion}}, height: {{_height}}, maximumWidth: {{_maximumWidth}})
            {
            }

            /// <inheritdoc/>
            protected override byte[] GetPage(char character)
            {
        {{Indent(8, Enumerable.Range(0, _pages.Count).Select(PageSource))}}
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

    private static string Indent(int spaces, IEnumerable<string> parts) =>
        string.Join('\n', parts.SelectMany(part => part.Split('\n')).Select(line => new string(' ', spaces) + line));

    private string PageSource(int number)
    {
        string page = $$"""
            return _page{{number}} ??= new byte[]
            {
            {{Indent(4, _pages[number].SelectMany(GroupLines))}}
            };
            """;
        return number == _pages.Count - 1 ? page : $$"""
            if (character < 0x{{_pages[number + 1][0].First:X4}})
            {
            {{Indent(4, [page])}}
            }

            """;
    }

    private IEnumerable<string> GroupLines(GlyphGroup group) =>
    [
        $"{group.Header} // first code, count, columns, advance",
        .. group.Glyphs.Select(glyph =>
            $"/* {Glyph.Label(glyph.Key),-8} */ {SourceFile.Hexadecimal(group.Encode(glyph.Value, _ascent))}"),
    ];
}
