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

        var dots = new Picture(
            columns[^1] - columns[0] + 1, rows[^1] - rows[0] + 1, (x, y) => Dots[columns[0] + x, rows[0] + y]);
        return new Glyph(Advance, Left + columns[0], Top - rows[0], dots);
    }
}
