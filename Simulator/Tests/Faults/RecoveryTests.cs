using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Faults;

public class RecoveryTests
{
    [Theory]
    [MemberData(nameof(Setups.EveryBus), MemberType = typeof(Setups))]
    public void OneCallUndoesAStrayStrobeAndDamageToEveryRegisterAndRam(LcdModule lcdModule, LcdBus bus)
    {
        using VirtualDisplay display = Showing(new DisplaySetup(lcdModule) { Bus = bus });
        Picture picture = display.Panel.Dots;
        var random = new Random(1);
        for (int round = 0; round < 6; round++)
        {
            display.Connection.StrayStrobe();
            Damage(display.Panel, random);
            Assert.NotEqual(picture, display.Panel.Dots);

            display.Lcd.Recover();

            Assert.Equal($"{picture}", $"{display.Panel.Dots}");
        }
    }

    [Theory]
    [MemberData(nameof(Setups.EveryBus), MemberType = typeof(Setups))]
    public void OneCallUndoesAPowerCycleAndWritingGoesOnAtTheCursor(LcdModule lcdModule, LcdBus bus)
    {
        string Run(bool cyclePower)
        {
            using VirtualDisplay display = Showing(new DisplaySetup(lcdModule) { Bus = bus });
            if (cyclePower)
            {
                display.Connection.CyclePower();
                display.Lcd.Recover();
            }

            // No way into the ST7920's extended set suits both a fresh chip and one that shows graphics.
            display.Lcd.Write("!");
            Assert.All(display.Panel.Violations, violation => Assert.Equal(Rule.FunctionSet, violation.Rule));
            return $"{display.Panel.Dots}";
        }

        Assert.Equal(Run(cyclePower: false), Run(cyclePower: true));
    }

    [Theory]
    [MemberData(nameof(Setups.EveryBus), MemberType = typeof(Setups))]
    public void AHealthyScreenDoesNotChangeForAMoment(LcdModule lcdModule, LcdBus bus)
    {
        using VirtualDisplay display = Showing(new DisplaySetup(lcdModule) { Bus = bus }, scene: 1);
        Picture picture = display.Panel.Dots;

        // A wrong data byte would last until the end, where it is looked for too.
        display.Panel.Executed += executed => Assert.True(
            executed.IsData || picture.Equals(display.Panel.Dots), $"The glass changed at {executed}.");
        display.Lcd.Recover();

        display.Panel.AssertDots($"{picture}");
    }

    [Theory]
    [InlineData(LcdBus.EightBit)]
    [InlineData(LcdBus.FourBit)]
    [InlineData(LcdBus.Serial)]
    public void OnlyAResetUndoesAStrayReverseAndKeepsTheProgramsOwn(LcdBus bus)
    {
        using VirtualDisplay display = Showing(new DisplaySetup(LcdModule.Cfag12864S) { Bus = bus, ResetWired = true });
        var lcd = (Cfag12864S)display.Lcd;
        lcd.Controller.ToggleReverse(1);
        Picture picture = display.Panel.Dots;
        ((St7920Panel)display.Panel).Chip.ReversedLines ^= 1;

        lcd.Recover();
        Assert.NotEqual(picture, display.Panel.Dots);
        lcd.ResetAndRecover();

        display.Panel.AssertDots($"{picture}");
    }

    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void OneCallUndoesAThreadThatWasAbortedInMidByte(LcdModule lcdModule, LcdBus bus)
    {
        using VirtualDisplay display = Showing(new DisplaySetup(lcdModule) { Bus = bus, Reads = ReadMode.OnRequest });
        Picture picture = display.Panel.Dots;
        for (int call = 1; call < 90; call += 8)
        {
            display.Board.BeforeCall(call, () => throw new OperationCanceledException());
            Assert.Throws<OperationCanceledException>(() => display.Lcd.NeedsRecovery());

            display.Lcd.Recover();

            Assert.Equal($"{picture}", $"{display.Panel.Dots}");
        }
    }

