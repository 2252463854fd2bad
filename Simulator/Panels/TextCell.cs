namespace LcdFirmware.Simulator.Panels;

/// <summary>One character position on the glass.</summary>
/// <param name="Code">The code in display RAM; both bytes for a 16x16 glyph of the ST7920.</param>
/// <param name="Text">The glyph in Unicode. Custom glyphs are the subscript digits ₀ to ₇.</param>
/// <param name="CustomGlyph">The slot of a custom glyph, or null for a glyph from the ROM.</param>
/// <param name="Dots">The glyph's shape, without the cursor.</param>
public sealed record TextCell(int Code, string Text, int? CustomGlyph, Picture Dots)
{
    internal static TextCell Custom(int code, int slot, Picture dots) => new(code, $"{(char)('₀' + slot)}", slot, dots);
}
