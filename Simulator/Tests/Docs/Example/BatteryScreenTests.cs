namespace LcdFirmware.Simulator.Tests.Docs.Example;

public class BatteryScreenTests
{
    [Fact]
    public void TheBarAndTheNumberAgree()
    {
        using var display = new VirtualDisplay(LcdModule.Cfag12232D);

        BatteryScreen.Draw(display.Canvas, percent: 70);

        display.Panel.AssertDots("""
            ##############....#####..###..##...
            #............#....#...#.#...#.##..#
            #.#######....###......#.#..##....#.
            #.#######....###.....#..#.#.#...#..
            #.#######....###....#...##..#..#...
            #............#......#...#...#.#..##
            ##############......#....###.....##
            """);
    }
}
