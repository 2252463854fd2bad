using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Text;

public sealed class SlotTests : IDisposable
{
    private const string Eight = "БГДЖЗИЛП";

    private static readonly string[] Bell = ["..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#.."];

    private readonly Bench _bench = new();

    private Lcd Lcd => _bench.Lcd;

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void TheNinthGlyphWaitsUntilAnotherLeaves()
    {
        Lcd.ReplaceLine(1, Eight);
        Lcd.Write("é");
        _bench.AssertShows("e", Eight);

        Lcd.ReplaceLine(1, Eight[1..]);
        _bench.AssertShows("é", Eight[1..]);
    }

    [Fact]
    public void AllEightSlotsAreReusedWithinOneRedraw()
    {
        _bench.Redraw(Eight);
        _bench.Redraw("àáâãèéêë");
        _bench.AssertShows("àáâãèéêë");
    }

    [Fact]
    public void AFallBackDoesNotHoldTheSlotThatItsLetterNeeds()
    {
        _bench.Redraw("БГДЖЗЛПи");
        _bench.Redraw("БГДЖЗЛПй");
        _bench.AssertShows("БГДЖЗЛПй");
    }

    [Fact]
    public void NoCellShowsAWrongGlyphOnTheWay()
    {
        _bench.Redraw("БГДЖЗИЛ");
        Lcd.Write("П\b ");
        var seen = new HashSet<(int Column, char Character)>();
        _bench.Panel.Executed += _ => seen.UnionWith(_bench.Read()[1].Index());

        _bench.Redraw("\nàéîõ");

        _bench.AssertShows("", "àéîõ");
        string[] allowed = [" aà", " eé", " iî", " oõ"];
        Assert.All(seen, cell => Assert.Contains(cell.Character, allowed.ElementAtOrDefault(cell.Column) ?? " "));
    }

    [Fact]
    public void GlyphsThatMoveOrReturnAreNotSentAgain()
    {
        _bench.Redraw(Eight);
        int before = _bench.GlyphBytesChanged;
        _bench.Redraw("\n" + string.Concat(Eight.Reverse()));
        Lcd.Clear();
        Lcd.Write(Eight + Eight);
        _bench.AssertShows(Eight + Eight);
        Assert.Equal(before, _bench.GlyphBytesChanged);
    }

    [Fact]
    public void IconsAccentsAndWidgetsShareTheSlots()
    {
        char bell = _bench.DefineIcon(Bell);
        char tip = _bench.Learn('▍', [.. Enumerable.Repeat("##...", 8)]);
        new BarGraph(Lcd, 0, 1, 2).Show(7, 10);
        Lcd.Write(bell + "БГДЖЗИé");
        _bench.AssertShows(bell + "БГДЖЗИe", "█" + tip);
    }

    [Theory]
    [MemberData(nameof(Bench.Modules), MemberType = typeof(Bench))]
    public void DefiningAGlyphLeavesTheCursor(ConsoleKind kind)
    {
        using var bench = new Bench(kind);
        bench.Lcd.SetCursorPosition(5, 1);
        bench.Lcd.Write(bench.DefineIcon(Bell) + "A");
        bench.Lcd.Write(bench.Learn(bench.Lcd.CreateCustomCharacter(0, [17, 0, 0, 0, 0, 0, 0, 0]), "#...#") + "B");
        bench.AssertShows("", "     \uE008A\uE000B");
    }

    [Fact]
    public void EachNumberedCharacterCanBeWritten()
    {
        for (byte location = 0; location < Lcd.NumberOfCustomCharactersSupported; location++)
        {
            Lcd.CreateCustomCharacter(location, [location, 0, 0, 0, 0, 0, 0, 16]);
            string row = $"{location:B5}".Replace('0', '.').Replace('1', '#');
            _bench.Learn((char)(0xE000 + location), [row, .. Enumerable.Repeat(".....", 6), "#...."]);
        }

        const string All = "\uE000\uE001\uE002\uE003\uE004\uE005\uE006\uE007";
        Lcd.Write(All + "\x1\x7");
        Lcd.ReplaceLine(1, "\x1\x2\x3\x4\x5\x6\x7");
        _bench.AssertShows(All + "\uE001\uE007", All[1..]);
    }

    [Theory]
    [InlineData(ConsoleKind.Cfah1602B)]
    [InlineData(ConsoleKind.Cfag12232D)]
    public void RedefiningANumberedCharacterChangesItWhereItStands(ConsoleKind kind)
    {
        using var bench = new Bench(kind);
        bench.Lcd.Write(" " + bench.Lcd.CreateCustomCharacter(3, [31, 31, 31, 31, 31, 31, 31, 31]));
        bench.Lcd.CreateCustomCharacter(3, [0b11000, 0b00001, 0, 0, 0, 0, 0, 0]);
        bench.Panel.AssertDots("##...\n....#", left: 6);
    }

    [Fact]
    public void ThereCanBeManyMoreIconsThanSlots()
    {
        char[] icons = [.. Enumerable.Range(1, 248).Select(number => Lcd.DefineIcon(ArtOf(number)))];
        Assert.Equal(icons[99], Lcd.DefineIcon(ArtOf(100)));
        Assert.Contains("248", Assert.Throws<InvalidOperationException>(() => Lcd.DefineIcon(ArtOf(249))).Message);
        foreach (int number in new[] { 1, 100, 248 })
        {
            _bench.Redraw($"{icons[number - 1]}");
            _bench.Panel.AssertDots(string.Join('\n', ArtOf(number)));
        }

        static string[] ArtOf(int number) =>
            [.. $"{number:B10}".Replace('0', '.').Replace('1', '#').Chunk(5).Select(row => new string(row))];
    }

    [Theory]
    [InlineData("####")]
    [InlineData("######")]
    [InlineData("##### ####")]
    [InlineData("##x##")]
    [InlineData("..... ..... ..... ..... ..... ..... ..... ..... .....")]
    public void BadArtIsRefused(string rows) =>
        Assert.Throws<ArgumentException>(nameof(rows), () => Lcd.DefineIcon(rows.Split(' ')));

    [Fact]
    public void ABadNumberedCharacterIsRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("location", () => Lcd.CreateCustomCharacter(8, new byte[8]));
        Assert.Throws<ArgumentException>("characterMap", () => Lcd.CreateCustomCharacter(0, new byte[7]));
    }

    [Fact]
    public void TheBenchNoticesAGlyphThatChangesInSight()
    {
        Lcd.Write("é");
        ((CharacterLcd)Lcd).Controller.DefineGlyph(((CharacterPanel)_bench.Panel).Cell(0, 0).Code, new byte[8]);
        Assert.NotEqual(0, _bench.ChangesInSight);
    }
}
