using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Commands;

public sealed class RenderingTests
{
    [Theory]
    [InlineData(LcdModule.Cfah1602B, 6 * 7, true)]
    [InlineData(LcdModule.Amc1602A, 6 * 7, false)]
    [InlineData(LcdModule.Cfag12232D, 4 * 4, false)]
    [InlineData(LcdModule.Cfag12864S, 4 * 4, true)]
    public void ADotIsBrightOnNegativeGlassAndDarkOnPositive(LcdModule lcdModule, int pixelsPerDot, bool negative)
    {
        using var display = new VirtualDisplay(lcdModule);
        display.Lcd.Clear();
        byte[] blank = PanelImage.Of(display.Panel).Pixels.ToArray();
        display.Lcd.Write("R");

        int[] changes = [.. PanelImage.Of(display.Panel).Pixels.ToArray().Chunk(3).Zip(blank.Chunk(3))
            .Select(pair => pair.First[1] - pair.Second[1])
            .Where(green => green != 0)];

        Assert.Equal(display.Panel.Dots.LitCount * pixelsPerDot, changes.Length);
        Assert.All(changes, green => Assert.Equal(negative, green > 0));
    }

    [Fact]
    public void ACaptionThatTheLetteringLacksIsRefused() =>
        Assert.Throws<ArgumentException>(() => PanelImage.Of(new Hd44780Panel()).WithCaption("5 µs"));
}
