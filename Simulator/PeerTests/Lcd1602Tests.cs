using System.Device.Gpio;
using Iot.Device.CharacterLcd;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.PeerTests;

/// <summary>The .NET IoT driver, which real modules have proven, drives the models.</summary>
public sealed class Lcd1602Tests
{
    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public void ItDrivesTheHd44780OnPins(int lines)
    {
        var panel = new Hd44780Panel();
        using var controller = new GpioController(new PanelGpioDriver(panel));
        int[] data = [.. Enumerable.Range(8 - lines, lines)];
        using var lcd = new Lcd1602((int)Signal.RS, (int)Signal.E, data, controller: controller, shouldDispose: false);

        Exercise(lcd, panel);

        Assert.Empty(panel.Violations);
    }

    [Fact]
    public void ItDrivesTheRw1063()
    {
        var panel = new Rw1063Panel();
        using var device = new PanelI2cDevice(panel, 0x3C);
        using var lcd = new Lcd1602(device, uses8Bit: true);

        Exercise(lcd, panel);

        Assert.Empty(panel.Violations);
    }

    [Fact]
    public void ItDrivesTheBackpack()
    {
        var panel = new BackpackPanel();
        using var device = new PanelI2cDevice(panel, 0x27);
        using var lcd = new Lcd1602(device, uses8Bit: false);

        Exercise(lcd, panel);

        // It changes RS in the byte that raises E, which the sheet forbids and most modules forgive.
        Assert.Equal([Rule.AddressSetUp], panel.Violations.Select(violation => violation.Rule).Distinct());
    }

    private static void Exercise(Lcd1602 lcd, CharacterPanel panel)
    {
        lcd.Write("to be cleared");
        lcd.Clear();
        lcd.CreateCustomCharacter(1, [0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00, 0x1F]);
        lcd.SetCursorPosition(0, 0);
        lcd.Write("Hello, world!");
        lcd.SetCursorPosition(3, 1);
        lcd.Write("dotnet \u0001");
        lcd.UnderlineCursorVisible = true;

        Assert.Equal(["Hello, world!   ", "   dotnet ₁     "], panel.Rows);
        Assert.Equal(Picture.Parse("#....\n.#...\n..#..\n...#.\n....#\n.....\n.....\n#####"), panel.Cell(10, 1).Dots);
        Assert.Equal(5, panel.Dots.Crop(11 * 6, 9, 5, 8).LitCount);

        lcd.ShiftDisplayLeft();

        Assert.Equal(["ello, world!    ", "  dotnet ₁      "], panel.Rows);
    }
}
