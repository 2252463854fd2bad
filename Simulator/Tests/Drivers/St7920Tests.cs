using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;
using St7920Ram = LcdFirmware.Displays.St7920Ram;

namespace LcdFirmware.Simulator.Tests.Drivers;

/// <summary>Each instruction of both sets, on each bus.</summary>
public abstract class St7920Tests(DisplaySetup setup) : IDisposable
{
    private readonly VirtualDisplay _display = new(setup);

    private St7920 Controller => ((Cfag12864S)_display.Lcd).Controller;

    private St7920Panel Panel => (St7920Panel)_display.Panel;

    public void Dispose()
    {
        _display.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public void HalfWidthTextGoesToAnyColumnOfTheFoldedRows()
    {
        Controller.WriteText(0, 0, "abcdef");
        Controller.WriteText(3, 0, "XY");
        Controller.WriteText(1, 1, "one");
        Controller.WriteText(2, 2, @"t\o");
        Controller.WriteText(11, 3, "thre\u0003");
        Panel.AssertRows("abcXYf", " one", @"  t\o", "           thre♥");
    }

    [Theory]
    [InlineData(0xB0A1)]
    [InlineData(0xA440)]
    public void AWideCharacterTakesAWord(int code)
    {
        Controller.WriteText(0, 2, "abcdef");
        Controller.WriteWideCharacter(2, 2, code);
        Panel.AssertRows("", "", "ab▣ ef");
        Assert.Equal(code, Panel.Cell(2, 2).Code);

        Controller.WriteText(3, 2, "x");
        Panel.AssertRows("", "", "ab xef");
    }

    [Fact]
    public void ThereAreFourGlyphsOf16By16()
    {
        for (int slot = 0; slot < 4; slot++)
        {
            byte[] rows = new byte[32];
            (rows[0], rows[3]) = ((byte)(0x80 >> slot), 0x01);
            Controller.DefineGlyph(slot, rows);
            Controller.WriteGlyph(2 * slot, 3, slot);
        }

        Panel.AssertDots(
            """
            #................#................#................#............
            ...............#...............#...............#...............#
            """,
            0,
            48);
    }

    [Fact]
    public void ClearBlanksTheTextAndKeepsTheGraphics()
    {
        Controller.WriteText(0, 0, "text");
        DrawWord(0, 0xA000);
        Controller.Clear();
        Panel.AssertDots("#.#");
    }

    [Fact]
    public void TheCursorMovesByWords()
    {
        Controller.SetAddress(St7920Ram.Text, 16);
        Controller.UnderlineCursorVisible = true;
        Controller.ShiftCursorRight();
        Controller.ShiftCursorRight();
        Controller.ShiftCursorLeft();
        Panel.AssertDots("################", 16, 31);
    }

    [Fact]
    public void TheCursorStaysInPlaceWhileTheCanvasIsFlushed()
    {
        Controller.SetAddress(St7920Ram.Text, 1);
        Controller.UnderlineCursorVisible = true;
        _display.Canvas.DrawPixel(14, 15);
        _display.Canvas.Flush();
        Panel.AssertDots("#.################", 14, 15);
    }

    [Fact]
    public void TheCursorsWordBlinks()
    {
        Controller.BlinkingCursorVisible = true;
        Panel.BlinkPhase = true;
        Panel.AssertDots(string.Join('\n', Enumerable.Repeat("################", 16)));
    }

    [Fact]
    public void AShiftRotatesEachLineThroughTwoRowsAndHomeUndoesIt()
    {
        Controller.WriteText(0, 0, "abcd");
        Controller.ShiftDisplayLeft();
        Panel.AssertRows("cd", "", "              ab");
        Controller.Home();
        Controller.ShiftDisplayRight();
        Panel.AssertRows("  abcd");
    }

    [Fact]
    public void EntryModeCanWriteLeftwards()
    {
        Controller.SetAddress(St7920Ram.Text, 2);
        Controller.Increment = false;
        Controller.WriteData("abcd"u8.ToArray());
        Panel.AssertRows("  cdab");
    }

    [Fact]
    public void EntryModeCanShiftTheDisplay()
    {
        Controller.SetAddress(St7920Ram.Text, 4);
        Controller.AutoShift = true;
        Controller.WriteData("abcd"u8.ToArray());
        Panel.AssertRows("    abcd");
    }

    [Fact]
    public void GraphicsLinesAreFoldedAndWrap()
    {
        Controller.SetAddress(St7920Ram.Graphics, (3 * 16) + 15);
        Controller.WriteData(0x00, 0x01, 0x80, 0x00);
        Panel.AssertNoViolation();
        Assert.True(Panel.Dots[127, 35] && Panel.Dots[0, 3]);
        Assert.Equal(2, Panel.Dots.LitCount);
    }

    [Fact]
    public void TextShowsInverseOverGraphics()
    {
        Controller.WriteText(0, 0, "A");
        int letter = Panel.Dots.LitCount;
        _display.Canvas.FillRectangle(0, 0, 8, 16);
        _display.Canvas.Flush();
        Assert.Equal((8 * 16) - letter, Panel.Dots.LitCount);

        Controller.GraphicsOn = false;
        Assert.Equal(letter, Panel.Dots.LitCount);
        Panel.AssertRows("A");
    }

    [Fact]
    public void ReverseTogglesTwoRows()
    {
        Controller.ToggleReverse(1);
        Assert.Equal(128 * 32, Panel.Dots.LitCount);
        Assert.True(Panel.Dots[0, 16] && Panel.Dots[0, 48]);
        Controller.ToggleReverse(1);
        Panel.AssertDots(".");
    }

    [Fact]
    public void AVerticalScrollPullsInBlankLines()
    {
        DrawWord(20 * 16, 0xA000);
        Controller.VerticalScroll = 17;
        Panel.AssertDots("#.#", 0, 3);
    }

    [Fact]
    public void AGlyphCanBeDefinedAfterAScroll()
    {
        Controller.VerticalScroll = 0;
        Controller.DefineGlyph(1, [0xA0, .. new byte[31]]);
        Controller.WriteGlyph(0, 0, 1);
        Panel.AssertDots("#.#");
    }

    [Fact]
    public void StandbyLastsUntilTheNextUpdate()
    {
        Controller.Standby();
        Assert.True(Panel.Chip.Standby);
        _display.Canvas.DrawPixel(0, 0);
        _display.Canvas.Flush();
        Panel.AssertDots("#");
    }

    [Fact]
    public void SleepAndDisplayOffKeepThePicture()
    {
        DrawWord(0, 0xA000);
        Controller.Sleeping = true;
        Panel.AssertDots(".");
        Controller.Sleeping = false;
        Controller.DisplayOn = false;
        Panel.AssertDots(".");
        Controller.DisplayOn = true;
        Panel.AssertDots("#.#");
    }

    [Fact]
    public void IconRamIsWrittenWithoutScrolling()
    {
        Controller.SetAddress(St7920Ram.Icons, 3);
        Controller.WriteData(0x12, 0x34);
        Panel.AssertNoViolation();
        Assert.Equal([0, 0, 0x12, 0x34, 0, 0], Panel.Chip.IconRam[4..10]);
        Assert.Equal(0, Panel.Chip.Scroll);
    }

    [Fact]
    public void TheInstructionSetIsSwitchedOnlyWhenNeeded()
    {
        St7920 controller = Controller;
        int functionSets = 0;
        Panel.Executed += executed => functionSets += executed is { IsData: false, Value: >= 0x20 and < 0x40 } ? 1 : 0;

        DrawWord(0, 0x1234);
        DrawWord(40, 0x5678);
        Assert.Equal(0, functionSets);
        controller.WriteText(0, 0, "ab");
        controller.WriteText(0, 3, "cd");
        Assert.Equal(1, functionSets);
        DrawWord(80, 0x9ABC);
        Assert.Equal(2, functionSets);
        Panel.AssertNoViolation();
    }

    [Fact]
    public void WrongArgumentsSendNothing()
    {
        St7920 controller = Controller;
        Assert.Equal(0, Panel.BytesDuring(() =>
        {
            Assert.Throws<ArgumentException>("text", () => controller.WriteText(15, 0, "ab"));
            Assert.Throws<ArgumentException>("text", () => controller.WriteText(0, 0, "ab°"));
            Assert.Throws<ArgumentException>("column", () => controller.WriteWideCharacter(1, 0, 0xB0A1));
            Assert.Throws<ArgumentException>("data", () => controller.WriteData(1, 2, 3));
            Assert.Throws<ArgumentOutOfRangeException>("row", () => controller.WriteText(0, 4, "a"));
            Assert.Throws<ArgumentOutOfRangeException>("code", () => controller.WriteWideCharacter(0, 0, 'A'));
            Assert.Throws<ArgumentOutOfRangeException>("slot", () => controller.WriteGlyph(0, 0, 4));
            Assert.Throws<ArgumentOutOfRangeException>("address", () => controller.SetAddress(St7920Ram.Text, 64));
            Assert.Throws<ArgumentOutOfRangeException>("VerticalScroll", () => controller.VerticalScroll = 64);
        }));
    }

    private void DrawWord(int address, int dots)
    {
        Controller.SetAddress(St7920Ram.Graphics, address);
        Controller.WriteData((byte)(dots >> 8), (byte)dots);
    }

    public class OnEightLines() : St7920Tests(new(LcdModule.Cfag12864S));

    public class OnFourLines() : St7920Tests(new(LcdModule.Cfag12864S) { Bus = LcdBus.FourBit });

    public class PacedByTheBusyFlag() : St7920Tests(new(LcdModule.Cfag12864S) { Reads = ReadMode.BusyFlag });

    public class OnSpi() : St7920Tests(new(LcdModule.Cfag12864S) { Bus = LcdBus.Serial });
}
