using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>What all panels share: power, the list of violations, and independence from the drivers.</summary>
public sealed class PanelTests
{
    [Theory]
    [InlineData("HD44780", 0x0C)]
    [InlineData("RW1063", 0x0C)]
    [InlineData("SBN1661G", 0xAF)]
    [InlineData("ST7920", 0x0C)]
    [InlineData("ST7920", 0x0C, 0x01, 0x34, 0x36)]
    public void RamIsRandomAtPowerOnAndFollowsTheSeed(string chip, params int[] switchOn)
    {
        Picture Shown(int seed)
        {
            Host host = chip switch
            {
                "HD44780" => new ParallelHost(new Hd44780Panel(seed: seed)),
                "RW1063" => new I2cHost(new Rw1063Panel(seed: seed), 0x3C),
                "SBN1661G" => new ParallelHost(new Sbn1661Panel(seed)),
                _ => new ParallelHost(new St7920Panel(seed: seed)),
            };
            Assert.Equal(0, host.Panel.Dots.LitCount);
            host.Instructions(switchOn);
            return host.Panel.Dots;
        }

        Assert.InRange(Shown(1).LitCount, 50, int.MaxValue);
        Assert.Equal(Shown(1), Shown(1));
        Assert.NotEqual(Shown(1), Shown(2));
    }

    [Fact]
    public void WithoutPowerTheGlassIsBlankAndAllIsForgotten()
    {
        var panel = new Hd44780Panel();
        var host = new ParallelHost(panel);
        host.Instructions(0x0F, 0x01, 0x05, 0x28);
        panel.PowerOff();
        host.Text("a");
        Assert.Equal((0, 4), (panel.Dots.LitCount, panel.BytesExecuted));

        panel.PowerOn(host.Now);

        Assert.True(panel.Chip is { EightBit: true, TwoLines: false, Increment: true, AutoShift: false });
        Assert.True(panel.Chip is { DisplayOn: false, CursorOn: false, BlinkOn: false, AddressCounter: 0 });
        Assert.Contains(panel.Chip.DisplayRam, code => code != ' ');
    }

    [Fact]
    public void AViolationSaysWhenWhichRuleWhatWasNeededAndWhatWasSeen()
    {
        var host = new ParallelHost(new Hd44780Panel());
        host.Instructions(0x01);
        host.SendAt(106_000_000, isData: true, 'A');

        Assert.Equal(
            "Busy at 106 ms: needed 2.18 ms after the last byte, saw 998 µs",
            $"{Assert.Single(host.Panel.Violations)}");
    }

    [Fact]
    public void AllViolationsAreCountedButOnlyTheFirstAreKept()
    {
        var host = new ParallelHost(new Hd44780Panel()) { Now = 0, Pause = 0 };
        host.Data(new int[100]);

        Assert.Equal((100, 20), (host.Panel.Violations.Total, host.Panel.Violations.Count()));
    }

    [Fact]
    public void UncertaintyForgivesWhatItCouldExplain() => Rules.AssertLimit(130, Rule.PulseWidth, time =>
    {
        var host = new ParallelHost(new Hd44780Panel { Violations = { Uncertainty = 100 } });
        host.Edge(0, Signal.E, true);
        host.Edge(time, Signal.E, false);
        return host.Panel;
    });

    [Fact]
    public void TimeThatRunsBackwardsAndPinsThatDoNotExistAreRefused()
    {
        var panel = new Hd44780Panel();
        panel.Set(10, Signal.RS, false);

        Assert.Throws<ArgumentOutOfRangeException>(() => panel.Set(9, Signal.RS, true));
        Assert.Throws<ArgumentException>(() => panel.Set(10, Signal.SDA, true));
    }

    [Fact]
    public void TheModelsReferToNothingElseOfTheProject() => Assert.DoesNotContain(
        typeof(Panel).Assembly.GetReferencedAssemblies(),
        assembly => assembly.Name!.StartsWith("LcdFirmware", StringComparison.Ordinal));
}
