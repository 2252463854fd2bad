using System.Text;

namespace LcdFirmware.Simulator.Panels;

/// <summary>A rectangle of dots that are lit or not. Pictures with the same dots are equal.</summary>
public sealed class Picture : IEquatable<Picture>
{
    private readonly bool[] _dots;

    /// <summary>Makes a picture by asking whether each dot (x, y) is lit.</summary>
    public Picture(int width, int height, Func<int, int, bool> isLit)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        (Width, Height) = (width, height);
        _dots = new bool[checked(width * height)];
        for (int y = 0, index = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                _dots[index++] = isLit(x, y);
            }
        }
    }

    /// <summary>The width in dots.</summary>
    public int Width { get; }

    /// <summary>The height in dots.</summary>
    public int Height { get; }

    /// <summary>How many dots are lit.</summary>
    public int LitCount => _dots.AsSpan().Count(true);

    /// <summary>Whether a dot is lit; (0, 0) is the top left.</summary>
    public bool this[int x, int y] => (uint)x < Width && (uint)y < Height
        ? _dots[(y * Width) + x]
        : throw new ArgumentOutOfRangeException(nameof(x), $"({x}, {y}) is outside {Width}x{Height} dots.");

    /// <summary>Reads ASCII art: lines of equal length, with '#' for a lit dot and '.' for an unlit one.</summary>
    public static Picture Parse(string art)
    {
        string[] rows = art.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        int width = rows.FirstOrDefault()?.Length ?? 0;
        int bad = Array.FindIndex(rows, row => row.Length != width || row.AsSpan().ContainsAnyExcept('#', '.'));
        return bad < 0
            ? new Picture(width, rows.Length, (x, y) => rows[y][x] == '#')
            : throw new FormatException($"Row {bad} of the picture is not {width} marks, each '#' or '.'.");
    }

    /// <summary>A part of the picture.</summary>
    public Picture Crop(int left, int top, int width, int height) =>
        new(width, height, (x, y) => this[left + x, top + y]);

    /// <summary>ASCII art, as <see cref="Parse"/> reads it, with no line break at the end.</summary>
    public override string ToString() => Lines(1, (x, y) => this[x, y] ? '#' : '.');

    /// <summary>Block characters, two dots high each, with no line break at the end.</summary>
    public string ToBlocks() =>
        Lines(2, (x, y) => " ▀▄█"[(this[x, y] ? 1 : 0) + (y + 1 < Height && this[x, y + 1] ? 2 : 0)]);

    /// <summary>A plain PBM file in which 1 is a lit dot.</summary>
    public string ToPbm() => $"P1\n{Width} {Height}\n{Lines(1, (x, y) => this[x, y] ? '1' : '0')}\n";

    /// <inheritdoc/>
    public bool Equals(Picture? other) => other?.Width == Width && _dots.AsSpan().SequenceEqual(other._dots);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Picture);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Width, LitCount);

    private string Lines(int step, Func<int, int, char> mark)
    {
        var text = new StringBuilder();
        for (int y = 0; y < Height; y += step)
        {
            text.Append('\n', y > 0 ? 1 : 0);
            for (int x = 0; x < Width; x++)
            {
                text.Append(mark(x, y));
            }
        }

        return text.ToString();
    }
}
