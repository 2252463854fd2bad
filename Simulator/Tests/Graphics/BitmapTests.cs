using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;
using LcdFirmware.Simulator.Tests.Assets;
using static LcdFirmware.Simulator.Tests.Graphics.GraphicDisplay;

namespace LcdFirmware.Simulator.Tests.Graphics;

public sealed class BitmapTests
{
    // The unused bits are set in the last row or column: they must not show.
    [Theory]
    [InlineData(BitmapLayout.RowsHighBitFirst, new byte[] { 0xD0, 0x80, 0x80, 0xC0, 0x38, 0x7F })]
    [InlineData(BitmapLayout.RowsLowBitFirst, new byte[] { 0x0B, 0x01, 0x01, 0x03, 0x1C, 0xFE })]
    [InlineData(BitmapLayout.Columns, new byte[] { 3, 1, 4, 5, 4, 0, 0, 0, 3, 0xFE })]
    public void EachBitOrderGivesTheSameDots(BitmapLayout layout, byte[] data) =>
        AssertDrawing(SamplePicture.Art, canvas => canvas.DrawBitmap(0, 0, new Bitmap(10, 3, data, layout)));

    [Fact]
    public void RowsOfAnySizeAndArtGiveTheirDots()
    {
        using VirtualDisplay display = Open(LcdModule.Cfag12232D);
        var random = new Random(3);
        for (int width = 1; width <= 25; width++)
        {
            var picture = new Picture(width, random.Next(1, 26), (_, _) => random.Next(2) == 0);
            string[] art = picture.ToString().Split('\n');
            byte[] Rows(Func<int, int> bit) =>
            [
                .. art.SelectMany(row => row.Chunk(8))
                    .Select(dots => (byte)dots.Select((dot, x) => dot == '#' ? 1 << bit(x) : 0).Sum()),
            ];
            Bitmap[] bitmaps =
            [
                Bitmap.FromArt(art),
                new(width, art.Length, Rows(x => 7 - x), BitmapLayout.RowsHighBitFirst),
                new(width, art.Length, Rows(x => x), BitmapLayout.RowsLowBitFirst),
            ];
            foreach (Bitmap bitmap in bitmaps)
            {
                display.Show(canvas => canvas.DrawBitmap(3, 5, bitmap));
                display.Panel.AssertDots(picture.ToString(), 3, 5);
            }
        }
    }

    [Theory]
    [InlineData(DrawMode.Set, "###\n#..")]
    [InlineData(DrawMode.Clear, ".##\n...")]
    [InlineData(DrawMode.Xor, ".##\n#..")]
    [InlineData(DrawMode.Opaque, "#.#\n#..")]
    [InlineData(DrawMode.Inverse, ".##\n.#.")]
    public void TheModeDecidesWhatHappensToLitAndUnlitDots(DrawMode mode, string art) => AssertDrawing(art, canvas =>
    {
        canvas.DrawLine(0, 0, 2, 0);
        canvas.DrawBitmap(0, 0, Bitmap.FromArt("#.", "#."), mode);
    });

    [Fact]
    public void DataThatDoesNotFitIsRefusedByName()
    {
        static void Refused(string message, Func<Bitmap> create) =>
            Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(create).Message);

        Refused("data must hold 6 bytes, not 4", () => new(10, 3, new byte[4], BitmapLayout.RowsLowBitFirst));
        Refused("data must hold 10 bytes, not 6", () => new(10, 3, new byte[6], BitmapLayout.Columns));
        Refused("data", () => new(1, 1, null, BitmapLayout.Columns));
        Refused("width", () => new(0, 1, [], BitmapLayout.Columns));
        Refused("height", () => new(1, -1, [], BitmapLayout.Columns));
        Refused("layout", () => new(1, 1, [0], (BitmapLayout)3));
        Refused("data", () => Bitmap.Load(null));
        Refused("data is cut short", () => Bitmap.Load([1, 1, 0]));
        Refused("data must hold 7 bytes, not 6", () => Bitmap.Load([1, 2, 0, 1, 0, 1]));
        Refused("format version 2", () => Bitmap.Load([2, 1, 0, 1, 0, 1]));
        Assert.All<string?[]?>(
            [null, [], [""], [null], ["#", null], ["#", "##"], ["#x"]],
            rows => Refused("rows", () => Bitmap.FromArt(rows)));
    }
}
