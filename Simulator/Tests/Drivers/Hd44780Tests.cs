using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Drivers;

/// <summary>Each instruction, on each bus that an HD44780 or an RW1063 can have.</summary>
public abstract class Hd44780Tests(DisplaySetup setup) : IDisposable
{
    private static readonly byte[] Arrow = [0x04, 0x0E, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00];

    private readonly VirtualDisplay _display = new(setup);

    private Hd44780 Controller => ((CharacterLcd)_display.Lcd).Controller;

    private CharacterPanel Panel => (CharacterPanel)_display.Panel;

    public void Dispose()
    {
        _display.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public void RomCodesGoToTheAddress()
    {
        Controller.SetTextAddress(0x42);
        Controller.WriteData(0x32, 0xFD, 0x7E);
        Panel.AssertRows("", "  2÷→");
    }

    [Fact]
    public void WritingRunsOnFromTheFirstLineIntoTheSecond()
    {
        Controller.SetTextAddress(0x27);
        Write("xAB");
        Panel.AssertRows("", "AB");
    }

    [Fact]
    public void ClearBlanksGoesHomeAndCountsUp()
    {
        Write("old text");
        Controller.ShiftDisplayLeft();
        Controller.Increment = false;
        Controller.Clear();
        Write("AB");
        Panel.AssertRows("AB");
        Assert.True(Controller.Increment);
    }

    [Fact]
    public void HomeKeepsTheTextAndUndoesAShift()
    {
        Write("abc");
        Controller.ShiftDisplayRight();
        Controller.Home();
        Write("X");
        Panel.AssertRows("Xbc");
    }

    [Fact]
    public void EntryModeCanWriteLeftwards()
    {
        Controller.SetTextAddress(4);
        Controller.Increment = false;
        Write("abc");
        Panel.AssertRows("  cba");
    }

    [Fact]
    public void EntryModeCanShiftTheDisplay()
    {
        Controller.SetTextAddress(16);
        Controller.AutoShift = true;
        Write("abc");
        Panel.AssertRows("             abc");
    }

    [Fact]
    public void TheDisplayGoesOffAndKeepsItsText()
    {
        Write("abc");
        Controller.DisplayOn = false;
        Panel.AssertDots(".");
        Controller.DisplayOn = true;
        Panel.AssertRows("abc");
    }

    [Fact]
    public void TheUnderlineFollowsTheCursor()
    {
        Controller.UnderlineCursorVisible = true;
        Controller.ShiftCursorRight();
        Controller.ShiftCursorRight();
        Controller.ShiftCursorLeft();
        Panel.AssertDots("#####", 6, 7);
    }

    [Fact]
    public void TheCursorsCellBlinks()
    {
        Controller.SetTextAddress(0x40);
        Controller.BlinkingCursorVisible = true;
        Panel.AssertDots(".");
        Panel.BlinkPhase = true;
        Panel.AssertDots(string.Join('\n', Enumerable.Repeat("#####", 8)), 0, 9);
    }

    [Fact]
    public void AShiftMovesBothRows()
    {
        Write("abc");
        Controller.SetTextAddress(0x40);
        Write("def");
        Controller.ShiftDisplayLeft();
        Panel.AssertRows("bc", "ef");
        Controller.ShiftDisplayRight();
        Controller.ShiftDisplayRight();
        Panel.AssertRows(" abc", " def");
    }

    [Fact]
    public void DefiningAGlyphLeavesTheCursorWhereItWas()
    {
        Controller.SetTextAddress(0x45);
        Controller.DefineGlyph(0, Arrow);
        Controller.WriteData(0, (byte)'A');

        Panel.AssertRows("", "     ₀A");
        Assert.Equal(
            """
            ..#..
            .###.
            #.#.#
            ..#..
            ..#..
            ..#..
            ..#..
            .....
            """,
            $"{Panel.Cell(5, 1).Dots}");
    }

    [Fact]
    public void OneRowOfAGlyphCanBeRewritten()
    {
        Controller.WriteData(3);
        Controller.SetGlyphAddress((3 * 8) + 2);
        Controller.WriteData(0x15);
        Panel.AssertDots("#.#.#", 0, 2);
    }

    [Fact]
    public void OneLineModeHasEightyCellsInARow()
    {
        Controller.LineMode = Hd44780LineMode.OneLine;
        Controller.SetTextAddress(0x4F);
        Write("ab");
        Controller.ShiftDisplayRight();
        Panel.AssertRows("ab");
        Assert.False(Panel.Chip.TwoLines);
    }

    [Fact]
    public void ATallGlyphHasElevenRows()
    {
        Controller.LineMode = Hd44780LineMode.OneTallLine;
        Controller.DefineGlyph(1, [0x10, 0x10, 0x08, 0x08, 0x04, 0x04, 0x02, 0x02, 0x01, 0x01, 0x1F]);
        Controller.WriteData(2);

        Panel.AssertNoViolation();
        Assert.Equal(
            """
            #....
            #....
            .#...
            .#...
            ..#..
            ..#..
            ...#.
            ...#.
            ....#
            ....#
            #####
            """,
            $"{Panel.Cell(0, 0).Dots}");
    }

    [Fact]
    public void WrongArgumentsSendNothing()
    {
        Hd44780 controller = Controller;
        Assert.Equal(0, Panel.BytesDuring(() =>
        {
            Assert.Throws<ArgumentOutOfRangeException>("address", () => controller.SetTextAddress(0x28));
            Assert.Throws<ArgumentOutOfRangeException>("address", () => controller.SetTextAddress(0x68));
            Assert.Throws<ArgumentOutOfRangeException>("address", () => controller.SetGlyphAddress(64));
            Assert.Throws<ArgumentOutOfRangeException>("slot", () => controller.DefineGlyph(8, Arrow));
            Assert.Throws<ArgumentException>("rows", () => controller.DefineGlyph(0, new byte[11]));
            Assert.Throws<ArgumentNullException>("data", () => controller.WriteData(null));
        }));
    }

    private void Write(string text) => Controller.WriteData([.. text.Select(character => (byte)character)]);

    public class OnFourLines() : Hd44780Tests(new(LcdModule.Cfah1602B));

    public class OnEightLines() : Hd44780Tests(new(LcdModule.Cfah1602B) { Bus = LcdBus.EightBit });

    public class PacedByTheBusyFlag() : Hd44780Tests(new(LcdModule.Cfah1602B) { Reads = ReadMode.BusyFlag });

    public class BehindABackpack() : Hd44780Tests(new(LcdModule.Cfah1602B) { Bus = LcdBus.Backpack });

    public class AsAnRw1063() : Hd44780Tests(new(LcdModule.Amc1602A));
}
