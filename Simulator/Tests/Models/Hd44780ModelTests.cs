using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>The effect of each instruction. The RW1063 has the same core.</summary>
public sealed class Hd44780ModelTests
{
    private readonly Hd44780Panel _panel = new();
    private readonly ParallelHost _host;

    public Hd44780ModelTests()
    {
        _host = new ParallelHost(_panel);
        _host.Instructions(0x38, 0x0C, 0x01);
    }

    [Fact]
    public void ALetterHasTheShapeOfTheRom()
    {
        _host.Text("F1");

        _panel.AssertDots("""
            #####...#..
            #......##..
            #.......#..
            ####....#..
            #.......#..
            #.......#..
            #......###.
            """);
    }

    [Fact]
    public void TheRomIsA00()
    {
        _host.Data(0x5C, 0x7E, 0x7F, 0xCA, 0xDF, 0xDF, 0xE1, 0xE4, 0xEF, 0xF4, 0xF7, 0xFD, 0x80, 0xFF);

        _panel.AssertRows("¥→←ﾊﾟ°ä\u00B5ö\u03A9π÷ █");
    }

    [Fact]
    public void ClearFillsWithSpacesAndResetsAddressShiftAndDirectionButNotAutoShift()
    {
        _host.Text("old");
        _host.Instructions(0x05, 0x18, 0x48, 0x01);
        Assert.Equal(0, _host.Status());
        _host.Text("AB");
        _host.Instructions(0x1C, 0x1C);

        _panel.AssertRows("AB");
        Assert.Equal(0x20, _panel.Chip.DisplayRam[0x67]);
    }

    [Theory]
    [InlineData(0x02)]
    [InlineData(0x03)]
    public void HomeResetsAddressAndShiftAndKeepsTheText(int home)
    {
        _host.Text("abc");
        _host.Instructions(0x18, 0x04, home);
        _host.Text("X");

        _panel.AssertRows("Xbc");
        Assert.Equal(0x67, _host.Status());
    }

    [Theory]
    [InlineData(0x06, "    abc")]
    [InlineData(0x04, "  cba")]
    [InlineData(0x07, " abc")]
    [InlineData(0x05, "     cba")]
    public void EntryModeSetsDirectionAndShift(int mode, string shown)
    {
        _host.Instructions(mode, 0x84);
        _host.Text("abc");

        _panel.AssertRows(shown);
    }

    [Fact]
    public void ReadsAndGlyphWritesDoNotShiftTheDisplay()
    {
        _host.Text("abc");
        _host.Instructions(0x07, 0x80);
        _host.ReadData(2);
        _host.Instructions(0x40);
        _host.Data(1);

        _panel.AssertRows("abc");
    }

    [Fact]
    public void DisplayOffBlanksTheGlassAndKeepsTheText()
    {
        _host.Text("abc");
        _host.Instructions(0x0B);
        Assert.Equal(0, _panel.Dots.LitCount);
        _host.Instructions(0x0C);

        _panel.AssertRows("abc");
    }

    [Fact]
    public void TheCursorIsTheEighthRowAndBlinkFillsTheCell()
    {
        _host.Instructions(0xC1, 0x0F);
        _panel.AssertDots("#####", left: 6, top: 16);

        _panel.BlinkPhase = true;

        Assert.Equal((40, 40), (_panel.Dots.Crop(6, 9, 5, 8).LitCount, _panel.Dots.LitCount));
    }

    [Theory]
    [InlineData(0x10, "aX", "c", 2)]
    [InlineData(0x14, "ab X", "c", 4)]
    [InlineData(0x18, "bX", "", 3)]
    [InlineData(0x1C, " abX", " c", 3)]
    public void ShiftMovesTheCursorOrBothLines(int shift, string first, string second, int address)
    {
        _host.Instructions(0xC0);
        _host.Text("c");
        _host.Instructions(0x80);
        _host.Text("ab");
        _host.Instructions(shift);
        _host.Text("X");

        _panel.AssertRows(first, second);
        Assert.Equal(address, _host.Status());
    }

    [Fact]
    public void EachLineShiftsInItsOwnRingOf40()
    {
        _host.Instructions(0x80 + 0x27);
        _host.Text("ab");
        _host.Instructions(0x1C);

        _panel.AssertRows("a", " b");
    }

