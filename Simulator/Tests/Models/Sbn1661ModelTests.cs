using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>The effect of each instruction. Tests start on the left chip, at the top left of a blank screen.</summary>
public sealed class Sbn1661ModelTests
{
    private readonly Sbn1661Panel _panel = new();
    private readonly ParallelHost _host;

    public Sbn1661ModelTests()
    {
        _host = new ParallelHost(_panel) { Enables = [Signal.E1, Signal.E2] };
        foreach (int page in new[] { 0xBB, 0xBA, 0xB9, 0xB8 })
        {
            _host.Instructions(page, 0x00);
            _host.Data(new int[80]);
        }

        _host.Instructions(0xAF, 0x00);
        _host.Enables = [Signal.E1];
    }

    [Theory]
    [InlineData(Signal.E1, 0)]
    [InlineData(Signal.E2, 61)]
    public void AByteIsAColumnOfAPageWithBitZeroAtTheTop(Signal enable, int left)
    {
        _host.Enables = [enable];
        _host.Instructions(0xBA, 59);
        _host.Data(0b001, 0b110, 0xFF);

        _panel.AssertDots("#.\n.#\n.#", left + 59, top: 16);
    }

    [Fact]
    public void TheColumnStopsAt80AndThePageStays()
    {
        _host.Instructions(0x4F);
        _host.Data(0xFF);
        _panel.AssertNoViolation();

        _host.Data(0xFF);

        _panel.AssertBroke(Rule.Address);
        Assert.Equal(0, _panel.Dots.LitCount);
    }

    [Fact]
    public void TheStartLineScrollsOneHalfRoundItsRam()
    {
        _host.Enables = [Signal.E1, Signal.E2];
        _host.Data(0b1);
        _host.Enables = [Signal.E2];
        _host.Instructions(0xC3);

        Assert.True(_panel.Dots[0, 0] && _panel.Dots[61, 29]);
        Assert.Equal(2, _panel.Dots.LitCount);
    }

    [Fact]
    public void ReversedColumnsCountFrom79()
    {
        _host.Instructions(0xA1, 78);
        _host.Data(0b01, 0b10);

        _panel.AssertDots(".#\n#.");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0, 0xAE)]
    [InlineData(61 * 32, 0xA5)]
    [InlineData(1, 0xA5, 0xA4)]
    [InlineData(0, 0xAE, 0xA5)]
    [InlineData(0, 0xA8)]
    [InlineData(1, 0xA8, 0xA9)]
    public void DisplayStaticDriveAndDutyDecideWhatIsLit(int lit, params int[] instructions)
    {
        _host.Instructions(0xBA);
        _host.Data(1);
        _host.Instructions(instructions);

        Assert.Equal(lit, _panel.Dots.LitCount);
    }

    [Theory]
    [InlineData(0xA0, 0xAF, 0x40)]
    [InlineData(0xA0, 0xAE, 0x60)]
    [InlineData(0xA1, 0xAF, 0x00)]
    [InlineData(0xA1, 0xAE, 0x20)]
    public void TheStatusBitsAreTheInverseOfTheInstructions(int direction, int display, int status)
    {
        _host.Instructions(direction, display);

        Assert.Equal(status, _host.Status());
    }

    [Fact]
    public void AReadGivesTheLatchSoTheFirstIsADummy()
    {
        _host.Instructions(78);
        _host.Data(7, 8);
        _host.Instructions(78);

        Assert.Equal([7, 8], _host.ReadData(3)[1..]);
        _panel.AssertNoViolation();
    }

    [Fact]
    public void InReadModifyWriteOnlyWritesAdvanceAndEndRestoresTheColumn()
    {
        _host.Data(0b001, 0b010);
        _host.Instructions(0x00, 0xE0);
        _host.Data(_host.ReadData(2)[1] | 0b100);
        _host.Data(_host.ReadData(2)[1] | 0b100);
        _host.Instructions(0xEE);

        Assert.Equal(0b101, _host.ReadData(2)[1]);
        _panel.AssertDots("#.\n.#\n##");
    }

    [Fact]
    public void AColumnAddressInReadModifyWriteIsAViolation()
    {
        _host.Instructions(0xE0, 0xB9);
        _panel.AssertNoViolation();

        _host.Instructions(0x05);

        _panel.AssertBroke(Rule.Instruction);
    }

    [Fact]
    public void ResetSetsStartLineAndPageAndNothingElse()
    {
        _host.Instructions(0xA1, 0xC5, 79, 0xE2);
        _host.Data(1);

        _panel.AssertDots("#", top: 24);
    }

    [Fact]
    public void EveryCodeOutsideTheTableIsAViolation()
    {
        bool IsKnown(int code)
        {
            var host = new ParallelHost(new Sbn1661Panel());
            host.Instructions(code);
            return host.Panel.Violations.CountOf(Rule.Instruction) == 0;
        }

        int[] table =
        [
            .. Enumerable.Range(0, 80), 0xA0, 0xA1, 0xA4, 0xA5, 0xA8, 0xA9, 0xAE, 0xAF, 0xB8, 0xB9, 0xBA, 0xBB,
            .. Enumerable.Range(0xC0, 32), 0xE0, 0xE2, 0xEE,
        ];
        Assert.Equal(table, Enumerable.Range(0, 256).Where(IsKnown));
    }
}
