using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>I2C timing on both targets, and the RW1063's framing.</summary>
public sealed class I2cPortTests
{
    private readonly I2cHost _host = new(new Rw1063Panel(), 0x3C);
    private readonly List<(bool IsData, int Value)> _taken = [];

    public I2cPortTests() => _host.Panel.Executed += executed => _taken.Add((executed.IsData, executed.Value));

    [Theory]
    [InlineData("cycle", Rule.CycleTime, 10_000, 2_500)]
    [InlineData("low", Rule.PulseWidth, 4_700, 1_300)]
    [InlineData("high", Rule.PulseWidth, 4_000, 600)]
    [InlineData("data set-up", Rule.DataSetUp, 250, 100)]
    [InlineData("start set-up", Rule.StartStop, 4_700, 600)]
    [InlineData("start hold", Rule.StartStop, 4_000, 600)]
    [InlineData("stop set-up", Rule.StartStop, 4_000, 600)]
    [InlineData("bus free", Rule.StartStop, 4_700, 1_300)]
    public void BusTiming(string which, Rule rule, long standard, long fast)
    {
        Rules.AssertLimit(standard, rule, time => Address(new(new BackpackPanel(), 0x27), which, time));
        Rules.AssertLimit(fast, rule, time => Address(new(new BackpackPanel(fastMode: true), 0x27), which, time));
        Rules.AssertLimit(fast, rule, time => Address(new(new Rw1063Panel(), 0x3C), which, time));
    }

    [Theory]
    [InlineData(0x3C)]
    [InlineData(0x3F)]
    public void OnlyTheModulesOwnAddressIsAcknowledged(int address)
    {
        var host = new I2cHost(new Rw1063Panel(address), address);
        bool Answers(int other)
        {
            host.Address = other;
            return host.Write(0x00, 0x0C);
        }

        Assert.Equal([address], Enumerable.Range(0, 128).Where(Answers));
        Assert.Equal(1, host.Panel.BytesExecuted);
    }

    [Fact]
    public void AControlByteWithoutContinuationIsTheLast()
    {
        _host.Write(0x80, 0x0C, 0xC0, 'A', 0x40, 'B', 0x80);

        Assert.Equal([(false, 0x0C), (true, 'A'), (true, 'B'), (true, 0x80)], _taken);
        _host.Panel.AssertNoViolation();
    }

    [Fact]
    public void ARepeatedStartAsksForANewControlByte()
    {
        _host.Start(_host.Pause);
        Array.ForEach([0x78, 0x40, 'A'], value => _host.Byte(value));
        _host.Restart();
        Array.ForEach([0x78, 0x00, 0x0C], value => _host.Byte(value));

        Assert.Equal([(true, 'A'), (false, 0x0C)], _taken);
        _host.Panel.AssertNoViolation();
    }

    [Theory]
    [InlineData(0x01, 0x0C, Rule.Framing)]
    [InlineData(0x20, 0x0C, Rule.Framing)]
    [InlineData(0x00, 0x28, Rule.Instruction)]
    public void SpareControlBitsAndAFourBitFunctionSetAreViolations(int control, int value, Rule rule)
    {
        _host.Write(0x40, 0x28);
        _host.Write(0x00, 0x38);
        _host.Panel.AssertNoViolation();

        _host.Write(control, value);

        _host.Panel.AssertBroke(rule);
    }

    [Fact]
    public void TheRw1063CannotBeRead()
    {
        Assert.Null(_host.Read());
        _host.Panel.AssertBroke(Rule.Framing);
    }

    [Fact]
    public void AByteSentWhileBusyIsStillAcknowledged()
    {
        Assert.True(_host.Write(0x00, 0x01, 0x0C));
        Assert.Equal([(false, 0x01)], _taken);
    }

    private static Panel Address(I2cHost host, string which, long time)
    {
        long Or(string name, long usual) => which == name ? time : usual;
        (host.Low, host.High) = which == "cycle"
            ? (time * 55 / 100, time - (time * 55 / 100))
            : (Or("low", Host.Slow), Or("high", Host.Slow));
        (host.DataSetUp, host.StopSetUp) = (Or("data set-up", 300), Or("stop set-up", Host.Slow));
        (host.StartSetUp, host.StartHold) = (Or("start set-up", Host.Slow), Or("start hold", Host.Slow));
        host.Write();
        host.Start(Or("bus free", Host.Slow));
        host.Byte(host.Address << 1);
        host.Restart();
        return host.Panel;
    }
}
