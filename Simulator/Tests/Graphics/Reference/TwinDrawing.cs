using System.Drawing;
using LcdFirmware.Displays;
using LcdFirmware.Simulator.Cli.Assets;
using LcdFirmware.Simulator.Panels;
using static LcdFirmware.Simulator.Tests.Graphics.ReferenceShapes;

namespace LcdFirmware.Simulator.Tests.Graphics;

/// <summary>Draws the same random things on a display's canvas and on a reference, and compares the two.</summary>
internal sealed class TwinDrawing(VirtualDisplay display, Random random)
{
    private readonly Canvas _canvas = display.Canvas;
    private readonly ReferenceCanvas _reference = new(display.Canvas.Width, display.Canvas.Height);

    /// <summary>Chooses every size and every further corner. It may be negative.</summary>
    public Func<int> Size { get; init; } = () => random.Next(-2, random.GetItems([10, 40, 140], 1)[0]);

    public void SetClip(Rectangle clip)
    {
        _canvas.SetClip(clip.X, clip.Y, clip.Width, clip.Height);
        _reference.Clip = clip;
    }

    /// <summary>Covers the screen with random dots, so that lighting and clearing both show. Resets the clip.</summary>
    public void Scatter()
    {
        _canvas.ResetClip();
        _reference.Clip = _reference.Screen;
        DrawBitmap(0, 0, _canvas.Width, _canvas.Height, DrawMode.Opaque);
    }

    public void Draw(Primitive primitive, int x, int y, DrawMode mode)
    {
        (int width, int height, int radius) = (Size(), Size(), Size() / 3);
        (int x2, int y2, int x3, int y3) = (Near(x), Near(y), Near(x), Near(y));
        (Action Draw, Shape Expected)? shape = primitive switch
        {
            Primitive.Pixel => (() => _canvas.DrawPixel(x, y, mode), Box(x, y, 1, 1)),
            Primitive.Line => (() => _canvas.DrawLine(x, y, x2, y2, mode), Line(x, y, x2, y2)),
            Primitive.Rectangle =>
                (() => _canvas.DrawRectangle(x, y, width, height, mode), Outline(Box(x, y, width, height))),
            Primitive.FilledRectangle =>
                (() => _canvas.FillRectangle(x, y, width, height, mode), Box(x, y, width, height)),
            Primitive.RoundedRectangle => (
                () => _canvas.DrawRoundedRectangle(x, y, width, height, radius, mode),
                Outline(RoundedBox(x, y, width, height, radius))),
            Primitive.FilledRoundedRectangle => (
                () => _canvas.FillRoundedRectangle(x, y, width, height, radius, mode),
                RoundedBox(x, y, width, height, radius)),
            Primitive.Circle => (() => _canvas.DrawCircle(x, y, width, mode), Outline(Ellipse(x, y, width, width))),
            Primitive.FilledCircle => (() => _canvas.FillCircle(x, y, width, mode), Ellipse(x, y, width, width)),
            Primitive.Ellipse =>
                (() => _canvas.DrawEllipse(x, y, width, height, mode), Outline(Ellipse(x, y, width, height))),
            Primitive.FilledEllipse =>
                (() => _canvas.FillEllipse(x, y, width, height, mode), Ellipse(x, y, width, height)),
            Primitive.Triangle =>
                (() => _canvas.DrawTriangle(x, y, x2, y2, x3, y3, mode), Triangle(x, y, x2, y2, x3, y3, false)),
            Primitive.FilledTriangle =>
                (() => _canvas.FillTriangle(x, y, x2, y2, x3, y3, mode), Triangle(x, y, x2, y2, x3, y3, true)),
            _ => null,
        };

        switch (primitive)
        {
            case Primitive.Bitmap:
                DrawBitmap(x, y, random.Next(1, 40), random.Next(1, 40), mode);
                break;
            case Primitive.Text or Primitive.TextInBox:
                DrawText(x, y, primitive == Primitive.Text ? null : new Size(width, height), mode);
                break;
            case Primitive.Scroll:
                (int right, int down) = (Near(0) / random.Next(1, 9), Near(0) / random.Next(1, 9));
                _canvas.Scroll(x, y, width, height, right, down);
                _reference.Scroll(Box(x, y, width, height), right, down);
                break;
            default:
                shape!.Value.Draw();
                _reference.Paint(shape.Value.Expected, mode);
                break;
        }

        AssertCanvas($"{primitive} at ({x}, {y}), {mode}, sizes {(width, height, radius)}, corners {(x2, y2, x3, y3)}");
    }

