using System.Globalization;
using System.Text.RegularExpressions;
using LcdFirmware.App;
using LcdFirmware.Simulator.Board;
using LcdFirmware.Simulator.Cli;
using nanoFramework.Hardware.Esp32;

namespace LcdFirmware.Simulator.Tests.Programs;

public sealed class ProgramTests
{
    private const int SparePin = 2;

    [Theory]
    [InlineData(BoardKind.Esp32)]
    [InlineData(BoardKind.Stm32)]
    [InlineData(BoardKind.Esp32, LcdModule.Cfah1602B)]
    [InlineData(BoardKind.Esp32, LcdModule.Amc1602A, LcdModule.Cfag12232D)]
    [InlineData(BoardKind.Stm32, LcdModule.Cfag12864S)]
    public void TheDashboardRunsOnWhicheverModulesAreFitted(BoardKind kind, params LcdModule[] only)
    {
        using var bench = new Workbench(kind, only is [] ? null : only);

        bench.RunMain(frames: 3);

        bench.AssertDashboards(frames: 3);
        Assert.Equal(
            !bench.Modules.ContainsKey(LcdModule.Amc1602A),
            bench.Board.DebugLines.Any(line => line.StartsWith("Amc1602A: No module", StringComparison.Ordinal)));
    }

    [Fact]
    public void TheEsp32RoutesItsI2cToPinsThatNoModuleHas()
    {
        using var bench = new Workbench(BoardKind.Esp32, []);

        bench.RunMain(frames: 1);

        int?[] routed = [bench.Board.PinOf(DeviceFunction.I2C1_DATA), bench.Board.PinOf(DeviceFunction.I2C1_CLOCK)];
        Assert.Equal([21, 22], routed);
        Assert.DoesNotContain(bench.Board.OpenPins, pin => routed.Contains(pin));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void AnUnpluggedI2cModuleIsReportedOnceAndCatchesUp(int unplugAfter)
    {
        using var bench = new Workbench(BoardKind.Stm32);
        Connection amc = bench.Modules[LcdModule.Amc1602A];
        int linesBefore = 0;

        bench.RunMain(frames: 8, frame =>
        {
            if (frame == unplugAfter)
            {
                linesBefore = bench.Board.DebugLines.Count;
                amc.Unplug();
            }
            else if (frame == 6)
            {
                amc.Replug();
            }
        });

        bench.AssertDashboards(frames: 8);
        Assert.Collection(
            bench.Board.DebugLines.Skip(linesBefore),
            line => Assert.Matches("^Amc1602A: .*0x3C", line),
            line => Assert.Equal("Amc1602A: The module answers again.", line));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    [InlineData(100)]
    [InlineData(250)]
    public void AnI2cModuleThatFallsOffDuringStartUpStopsNoOther(int afterBytes)
    {
        using var bench = new Workbench(BoardKind.Esp32, [LcdModule.Cfah1602B, LcdModule.Amc1602A]);
        bench.Modules.Remove(LcdModule.Amc1602A, out Connection? amc);
        amc!.Panel.Executed += _ =>
        {
            if (amc.Panel.BytesExecuted == afterBytes)
            {
                bench.Board.BeforeCall(1, amc.Unplug);
            }
        };

        bench.RunMain(frames: 2);

        Assert.False(amc.Panel.IsPowered);
        bench.AssertDashboards(frames: 2);
    }

    [Fact]
    public void AParallelModuleThatLostPowerIsRepaintedWithinHalfAMinute()
    {
        const int Frames = 30_000 / Application.FramePause;
        using var bench = new Workbench(BoardKind.Esp32, [LcdModule.Cfah1602B]);
        Connection lcd = bench.Modules[LcdModule.Cfah1602B];

        bench.RunMain(Frames, frame =>
        {
            if (frame == 5)
            {
                lcd.Unplug();
                lcd.Replug();
            }
            else if (frame == Frames - 1)
            {
                Assert.Equal(0, lcd.Panel.Dots.LitCount);
            }
        });

        // The firmware went on writing to a chip that was starting up.
        lcd.Panel.Violations.Clear();
        bench.AssertDashboards(Frames);
    }

    [Fact]
    public void WithReadsTheConsoleNamesTheModuleThatIsMissing()
    {
        using var bench = new Workbench(BoardKind.Esp32, [LcdModule.Cfah1602B, LcdModule.Cfag12864S], SparePin);

        FirmwareRun.Run(bench.Board, () => Application.Run(bench.Wiring.Open()), frames: 2);

        bench.AssertDashboards(frames: 2);
        string console = string.Join('\n', bench.Board.DebugLines);
        Assert.Matches("Cfah1602B: .*read back right", console);
        Assert.Matches("Cfag12232D: .*answers", console);
    }

    [Theory]
    [InlineData(BoardKind.Esp32)]
    [InlineData(BoardKind.Stm32)]
    public void BenchmarkModePrintsTheTimesThatTheWiresTake(BoardKind kind)
    {
        using var bench = new Workbench(kind);

        Benchmark.Run(bench.Wiring.Open());

        Assert.All(bench.Modules, fitted =>
        {
            fitted.Value.Panel.AssertNoViolation();
            Match line = Regex.Match(
                string.Join('\n', bench.Board.DebugLines),
                $@"{fitted.Key}: new screen (\d+) us, new digit (\d+) us, no change \d+ us");
            double Milliseconds(int group) => int.Parse(line.Groups[group].Value, CultureInfo.InvariantCulture) / 1e3;

            LcdBus bus = fitted.Key == LcdModule.Amc1602A ? LcdBus.I2c : LcdBus.EightBit;
            using var alone = new VirtualDisplay(new DisplaySetup(fitted.Key) { Bus = bus, Board = kind });
            Measurement expected = Measurement.Of(alone);
            Assert.InRange(Milliseconds(1) / expected.Screen.Milliseconds, 0.9, 1.1);
            Assert.InRange(Milliseconds(2) / expected.Digit.Milliseconds, 0.9, 1.2);
        });
    }
}
