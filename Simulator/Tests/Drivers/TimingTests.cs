using LcdFirmware.Simulator.Board;

namespace LcdFirmware.Simulator.Tests.Drivers;

public class TimingTests
{
    [Theory]
    [MemberData(nameof(Setups.EveryBus), MemberType = typeof(Setups))]
    public void ThePictureIsTheSameAtEveryPinCostOnBothClocks(LcdModule lcdModule, LcdBus bus)
    {
        var pictures = new HashSet<string>();
        foreach (BoardKind board in Enum.GetValues<BoardKind>())
        {
            foreach (double cost in new[] { 0.1, 0.35, 1, 6, 19, 70, 300 })
            {
                using var display = new VirtualDisplay(
                    new DisplaySetup(lcdModule) { Bus = bus, Board = board, PinCostMicroseconds = cost });
                display.Lcd.Write("21.5°C Größe\nПривет");
                display.Panel.AssertNoViolation();
                Assert.NotEqual(0, display.Panel.Dots.LitCount);
                pictures.Add($"{display.Panel.Dots}");
            }
        }

        Assert.Single(pictures);
    }
}
