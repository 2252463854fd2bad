using LcdFirmware.Displays;
using LcdFirmware.Simulator.Board;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Drivers;

public class TimingTests
{
    private const long Millisecond = 1_000_000;

    [Theory]
    [MemberData(nameof(Setups.EveryBus), MemberType = typeof(Setups))]
    public void ThePictureIsTheSameAtEveryPinCostOnBothClocks(LcdModule lcdModule, LcdBus bus)
    {
        var pictures = new HashSet<string>();
        foreach (BoardKind board in Enum.GetValues<BoardKind>())
        {
            foreach (double cost in new[] { 0.1, 0.35, 1, 6, 19, 70, 300 })
            {
                using var display = new VirtualDisplay(
                    new DisplaySetup(lcdModule) { Bus = bus, Board = board, PinCostMicroseconds = cost });
                display.Lcd.Write("21.5°C Größe\nПривет");
                display.Panel.AssertNoViolation();
                Assert.NotEqual(0, display.Panel.Dots.LitCount);
                pictures.Add($"{display.Panel.Dots}");
            }
        }

        Assert.Single(pictures);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void TheFirstCharacterSurvivesAClearJustBeforeAClockStep(int stepMilliseconds)
    {
        using VirtualDisplay display = OnSteppingClock(stepMilliseconds);
        Hd44780 controller = ((CharacterLcd)display.Lcd).Controller;
        long step = stepMilliseconds * Millisecond;

        // The Clear instruction is a few pin calls long, so the step falls on each of its microseconds in turn.
        for (long lead = 1_000; lead < 30_000; lead += 1_000)
        {
            display.Board.Advance((2 * step) - (display.Board.Now % step) - lead);
            controller.Clear();
            controller.WriteData("ABC"u8.ToArray());
            display.Panel.AssertRows("ABC");
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void ASteppingClockDoesNotCostAStepForEachByte(int stepMilliseconds)
    {
        using VirtualDisplay display = OnSteppingClock(stepMilliseconds);
        display.Lcd.Clear();
        long start = display.Board.Now;

        display.Lcd.Write("0123456789abcdefFEDCBA9876543210");

        display.Panel.AssertRows("0123456789abcdef", "FEDCBA9876543210");
        Assert.InRange(display.Board.Now - start, 2 * Millisecond, 4 * Millisecond);
    }

    [Theory]
    [InlineData(3_600)]
    [InlineData(1)]
    [InlineData(-1)]
    public void SettingTheTimeOfDayInMidWaitShortensNoWait(int seconds)
    {
        using VirtualDisplay display = OnSteppingClock(1);
        Hd44780 controller = ((CharacterLcd)display.Lcd).Controller;
        for (int call = 1; call < 200; call++)
        {
            display.Board.BeforeCall(call, () => display.Board.PowerOnTime += TimeSpan.FromSeconds(seconds));
            controller.Clear();
            controller.WriteData("ABC"u8.ToArray());
            display.Panel.AssertRows("ABC");
        }
    }

    [Fact]
    public void PausesDuringCalibrationShortenNoWait()
    {
        using VirtualDisplay display = OnSteppingClock(1);
        for (int call = 300; call < 5_000; call += 1_700)
        {
            display.Board.PauseBeforeCall(call, TimeSpan.FromMilliseconds(20));
        }

        display.Lcd.Write("0123456789abcdef");

        display.Panel.AssertRows("0123456789abcdef");
    }

    [Fact]
    public void TimeThatTheProgramSpentElsewhereIsNotWaitedAgain()
    {
        using var display = new VirtualDisplay(new DisplaySetup(LcdModule.Cfah1602B) { PinCostMicroseconds = 1 });
        Hd44780 controller = ((CharacterLcd)display.Lcd).Controller;
        controller.Clear();
        display.Board.Advance(3 * Millisecond);
        long start = display.Board.Now;

        controller.ShiftDisplayLeft();

        display.Panel.AssertNoViolation();
        Assert.InRange(display.Board.Now - start, 0, 20_000);
    }

    [Theory]
    [MemberData(nameof(Setups.EveryBus), MemberType = typeof(Setups))]
    public void StartUpSleepsAndUpdatesDoNot(LcdModule lcdModule, LcdBus bus)
    {
        using var display = new VirtualDisplay(new DisplaySetup(lcdModule) { Bus = bus });
        int slept = 0;
        display.Board.Slept += milliseconds => slept += milliseconds;
        display.Lcd.Write("A");
        Assert.InRange(slept, 40, 130);

        slept = 0;
        display.Lcd.Clear();
        display.Lcd.Write("Привет");
        Assert.Equal(0, slept);
    }

    [Theory]
    [InlineData(LcdModule.Cfah1602B, LcdBus.FourBit, 190.0 / 140)]
    [InlineData(LcdModule.Cfah1602B, LcdBus.Backpack, 2)]
    [InlineData(LcdModule.Amc1602A, LcdBus.I2c, 2)]
    [InlineData(LcdModule.Cfag12864S, LcdBus.EightBit, 2)]
    [InlineData(LcdModule.Cfag12864S, LcdBus.Serial, 2)]
    public void ASlowCloneIsCleanOnceTheWaitsAreDoubled(LcdModule lcdModule, LcdBus bus, double slowness)
    {
        Panel Run(double timeScale, double multiplier)
        {
            using var display = new VirtualDisplay(new DisplaySetup(lcdModule)
            {
                Bus = bus,
                FastI2c = bus == LcdBus.Backpack,
                PinCostMicroseconds = 1,
                WaitMultiplier = multiplier,
            });
            display.Panel.TimeScale = timeScale;
            display.Lcd.Write("A slow clone");
            display.Lcd.Recover();
            return display.Panel;
        }

        Assert.NotEqual(0, Run(slowness, 1).Violations.CountOf(Rule.Busy));
        Panel doubled = Run(slowness, 2);
        doubled.AssertNoViolation();
        Assert.Equal($"{Run(1, 1).Dots}", $"{doubled.Dots}");
    }

    [Theory]
    [InlineData(LcdModule.Amc1602A, LcdBus.I2c)]
    [InlineData(LcdModule.Cfah1602B, LcdBus.Backpack)]
    public void I2cIsSafeAt400Kilohertz(LcdModule lcdModule, LcdBus bus)
    {
        foreach (BoardKind board in Enum.GetValues<BoardKind>())
        {
            using var display = new VirtualDisplay(
                new DisplaySetup(lcdModule) { Bus = bus, Board = board, FastI2c = true, PinCostMicroseconds = 0.1 });
            display.Lcd.Write("0123456789abcdefFEDCBA9876543210");
            display.Lcd.Recover();
            display.Panel.AssertRows("0123456789abcdef", "FEDCBA9876543210");
        }
    }

    private static VirtualDisplay OnSteppingClock(int milliseconds)
    {
        var display = new VirtualDisplay(
            new DisplaySetup(LcdModule.Cfah1602B) { Board = BoardKind.Stm32, PinCostMicroseconds = 1 });
        display.Board.TimeOfDayStep = milliseconds * Millisecond;
        return display;
    }
}
