using LcdFirmware.Displays;
using LcdFirmware.Simulator.Board;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Faults;

public class TroubleshootingPictureTests
{
    private const int PixelsPerMillimetre = 8;

    [Fact]
    public void TheTestCardAtThreeContrasts() => DocPicture.Check("test-card", PanelImage.Grid(
        3,
        from lcdModule in new[] { LcdModule.Cfah1602B, LcdModule.Cfag12232D, LcdModule.Cfag12864S }
        let panel = TestCard(lcdModule, null)
        from setting in new (string Caption, int Contrast)[] { ("too low", -88), ("right", 0), ("too high", 75) }
        select PanelImage.Of(panel, PixelsPerMillimetre, setting.Contrast).WithCaption(setting.Caption)));

    [Theory]
    [InlineData(LcdModule.Cfah1602B, "swap:DB1,DB2 stuck:DB1=0 open:DB0 swap:DB4,DB5 short:DB0,DB1 open:E")]
    [InlineData(LcdModule.Cfag12232D, "swap:E1,E2 open:E2 swap:DB1,DB2 stuck:DB4=0 open:DB3 short:DB1,DB2")]
    [InlineData(LcdModule.Cfag12864S, "swap:DB0,DB1 swap:DB4,DB5 stuck:DB0=0 open:DB0 short:DB4,DB5 open:RW")]
    public void TheTestCardUnderEachFault(LcdModule lcdModule, string faults) => DocPicture.Check(
        $"faults-{lcdModule}".ToLowerInvariant(),
        PanelImage.Grid(3, faults.Split(' ').Select(
            fault => PanelImage.Of(TestCard(lcdModule, fault), PixelsPerMillimetre).WithCaption(fault))));

    [Fact]
    public void AStrayStrobeAndOneRecovery()
    {
        using var display = new VirtualDisplay(new DisplaySetup(LcdModule.Cfah1602B) { PinCostMicroseconds = 30 });
        PanelImage Snapshot(string caption) => PanelImage.Of(display.Panel, PixelsPerMillimetre).WithCaption(caption);
        display.Lcd.Write("Boiler    61.5°C\nPump         off");
        PanelImage before = Snapshot("healthy");
        display.Connection.StrayStrobe();
        display.Lcd.Home();
        display.Lcd.Write("Heating   62.0°C\nBurner        on");
        PanelImage frozen = Snapshot("stray strobe: updates are lost");
        Assert.StartsWith("Boiler", display.Panel.Rows[0]);

        display.Lcd.Recover();

        DocPicture.Check("recovery", PanelImage.Grid(3, before, frozen, Snapshot("after Recover()")));
    }

    private static Panel TestCard(LcdModule lcdModule, string? fault)
    {
        using var display = new VirtualDisplay(
            new DisplaySetup(lcdModule) { Bus = LcdBus.EightBit, PinCostMicroseconds = 100 });
        if (fault is not null)
        {
            display.Connection.Inject(WiringFault.Parse(fault));
        }

        SelfTest.ShowTestCard(display.Lcd);
        return display.Panel;
    }
}
