using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>The effect of each instruction of the ST7920's basic set, and of RST.</summary>
public sealed class St7920TextTests
{
    private readonly St7920Panel _panel = new();
    private readonly ParallelHost _host;

    public St7920TextTests()
    {
        _host = new ParallelHost(_panel);
        _host.Instructions(0x30, 0x0C, 0x01);
    }

    [Fact]
    public void TextFlowsThroughTheRowsInFoldedOrder()
    {
        _host.Text(string.Concat("abcd".Select(letter => $"{letter}".PadRight(16))) + "hidden");

        _panel.AssertRows("a", "c", "b", "d");
    }

    [Fact]
    public void AnAddressIsAWordAndRestartsAtItsHighByte()
    {
        _host.Instructions(0x91);
        _host.Text("abc");
        _host.Instructions(0x92);
        _host.Data('\\', '~', 0x1A);

        _panel.AssertRows("", "  ab\\~→");
        Assert.Equal(0x13, _host.Status());
    }

    [Theory]
    [InlineData(0x06, "    abcd")]
    [InlineData(0x04, "  cdab")]
    [InlineData(0x07, "abcd")]
    [InlineData(0x05, "      cdab")]
    public void EntryModeStepsAndShiftsByWords(int mode, string shown)
    {
        _host.Instructions(mode, 0x82);
        _host.Text("abcd");

        _panel.AssertRows(shown);
    }

    [Theory]
    [InlineData(0x10, "XY", "")]
    [InlineData(0x14, "ab  XY", "")]
    [InlineData(0x18, "XY", "              ab")]
    [InlineData(0x1C, "  abXY", "")]
    [InlineData(0x02, "XY", "")]
    public void ShiftAndHomeMoveTheCursorOrTheLine(int instruction, string first, string third)
    {
        _host.Text("ab");
        _host.Instructions(instruction);
        _host.Text("XY");

        _panel.AssertRows(first, "", third);
    }

    [Fact]
    public void ClearLeavesGraphicAndGlyphRamAlone()
    {
        byte[] before = [.. _panel.Chip.GraphicRam, .. _panel.Chip.GlyphRam];
        _host.Text("old text");
        _host.Instructions(0x04, 0x18, 0x01);
        _host.Text("new");

        _panel.AssertRows("new");
        Assert.Equal(before, _panel.Chip.GraphicRam.Concat(_panel.Chip.GlyphRam));
    }

    [Fact]
    public void TheCursorUnderlinesAWordAndBlinkInvertsIt()
    {
        _host.Instructions(0x89, 0x0E);
        _panel.AssertDots(new string('#', 16), left: 16, top: 47);

        _host.Instructions(0x0D);
        _panel.BlinkPhase = true;
        Assert.Equal((256, 256), (_panel.Dots.Crop(16, 32, 16, 16).LitCount, _panel.Dots.LitCount));

        _host.Instructions(0x0B);
        Assert.Equal(0, _panel.Dots.LitCount);
    }

    [Theory]
    [InlineData(0x04)]
    [InlineData(0x0D)]
    public void ACustomGlyphIsChosenByBitsOneAndTwoOfAWord(int code)
    {
        _host.Instructions(0x60);
        _host.Data([0x80, 0x01, 0x40, 0x00, .. new int[28]]);
        _host.Instructions(0x81);
        _host.Data(0x00, code);

        _panel.AssertRows("  ₂");
        _panel.AssertDots("#..............#\n.#..............", left: 16);
    }

    [Fact]
    public void ATwoByteCodeCountsOnlyAtTheStartOfAWord()
    {
        _host.Data(0xB0, 0xA1, 'a', 0xB0, 'A', 'b');

        _panel.AssertRows("▣ a Ab");
        Assert.Equal(0xB0A1, _panel.Cell(0, 0).Code);
    }

    [Theory]
    [InlineData(0x30, 0x85)]
    [InlineData(0x30, 0x45)]
    [InlineData(0x34, 0x45)]
    [InlineData(0x34, 0x9F, 0x85)]
    public void EachRamReadsBackAfterOneDummyRead(int function, params int[] address)
    {
        _host.Instructions([function, .. address]);
        _host.Data(1, 2, 3, 4);
        _host.Instructions(address);
        int[] read = _host.ReadData(5);

        Assert.NotEqual(1, read[0]);
        Assert.Equal([1, 2, 3, 4], read[1..]);
        Assert.Equal(7, _host.Status());
        _panel.AssertNoViolation();
    }

    [Fact]
    public void AFourBitBusWritesAndReadsTheHighNibbleFirst()
    {
        _host.Instructions(0x20);
        _host.FourBit = true;
        _host.Text("Hi");
        _host.Instructions(0x80);

        Assert.Equal(['H', 'i'], _host.ReadData(3)[1..]);
        _panel.AssertRows("Hi");
    }

    [Fact]
    public void ResetRestoresTheRegistersAndKeepsTheRam()
    {
        _host.Text("kept");
        _host.Instructions(0x18, 0x34, 0x36, 0x03, 0x45, 0x04, 0x26);
        _host.Nibbles(0x8);
        _host.Edge(Host.Slow, Signal.RST, false);
        _host.Edge(10_000, Signal.RST, true);
        Assert.Equal(0, _panel.Dots.LitCount);
        _host.Instructions(0x0C);
        _host.Text("K");

        _panel.AssertRows("Kept");
        Assert.Equal(_panel.Dots.Crop(0, 0, 32, 16).LitCount, _panel.Dots.LitCount);
    }

    [Fact]
    public void AByteDuringResetIsLost()
    {
        _host.Edge(Host.Slow, Signal.RST, false);
        _host.Text("a");

        _panel.AssertBroke(Rule.Reset);
        Assert.Equal(1, _panel.BytesLost);
    }

    [Fact]
    public void AResetPulseLastsTenMicroseconds() => Rules.AssertLimit(10_000, Rule.Reset, time =>
    {
        var host = new ParallelHost(new St7920Panel());
        host.Edge(0, Signal.RST, false);
        host.Edge(time, Signal.RST, true);
        return host.Panel;
    });
}
