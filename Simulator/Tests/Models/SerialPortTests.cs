using LcdFirmware.Simulator.Panels;
using static LcdFirmware.Simulator.Tests.Models.Host;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>The ST7920's serial bus, with the times for 4.5 V.</summary>
public sealed class SerialPortTests
{
    private readonly SerialHost _host = new();
    private readonly List<(bool IsData, int Value)> _taken = [];

    public SerialPortTests() => _host.Panel.Executed += executed => _taken.Add((executed.IsData, executed.Value));

    [Theory]
    [InlineData(200, Rule.PulseWidth, "SCLK=1", "SCLK=0")]
    [InlineData(200, Rule.PulseWidth, "SCLK=1 SCLK=0", "SCLK=1")]
    [InlineData(40, Rule.DataSetUp, "SID=0", "SCLK=1")]
    [InlineData(40, Rule.DataHold, "SCLK=1", "SID=0")]
    [InlineData(60, Rule.ChipSelect, "CS=0 CS=1", "SCLK=1")]
    [InlineData(60, Rule.ChipSelect, "SCLK=1", "CS=0")]
    [InlineData(10_000, Rule.Reset, "RST=0", "RST=1")]
    public void AnEdgeKeepsItsDistance(long limit, Rule rule, string before, string edge) =>
        Rules.AssertLimit(limit, rule, time =>
        {
            var host = new SerialHost();
            void Move(long after, string change) =>
                host.Edge(after, Enum.Parse<Signal>(change[..^2]), change[^1] == '1');
            Array.ForEach(before.Split(' '), change => Move(Slow, change));
            Move(time, edge);
            return host.Panel;
        });

    // The cycle is the sum of the two widths, so it cannot be broken alone.
    [Theory]
    [InlineData(400, 0)]
    [InlineData(399, 1)]
    public void CycleTime(long cycle, long violations)
    {
        _host.Edge(Slow, Signal.SCLK, true);
        _host.Edge(200, Signal.SCLK, false);
        _host.Edge(cycle - 200, Signal.SCLK, true);

        Assert.Equal(violations, _host.Panel.Violations.CountOf(Rule.CycleTime));
    }

    [Fact]
    public void OneSyncByteServesManyBytes()
    {
        _host.Bytes(0xFA, 0xF0, 0xF0);
        _host.Bytes(0x40, 0x10);
        _host.Bytes(0xF8, 0x00, 0xC0);

        Assert.Equal([(true, 0xFF), (true, 0x41), (false, 0x0C)], _taken);
        _host.Panel.AssertNoViolation();
    }

    [Fact]
    public void FiveOnesStartAFrameAtAnyBit()
    {
        _host.Bits("0110 11110 11111 010 0100 0000 0001 0000");

        Assert.Equal([(true, 0x41)], _taken);
        _host.Panel.AssertNoViolation();
    }

    [Theory]
    [InlineData("11111 110 0100 0000 0001 0000")]
    [InlineData("11111 011 0100 0000 0001 0000")]
    [InlineData("11111 010 0100 0001 0001 0000")]
    public void AReadOrAOneInThePaddingBreaksTheFrame(string bits)
    {
        _host.Bits(bits);

        Assert.Empty(_taken);
        _host.Panel.AssertBroke(Rule.Framing);
    }

    [Fact]
    public void ALowChipSelectDropsTheByteInProgress()
    {
        _host.Bytes(0xFA, 0x40);
        _host.Edge(Slow, Signal.CS, false);
        _host.Edge(Slow, Signal.CS, true);
        _host.Bytes(0x10);

        Assert.Empty(_taken);
        _host.Panel.AssertNoViolation();
    }

    [Fact]
    public void AWholeByteWithChipSelectLowIsAViolation()
    {
        _host.Edge(Slow, Signal.CS, false);
        _host.Bits("1111 101");
        _host.Panel.AssertNoViolation();

        _host.Bits("0 0100 0000 0001 0000");

        Assert.Empty(_taken);
        _host.Panel.AssertBroke(Rule.ChipSelect);
    }

    [Fact]
    public void DataLengthMeansNothingHere()
    {
        _host.Instructions(0x24);
        _host.Text("A");

        Assert.Equal([(false, 0x24), (true, 0x41)], _taken);
        _host.Panel.AssertNoViolation();
    }
}
