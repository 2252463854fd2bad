namespace LcdFirmware.Simulator.Tests.Assets;

/// <summary>Small BDF fonts for the tests.</summary>
internal static class SampleFont
{
    /// <summary>Ten rows: a space, an 'L' with a left bearing, a 'j' that overhangs and descends, and a 'Ж'.</summary>
    public static readonly string Text = With(
        Glyph(' ', advance: 4, "0 0 0 0"),
        Glyph('L', advance: 5, "3 4 1 0", "80", "80", "80", "E0"),
        Glyph('j', advance: 3, "2 5 -1 -2", "40", "00", "40", "40", "80"),
        Glyph('Ж', advance: 10, "9 3 0 0", "8880", "7F00", "8880"));

    public static string With(params string[] glyphs) =>
        $"""
        STARTFONT 2.1
        FONT sample
        SIZE 10 72 72
        FONTBOUNDINGBOX 10 10 -1 -3
        STARTPROPERTIES 5
        COPYRIGHT "Public domain"
        CHARSET_REGISTRY "ISO10646"
        CHARSET_ENCODING "1"
        FONT_ASCENT 7
        FONT_DESCENT 3
        ENDPROPERTIES
        CHARS {glyphs.Length}
        {string.Concat(glyphs)}ENDFONT

        """;

    public static string Glyph(int code, int advance, string box, params string[] rows) =>
        $"STARTCHAR c{code}\nENCODING {code}\nDWIDTH {advance} 0\nBBX {box}\nBITMAP\n" +
        $"{string.Concat(rows.Select(row => row + "\n"))}ENDCHAR\n";
}
