using LcdFirmware.Displays;
using static LcdFirmware.Simulator.Tests.Graphics.GraphicDisplay;

namespace LcdFirmware.Simulator.Tests.Graphics;

public sealed class CanvasTests
{
    private static readonly Bitmap Flag = Bitmap.FromArt("###", "#..");

    [Theory]
    [InlineData(Rotation.None, false, 0, 0, "###\n#..")]
    [InlineData(Rotation.None, true, 119, 0, "###\n..#")]
    [InlineData(Rotation.Quarter, false, 120, 0, "##\n.#\n.#")]
    [InlineData(Rotation.Quarter, true, 120, 29, ".#\n.#\n##")]
    [InlineData(Rotation.Half, false, 119, 30, "..#\n###")]
    [InlineData(Rotation.ThreeQuarters, false, 0, 29, "#.\n#.\n##")]
    public void TheTopLeftCornerGoesRoundClockwise(Rotation rotation, bool mirrored, int left, int top, string art)
    {
        using VirtualDisplay display = Open(LcdModule.Cfag12232D);
        (display.Canvas.Rotation, display.Canvas.Mirrored) = (rotation, mirrored);
        display.Show(canvas => canvas.DrawBitmap(0, 0, Flag));
        display.Panel.AssertDots(art, left, top);
    }

    [Fact]
    public void TurningClearsThePictureAndTheClipAndSwapsTheSides()
    {
        using VirtualDisplay display = Open(LcdModule.Cfag12864S);
        Canvas canvas = display.Canvas;
        display.Show(_ => canvas.FillRectangle(0, 0, 128, 64));
        canvas.SetClip(0, 0, 1, 1);
        canvas.Rotation = Rotation.Quarter;
        canvas.DrawPixel(63, 127);
        canvas.Flush();
        Assert.Equal((64, 128), (canvas.Width, canvas.Height));
        display.Panel.AssertDots("#", 0, 63);
    }

    [Fact]
    public void ClearKeepsWhatIsOutsideTheClip() => AssertDrawing("####.#\n#..#..\n####..", canvas =>
    {
        canvas.FillRectangle(0, 0, 4, 3);
        canvas.SetClip(1, 1, 2, 1);
        canvas.Clear();
        canvas.ResetClip();
        canvas.DrawPixel(5, 0);
    });

    [Fact]
    public void ScrollingStaysInsideItsRectangleAndClearsBehind() => AssertDrawing(
        """
        ######
        #....#
        #..###
        #..#.#
        ######
        """,
        canvas =>
        {
            canvas.DrawRectangle(0, 0, 6, 5);
            canvas.DrawBitmap(1, 1, Flag);
            canvas.Scroll(1, 1, 4, 3, right: 2, down: 1);
        });

    [Fact]
    public void ADotOffTheScreenIsUnlitAndTheClipHidesNone()
    {
        using VirtualDisplay display = Open(LcdModule.Cfag12232D);
        Canvas canvas = display.Canvas;
        canvas.FillRectangle(0, 0, 122, 32);
        canvas.SetClip(0, 0, 0, 0);
        Assert.True(canvas.GetPixel(121, 31));
        Assert.All(
            [(-1, 0), (0, -1), (122, 0), (0, 32), (int.MinValue, int.MaxValue)],
            dot => Assert.False(canvas.GetPixel(dot.Item1, dot.Item2)));
    }

    [Fact]
    public void ABadSettingIsRefusedByNameAndChangesNothing() => AssertDrawing("#", canvas =>
    {
        Font font = canvas.Font;
        canvas.DrawPixel(0, 0);
        Assert.Throws<ArgumentOutOfRangeException>("Rotation", () => canvas.Rotation = (Rotation)90);
        Assert.Throws<ArgumentOutOfRangeException>("TextScale", () => canvas.TextScale = 0);
        Assert.Throws<ArgumentOutOfRangeException>("TextScale", () => canvas.TextScale = 17);
        Assert.Throws<ArgumentNullException>("Font", () => canvas.Font = null);
        Assert.Throws<ArgumentNullException>("bitmap", () => canvas.DrawBitmap(0, 0, null));
        Assert.Throws<ArgumentOutOfRangeException>("maximum", () => canvas.DrawProgressBar(0, 0, 9, 9, 0, 0));
        Assert.Equal((Rotation.None, 1, font), (canvas.Rotation, canvas.TextScale, canvas.Font));
    });
}
