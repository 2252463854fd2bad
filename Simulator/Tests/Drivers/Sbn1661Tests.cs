using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Drivers;

public sealed class Sbn1661Tests : IDisposable
{
    private const string Wedge = """
        ###
        .##
        ..#
        """;

    private static readonly byte[] WedgeColumns = [0b001, 0b011, 0b111];

    private readonly VirtualDisplay _display =
        new(new DisplaySetup(LcdModule.Cfag12232D) { Reads = ReadMode.OnRequest });

    private Sbn1661 Controller => ((Cfag12232D)_display.Lcd).Controller;

    private Sbn1661Panel Panel => (Sbn1661Panel)_display.Panel;

    public void Dispose() => _display.Dispose();

    [Fact]
    public void DataGoesToThePageAndColumnOfAHalf()
    {
        DrawWedge(Sbn1661Half.Right, 2, 5);
        Panel.AssertDots(Wedge, 66, 16);
    }

    [Fact]
    public void TheDisplayGoesOffAndKeepsItsPicture()
    {
        DrawWedge(Sbn1661Half.Right, 0, 0);
        Controller.DisplayOn = false;
        Panel.AssertDots(".");
        Controller.DisplayOn = true;
        Panel.AssertDots(Wedge, 61, 0);
    }

    [Fact]
    public void TheStartLineScrollsAndWraps()
    {
        DrawWedge(Sbn1661Half.Right, 0, 0);
        Controller.StartLine = 5;
        Panel.AssertDots(Wedge, 61, 27);
    }

    [Fact]
    public void TheAdcBitMirrorsAHalf()
    {
        DrawWedge(Sbn1661Half.Left, 0, 77);
        Controller.ColumnsReversed = true;
        Panel.AssertDots(
            """
            ###
            ##.
            #..
            """);
    }

    [Fact]
    public void StaticDriveLightsEveryDot()
    {
        Controller.StaticDrive = true;
        Panel.AssertNoViolation();
        Assert.Equal(122 * 32, Panel.Dots.LitCount);
    }

    [Fact]
    public void PowerSaveComesAndGoesWithoutAFlash()
    {
        DrawWedge(Sbn1661Half.Left, 0, 0);
        Panel.Executed += _ => Assert.InRange(Panel.Dots.LitCount, 0, 6);

        Controller.PowerSave = true;
        Assert.True(Panel.Left.StaticDrive && Panel.Right.StaticDrive);
        Panel.AssertDots(".");
        Controller.PowerSave = false;
        Panel.AssertDots(Wedge);
    }

    [Fact]
    public void ADutyOf16LeavesTheLowerRowsDark()
    {
        DrawWedge(Sbn1661Half.Left, 3, 0);
        Controller.Duty = 16;
        Panel.AssertDots(".");
        Controller.Duty = 32;
        Panel.AssertDots(Wedge, 0, 24);
    }

    [Fact]
    public void TheSoftwareResetSelectsLineZeroAndTheLastPage()
    {
        Controller.SetAddress(Sbn1661Half.Left, 0, 9);
        Controller.StartLine = 11;
        Controller.Reset();
        Controller.WriteData(WedgeColumns);
        Panel.AssertDots(Wedge, 9, 24);
        Assert.Equal(0, Controller.StartLine);
    }

    [Fact]
    public void EachHalfHasItsOwnStatus()
    {
        Sbn1661 controller = Controller;
        (Panel.Right.DisplayOn, Panel.Right.ColumnsReversed) = (false, true);

        Assert.Equal(Sbn1661Status.ColumnsNormal, controller.ReadStatus(Sbn1661Half.Left));
        Assert.Equal(Sbn1661Status.DisplayOff, controller.ReadStatus(Sbn1661Half.Right));
        Panel.AssertNoViolation();
    }

    [Fact]
    public void AReadSkipsTheDummyAndMovesOn()
    {
        Controller.SetAddress(Sbn1661Half.Right, 1, 77);
        WedgeColumns.CopyTo(Panel.Right.Ram, 80 + 77);

        Assert.Equal(WedgeColumns[..1], Controller.ReadData(1));
        Assert.Equal(WedgeColumns[1..], Controller.ReadData(2));
        Panel.AssertNoViolation();
    }

    [Fact]
    public void ReadModifyWriteChangesDotsInPlaceAndKeepsTheAddress()
    {
        DrawWedge(Sbn1661Half.Left, 0, 0);
        Controller.SetAddress(Sbn1661Half.Left, 0, 0);

        Controller.ReadModifyWrite(3, clear: 0b001, toggle: 0b100);

        Panel.AssertDots(
            """
            ...
            .##
            ##.
            """);
        Assert.Equal([0b100], Controller.ReadData(1));
    }

    [Fact]
    public void WrongArgumentsSendNothing()
    {
        Controller.SetAddress(Sbn1661Half.Left, 0, 78);
        Assert.Equal(0, Panel.BytesDuring(() =>
        {
            Assert.Throws<ArgumentException>("data", () => Controller.WriteData(WedgeColumns));
            Assert.Throws<ArgumentException>("count", () => Controller.ReadData(3));
            Assert.Throws<ArgumentException>("Duty", () => Controller.Duty = 8);
            Assert.Throws<ArgumentOutOfRangeException>("StartLine", () => Controller.StartLine = 32);
            Assert.Throws<ArgumentOutOfRangeException>("page", () => Controller.SetAddress(Sbn1661Half.Left, 4, 0));
            Assert.Throws<ArgumentOutOfRangeException>("column", () => Controller.SetAddress(Sbn1661Half.Left, 0, 80));
        }));
    }

    private void DrawWedge(Sbn1661Half half, int page, int column)
    {
        Controller.SetAddress(half, page, column);
        Controller.WriteData(WedgeColumns);
    }
}
