using System.Text.RegularExpressions;
using LcdFirmware.Simulator.Cli.Assets;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Printing;

/// <summary>
/// Reads character glass as a person does, by shape: a custom glyph with the dots of a letter in the library's font is
/// that letter. A character is never printed unless its own dots are on the glass.
/// </summary>
internal static partial class Transcript
{
    private static readonly Lazy<ILookup<Picture, char>> Shapes = new(ReadFont);

    public static IReadOnlyList<string> Of(CharacterPanel panel, string written)
    {
        string ReadRow(int row) => Ring().Replace(
            string.Concat(Enumerable.Range(0, panel.ColumnCount).Select(left => Read(panel.Cell(left, row), written))),
            ring => ring.Groups["kana"].Success ? $"{ring.Groups["kana"]}ﾟ" : "°");

        // A display that is off has blank rows, whatever its cells hold.
        return [.. panel.Rows.Select((text, row) => string.IsNullOrWhiteSpace(text) ? text : ReadRow(row))];
    }

    private static string Read(TextCell cell, string written)
    {
        string[] alike = cell.Dots.LitCount == 0 ? [] : [.. Shapes.Value[cell.Dots].Select(letter => $"{letter}")];
        string[] readings = cell.CustomGlyph is null ? [cell.Text, .. alike] : alike;
        return readings.FirstOrDefault(written.Contains) ?? readings.FirstOrDefault() ?? cell.Text;
    }

    private static ILookup<Picture, char> ReadFont()
    {
        using Stream source = typeof(Transcript).Assembly.GetManifestResourceStream("small.bdf")!;
        BdfFont font = BdfReader.Read(source, _ => true, charset: null);
        return font.Glyphs.ToLookup(
            glyph => new Picture(5, font.Ascent + font.Descent, (x, y) => glyph.Value.IsLit(x, y - font.Ascent)),
            glyph => (char)glyph.Key);
    }

    // The ROM's one ring is a sound mark after these five kana, and a degree sign anywhere else.
    [GeneratedRegex("(?<kana>[ﾊ-ﾎ])?[ﾟ°]")]
    private static partial Regex Ring();
}
