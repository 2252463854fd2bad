using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;
using static LcdFirmware.Simulator.Tests.Graphics.GraphicDisplay;

namespace LcdFirmware.Simulator.Tests.Graphics;

public sealed class ShapeTests
{
    [Fact]
    public void LinesIncludeBothEnds() => AssertDrawing(
        """
        ##..........#.#..#
        ..###......#..#...
        .....##....#..#...
        ..........#...#...
        #######...#...#...
        """,
        canvas =>
        {
            canvas.DrawLine(0, 0, 6, 2);
            canvas.DrawLine(6, 4, 0, 4);
            canvas.DrawLine(10, 4, 12, 0);
            canvas.DrawLine(14, 0, 14, 4);
            canvas.DrawLine(17, 0, 17, 0);
        });

    [Fact]
    public void Rectangles() => AssertDrawing(
        """
        ####.###..###....####....###.
        #..#.###.#...#..#....#..#####
        #..#.###.#...#.#......#.#####
        ####.###..###..#......#.#####
        ...............#......#..###.
        ................#....#.......
        .................####........
        """,
        canvas =>
        {
            canvas.DrawRectangle(0, 0, 4, 4);
            canvas.FillRectangle(5, 0, 3, 4);
            canvas.DrawRoundedRectangle(9, 0, 5, 4, radius: 1);
            canvas.DrawRoundedRectangle(15, 0, 8, 7, radius: 3);
            canvas.FillRoundedRectangle(24, 0, 5, 5, radius: 99);
        });

    [Fact]
    public void CirclesAndEllipses() => AssertDrawing(
        """
        #..#...###....###.....#######..
        ..#.#.#...#..#####...#.......#.
        ...#..#...#.#######.#.........#
        ......#...#.#######..#.......#.
        .......###..#######...#######..
        .............#####.............
        ..............###..............
        """,
        canvas =>
        {
            canvas.DrawCircle(0, 0, 0);
            canvas.DrawCircle(3, 1, 1);
            canvas.DrawCircle(8, 2, 2);
            canvas.FillCircle(15, 3, 3);
            canvas.DrawEllipse(25, 2, 5, 2);
        });

    [Fact]
    public void Triangles() => AssertDrawing(
        """
        ...#....#...
        ..#.#...##..
        .#...#..###.
        #######.####
        """,
        canvas =>
        {
            canvas.DrawTriangle(3, 0, 6, 3, 0, 3, DrawMode.Xor);
            canvas.FillTriangle(8, 0, 8, 3, 11, 3, DrawMode.Xor);
        });

    [Theory]
    [MemberData(nameof(Modules), MemberType = typeof(GraphicDisplay))]
    public void XorShapesHaveNoHoles(LcdModule lcdModule)
    {
        using VirtualDisplay display = Open(lcdModule);
        for (int radius = 0; radius <= 15; radius++)
        {
            Picture plain = display.Show(canvas => DrawAll(canvas, radius, DrawMode.Set));
            Assert.NotEqual(0, plain.LitCount);
            Assert.Equal(plain, display.Show(canvas => DrawAll(canvas, radius, DrawMode.Xor)));
            DrawAll(display.Canvas, radius, DrawMode.Xor);
            display.Canvas.Flush();
            display.Panel.AssertDots(".");
        }

        static void DrawAll(Canvas canvas, int radius, DrawMode mode)
        {
            canvas.DrawCircle(15, 15, radius, mode);
            canvas.FillCircle(46, 15, radius, mode);
            canvas.DrawRoundedRectangle(62, 0, 31, 31, radius, mode);
            canvas.DrawEllipse(98, 15, radius / 3, radius, mode);
            canvas.DrawTriangle(104, 0, 104 + radius, 3, 106, 2 * radius, mode);
        }
    }

