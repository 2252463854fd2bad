using System.Text.RegularExpressions;
using LcdFirmware.Displays;
using LcdFirmware.Simulator.Board;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Faults;

public partial class SelfTestTests
{
    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void ASoundModulePassesAndKeepsItsPicture(LcdModule lcdModule, LcdBus bus)
    {
        using VirtualDisplay display = Open(lcdModule, bus, ReadMode.BusyFlag);
        Scenes.Show(display.Lcd, 0);
        Picture picture = display.Panel.Dots;

        Assert.Equal(SelfTestOutcome.Passed, SelfTest.Run(display.Lcd).Outcome);
        display.Panel.AssertDots($"{picture}");
    }

    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void EveryStuckOrOpenLineIsNamed(LcdModule lcdModule, LcdBus bus) => AssertNone(
        from line in LinesOf(lcdModule, bus)
        from fault in new (string Text, string Words)[]
        {
            ($"stuck:{line}=0", "stuck low"), ($"stuck:{line}=1", "stuck high"), ($"open:{line}", "open"),
        }
        let report = Run(lcdModule, bus, fault.Text)
        where report.Outcome != SelfTestOutcome.Failed
            || !WiresIn(report).SetEquals([line])
            || !report.Message.Contains(fault.Words, StringComparison.Ordinal)
        select $"{fault.Text}: {report}");

    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void EveryShortedPairIsNamed(LcdModule lcdModule, LcdBus bus) => AssertNone(
        from pair in PairsOf(lcdModule, bus)
        let report = Run(lcdModule, bus, $"short:{pair[0]},{pair[1]}")
        where !WiresIn(report).SetEquals(pair) || !report.Message.Contains("shorted", StringComparison.Ordinal)
        select $"{pair[0]} and {pair[1]}: {report}");

    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void SwappedLinesAreNeverBlamedOnASoundOne(LcdModule lcdModule, LcdBus bus) => AssertNone(
        from pair in PairsOf(lcdModule, bus)
        let report = Run(lcdModule, bus, $"swap:{pair[0]},{pair[1]}")
        where !WiresIn(report).IsSubsetOf(pair) || !report.Message.Contains("swapped", StringComparison.Ordinal)
        select $"{pair[0]} and {pair[1]}: {report}");

    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void AMissingModuleIsNotBlamedOnAWire(LcdModule lcdModule, LcdBus bus)
    {
        SelfTestReport report = Run(lcdModule, bus, "absent");

        Assert.Equal(SelfTestOutcome.Failed, report.Outcome);
        Assert.StartsWith("No module", report.Message);
        Assert.Empty(WiresIn(report));
    }

    [Theory]
    [InlineData("stuck:RST=0", "RST is stuck low.")]
    [InlineData("stuck:DB2=1", "DB2 is stuck high.")]
    [InlineData("stuck:E=1", "E is stuck high")]
    [InlineData("stuck:E=0", "E is stuck low")]
    public void AWiredResetIsNamedOnlyIfItIsAtFault(string fault, string message)
    {
        using var display = new VirtualDisplay(
            Setup(LcdModule.Cfag12864S, LcdBus.EightBit, ReadMode.OnRequest) with { ResetWired = true });
        display.Connection.Inject(WiringFault.Parse(fault));

        Assert.StartsWith(message, SelfTest.Run(display.Lcd).Message);
    }

    [Theory]
    [InlineData(LcdModule.Cfah1602B, "absent", "No module")]
    [InlineData(LcdModule.Cfag12864S, "stuck:DB7=1", "DB7 is stuck high")]
    public void ABusyFlagThatNeverClearsDoesNotKeepItFromRunning(LcdModule lcdModule, string fault, string words)
    {
        using VirtualDisplay display = Open(lcdModule, LcdBus.EightBit, ReadMode.BusyFlag);
        display.Connection.Inject(WiringFault.Parse(fault));

        Assert.StartsWith(words, SelfTest.Run(display.Lcd).Message);
        Assert.Throws<IOException>(() => display.Lcd.Write("x"));
    }

    [Fact]
    public void OtherModulesOnTheLinesAreNotTakenForAMissingOne()
    {
        using var lines = new SharedLines(ReadMode.OnRequest);
        lines.TextPanel.PowerOff();

        Assert.StartsWith("No module", SelfTest.Run(lines.Text).Message);
        Assert.Equal(SelfTestOutcome.Passed, SelfTest.Run(lines.Narrow).Outcome);
    }

    [Theory]
    [InlineData("open:E1", "left half")]
    [InlineData("stuck:E2=0", "right half")]
    public void ASilentHalfIsNamed(string fault, string half) =>
        Assert.Contains(half, Run(LcdModule.Cfag12232D, LcdBus.EightBit, fault).Message);

    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void OneBadBitOfRamFailsAndBlamesNoWire(LcdModule lcdModule, LcdBus bus)
    {
        using VirtualDisplay display = Open(lcdModule, bus, ReadMode.OnRequest);
        byte[] ram = display.Panel switch
        {
            CharacterPanel panel => panel.Chip.DisplayRam,
            Sbn1661Panel panel => panel.Right.Ram,
            _ => ((St7920Panel)display.Panel).Chip.GraphicRam,
        };
        display.Panel.Executed += _ => ram[0x45] |= 0x10;

        SelfTestReport report = SelfTest.Run(display.Lcd);

        Assert.Equal(SelfTestOutcome.Failed, report.Outcome);
        Assert.Contains("RAM", report.Message);
        Assert.Empty(WiresIn(report));
    }

