using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;
using static LcdFirmware.Simulator.Tests.Graphics.GraphicDisplay;

namespace LcdFirmware.Simulator.Tests.Graphics;

public sealed class CanvasTextTests : IDisposable
{
    private readonly VirtualDisplay _display = Open(LcdModule.Cfag12864S);

    public static TheoryData<int> Fonts => [.. Enumerable.Range(0, ReferenceFont.BuiltIn.Length)];

    public void Dispose() => _display.Dispose();

    [Fact]
    public void InverseTextLightsItsCells() => AssertDrawing(
        """
        #...#...#....###.#
        #...#........###.#
        #...#..##....###.#
        #####...#........#
        #...#...#....###.#
        #...#...#....###.#
        #...#..###...###.#
        ............######
        """,
        canvas =>
        {
            canvas.DrawString(0, 0, "Hi");
            canvas.DrawString(12, 0, "H", DrawMode.Inverse);
        });

    [Fact]
    public void ScalingRepeatsEachDot() => AssertDrawing(
        """
        ######
        ######
        ##..##
        ##..##
        ######
        ######
        """,
        canvas =>
        {
            canvas.TextScale = 2;
            canvas.DrawString(0, 0, "°");
        });

    [Theory]
    [MemberData(nameof(Fonts))]
    public void EveryCharacterOfABuiltInFontHasTheDotsOfItsSource(int number)
    {
        ReferenceFont font = ReferenceFont.BuiltIn[number];
        Canvas canvas = _display.Canvas;
        canvas.Font = font.Create();
        foreach (char[] letters in font.Letters.Chunk(canvas.Width / canvas.Font.MaximumWidth))
        {
            Shape ink = font.Ink(new string(letters), 0, 0, scale: 1);
            Assert.Equal(new Picture(128, 64, (x, y) => ink(x, y)), Plain(new string(letters)));
        }
    }

    [Theory]
    [InlineData("a\uFFFDb", "a中b")]
    [InlineData("a\uFFFDb", "a😀b")]
    [InlineData("é", "e\u0301")]
    [InlineData("\"a\"-", "“a”—")]
    [InlineData("a b", "a\tb")]
    [InlineData("a\nb", "a\r\nb")]
    [InlineData("ab", "\uFEFFa\a\u200Bb")]
    [InlineData("", null)]
    public void TextThatTheFontLacksIsDrawnAndMeasuredAsItsNearest(string nearest, string? text)
    {
        Assert.Equal(Plain(nearest), Plain(text));
        Assert.Equal(_display.Canvas.MeasureString(nearest), _display.Canvas.MeasureString(text));
    }

    [Fact]
    public void AFontWithoutTheAccentShowsTheLetterAndOneWithoutAMarkLeavesAGap()
    {
        _display.Canvas.Font = new LargeFont();
        Assert.Equal(Plain("Lódz"), Plain("Łódź"));
        _display.Canvas.Font = new DigitFont();
        Assert.Equal(_display.Show(canvas => canvas.DrawString(canvas.Font.MaximumWidth, 0, "1")), Plain("x1"));
    }

    [Theory]
    [MemberData(nameof(Fonts))]
    public void MeasuredWidthIsDrawnWidthSoTextAtTheRightEdgeIsWhole(int number)
    {
        const string Text = "-1.5°C";
        _display.Canvas.Font = ReferenceFont.BuiltIn[number].Create();
        int width = _display.Canvas.MeasureString(Text);
        Picture inverse = _display.Show(canvas => canvas.DrawString(0, 0, Text, DrawMode.Inverse));
        Assert.Equal(width, inverse.LitDots().Max(dot => dot.X) + 1);

        string left = Plain(Text).Crop(0, 0, width, 64).ToString();
        _display.Show(canvas => canvas.DrawString(0, 0, 128, 64, Text, Alignment.Right));
        _display.Panel.AssertDots(left, 128 - width);
    }

    [Theory]
    [InlineData("one\ntwo", "one two")]
    [InlineData("ab cd\nef", "ab cd ef")]
    [InlineData("a\nbcdef\nghijk\nl m", "a bcdefghijkl m")]
    [InlineData("abcde\nf", "abcde\nf")]
    [InlineData("abcde\nf", "abcde   f")]
    [InlineData("abcde\nf", "abcde \r\nf")]
    [InlineData("abc\ndef", "abc\tdef")]
    [InlineData("a\n\n b", "a\n\n b")]
    [InlineData("a\n10 km", "a 10\u00A0km")]
    public void TextWrapsInABoxOfFiveLetters(string lines, string text)
    {
        int height = 0;
        Assert.Equal(
            Plain(lines), _display.Show(canvas => height = canvas.DrawString(0, 0, 30, 64, text, Alignment.Left)));
        Assert.Equal(8 * lines.Split('\n').Length, height);
    }

    [Theory]
    [InlineData(Alignment.Center, " abc\n  d")]
    [InlineData(Alignment.Right, "  abc\n    d")]
    public void EachLineIsAlignedWithoutItsTrailingSpaces(Alignment alignment, string lines) =>
        Assert.Equal(Plain(lines), _display.Show(canvas => canvas.DrawString(0, 0, 30, 64, "abc   d \r\n", alignment)));

    [Fact]
    public void ABoxWithNoHeightOnlyMeasures() => AssertDrawing(".", canvas =>
        Assert.Equal(16, canvas.DrawString(0, 0, 30, 0, "one two", Alignment.Left, DrawMode.Inverse)));

    [Fact]
    public void TheConsoleAndTheCanvasShareOnePicture()
    {
        Picture expected = _display.Show(canvas =>
        {
            canvas.DrawString(0, 0, "Größe");
            canvas.DrawCircle(60, 30, 9);
        });
        _display.Show(canvas => canvas.DrawCircle(60, 30, 9));
        _display.Lcd.Write("Größe");
        _display.Panel.AssertDots(expected.ToString());
    }

    private Picture Plain(string? text) => _display.Show(canvas => canvas.DrawString(0, 0, text));
}