    /// <summary>Flushes, and compares what came through the wires.</summary>
    public void AssertGlass()
    {
        _canvas.Flush();
        display.Panel.AssertNoViolation();
        (Picture expected, Picture seen) = (_reference.OnGlass(_canvas.Rotation, _canvas.Mirrored), display.Panel.Dots);
        if (!expected.Equals(seen))
        {
            Assert.Fail($"Expected:\n{expected}\nSeen:\n{seen}");
        }
    }

    private int Near(int position) => unchecked(position + (random.Next(2) == 0 ? Size() : -Size()));

    private void DrawBitmap(int left, int top, int width, int height, DrawMode mode)
    {
        var picture = new Picture(width, height, (_, _) => random.Next(2) == 0);
        _canvas.DrawBitmap(left, top, new Bitmap(width, height, picture.ToBands(), BitmapLayout.Columns), mode);
        Shape bounds = Box(left, top, width, height);
        _reference.Paint((x, y) => bounds(x, y) && picture[(int)(x - left), (int)(y - top)], mode, bounds);
    }

    private void DrawText(int left, int top, Size? box, DrawMode mode)
    {
        ReferenceFont font = random.GetItems(ReferenceFont.BuiltIn, 1)[0];
        int scale = random.GetItems([1, 1, 1, 2, 3], 1)[0];
        string text = string.Join(random.GetItems([" ", "  ", "\n"], 1)[0], Enumerable.Range(0, random.Next(1, 5))
            .Select(_ => new string(random.GetItems(font.Letters, random.Next(1, 7)))));
        int WidthOf(string line) => font.WidthOf(line) * scale;
        (_canvas.Font, _canvas.TextScale) = (font.Create(), scale);
        string[] lines = text.Split('\n');
        Assert.Equal(lines.Max(WidthOf), _canvas.MeasureString(text));

        int lineHeight = font.Height * scale;
        if (box is not { Width: int width, Height: int height })
        {
            _canvas.DrawString(left, top, text, mode);
            foreach ((int index, string line) in lines.Index())
            {
                long y = (long)top + (index * lineHeight);
                _reference.Paint(font.Ink(line, left, y, scale), mode, Box(left, y, WidthOf(line), lineHeight));
            }

            return;
        }

        var alignment = (Alignment)random.Next(3);
        lines = [.. lines.SelectMany(paragraph => ReferenceFont.Wrap(paragraph, line => WidthOf(line) <= width))];
        Assert.Equal(lines.Length * lineHeight, _canvas.DrawString(left, top, width, height, text, alignment, mode));
        Shape[] inks = [.. lines.Select((line, index) =>
            font.Ink(line, left + Indent((long)width - WidthOf(line)), (long)top + (index * lineHeight), scale))];
        Shape bounds = Box(left, top, width, height);
        _reference.Paint((x, y) => bounds(x, y) && inks.Any(ink => ink(x, y)), mode, bounds);

        long Indent(long spare) =>
            alignment == Alignment.Left ? 0 : Math.Max(0, alignment == Alignment.Center ? spare / 2 : spare);
    }

    private void AssertCanvas(string after)
    {
        for (int y = 0; y < _reference.Screen.Height; y++)
        {
            for (int x = 0; x < _reference.Screen.Width; x++)
            {
                if (_canvas.GetPixel(x, y) != _reference[x, y])
                {
                    Assert.Fail($"Dot ({x}, {y}) is wrong after {after}, clip {_reference.Clip}.");
                }
            }
        }
    }
}
