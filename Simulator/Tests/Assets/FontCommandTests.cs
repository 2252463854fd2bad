using System.Text.RegularExpressions;

namespace LcdFirmware.Simulator.Tests.Assets;

public sealed partial class FontCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void APageHoldsGroupsOfConsecutiveGlyphsBandByBand()
    {
        string font = SampleFont.With(
            SampleFont.Glyph(0xC1, advance: 4, "2 2 1 -2", "80", "40"),
            SampleFont.Glyph(0xC3, advance: 2, "0 0 0 0"),
            SampleFont.Glyph(0xC4, advance: 3, "1 1 0 6", "80"));
        Assert.Contains(
            "return _page0 ??= new byte[] { 0xC1, 0x00, 1, 3, 4, // first code, count, columns, advance " +
            "/* U+00C1 Á */ 0x00, 0x80, 0x00, 0x00, 0x00, 0x01, " +
            "0xC3, 0x00, 2, 1, 0, // first code, count, columns, advance " +
            "/* U+00C3 Ã */ 0x02, 0x00, 0x00, /* U+00C4 Ä */ 0x03, 0x01, 0x00, };",
            Spaces().Replace(Convert(font).AssertClean(), " "));
    }

    [Theory]
    [InlineData("0020 004C 006A 0416")]
    [InlineData("004C 0416", "--chars", "ЖLL")]
    [InlineData("0020 006A", "--chars", " ", "--chars", "j")]
    [InlineData("004C 006A 0416", "--range", "4c, U+0416-U+0416", "--range", "0x6A")]
    [InlineData("004C 006A", "--range", "4C", "--chars", "j")]
    public void OnlyTheCharactersAskedForAreKept(string codes, params string[] options) =>
        Assert.Equal(codes, CodesIn(Convert(SampleFont.Text, options).AssertClean()));

    [Fact]
    public void HolesInARangeAreAWarning()
    {
        CommandResult result = Convert(SampleFont.Text, "--range", "4B-4F");
        Assert.Equal((0, "004C"), (result.Status, CodesIn(result.Output)));
        Assert.Equal("lcdsim: warning: The font lacks U+004B K, U+004D-004F.\n", result.Error);
    }

    [Theory]
    [InlineData("lacks U+00B0 °, U+20AC €", "--chars", "L€°")]
    [InlineData("no characters of those asked for", "--range", "30-39")]
    [InlineData("up to U+FFFF", "--chars", "😀")]
    [InlineData("--range '7E-20'", "--range", "7E-20")]
    [InlineData("--range 'a-z'", "--range", "a-z")]
    [InlineData("charset 'klingon'", "--charset", "klingon")]
    public void ASelectionThatCannotBeMetIsRefused(string cause, params string[] options) =>
        Convert(SampleFont.Text, options).AssertRefused(cause);

    [Theory]
    [InlineData("ISO8859", "1", "00F6")]
    [InlineData("iso8859", "5", "0456")]
    [InlineData("KOI8", "R", "0416")]
    [InlineData("microsoft", "cp1251", "0446")]
    [InlineData("IBM", "CP437", "00F7")]
    public void CodePagesBecomeUnicode(string registry, string encoding, string code) =>
        Assert.Equal(code, CodesIn(Convert(InCharset(registry, encoding)).AssertClean()));

    [Fact]
    public void AnUnknownCharsetIsRefusedUntilTheUserNamesOne()
    {
        string font = InCharset("JISX0208.1983", "0");
        Convert(font).AssertRefused("charset 'JISX0208.1983-0' is not known");
        Assert.Equal("00F6", CodesIn(Convert(font, "--charset", "unicode").AssertClean()));
    }

    [Fact]
    public void CharactersWithoutACodeOrBeyondTheBasicPlaneAreLeftOut()
    {
        int[] codes = [-1, 'A', 0x1F600];
        string font = SampleFont.With([.. codes.Select(code => SampleFont.Glyph(code, 4, "0 0 0 0"))]);
        Assert.Equal("0041", CodesIn(Convert(font).AssertClean()));
    }

    [Fact]
    public void HoweverTheFileWasSavedTheResultIsTheSame()
    {
        string expected = Convert(SampleFont.Text).AssertClean();
        string commented = "COMMENT Größe\n" + SampleFont.Text.Replace("BITMAP\n", "BITMAP\nCOMMENT ENDCHAR\n");
        Assert.All(SavedText.FormsOf(commented), content =>
            Assert.Equal(expected, CommandResult.Of("font", _folder.Write("sample.bdf", content)).AssertClean()));
    }

    [Theory]
    [InlineData("STARTFONT 2.1", "<html>", "not a BDF font")]
    [InlineData("FONTBOUNDINGBOX", "BOX", "FONTBOUNDINGBOX is missing")]
    [InlineData("SIZE 10 72 72", "SIZE 10 72 72 4", "shades of grey")]
    [InlineData("FONT_ASCENT 7", "FONT_ASCENT 70", "73 dots high")]
    [InlineData("DWIDTH 5 0", "DWIDTH 65 0", "U+004C L is 65 dots wide")]
    [InlineData("DWIDTH 5 0", "DWIDTH five", "Line 21: DWIDTH needs a whole number")]
    [InlineData("DWIDTH 5 0", "", "no DWIDTH")]
    [InlineData("ENCODING 76", "", "no ENCODING")]
    [InlineData("ENCODING 76", "ENCODING 106", "U+006A j twice")]
    [InlineData("BBX 3 4", "BBX 2000000000 2000000000", "limit of 1024")]
    [InlineData("BBX 3 4", "BBX -3 4", "negative size")]
    [InlineData("BBX 3 4", "BBX 3 5", "has 4 rows, but its BBX gives 5")]
    [InlineData("BBX 3 4", "BBX 3 3", "Expected ENDCHAR")]
    [InlineData("E0", "G0", "Line 27: Expected a row")]
    [InlineData("7F00", "7F", "row of 9 dots")]
    [InlineData("ENDFONT", "", "cut short")]
    public void ABrokenFontIsRefusedAndTheOldOutputIsKept(string good, string bad, string cause)
    {
        string output = _folder.Write("Old.cs", "old");
        Convert(SampleFont.Text.Replace(good, bad), "-o", output).AssertRefused(cause);
        Assert.Equal("old", File.ReadAllText(output));
    }

    [Fact]
    public void AFontCutAnywhereIsRefused()
    {
        for (int length = 0; length < SampleFont.Text.TrimEnd().Length; length++)
        {
            Convert(SampleFont.Text[..length]).AssertRefused("sample.bdf: ");
        }
    }

    [Fact]
    public void AFontTooBigForAnAssemblyIsRefused()
    {
        string[] glyphs = [.. Enumerable.Range(0, 500).Select(code => SampleFont.Glyph(code, 64, "1 1 63 0", "80"))];
        Convert(SampleFont.With(glyphs)).AssertRefused("limit of 60000 bytes");
    }

    [Fact]
    public void ThePreviewShowsTheDotsAndTheSize() => Assert.Equal(
        " █    ▄ \n █▄▄  ▄ \n     ▄▀ \n        \nA proportional font 6 dots high: 2 characters in 16 bytes.\n",
        Convert(SampleFont.Text, "--chars", "Lj", "--crop", "--preview").AssertClean());

    private static string InCharset(string registry, string encoding) =>
        SampleFont.With(SampleFont.Glyph(0xF6, 4, "0 0 0 0"))
            .Replace("ISO10646", registry)
            .Replace("\"1\"", $"\"{encoding}\"");

    private static string CodesIn(string source) => string.Join(' ', Code().Matches(source).Select(code => code.Value));

    private CommandResult Convert(string font, params string[] options) =>
        CommandResult.Of(["font", _folder.Write("sample.bdf", font), .. options]);

    [GeneratedRegex(@"(?<=/\* U\+)\w+")]
    private static partial Regex Code();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
