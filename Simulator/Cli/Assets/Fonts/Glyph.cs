using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>One character's dots and where they go.</summary>
/// <param name="Advance">Columns from this character's pen position to the next one's.</param>
/// <param name="Left">Columns from the pen position to the dots.</param>
/// <param name="Top">Rows from the baseline up to the top of the dots.</param>
/// <param name="Dots">The shape.</param>
internal sealed record Glyph(int Advance, int Left, int Top, Picture Dots)
{
    public bool IsBlank => Dots.Width == 0;

    /// <summary>A character's code, followed by the character if it is safe to show.</summary>
    public static string Label(int code)
    {
        char character = (char)code;
        bool visible = char.IsLetterOrDigit(character) || char.IsPunctuation(character) || char.IsSymbol(character);
        return visible ? $"U+{code:X4} {character}" : $"U+{code:X4}";
    }

    /// <summary>Whether a dot is lit, counted right from the pen position and down from the baseline.</summary>
    public bool IsLit(int x, int y) =>
        x >= Left && x < Left + Dots.Width && y >= -Top && y < Dots.Height - Top && Dots[x - Left, y + Top];

    /// <summary>The same glyph without blank rows and columns around its dots.</summary>
    public Glyph Trim()
    {
        IEnumerable<int> allRows = Enumerable.Range(0, Dots.Height);
        int[] columns = [.. Enumerable.Range(0, Dots.Width).Where(x => allRows.Any(y => Dots[x, y]))];
        int[] rows = [.. allRows.Where(y => columns.Any(x => Dots[x, y]))];
        if (columns is [])
        {
            return new Glyph(Advance, 0, 0, new Picture(0, 0, (_, _) => false));
        }

        Picture dots = Dots.Crop(columns[0], rows[0], columns[^1] - columns[0] + 1, rows[^1] - rows[0] + 1);
        return new Glyph(Advance, Left + columns[0], Top - rows[0], dots);
    }
}