    [Fact]
    public void FilledAndOutlinedCirclesAgree()
    {
        const int Centre = 31;
        using VirtualDisplay display = Open(LcdModule.Cfag12864S);
        for (int radius = 0; radius <= 31; radius++)
        {
            var outline = display.Show(canvas => canvas.DrawCircle(Centre, Centre, radius)).LitDots();
            var fill = display.Show(canvas => canvas.FillCircle(Centre, Centre, radius)).LitDots();
            Assert.Subset(fill, outline);
            Assert.All([outline, fill], dots =>
            {
                Assert.Equal((Centre - radius, Centre + radius), (dots.Min(dot => dot.X), dots.Max(dot => dot.X)));
                Assert.True(dots.SetEquals(dots.Select(dot => (dot.Y, dot.X))));
                Assert.True(dots.SetEquals(dots.Select(dot => ((2 * Centre) - dot.X, dot.Y))));
            });
        }
    }

    [Fact]
    public void AFillOverTheCornerKeepsItsVisibleQuarter() =>
        AssertDrawing("#####\n#####\n#####\n#####\n#####", canvas => canvas.FillRectangle(-5, -5, 10, 10));

    [Fact]
    public void ANegativeSizeDrawsNothing() => AssertDrawing(".", canvas =>
    {
        canvas.FillRectangle(9, 9, -5, 5);
        canvas.DrawRectangle(9, 9, 5, int.MinValue);
        canvas.FillRoundedRectangle(9, 9, 0, 5, 2);
        canvas.DrawCircle(9, 9, -1);
        canvas.FillEllipse(9, 9, 4, int.MinValue);
        canvas.DrawProgressBar(9, 9, int.MinValue, 8, 50);
    });

    [Theory]
    [InlineData(100)]
    [InlineData(23_000)]
    public void LargeCirclesAreExact(int radius)
    {
        using VirtualDisplay display = Open(LcdModule.Cfag12864S);
        for (double angle = 0; angle < 2 * Math.PI; angle += Math.PI / 8)
        {
            (int x, int y) = (64 + (int)(radius * Math.Cos(angle)), 32 + (int)(radius * Math.Sin(angle)));
            Shape outline = ReferenceShapes.Outline(
                (column, row) => Math.Pow(column - x, 2) + Math.Pow(row - y, 2) < radius * (radius + 1.0));
            Assert.Equal(
                new Picture(128, 64, (column, row) => outline(column, row)),
                display.Show(canvas => canvas.DrawCircle(x, y, radius)));
        }
    }

    // A loop over the whole of such a shape would not end within the test run.
    [Theory]
    [MemberData(nameof(Modules), MemberType = typeof(GraphicDisplay))]
    public void TheLargestCurvesCoverTheScreenOrMissIt(LcdModule lcdModule)
    {
        const int Least = int.MinValue, Most = int.MaxValue;
        using VirtualDisplay display = Open(lcdModule);
        int all = display.Canvas.Width * display.Canvas.Height;
        int Lit(Action<Canvas> draw) => display.Show(draw).LitCount;
        Assert.Equal(all, Lit(canvas => canvas.FillCircle(0, 0, Most)));
        Assert.Equal(0, Lit(canvas => canvas.DrawCircle(0, 0, Most)));
        Assert.Equal(0, Lit(canvas => canvas.FillCircle(Least, Least, Most)));
        Assert.Equal(0, Lit(canvas => canvas.FillCircle(Most, Most, Most)));
        Assert.Equal(display.Canvas.Width, Lit(canvas => canvas.DrawCircle(5, Most, Most - 5)));
        Assert.Equal(display.Canvas.Width, Lit(canvas => canvas.DrawEllipse(0, 3, Most, 0)));
        Assert.Equal(display.Canvas.Height, Lit(canvas => canvas.DrawEllipse(3, 0, 0, Most)));
        Assert.Equal(all, Lit(canvas => canvas.FillRoundedRectangle(Least / 2, Least / 2, Most, Most, Most)));
        Assert.Equal(0, Lit(canvas => canvas.DrawRoundedRectangle(Most, Most, Most, Most, Most)));
    }
}
