using System.Drawing;
using StbImageWriteSharp;

namespace LcdFirmware.Simulator.Panels;

/// <summary>A colour picture of one or more modules, as they were when it was taken.</summary>
public sealed class PanelImage
{
    private const int Channels = 3;
    private const int Spacing = 20;
    private const int LetterWidth = 8;
    private const int LetterHeight = 16;
    private const int LetterScale = 2;
    private const int CaptionGap = 4;

    private static readonly Color Backdrop = Color.FromArgb(22, 24, 29);
    private static readonly Color Lettering = Color.FromArgb(208, 213, 222);

    private readonly byte[] _pixels;

    internal PanelImage(int width, int height, Color colour)
    {
        (Width, Height) = (width, height);
        _pixels = new byte[width * height * Channels];
        Fill(new Rectangle(0, 0, width, height), colour);
    }

    /// <summary>The width in pixels.</summary>
    public int Width { get; }

    /// <summary>The height in pixels.</summary>
    public int Height { get; }

    /// <summary>Red, green and blue of each pixel, in reading order.</summary>
    public ReadOnlySpan<byte> Pixels => _pixels;

    /// <summary>Takes a picture of a module in its own colours.</summary>
    /// <param name="panel">The module.</param>
    /// <param name="pixelsPerMillimetre">From 5 to 40. Each dot is rounded to whole pixels.</param>
    /// <param name="contrast">From -100, where lit dots vanish, to 100, where unlit ones look lit.</param>
    public static PanelImage Of(Panel panel, int pixelsPerMillimetre = 10, int contrast = 0)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(contrast, -100);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(contrast, 100);
        ArgumentOutOfRangeException.ThrowIfLessThan(pixelsPerMillimetre, 5);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(pixelsPerMillimetre, 40);
        return GlassPainter.Paint(panel, pixelsPerMillimetre, contrast);
    }

    /// <summary>Sets pictures side by side, in reading order, each in the middle of its place.</summary>
    public static PanelImage Grid(int columns, params IEnumerable<PanelImage> images)
    {
        PanelImage[][] rows = [.. images.Chunk(columns)];
        ArgumentOutOfRangeException.ThrowIfZero(rows.Length, nameof(images));
        int[] heights = [.. rows.Select(row => row.Max(image => image.Height))];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row.ElementAtOrDefault(column)?.Width ?? 0))];
        static int Start(int[] sizes, int index) => sizes.Take(index).Sum() + (Spacing * (index + 1));

        var grid = new PanelImage(Start(widths, widths.Length), Start(heights, heights.Length), Backdrop);
        foreach ((int row, PanelImage[] members) in rows.Index())
        {
            foreach ((int column, PanelImage image) in members.Index())
            {
                grid.Paste(
                    image,
                    Start(widths, column) + ((widths[column] - image.Width) / 2),
                    Start(heights, row) + ((heights[row] - image.Height) / 2));
            }
        }

        return grid;
    }

    /// <summary>This picture with a line of ASCII text under it.</summary>
    public PanelImage WithCaption(string caption)
    {
        if (caption.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            throw new ArgumentException($"'{caption}' is not printable ASCII.", nameof(caption));
        }

        Size text = new Size(caption.Length * LetterWidth, LetterHeight) * LetterScale;
        var image = new PanelImage(Math.Max(Width, text.Width), Height + CaptionGap + text.Height, Backdrop);
        var corner = new Point((image.Width - text.Width) / 2, Height + CaptionGap);
        image.Paste(this, (image.Width - Width) / 2, 0);
        for (int y = 0; y < LetterHeight; y++)
        {
            for (int x = 0; x < caption.Length * LetterWidth; x++)
            {
                if ((CharacterRom.HalfWidth.Row((byte)caption[x / LetterWidth], y) & (0x80 >> (x % LetterWidth))) != 0)
                {
                    image.Fill(new(corner + (new Size(x, y) * LetterScale), new(LetterScale, LetterScale)), Lettering);
                }
            }
        }

        return image;
    }

    /// <summary>Writes the picture as a PNG file. The stream is left open.</summary>
    public void WritePng(Stream stream) =>
        new ImageWriter().WritePng(_pixels, Width, Height, ColorComponents.RedGreenBlue, stream);

    internal void Fill(Rectangle area, Color colour)
    {
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int index = IndexOf(area.Left, y); index < IndexOf(area.Right, y); index += Channels)
            {
                (_pixels[index], _pixels[index + 1], _pixels[index + 2]) = (colour.R, colour.G, colour.B);
            }
        }
    }

    private int IndexOf(int x, int y) => ((y * Width) + x) * Channels;

    private void Paste(PanelImage image, int left, int top)
    {
        for (int y = 0; y < image.Height; y++)
        {
            Array.Copy(image._pixels, image.IndexOf(0, y), _pixels, IndexOf(left, top + y), image.Width * Channels);
        }
    }
}
