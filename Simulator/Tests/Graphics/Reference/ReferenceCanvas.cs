using System.Drawing;
using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Graphics;

/// <summary>Whether a dot belongs to a shape.</summary>
internal delegate bool Shape(long x, long y);

/// <summary>What a canvas should hold, worked out by asking about every dot.</summary>
internal sealed class ReferenceCanvas(int width, int height)
{
    private bool[,] _dots = new bool[width, height];

    public Rectangle Screen { get; } = new(0, 0, width, height);

    public Rectangle Clip { get; set; } = new(0, 0, width, height);

    public bool this[int x, int y] => _dots[x, y];

    /// <summary>Draws a shape. Text and bitmaps also have a background.</summary>
    public void Paint(Shape shape, DrawMode mode, Shape? background = null)
    {
        Rectangle area = Rectangle.Intersect(Clip, Screen);
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
            {
                if (shape(x, y))
                {
                    _dots[x, y] = mode == DrawMode.Xor ? !_dots[x, y] : mode is DrawMode.Set or DrawMode.Opaque;
                }
                else if (mode is DrawMode.Opaque or DrawMode.Inverse && background?.Invoke(x, y) == true)
                {
                    _dots[x, y] = mode == DrawMode.Inverse;
                }
            }
        }
    }

    public void Scroll(Shape box, long right, long down)
    {
        bool[,] before = _dots;
        Shape visible = ReferenceShapes.Box(Rectangle.Intersect(Clip, Screen));
        _dots = (bool[,])before.Clone();
        Paint((x, y) => box(x, y) && WasLit(x - right, y - down), DrawMode.Opaque, box);

        bool WasLit(long x, long y) => visible(x, y) && box(x, y) && before[x, y];
    }

    /// <summary>The picture as the glass shows it: mirrored first, and then turned clockwise.</summary>
    public Picture OnGlass(Rotation rotation, bool mirrored)
    {
        var picture = new Picture(width, height, (x, y) => _dots[mirrored ? width - 1 - x : x, y]);
        for (int turn = 0; turn < (int)rotation; turn++)
        {
            Picture before = picture;
            picture = new Picture(before.Height, before.Width, (x, y) => before[y, before.Height - 1 - x]);
        }

        return picture;
    }
}
