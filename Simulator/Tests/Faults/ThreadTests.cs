using LcdFirmware.Displays;
using LcdFirmware.Simulator.Board;

namespace LcdFirmware.Simulator.Tests.Faults;

public class ThreadTests
{
    private static readonly TimeSpan Deadlock = TimeSpan.FromMinutes(1);

    [Theory]
    [InlineData(LcdModule.Cfah1602B)]
    [InlineData(LcdModule.Amc1602A)]
    [InlineData(LcdModule.Cfag12232D)]
    [InlineData(LcdModule.Cfag12864S)]
    public void TwoThreadsEachRewriteTheirOwnRow(LcdModule lcdModule)
    {
        string Run(int first)
        {
            using var display = new VirtualDisplay(new DisplaySetup(lcdModule) { PinCostMicroseconds = 50 });
            Lcd lcd = display.Lcd;
            Action Rewrite(int row) => () => Repeat(first, 200, count => lcd.ReplaceLine(row, $"Row {row}: {count}"));
            RunTogether(Rewrite(0), Rewrite(1));
            display.Panel.AssertNoViolation();
            return $"{display.Panel.Dots}";
        }

        Assert.Equal(Run(first: 200), Run(first: 1));
    }

    [Fact]
    public void ModulesOnSharedLinesEachHaveAThread()
    {
        using var lines = new SharedLines();

        RunTogether(
            () => Repeat(1, 200, count => lines.Text.ReplaceLine(0, $"{count}")),
            () => Repeat(1, 200, count => lines.Large.ReplaceLine(3, $"{-count}")),
            () => Repeat(1, 201, _ =>
            {
                lines.Narrow.Canvas.FillRectangle(59, 0, 4, 1, DrawMode.Xor);
                lines.Narrow.Canvas.Flush();
            }));

        lines.TextPanel.AssertRows("200");
        lines.LargePanel.AssertRows("", "", "", "-200");
        lines.NarrowPanel.AssertDots("####", 59);
    }

    [Fact]
    public void AThreadThatStopsInMidByteKeepsTheSharedLines()
    {
        using var lines = new SharedLines();
        var other = new Thread(() => lines.Large.Write("second"));
        lines.Board.BeforeCall(5, () =>
        {
            long calls = lines.Board.PinCalls;
            other.Start();
            SpinWait.SpinUntil(() => other.ThreadState is ThreadState.WaitSleepJoin or ThreadState.Stopped, Deadlock);
            Assert.Equal(calls, lines.Board.PinCalls);
        });

        lines.Text.Write("first");

        Assert.True(other.Join(Deadlock));
        lines.TextPanel.AssertRows("first");
        lines.LargePanel.AssertRows("second");
    }

    [Theory]
    [InlineData(LcdModule.Cfah1602B, BoardKind.Esp32, ReadMode.None)]
    [InlineData(LcdModule.Cfah1602B, BoardKind.Stm32, ReadMode.None)]
    [InlineData(LcdModule.Cfah1602B, BoardKind.Stm32, ReadMode.BusyFlag)]
    [InlineData(LcdModule.Cfag12864S, BoardKind.Esp32, ReadMode.None)]
    public void APauseAtAnyCallOnlyMakesWaitsLonger(LcdModule lcdModule, BoardKind board, ReadMode reads)
    {
        using var display = new VirtualDisplay(new DisplaySetup(lcdModule) { Board = board, Reads = reads });
        TextController controller = (display.Lcd as Cfag12864S)?.Controller
            ?? (TextController)((CharacterLcd)display.Lcd).Controller;
        bool paused = true;
        for (int call = 1; paused; call++)
        {
            paused = false;
            display.Board.BeforeCall(call, () =>
            {
                paused = true;
                display.Board.Advance(TimeSpan.FromMicroseconds(call % 2 == 0 ? 40 : 20_000));
            });

            controller.Clear();
            controller.WriteData("OK"u8.ToArray());

            display.Panel.AssertRows("OK");
        }
    }

    internal static void RunTogether(params Action[] actions) => Assert.True(Task.WaitAll(
        [.. actions.Select(action => Task.Factory.StartNew(action, TaskCreationOptions.LongRunning))], Deadlock));

    private static void Repeat(int first, int last, Action<int> action)
    {
        for (int count = first; count <= last; count++)
        {
            action(count);
        }
    }
}
