using LcdFirmware.Displays;
using static LcdFirmware.Simulator.Tests.Graphics.GraphicDisplay;

namespace LcdFirmware.Simulator.Tests.Graphics;

public sealed class CanvasWidgetTests
{
    [Theory]
    [InlineData(int.MinValue, 100, "....")]
    [InlineData(0, 100, "....")]
    [InlineData(50, 100, "##..")]
    [InlineData(99, 100, "###.")]
    [InlineData(3, 3, "####")]
    [InlineData(int.MaxValue, 100, "####")]
    [InlineData(int.MaxValue - 1, int.MaxValue, "###.")]
    public void AProgressBarIsFullOnlyAtItsMaximumAndReplacesTheOldOne(int value, int maximum, string bar) =>
        AssertDrawing(
            $"""
            ########
            #......#
            #.{bar}.#
            #......#
            ########
            """,
            canvas =>
            {
                canvas.FillRectangle(0, 0, 8, 5);
                canvas.DrawProgressBar(0, 0, 8, 5, value, maximum);
            });

    [Fact]
    public void AStripChartGrowsFromTheRightAsAnUnbrokenLine() => AssertChart(
        """
        ....#..
        ....##.
        ....#.#
        ...#...
        ..#....
        """,
        0, 10, 40, 30, 20);

    [Fact]
    public void AFullStripChartDropsTheOldestAndPinsWhatIsOutOfRange() => AssertChart(
        """
        ...#...
        ...##..
        ###.#..
        ....#..
        ....###
        """,
        40, 0, 20, 20, 24, 16, int.MaxValue, int.MinValue, 0, 4);

    [Fact]
    public void AnEmptyStripChartClearsItsBox() => AssertChart(".");

    [Fact]
    public void AStripChartTakesTheWidestRangeAndAnyPlace() => AssertDrawing("..#\n.#.\n#..", canvas =>
    {
        var chart = new StripChart(3, 3, int.MinValue, int.MaxValue);
        Array.ForEach([int.MinValue, 0, int.MaxValue], chart.Add);
        Array.ForEach([int.MinValue, 0, int.MaxValue], place => chart.Draw(canvas, place, place));
    });

    [Fact]
    public void ABadStripChartIsRefusedByName()
    {
        Assert.Throws<ArgumentOutOfRangeException>("width", () => new StripChart(0, 8, 0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("height", () => new StripChart(8, 257, 0, 1));
        Assert.Throws<ArgumentException>("maximum", () => new StripChart(8, 8, 1, 1));
        Assert.Throws<ArgumentNullException>("canvas", () => new StripChart(8, 8, 0, 1).Draw(null, 0, 0));
    }

    private static void AssertChart(string art, params int[] values) => AssertDrawing(art, canvas =>
    {
        var chart = new StripChart(7, 5, minimum: 0, maximum: 40);
        Array.ForEach(values, chart.Add);
        canvas.FillRectangle(0, 0, 7, 5);
        chart.Draw(canvas, 0, 0);
    });
}
