using LcdFirmware.Displays;
using LcdFirmware.Simulator.Board;

namespace LcdFirmware.Simulator.Tests.Text;

public class TrafficTests
{
    // The ST7920 writes text in words. On a canvas 7 and 8 differ in 5 columns, or in 7 rows of one word.
    [Theory]
    [InlineData(ConsoleKind.Cfah1602B, 2)]
    [InlineData(ConsoleKind.Amc1602A, 2)]
    [InlineData(ConsoleKind.Backpack20x4, 2)]
    [InlineData(ConsoleKind.Cfag12864SRom, 3)]
    [InlineData(ConsoleKind.Cfag12232D, 2 + 5)]
    [InlineData(ConsoleKind.Cfag12864S, 7 * 4)]
    public void OneChangedDigitCostsItsAddressAndItsData(ConsoleKind kind, int bytes)
    {
        using var bench = new Bench(kind);
        Lcd lcd = bench.Lcd;
        Action<string>[] ways =
        [
            row => lcd.ReplaceLine(0, row),
            row => bench.Redraw(row + "\nCafé €"),
            row => lcd.Write("\r" + row),
        ];
        foreach (Action<string> write in ways)
        {
            bench.Redraw("Count 107 °C\nCafé €");
            lcd.Home();
            Assert.InRange(bench.Panel.BytesDuring(() => write("Count 108 °C")), 1, bytes);
            Assert.Equal(0, bench.Panel.BytesDuring(() => write("Count 108 °C")));
            bench.AssertShows("Count 108 °C", "Café €");
        }
    }

    [Fact]
    public void TextThatGoesOnNeedsNoAddress()
    {
        using var bench = new Bench();
        bench.Lcd.Write("ab");
        Assert.Equal(2, bench.Panel.BytesDuring(() => bench.Lcd.Write("cd")));
        Assert.Equal(0, bench.Panel.BytesDuring(() => bench.Lcd.SetCursorPosition(9, 1)));
    }

    [Fact]
    public void AnUnchangedScreenThatIsShortOfSlotsCostsNothing()
    {
        using var bench = new Bench();
        bench.Redraw("àáâãèéêëìíЖ");
        Assert.Equal(0, bench.Panel.BytesDuring(() => bench.Redraw("àáâãèéêëìíЖ")));
    }

    [Theory]
    [MemberData(nameof(Bench.Modules), MemberType = typeof(Bench))]
    public void NothingShowsUntilTheOutermostBatchEnds(ConsoleKind kind)
    {
        using var bench = new Bench(kind);
        bench.Lcd.Write("old");
        using (bench.Lcd.Batch())
        {
            IDisposable inner = bench.Lcd.Batch();
            bench.Lcd.Clear();
            inner.Dispose();
            inner.Dispose();
            bench.Lcd.Write("né");
            bench.AssertShows("old");
        }

        bench.AssertShows("né");
    }

    [Fact]
    public void AnotherThreadWaitsForABatch()
    {
        using var bench = new Bench();
        var other = new Thread(() => bench.Lcd.Write("c"));
        using (bench.Lcd.Batch())
        {
            bench.Lcd.Write("a");
            other.Start();
            Assert.False(other.Join(50));
            bench.Lcd.Write("b");
        }

        other.Join();
        bench.AssertShows("abc");
    }

    [Fact]
    public void ABatchNeverBlanksACellThatStays()
    {
        using var bench = new Bench();
        bench.Redraw("Temp 21.5°C é\nàáâãèêë");
        var tops = new HashSet<string>();
        bench.Panel.Executed += _ => tops.Add(bench.Read()[0]);

        bench.Redraw("Temp 21.6°C é\nБГДЖЗИЛ");

        bench.AssertShows("Temp 21.6°C é", "БГДЖЗИЛ");
        Assert.Equal(["Temp 21.5°C é   ", "Temp 21.6°C é   "], tops.Order());
    }

    [Theory]
    [InlineData(ConsoleKind.Cfah1602B, LineWrapMode.Wrap, "plain text ")]
    [InlineData(ConsoleKind.Cfah1602B, LineWrapMode.WordWrap, "Größe\te\u0301 Жガ😀 lengthy\n")]
    [InlineData(ConsoleKind.Cfah1602B, LineWrapMode.Truncate, "no break ")]
    [InlineData(ConsoleKind.Cfag12232D, LineWrapMode.WordWrap, "Größe Привет ")]
    public void ALongStringSendsOneScreenAndAllocatesInProportion(ConsoleKind kind, LineWrapMode mode, string piece)
    {
        (long shortBytes, long shortMemory) = Cost(10_000);
        (long longBytes, long longMemory) = Cost(40_000);
        Assert.InRange(Math.Max(shortBytes, longBytes), 1, kind == ConsoleKind.Cfah1602B ? 34 + 64 + 18 : 488 + 16);
        Assert.InRange(longMemory, 0, 4.2 * shortMemory);
        Assert.InRange(longMemory, 0, 12 * 40_000);

        (long Bytes, long Memory) Cost(int length)
        {
            using var bench = new Bench(kind);
            string text = string.Concat(Enumerable.Repeat(piece, length / piece.Length));
            bench.Lcd.LineFeedMode = mode;
            IDisposable batch = bench.Lcd.Batch();
            long before = GC.GetAllocatedBytesForCurrentThread();
            bench.Lcd.Write(text);
            long memory = GC.GetAllocatedBytesForCurrentThread() - before;
            return (bench.Panel.BytesDuring(batch.Dispose), memory);
        }
    }

    [Fact]
    public void AsciiLeavesTheGlyphRamAlone()
    {
        using var bench = new Bench();
        bench.Lcd.Write(string.Concat(Enumerable.Range(' ', 94).Select(code => (char)code).Except("\\")));
        bench.AssertShows("abcdefghijklmnop", "qrstuvwxyz{|}");
        Assert.Equal(0, bench.GlyphBytesChanged);
    }

    [Fact]
    public void AnUpdateThatFailsAtAnyByteIsMadeAgain()
    {
        for (int failure = 1; ; failure += 5)
        {
            using var bench = new Bench(ConsoleKind.Amc1602A);
            bench.Redraw("àáâãèéêë");
            bench.Display.Connection.Arm(TransientFault.Refusal, failure);
            if (Record.Exception(() => bench.Redraw("éБГДЖЗИЛ")) is not Exception error)
            {
                Assert.True(failure > 50, $"The update took only {failure} bytes.");
                return;
            }

            Assert.IsType<IOException>(error);
            bench.Lcd.Write("!");
            bench.AssertShows("éБГДЖЗИЛ!");
        }
    }
}
