using LcdFirmware.Simulator.Cli.Assets;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Printing;

/// <summary>
/// Reads character glass as a person does, by shape: a custom glyph with the dots of a letter in the library's font is
/// that letter. A character is never printed unless its own dots are on the glass.
/// </summary>
internal static class Transcript
{
    private static readonly Lazy<ILookup<Picture, char>> Shapes = new(ReadFont);

    public static IReadOnlyList<string> Of(CharacterPanel panel, string written)
    {
        string ReadRow(int row) =>
            string.Concat(Enumerable.Range(0, panel.ColumnCount).Select(left => Read(panel.Cell(left, row), written)));

        // A display that is off has blank rows, whatever its cells hold.
        return [.. panel.Rows.Select((text, row) => string.IsNullOrWhiteSpace(text) ? text : ReadRow(row))];
    }

    private static string Read(TextCell cell, string written)
    {
        // The panel has read the ring from its neighbour, which is surer than its shape.
        bool settled = cell.Dots.LitCount == 0 || cell.Text is "°" or "ﾟ";
        string[] alike = settled ? [] : [.. Shapes.Value[cell.Dots].Select(letter => $"{letter}")];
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
}
