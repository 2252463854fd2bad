using LcdFirmware.Displays;

namespace LcdFirmware.Simulator.Tests.Graphics;

public sealed class CanvasMemoryTests : IDisposable
{
    private readonly VirtualDisplay _display = GraphicDisplay.Open(LcdModule.Cfag12864S);

    public void Dispose() => _display.Dispose();

    [Fact]
    public void ALargeShapeAllocatesNoMoreThanASmallOne()
    {
        Canvas canvas = _display.Canvas;
        var bitmap = new Bitmap(64, 64, [.. Enumerable.Repeat((byte)0x5A, 512)], BitmapLayout.Columns);
        Assert.Equal(Allocated(() => DrawAll(2)), Allocated(() => DrawAll(60)));

        void DrawAll(int size)
        {
            canvas.DrawLine(0, 0, size, size);
            canvas.FillRoundedRectangle(1, 1, size, size, size / 3);
            canvas.DrawCircle(64, 32, size / 2);
            canvas.FillTriangle(0, 0, size, 1, 1, size);
            canvas.DrawBitmap(0, size - 64, bitmap);
            canvas.Scroll(0, 0, 128, size, 1, 1);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void TextAllocatesOnlyOneCopyOfItsCharacters(int scale)
    {
        const string Text = "The quick brown fox\njumps over 12 °C\nи ленивую собаку";
        Canvas canvas = _display.Canvas;
        canvas.TextScale = scale;
        long copy = Allocated(() => GC.KeepAlive(Text.ToCharArray()));
        Assert.InRange(Allocated(() => canvas.DrawString(0, 0, Text, DrawMode.Opaque)), 0, copy);
        Assert.InRange(Allocated(() => canvas.DrawString(0, 0, 90, 64, Text, Alignment.Center)), 0, copy);
    }

    [Fact]
    public void AFontTakesMemoryOnlyForThePagesThatItsTextNeeds()
    {
        Canvas canvas = _display.Canvas;
        long Using(string text) => Allocated(() =>
        {
            canvas.Font = new LargeFont();
            canvas.MeasureString(text);
        });

        Assert.InRange(Allocated(() => GC.KeepAlive((new SmallFont(), new LargeFont(), new DigitFont()))), 1, 300);
        Assert.InRange(Using("Hello"), 1000, 1500);
        Assert.InRange(Using("Привет"), 900, 1300);
        Assert.InRange(Using("€"), 1, 400);
    }

    private static long Allocated(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