    [Theory]
    [MemberData(nameof(Setups.EveryBus), MemberType = typeof(Setups))]
    public void WriteOnlyItSaysSoAndShowsTheTestCard(LcdModule lcdModule, LcdBus bus)
    {
        using VirtualDisplay display = Open(lcdModule, bus, ReadMode.None);

        SelfTestReport report = SelfTest.Run(display.Lcd);

        Assert.Equal(SelfTestOutcome.NotChecked, report.Outcome);
        Assert.Contains("test card", report.Message);
        Picture card = display.Panel.Dots;
        Assert.NotEqual(0, card.LitCount);
        display.Lcd.Write("other");
        SelfTest.ShowTestCard(display.Lcd);
        display.Panel.AssertDots($"{card}");
    }

    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void EverySwapChangesTheTestCard(LcdModule lcdModule, LcdBus bus)
    {
        Picture Card(string? fault)
        {
            using VirtualDisplay display = Open(lcdModule, bus, ReadMode.None);
            if (fault is not null)
            {
                display.Connection.Inject(WiringFault.Parse(fault));
            }

            SelfTest.ShowTestCard(display.Lcd);
            return display.Panel.Dots;
        }

        Picture sound = Card(null);
        Assert.All(
            PairsOf(lcdModule, bus).Where(pair => !pair.Contains("RW")),
            pair => Assert.NotEqual(sound, Card($"swap:{pair[0]},{pair[1]}")));
    }

    [Theory]
    [InlineData(0x3C, SelfTestOutcome.Passed, "answers at 0x3C")]
    [InlineData(0x3E, SelfTestOutcome.Failed, "something does at 0x3E")]
    [InlineData(null, SelfTestOutcome.Failed, "No module")]
    public void AnAmc1602AIsFoundAtAnyOfItsAddresses(int? address, SelfTestOutcome outcome, string words)
    {
        using var board = new VirtualBoard();
        if (address is int fitted)
        {
            board.AttachI2c(new Rw1063Panel(fitted));
        }

        SelfTestReport report = SelfTest.FindAmc1602A(1);

        Assert.Equal(outcome, report.Outcome);
        Assert.Contains(words, report.Message);
        Assert.Equal(0, board.OpenDevices);
    }

    [Fact]
    public void AnI2cModuleThatHasGoneFails()
    {
        using var display = new VirtualDisplay(LcdModule.Amc1602A);
        Lcd lcd = display.Lcd;
        display.Connection.Unplug();

        SelfTestReport report = SelfTest.Run(lcd);

        Assert.Equal(SelfTestOutcome.Failed, report.Outcome);
        Assert.Contains("0x3C", report.Message);
    }

    private static void AssertNone(IEnumerable<string> wrongReports) => Assert.Multiple(
        [.. wrongReports.Select(report => new Action(() => Assert.Fail(report)))]);

    // Dear pin calls spare the simulator the waiting.
    private static DisplaySetup Setup(LcdModule lcdModule, LcdBus bus, ReadMode reads) =>
        new(lcdModule) { Bus = bus, Reads = reads, PinCostMicroseconds = 100 };

    private static VirtualDisplay Open(LcdModule lcdModule, LcdBus bus, ReadMode reads) =>
        new(Setup(lcdModule, bus, reads));

    private static SelfTestReport Run(LcdModule lcdModule, LcdBus bus, string fault)
    {
        // The random RAM differs from fault to fault, and every other one arises only after start-up.
        int seed = fault.Sum(character => character);
        using var display = new VirtualDisplay(Setup(lcdModule, bus, ReadMode.OnRequest) with { Seed = seed });
        _ = seed % 2 == 0 ? display.Lcd : null;
        display.Connection.Inject(WiringFault.Parse(fault));
        return SelfTest.Run(display.Lcd);
    }

    private static string[] LinesOf(LcdModule lcdModule, LcdBus bus)
    {
        using VirtualDisplay display = Open(lcdModule, bus, ReadMode.OnRequest);
        return [.. display.Connection.WiredSignals.Select(signal => $"{signal}")];
    }

    private static string[][] PairsOf(LcdModule lcdModule, LcdBus bus)
    {
        string[] lines = LinesOf(lcdModule, bus);
        return [.. lines.SelectMany((first, index) => lines.Skip(index + 1).Select(second => new[] { first, second }))];
    }

    private static HashSet<string> WiresIn(SelfTestReport report) =>
        [.. WireName().Matches(report.Message).Select(name => name.Value == "R/W" ? "RW" : name.Value)];

    [GeneratedRegex(@"\b(DB\d|RS|A0|R/W|RST|E\d?)\b")]
    private static partial Regex WireName();
}