    [Theory]
    [InlineData(0x38, 0x06, 0x27, 0x40)]
    [InlineData(0x38, 0x06, 0x67, 0x00)]
    [InlineData(0x38, 0x04, 0x40, 0x27)]
    [InlineData(0x38, 0x04, 0x00, 0x67)]
    [InlineData(0x38, 0x06, 0x28, 0x41)]
    [InlineData(0x38, 0x06, 0x68, 0x01)]
    [InlineData(0x30, 0x06, 0x27, 0x28)]
    [InlineData(0x30, 0x06, 0x4F, 0x00)]
    [InlineData(0x30, 0x04, 0x00, 0x4F)]
    public void TheAddressRunsRoundTheLines(int function, int mode, int address, int next)
    {
        _host.Instructions(function, mode, 0x80 + address);
        _host.Text("a");

        Assert.Equal(next, _host.Status());
    }

    [Fact]
    public void OneLineModeLeavesTheSecondRowDark()
    {
        _host.Text("a");
        _host.Instructions(0xC0);
        _host.Text("b");
        _host.Instructions(0x30);

        _panel.AssertRows("a");
    }

    [Theory]
    [InlineData(16, 0x10, 0x50)]
    [InlineData(20, 0x14, 0x54)]
    public void TheLowerRowsOfFourContinueTheUpperOnes(int columns, int third, int fourth)
    {
        var host = new ParallelHost(new Hd44780Panel(columns, 4));
        host.Instructions(0x38, 0x0C, 0x01, 0x80 + third);
        host.Text("c");
        host.Instructions(0x80 + fourth);
        host.Text("d");

        host.Panel.AssertRows("", "", "c", "d");
    }

    [Fact]
    public void ACustomGlyphHasTwoCodesAndGlyphRamWraps()
    {
        _host.Instructions(0x78);
        _host.Data(0x10, 0xE8, 0, 0, 0, 0, 0, 0x03);
        Assert.Equal(0, _host.Status());
        _host.Instructions(0x80);
        _host.Data(0x07, 0x0F);

        _panel.AssertRows("₇₇");
        _panel.AssertDots("""
            #.....#....
            .#.....#...
            ...........
            ...........
            ...........
            ...........
            ...........
            ...##....##
            """);
    }

    [Theory]
    [InlineData(0x34, 1, 11)]
    [InlineData(0x3C, 3, 8)]
    public void TheTallFontHasFourGlyphsAndNeedsOneLine(int function, int slot, int height)
    {
        _host.Instructions(function, 0x50);
        _host.Data([.. Enumerable.Repeat(0x10, 16)]);
        _host.Instructions(0x80);
        _host.Data(0x03);

        Assert.Equal((slot, height), (_panel.Cell(0, 0).CustomGlyph, _panel.Dots.LitCount));
    }

    [Theory]
    [InlineData(0x85)]
    [InlineData(0x45)]
    public void RamReadsBackWithNoDummyRead(int address)
    {
        _host.Instructions(address);
        _host.Data(1, 2, 3);
        _host.Instructions(address);

        Assert.Equal([1, 2, 3], _host.ReadData(3));
        Assert.Equal(8, _host.Status());
    }

    [Fact]
    public void TheFirstReadAfterAWriteIsStaleUnlessTheCursorIsShifted()
    {
        _host.Text("abcde");
        _host.Instructions(0x80);
        _host.Text("X");
        Assert.Equal(['X', 'c'], _host.ReadData(2));

        _host.Text("Y");
        _host.Instructions(0x10, 0x10);
        Assert.Equal(['c'], _host.ReadData(1));
    }

    [Fact]
    public void AFourBitBusWritesAndReadsTheHighNibbleFirst()
    {
        _host.Instructions(0x28);
        _host.FourBit = true;
        _host.Instructions(0xC3);
        _host.Text("Hi");
        _host.Instructions(0xC3);

        Assert.Equal(['H', 'i'], _host.ReadData(2));
        Assert.Equal(0x45, _host.Status());
        _panel.AssertRows("", "   Hi");
    }

    [Fact]
    public void OpenLowLinesReadAsOnes()
    {
        var panel = new Hd44780Panel();
        new ParallelHost(panel) { FourBit = true }.Nibbles(0x2);

        Assert.Equal((false, true, true), (panel.Chip.EightBit, panel.Chip.TwoLines, panel.Chip.TallFont));
    }

    [Fact]
    public void HalfAByteWaitsForTheNextStrobeWhateverItsRegister()
    {
        _host.Instructions(0x28);
        _host.FourBit = true;
        _host.Nibbles(0x4);
        _host.Strobe(isData: true, 0x10);

        _panel.AssertRows("A");
    }
}
