using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

public sealed class BackpackPanelTests
{
    private const int Select = 0x01;
    private const int Enable = 0x04;
    private const int Backlight = 0x08;

    private readonly BackpackPanel _panel = new();
    private readonly I2cHost _host;

    public BackpackPanelTests() => _host = new I2cHost(_panel, 0x27);

    [Theory]
    [InlineData(false, 0x01, 0x04, 4)]
    [InlineData(true, 0x40, 0x10, 0)]
    public void TheOutputsAreAFourBitBus(bool mjkdz, int select, int enable, int shift)
    {
        var host = new I2cHost(new BackpackPanel(address: 0x38, pins: mjkdz ? ExpanderPins.Mjkdz : null), 0x38);
        void Nibbles(int control, params int[] nibbles) => Array.ForEach(
            [.. nibbles.Select(nibble => nibble << shift | control)],
            lines => host.Write(lines, lines | enable, lines));

        Nibbles(0, 0x2, 0x2, 0x8, 0x0, 0xC, 0x0, 0x1);
        Nibbles(select, 0x4, 0x8, 0x6, 0x9);

        host.Panel.AssertRows("Hi");
        Assert.Equal(mjkdz, ((BackpackPanel)host.Panel).BacklightOn);
    }

    [Theory]
    [InlineData(Rule.AddressSetUp, 0, Select | Enable, Select)]
    [InlineData(Rule.AddressHold, Select, Select | Enable, 0)]
    [InlineData(Rule.DataHold, 0x80, 0x80 | Enable, 0)]
    public void ALineThatChangesTogetherWithTheStrobeMissesItsTime(Rule rule, params int[] outputs)
    {
        _host.Write(outputs);

        _panel.AssertBroke(rule);
    }

    [Fact]
    public void DataMayChangeAsTheStrobeRises()
    {
        _host.Write(0, 0x80 | Enable, 0x80);

        Assert.Equal(1, _panel.BytesExecuted);
        _panel.AssertNoViolation();
    }

    [Fact]
    public void TheFirstByteCanRaiseTheStrobe()
    {
        _host.Write(0x20 | Enable, 0x20);

        // DB0 to DB3 are open, so the instruction is 2Fh.
        Assert.True(_panel.Chip is { EightBit: false, TwoLines: true, TallFont: true });
        _panel.AssertNoViolation();
    }

    [Fact]
    public void TheChipBehindItHasItsPowerOnTime()
    {
        _host.Now = 0;
        _host.Write(0x30, 0x30 | Enable, 0x30);

        _panel.AssertBroke(Rule.PowerOn);
    }

    [Fact]
    public void TheOutputsPowerUpHighAndReadBack()
    {
        Assert.Equal((0xFF, true), (_host.Read(), _panel.BacklightOn));
        _host.Write(0x50);
        Assert.Equal((0x50, false), (_host.Read(), _panel.BacklightOn));
        _host.Write(Backlight);
        Assert.True(_panel.BacklightOn);
        _panel.AssertNoViolation();
    }

    [Fact]
    public void AnAddressOrAWiringThatCannotBeIsRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new BackpackPanel(address: 0x28));
        Assert.Throws<ArgumentException>(() => new BackpackPanel(pins: new ExpanderPins(0, 1, 2, 4, 4)));
    }
}
