using LcdFirmware.App;
using LcdFirmware.Simulator.Board;

namespace LcdFirmware.Simulator.Tests.Projects;

public class WiringTableTests
{
    [Fact]
    public void TheManualGivesThePinsThatTheProgramsUse()
    {
        using var board = new VirtualBoard();
        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "visual-studio.md"));

        Assert.All(
            Pins(Esp32.Program.Wiring).Zip(Pins(Stm32.Program.Wiring)),
            row => Assert.Contains($"| {row.First.Signal} | {Gpio(row.First.Pin)} | {Port(row.Second.Pin)} |", page));
    }

    private static (string Signal, int Pin)[] Pins(Wiring wiring) =>
    [
        .. wiring.DataPins.Select((pin, line) => ($"DB{line}", pin)),
        ("RS, and A0 of the CFAG12232D", wiring.RegisterSelectPin),
        ("E of the CFAH1602B", wiring.Cfah1602BEnablePin),
        ("E1 of the CFAG12232D", wiring.Cfag12232DEnable1Pin),
        ("E2 of the CFAG12232D", wiring.Cfag12232DEnable2Pin),
        ("E of the CFAG12864S", wiring.Cfag12864SEnablePin),
        ("RST of the CFAG12864S", wiring.Cfag12864SResetPin),
        ("R/W", wiring.ReadWritePin),
    ];

    private static string Gpio(int pin) => pin < 0 ? "none" : $"{pin}";

    private static string Port(int pin) => pin < 0 ? "none" : $"P{(char)('A' + (pin / 16))}{pin % 16}";
}
