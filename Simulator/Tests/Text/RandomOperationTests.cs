using LcdFirmware.Displays;

namespace LcdFirmware.Simulator.Tests.Text;

public class RandomOperationTests
{
    // Each character that some ROM lacks, then what stands in for it.
    private const string FallBacks = "éeèeçcåaøoŁLšsüuñn€?Ж?Д?П?я?λ?°?\\?~?ｶ?ﾞ?\uE008?\uE009?";

    // What a program writes, and the cells that it means.
    private static readonly (string Text, string Cells)[] Pieces =
    [
        .. "a b c,7 , ,  ,word ,lengthy,unbreakablyLongWordOfManyLetters,\n,\n,\r\n,\r,\t,\b,éèç,åø,Łš,ЖДПя,€λ"
            .Split(',').Select(text => (text, text)),
        .. FallBacks.Where((_, index) => index % 2 == 0).Select(character => ($"{character}", $"{character}")),
        ("e\u0301", "é"), ("s\u030C", "š"), ("😀", "?"), ("ガ", "ｶﾞ"), ("\u001B", ""), ("\0", ""), ("\u200D", ""),
    ];

    [Theory]
    [MemberData(nameof(Bench.All), MemberType = typeof(Bench))]
    public void TheGlassEqualsAPlainConsole(ConsoleKind kind)
    {
        using var bench = new Bench(kind);
        Assert.Equal('\uE008', bench.DefineIcon("#...#", ".....", "#...#"));
        Assert.Equal('\uE009', bench.DefineIcon("#####", "#...#", ".....", "..#.."));
        var reference = new ReferenceConsole(bench.Columns, bench.Rows);
        var random = new Random(4 + (int)kind);
        HashSet<char> shownBefore = [];
        int fallBacks = 0;
        for (int step = 0; step < (bench.Slots == 0 ? 150 : 300); step++)
        {
            using (bench.Lcd.Batch())
            {
                for (int count = random.Next(4); count > 0; count--)
                {
                    Operate(bench, reference, random);
                }
            }

            fallBacks += Compare(bench, reference, shownBefore);
            if (step % 2 == 0)
            {
                // Outside a batch an operation may be several updates, in which a glyph leaves and returns.
                Operate(bench, reference, random);
                shownBefore.Clear();
                fallBacks += Compare(bench, reference, shownBefore);
            }
        }

        Assert.Equal(bench.Slots > 0, fallBacks > 0);
    }

    private static void Operate(Bench bench, ReferenceConsole reference, Random random)
    {
        Lcd lcd = bench.Lcd;
        (string Text, string Cells)[] pieces = random.GetItems(Pieces, random.Next(10));
        string text = string.Concat(pieces.Select(piece => piece.Text));
        string cells = string.Concat(pieces.Select(piece => piece.Cells));
        (int left, int top) = (random.Next(bench.Columns), random.Next(bench.Rows));
        var alignment = (Alignment)random.Next(3);
        switch (random.Next(24))
        {
            case 0:
                lcd.Clear();
                reference.Clear();
                break;
            case < 3:
                lcd.LineFeedMode = reference.Mode = (LineWrapMode)random.Next(3);
                break;
            case < 7:
                lcd.SetCursorPosition(left, top);
                reference.MoveTo(left, top);
                break;
            case < 10:
                lcd.ReplaceLine(top, text, alignment);
                reference.Fill(0, top, bench.Columns, cells, alignment);
                break;
            case < 13:
                lcd.Write(text, left, alignment);
                reference.WriteField(cells, left, alignment);
                break;
            case < 15:
                lcd.WriteLine(text);
                reference.Write(cells + "\n");
                break;
            default:
                int split = random.Next(text.Length + 1);
                lcd.Write(text[..split]);
                lcd.Write(text[split..]);
                reference.Write(cells);
                break;
        }
    }

    // Returns how many cells show their fall-back, as they may only while every slot is on the glass.
    private static int Compare(Bench bench, ReferenceConsole reference, HashSet<char> shownBefore)
    {
        Assert.Equal((reference.Left, reference.Top), (bench.Lcd.CursorLeft, bench.Lcd.CursorTop));
        string seen = string.Join('\n', bench.Read());
        string wanted = string.Join('\n', reference.Lines);
        string exact = bench.AsSeen(wanted);
        int[] others = [.. Enumerable.Range(0, seen.Length).Where(cell => seen[cell] != exact[cell])];
        bool full = others.Length > 0 && bench.Slots > 0 && bench.SlotsInSight.Count == bench.Slots;
        foreach (int cell in others)
        {
            int entry = FallBacks.IndexOf(wanted[cell], StringComparison.Ordinal);
            bool lostItsSlot = bench.Slots == 8 && shownBefore.Contains(wanted[cell]);
            Assert.True(
                full && !lostItsSlot && entry % 2 == 0 && seen[cell] == FallBacks[entry + 1],
                $"Expected:\n{exact}\nSeen:\n{seen}");
        }

        shownBefore.Clear();
        shownBefore.UnionWith(wanted.Where((_, cell) => seen[cell] == exact[cell]));
        return others.Length;
    }
}
