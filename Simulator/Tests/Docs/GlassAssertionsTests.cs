using LcdFirmware.Simulator.Tests.Docs.Example;

namespace LcdFirmware.Simulator.Tests.Docs;

public sealed class GlassAssertionsTests
{
    [Fact]
    public void TheManualShowsTheFailureOfItsExample()
    {
        Page page = Page.Read("docs/testing-screens.md");
        string art = page.Text.Split("\"\"\"")[1];
        using var display = new VirtualDisplay(LcdModule.Cfag12232D);

        BatteryScreen.Draw(display.Canvas, percent: 50);

        string message = Failure(() => GlassAssertions.AssertDots(display.Panel, art));
        Assert.Equal(page.Blocks("text").Single().Code, $"{message}\n");
    }

    [Fact]
    public void AStrayDotOutsideTheArtIsShownWithIt()
    {
        using var display = new VirtualDisplay(LcdModule.Cfag12864S);
        display.Canvas.DrawLine(10, 20, 11, 20);
        display.Canvas.DrawPixel(14, 22);
        display.Canvas.Flush();

        string message = Failure(() => GlassAssertions.AssertDots(display.Panel, "###", left: 10, top: 20));

        Assert.Contains("2 of its dots, first at (12, 20)", message);
        Assert.EndsWith(":\n##-..\n.....\n....+", message);
        Assert.Throws<ArgumentException>(() => GlassAssertions.AssertDots(display.Panel, "###", left: 126));
    }

    [Fact]
    public void RowsAreComparedSideBySide()
    {
        using var display = new VirtualDisplay(new DisplaySetup(LcdModule.Cfah1602B) { Columns = 8 });
        display.Lcd.Write("one\ntwo");

        GlassAssertions.AssertRows(display.Panel, "one", "two  ");
        Assert.EndsWith(
            ":\n|one     |  |one     |\n|        |  |two     |  differs",
            Failure(() => GlassAssertions.AssertRows(display.Panel, "one")));
    }

    [Fact]
    public void RowsCannotPassOnGlassThatHasNone() =>
        Assert.Contains("no ROM text", Failure(() => GlassAssertions.AssertRows(new Panels.Sbn1661Panel())));

    [Fact]
    public void ARightPictureStillFailsAfterAViolation()
    {
        using var display = new VirtualDisplay(LcdModule.Cfah1602B);
        display.Lcd.Clear();
        display.Panel.Set(display.Board.Now, Panels.Signal.E, true);
        display.Panel.Set(display.Board.Now + 1, Panels.Signal.E, false);

        Assert.Contains("outside its datasheet", Failure(() => GlassAssertions.AssertRows(display.Panel)));
        Assert.Contains("outside its datasheet", Failure(() => GlassAssertions.AssertDots(display.Panel, ".")));
    }

    private static string Failure(Action check) => Assert.Throws<GlassMismatchException>(check).Message;
}
