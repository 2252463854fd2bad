using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>Power-on, wake-up and busy times: the sheets' figures at the slowest rated oscillator.</summary>
public sealed class ExecutionTimeTests
{
    private const int Letter = 0x100 + 'A';

    public static TheoryData<string> Ports { get; } = ["HD44780", "RW1063", "ST7920", "ST7920 serial"];

    [Theory]
    [MemberData(nameof(Ports))]
    public void NothingIsTakenFor40MillisecondsAfterPowerOn(string port) =>
        Rules.AssertLimit(40_000_000, Rule.PowerOn, time =>
        {
            Host host = HostOf(port);
            host.Panel.PowerOn(host.Now);
            host.SendAt(host.Now + time, isData: false, 0x30);
            Assert.Equal(host.Panel.Violations.Total, host.Panel.BytesLost);
            return host.Panel;
        });

    [Fact]
    public void TheSbn1661HasNoPowerOnOrExecutionTime()
    {
        var host = new ParallelHost(new Sbn1661Panel()) { Now = 0, Pause = 0 };
        host.Instructions(0xE2, 0xAF);
        host.Data(1, 2);

        Assert.Equal(0, host.Status() & 0x80);
        Assert.Equal(4, host.Panel.BytesExecuted);
        host.Panel.AssertNoViolation();
    }

    [Theory]
    [InlineData("HD44780", 1, 4_100_000, Rule.WakeUp)]
    [InlineData("HD44780", 2, 100_000, Rule.WakeUp)]
    [InlineData("HD44780", 3, 56_000, Rule.Busy)]
    [InlineData("RW1063", 1, 100_000, Rule.WakeUp)]
    [InlineData("ST7920", 1, 100_000, Rule.WakeUp)]
    [InlineData("ST7920", 2, 83_000, Rule.Busy)]
    [InlineData("ST7920 serial", 1, 100_000, Rule.WakeUp)]
    public void TheFirstFunctionSetsNeedLongerGaps(string port, int count, long limit, Rule rule) =>
        Rules.AssertLimit(limit, rule, time => After(HostOf(port), [.. Enumerable.Repeat(0x30, count)], time));

    [Theory]
    [InlineData("HD44780", 2_180_000, 0x01, 0x02, 0x03)]
    [InlineData("HD44780", 56_000, 0x06, 0x0C, 0x14, 0x1C, 0x38, 0x40, 0x80)]
    [InlineData("HD44780", 62_000, Letter)]
    [InlineData("RW1063", 1_980_000, 0x01, 0x02)]
    [InlineData("ST7920", 1_840_000, 0x01)]
    [InlineData("ST7920", 83_000, 0x02, 0x06, 0x0C, 0x14, 0x30, 0x34, 0x40, 0x80, Letter)]
    [InlineData("ST7920 serial", 1_840_000, 0x01)]
    [InlineData("ST7920 serial", 83_000, 0x02, 0x80, Letter)]
    public void EachByteKeepsTheChipBusy(string port, long limit, params int[] values) => Array.ForEach(
        values, value => Rules.AssertLimit(limit, Rule.Busy, time => After(HostOf(port), [0x08, value], time)));

    [Theory]
    [InlineData(0x00)]
    [InlineData(0x40)]
    public void TheRw1063NeedsItsTimeBetweenTheBytesOfABurst(int control) =>
        Rules.AssertLimit(48_000, Rule.Busy, time =>
        {
            var host = new I2cHost(new Rw1063Panel(), 0x3C) { Low = 2_500, High = 2_500 };
            host.Start(host.Pause);
            Array.ForEach([0x3C << 1, control, 0x0C], value => host.Byte(value));
            host.Now += time - (9 * 5_000);
            host.Byte(0x0C);
            return host.Panel;
        });

    [Fact]
    public void StandbyIsAsQuickAsAnyInstructionThoughItHasTheCodeOfClear() =>
        Rules.AssertLimit(83_000, Rule.Busy, time => After(HostOf("ST7920"), [0x34, 0x01], time));

    [Theory]
    [InlineData("HD44780", 62_000)]
    [InlineData("ST7920", 83_000)]
    public void ADataReadKeepsTheChipBusy(string port, long limit) => Rules.AssertLimit(limit, Rule.Busy, time =>
    {
        var host = (ParallelHost)HostOf(port);
        host.ReadData(1);
        host.SendAt(host.Now + time, isData: false, 0x0C);
        return host.Panel;
    });

    [Fact]
    public void TheTimeScaleStretchesExecutionTimes() => Rules.AssertLimit(124_000, Rule.Busy, time =>
        After(new ParallelHost(new Hd44780Panel { TimeScale = 2 }), [Letter], time));

    [Theory]
    [MemberData(nameof(Ports))]
    public void AByteSentWhileBusyIsLost(string port)
    {
        Host host = HostOf(port);
        host.Instructions(0x0C, 0x01);
        host.SendAt(host.Now + 1_000_000, isData: true, 'A');
        host.Text("BC");

        Assert.Equal("BC", host.Panel.Rows[0].TrimEnd());
        Assert.Equal((4, 1), (host.Panel.BytesExecuted, host.Panel.BytesLost));
    }

    [Theory]
    [InlineData("HD44780")]
    [InlineData("ST7920")]
    public void AByteWhoseFirstNibbleComesEarlyIsLostWhole(string port)
    {
        var host = (ParallelHost)HostOf(port);
        host.Instructions(0x0C, 0x01, 0x20);
        host.FourBit = true;
        host.Strobe(isData: true, 0x40);
        host.Now += host.Pause;
        host.Strobe(isData: true, 0x10);
        host.Text("BC");

        Assert.Equal("BC", host.Panel.Rows[0].TrimEnd());
        Assert.Equal((1, 1), (host.Panel.BytesLost, host.Panel.Violations.Total));
    }

    [Theory]
    [InlineData("HD44780", 56_000)]
    [InlineData("ST7920", 83_000)]
    public void TheBusyFlagMayBeReadAtAnyTimeAndFallsWhenTheChipIsReady(string port, long length)
    {
        var host = (ParallelHost)HostOf(port);
        host.Instructions(0x85);
        Assert.Equal(0x85, host.StatusAt(host.Now + length - 1));
        host.Instructions(0x85);
        Assert.Equal(0x05, host.StatusAt(host.Now + length));
        host.Panel.AssertNoViolation();
    }

    [Theory]
    [InlineData(7_899, 5)]
    [InlineData(7_900, 6)]
    public void TheHd44780sAddressCounterLagsBehindTheBusyFlag(long lag, int address)
    {
        var host = new ParallelHost(new Hd44780Panel());
        host.Instructions(0x85);
        host.Text("A");

        Assert.Equal(address, host.StatusAt(host.Now + 62_000 + lag));
    }

    private static Host HostOf(string port) => port switch
    {
        "HD44780" => new ParallelHost(new Hd44780Panel()),
        "RW1063" => new I2cHost(new Rw1063Panel(), 0x3C) { Low = 1_500, High = 1_000, StopSetUp = 1_000 },
        "ST7920" => new ParallelHost(new St7920Panel()),
        _ => new SerialHost(),
    };

    /// <summary>Sends instructions, or data if bit 8 is set, and then one more a given time after the last.</summary>
    private static Panel After(Host host, int[] values, long time)
    {
        long taken = 0;
        host.Panel.Executed += executed => taken = executed.Time;
        Array.ForEach(values, value => host.Send(value > 0xFF, value & 0xFF));
        host.SendAt(taken + time, isData: false, 0x0C);
        return host.Panel;
    }
}
