using LcdFirmware.Displays;

namespace LcdFirmware.Simulator.Tests.Drivers;

public class ParallelBusTests
{
    [Theory]
    [InlineData(LcdBus.FourBit, "wwww", 4 * 4)]
    [InlineData(LcdBus.EightBit, "wwww", 4 * 2)]
    [InlineData(LcdBus.EightBit, "vwvw", 4 * (2 + 1))]
    public void OnlyThePinsThatChangeAreToggled(LcdBus bus, string text, int pinCalls)
    {
        using var display = new VirtualDisplay(new DisplaySetup(LcdModule.Cfah1602B) { Bus = bus });
        display.Lcd.Write("w");
        long before = display.Board.PinCalls;

        display.Lcd.Write(text);

        Assert.Equal(pinCalls, display.Board.PinCalls - before);
        display.Panel.AssertRows($"w{text}");
    }

    [Theory]
    [InlineData(ReadMode.None)]
    [InlineData(ReadMode.BusyFlag)]
    public void ThreeModulesShareTheDataLines(ReadMode reads)
    {
        using var lines = new SharedLines(reads);

        for (int step = 0; step < 3; step++)
        {
            lines.Text.Write($"{step}");
            lines.Large.Write($"{9 - step}");
            lines.Narrow.Canvas.DrawPixel(60 + step, step);
            lines.Narrow.Canvas.Flush();
            lines.Text.Recover();
        }

        lines.TextPanel.AssertRows("012");
        lines.LargePanel.AssertRows("987");
        lines.NarrowPanel.AssertDots(
            """
            #..
            .#.
            ..#
            """,
            60);
    }
}
