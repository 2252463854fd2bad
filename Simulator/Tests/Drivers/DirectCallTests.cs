using LcdFirmware.Displays;

namespace LcdFirmware.Simulator.Tests.Drivers;

/// <summary>Calls to a controller, mixed at random with the layers above it.</summary>
public class DirectCallTests
{
    private const int Rounds = 25;

    [Theory]
    [MemberData(nameof(Setups.EveryBus), MemberType = typeof(Setups))]
    public void TheNextUpdatePutsTheLayersOwnPictureBack(LcdModule lcdModule, LcdBus bus)
    {
        foreach (bool romText in lcdModule == LcdModule.Cfag12864S ? [false, true] : new[] { false })
        {
            var setup = new DisplaySetup(lcdModule) { Bus = bus, PinCostMicroseconds = 30 };
            string[] expected = Scenes.PicturesOf(setup, romText);
            using VirtualDisplay display = Scenes.Open(setup, romText);
            var random = new Random(1);
            for (int round = 0; round < Rounds; round++)
            {
                Meddle(display.Lcd, random, romText);

                int scene = random.Next(Scenes.Count);
                Scenes.Show(display.Lcd, scene);

                display.Panel.AssertDots(expected[scene]);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Setups.EveryBus), MemberType = typeof(Setups))]
    public void RecoveryRepaintsWhatTheyWrote(LcdModule lcdModule, LcdBus bus)
    {
        using var display = new VirtualDisplay(new DisplaySetup(lcdModule) { Bus = bus, PinCostMicroseconds = 30 });
        var random = new Random(2);
        for (int round = 0; round < Rounds / 3; round++)
        {
            Meddle(display.Lcd, random, romText: round % 2 == 0);
            string picture = $"{display.Panel.Dots}";
            display.Panel.AssertNoViolation();

            display.Connection.CyclePower();
            display.Lcd.Recover();

            Assert.Equal(picture, $"{display.Panel.Dots}");
            display.Panel.Violations.Clear();
        }
    }

    private static void Meddle(Lcd lcd, Random random, bool romText)
    {
        byte[] Bytes(int count) => [.. Enumerable.Range(0, count).Select(_ => (byte)random.Next(0x20, 0x7F))];
        Action[] TextCalls(TextController controller) =>
        [
            controller.Clear,
            controller.Home,
            controller.ShiftDisplayLeft,
            controller.ShiftDisplayRight,
            () => controller.Increment = random.Next(2) == 0,
            () => controller.AutoShift = random.Next(2) == 0,
        ];
        Action[] calls = lcd switch
        {
            CharacterLcd { Controller: Hd44780 chip } =>
            [
                .. TextCalls(chip),
                () => chip.WriteData(Bytes(random.Next(20))),
                () => chip.SetTextAddress(random.Next(40)),
                () => chip.SetGlyphAddress(random.Next(64)),
                () => chip.LineMode = (Hd44780LineMode)random.Next(3),
            ],
            Cfag12232D { Controller: Sbn1661 chip } =>
            [
                chip.Reset,
                () => chip.StartLine = random.Next(32),
                () => chip.ColumnsReversed = random.Next(2) == 0,
                () =>
                {
                    chip.SetAddress((Sbn1661Half)random.Next(2), random.Next(4), random.Next(70));
                    chip.WriteData(Bytes(10));
                },
            ],

            // ROM text belongs to no layer unless the console uses it.
            Cfag12864S { Controller: St7920 chip } =>
            [
                .. TextCalls(chip),
                () => chip.VerticalScroll = random.Next(64),
                () => chip.DefineGlyph(random.Next(4), Bytes(32)),
                () => chip.WriteText(random.Next(8), random.Next(4), romText ? "direct" : ""),
                () =>
                {
                    chip.SetAddress(romText ? St7920Ram.Text : St7920Ram.Graphics, random.Next(romText ? 64 : 1024));
                    chip.WriteData(Bytes(10));
                },
            ],
            _ => throw new ArgumentException("An unknown module.", nameof(lcd)),
        };
        Array.ForEach(random.GetItems(calls, 6), call => call());
    }
}
