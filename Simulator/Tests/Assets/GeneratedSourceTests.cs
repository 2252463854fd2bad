using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;
using LcdFirmware.Simulator.Tests.Graphics;
using LcdFirmware.Tests.Graphics;
using static LcdFirmware.Simulator.Tests.Graphics.GraphicDisplay;

namespace LcdFirmware.Simulator.Tests.Assets;

public sealed class GeneratedSourceTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AGeneratedFontDrawsItsGlyphsWhereTheFilePutsThem() => AssertText(
        """
        ......................
        ......................
        ......................
        .#....................
        .#....#.....#...#...#.
        .#...........#######..
        .###..#.....#...#...#.
        ......#...............
        .....#................
        """,
        "Lj Ж",
        GeneratedSource.ToFont(Font(SampleFont.Text)));

    [Fact]
    public void AProportionalCroppedFontLosesItsMargins() => AssertText(
        """
        #..................
        #....#...#...#...#.
        #.........#######..
        ###..#...#...#...#.
        .....#.............
        ....#..............
        """,
        "Lj Ж",
        GeneratedSource.ToFont(Font(SampleFont.Text, "--proportional", "--crop")));

    [Fact]
    public void EveryGlyphOfARandomFontOfManyPagesSurvives()
    {
        var random = new Random(5);
        Dictionary<char, Picture> glyphs = "\u0021\u007E\u00FF\u0100\uFFFD"
            .Concat(Enumerable.Range(0x4DF0, 160).Where(_ => random.Next(9) > 0).Select(code => (char)code))
            .ToDictionary(code => code, _ => new Picture(random.Next(1, 65), 27, (_, _) => random.Next(2) == 0));
        Font font = GeneratedSource.ToFont(Font(SampleFont.With([.. glyphs.Select(glyph => SampleFont.Glyph(
            glyph.Key, glyph.Value.Width, $"{glyph.Value.Width} 27 0 -3", RowsOf(glyph.Value)))])));

        using VirtualDisplay display = Open(LcdModule.Cfag12232D);
        display.Canvas.Font = font;
        foreach ((char code, Picture dots) in glyphs)
        {
            display.Show(canvas => canvas.DrawString(0, 0, $"{code}"));
            display.Panel.AssertDots(dots.ToString());
            Assert.Equal(dots.Width, display.Canvas.MeasureString($"{code}"));
        }

        static string[] RowsOf(Picture dots) =>
        [
            .. dots.ToString().Split('\n')
                .Select(row => Convert.ToHexString(SamplePng.Pack(row.Select(dot => dot == '#' ? 1 : 0), depth: 1))),
        ];
    }

    [Fact]
    public void AGeneratedImageDrawsItsDots()
    {
        var random = new Random(5);
        var picture = new Picture(300, 21, (_, _) => random.Next(2) == 0);
        Bitmap bitmap = GeneratedSource.ToBitmap(Image("wide.pbm", picture.ToPbm()));
        Assert.Equal((300, 21), (bitmap.Width, bitmap.Height));
        AssertDrawing(picture.Crop(200, 0, 100, 21).ToString(), canvas => canvas.DrawBitmap(-200, 0, bitmap));
    }

    [Theory]
    [InlineData("Assets.WifiOff", "wifi-off.pbm")]
    [InlineData("Assets.Image16x16", "16x16.pbm")]
    [InlineData("Assets.ImageBitmap", "bitmap.pbm")]
    [InlineData("Assets.Image", "значок.pbm")]
    [InlineData("class.LcdFirmware.Displays", "a.pbm", "--namespace", "class.LcdFirmware", "--name", "Displays")]
    public void AnyNameMakesAClassThatCompiles(string type, string file, params string[] options) =>
        Assert.Equal(type, GeneratedSource.Compile(Image(file, SamplePicture.PlainPbm, options)).FullName);

    [Theory]
    [InlineData("--name", "A { } class B")]
    [InlineData("--name", "A\n")]
    [InlineData("--name", "GetPage")]
    [InlineData("--namespace", "A { } namespace B")]
    [InlineData("--namespace", "A..B")]
    public void AnOptionThatIsNoNameIsRefused(string option, string value) =>
        CommandResult.Of("font", _folder.Write("a.bdf", SampleFont.Text), option, value).AssertRefused(option);

    [Theory]
    [InlineData("\u2028class B { }")]
    [InlineData("\u2029class B { }")]
    [InlineData("\u0085class B { }")]
    [InlineData("\nclass B { }")]
    [InlineData("\rclass B { }")]
    public void AFileNameOrANoticeStaysAComment(string text)
    {
        string expected = GeneratedSource.CodeOf(Font(SampleFont.Text, "--name", "A"));
        string name = OperatingSystem.IsWindows() && text[0] < ' ' ? "a.bdf" : $"a{text}.bdf";
        string file = _folder.Write(name, SampleFont.Text.Replace("Public domain", $"*/ {text}"));
        string source = CommandResult.Of("font", file, "--name", "A").AssertClean();
        Assert.Contains("// */", source);
        Assert.Equal(expected, GeneratedSource.CodeOf(source));
    }

    [Fact]
    public void NoCharacterEndsTheCommentThatNamesIt()
    {
        string[] glyphs = [.. "\n\r*/\\\u0085\u2028\uD800".Select(code => SampleFont.Glyph(code, 2, "1 1 0 6", "80"))];
        AssertText("#.#.#.", "*/\\", GeneratedSource.ToFont(Font(SampleFont.With(glyphs))));
    }

    [Fact]
    public void FormatVersion1AlwaysOpens()
    {
        AssertText(FormatVersion1Font.Sample, "A BЖ?", new FormatVersion1Font());
        AssertDrawing(FormatVersion1Image.Sample, canvas => canvas.DrawBitmap(0, 0, FormatVersion1Image.Load()));
    }

    [Fact]
    public void AFontOfALaterFormatSaysSo()
    {
        string source = Font(SampleFont.Text).Replace("formatVersion: 1", "formatVersion: 2");
        Exception refusal = Record.Exception(() => GeneratedSource.ToFont(source)).GetBaseException();
        Assert.StartsWith("The font has format version 2; this library reads version 1.", refusal.Message);
    }

    private static void AssertText(string art, string text, Font font) => AssertDrawing(art, canvas =>
    {
        canvas.Font = font;
        canvas.DrawString(0, 0, text);
    });

    private string Font(string bdf, params string[] options) =>
        CommandResult.Of(["font", _folder.Write("sample.bdf", bdf), .. options]).AssertClean();

    private string Image(string name, string pbm, params string[] options) =>
        CommandResult.Of(["image", _folder.Write(name, pbm), .. options]).AssertClean();
}
