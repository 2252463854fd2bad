using System.Drawing;

namespace LcdFirmware.Simulator.Tests.Graphics;

/// <summary>Each shape as a test that one dot passes or fails.</summary>
internal static class ReferenceShapes
{
    public static Shape Box(Rectangle box) => Box(box.X, box.Y, box.Width, box.Height);

    public static Shape Box(long left, long top, long width, long height) =>
        (x, y) => x >= left && x < left + width && y >= top && y < top + height;

    /// <summary>The dots of a shape that have a neighbour outside it.</summary>
    public static Shape Outline(Shape shape) =>
        (x, y) => shape(x, y) && !(shape(x - 1, y) && shape(x + 1, y) && shape(x, y - 1) && shape(x, y + 1));

    /// <summary>At each step of the longer side, the nearest dot; of two, that further from the upper end.</summary>
    public static Shape Line(long x1, long y1, long x2, long y2)
    {
        if (y1 > y2)
        {
            return Line(x2, y2, x1, y1);
        }

        (long width, long height) = (Math.Abs(x2 - x1), y2 - y1);
        Shape bounds = Box(Math.Min(x1, x2), y1, width + 1, height + 1);
        return (x, y) => bounds(x, y) && (width > height
            ? IsNearest(Math.Abs(x - x1), width, y - y1, height)
            : height == 0 || IsNearest(y - y1, height, Math.Abs(x - x1), width));

        static bool IsNearest(Int128 along, Int128 length, Int128 across, Int128 breadth)
        {
            Int128 error = 2 * ((across * length) - (along * breadth));
            return error > -length && error <= length;
        }
    }

    public static Shape Triangle(long x1, long y1, long x2, long y2, long x3, long y3, bool filled)
    {
        (Shape first, Shape second, Shape third) = (Line(x1, y1, x2, y2), Line(x2, y2, x3, y3), Line(x3, y3, x1, y1));
        return (x, y) => first(x, y) || second(x, y) || third(x, y) || (filled && IsInside(x, y));

        bool IsInside(long x, long y) =>
            Math.Abs(Side(x1 - x, y1 - y, x2 - x, y2 - y) + Side(x2 - x, y2 - y, x3 - x, y3 - y)
                + Side(x3 - x, y3 - y, x1 - x, y1 - y)) == 3;

        static int Side(long fromX, long fromY, long toX, long toY) =>
            Int128.Sign(Math.BigMul(fromX, toY) - Math.BigMul(fromY, toX));
    }

    public static Shape Ellipse(long centreX, long centreY, long radiusX, long radiusY)
    {
        (long width, long height) = ((2 * radiusX) + 1, (2 * radiusY) + 1);
        Shape bounds = Box(centreX - radiusX, centreY - radiusY, width, height);
        return (x, y) => bounds(x, y) && (x == centreX || y == centreY ||
            Square(2 * (x - centreX) * height) + Square(2 * (y - centreY) * width)
                < Square(width * height) - (width * height));

        static long Square(long value) => checked(value * value);
    }

    public static Shape RoundedBox(long left, long top, long width, long height, long radius)
    {
        radius = Math.Max(0, Math.Min(radius, (Math.Min(width, height) - 1) / 2));
        (Shape bounds, Shape corner) = (Box(left, top, width, height), Ellipse(0, 0, radius, radius));
        return (x, y) => bounds(x, y) && corner(
            x - Math.Clamp(x, left + radius, left + width - 1 - radius),
            y - Math.Clamp(y, top + radius, top + height - 1 - radius));
    }
}