    [Fact]
    public void AResetWithoutThePinIsAClearError()
    {
        using var display = new VirtualDisplay(LcdModule.Cfag12864S);

        Assert.Contains(
            "resetPin", Assert.Throws<InvalidOperationException>(((Cfag12864S)display.Lcd).ResetAndRecover).Message);
    }

    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void TheCheckPassesAHealthyModuleAndLeavesItAlone(LcdModule lcdModule, LcdBus bus)
    {
        using VirtualDisplay display = Showing(new DisplaySetup(lcdModule) { Bus = bus, Reads = ReadMode.OnRequest });
        Picture picture = display.Panel.Dots;

        Assert.False(NeedsRecoveryWithinFourCalls(display.Lcd));
        display.Panel.AssertDots($"{picture}");
    }

    [Theory]
    [MemberData(nameof(Setups.ParallelBuses), MemberType = typeof(Setups))]
    public void TheCheckSeesAPowerCycleALostPhaseAndOneWrongDot(LcdModule lcdModule, LcdBus bus)
    {
        using VirtualDisplay display = Showing(new DisplaySetup(lcdModule) { Bus = bus, Reads = ReadMode.BusyFlag });
        byte[] ram = display.Panel switch
        {
            CharacterPanel panel => panel.Chip.GlyphRam,
            Sbn1661Panel panel => panel.Right.Ram,
            _ => ((St7920Panel)display.Panel).Chip.GraphicRam,
        };

        display.Connection.CyclePower();
        Assert.True(display.Lcd.NeedsRecovery());
        display.Lcd.Recover();
        ram[35] ^= 1;
        Assert.True(NeedsRecoveryWithinFourCalls(display.Lcd));
        display.Lcd.Recover();
        Assert.False(display.Lcd.NeedsRecovery());
        if (bus == LcdBus.FourBit)
        {
            display.Connection.StrayStrobe();
            Assert.True(display.Lcd.NeedsRecovery());
        }
    }

    private static bool NeedsRecoveryWithinFourCalls(Lcd lcd) => Enumerable.Range(0, 4).Any(_ => lcd.NeedsRecovery());

    private static VirtualDisplay Showing(DisplaySetup setup, int scene = 0)
    {
        VirtualDisplay display = Scenes.Open(setup with { PinCostMicroseconds = 30 }, romText: true);
        Scenes.Show(display.Lcd, scene);
        return display;
    }

    private static void Damage(Panel panel, Random random)
    {
        bool Toss() => random.Next(2) == 0;
        void DamageText(TextChip chip)
        {
            (chip.DisplayOn, chip.CursorOn, chip.BlinkOn) = (Toss(), Toss(), Toss());
            (chip.Increment, chip.AutoShift, chip.DisplayShift) = (Toss(), Toss(), random.Next(16));
        }

        switch (panel)
        {
            case CharacterPanel { Chip: Hd44780Chip chip }:
                DamageText(chip);
                (chip.TwoLines, chip.TallFont, chip.GlyphRamSelected) = (Toss(), Toss(), Toss());
                Array.ForEach([chip.DisplayRam, chip.GlyphRam], random.NextBytes);
                break;
            case St7920Panel { Chip: St7920Chip chip }:
                DamageText(chip);
                (chip.Extended, chip.GraphicsOn, chip.ScrollSelected) = (Toss(), Toss(), Toss());
                (chip.Standby, chip.Asleep, chip.Scroll) = (Toss(), Toss(), random.Next(64));
                Array.ForEach([chip.DisplayRam, chip.GlyphRam, chip.GraphicRam], random.NextBytes);
                break;
            case Sbn1661Panel halves:
                foreach (Sbn1661Chip chip in new[] { halves.Left, halves.Right })
                {
                    (chip.DisplayOn, chip.ColumnsReversed, chip.StaticDrive) = (Toss(), Toss(), Toss());
                    (chip.FullDuty, chip.ReadModifyWrite, chip.StartLine) = (Toss(), Toss(), random.Next(32));
                    random.NextBytes(chip.Ram);
                }

                break;
        }
    }
}
