using LcdFirmware.Displays;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Graphics;

/// <summary>The two graphic modules, for tests that are about the picture rather than the timing.</summary>
public static class GraphicDisplay
{
    internal static LcdModule[] All => [LcdModule.Cfag12232D, LcdModule.Cfag12864S];

    public static TheoryData<LcdModule> Modules => [.. All];

    // Slow pins leave no time to wait out, which makes the simulation quick.
    internal static VirtualDisplay Open(LcdModule lcdModule) =>
        new(new DisplaySetup(lcdModule) { PinCostMicroseconds = 50 });

    /// <summary>Draws on both modules. Each must show this art from its top left corner, and nothing else.</summary>
    internal static void AssertDrawing(string art, Action<Canvas> draw)
    {
        foreach (LcdModule lcdModule in All)
        {
            using VirtualDisplay display = Open(lcdModule);
            draw(display.Canvas);
            display.Canvas.Flush();
            display.Panel.AssertDots(art);
        }
    }

    /// <summary>What the glass shows after drawing on a blank canvas.</summary>
    internal static Picture Show(this VirtualDisplay display, Action<Canvas> draw)
    {
        display.Canvas.Clear();
        draw(display.Canvas);
        display.Canvas.Flush();
        display.Panel.AssertNoViolation();
        return display.Panel.Dots;
    }

    internal static HashSet<(int X, int Y)> LitDots(this Picture picture) =>
    [
        .. from y in Enumerable.Range(0, picture.Height)
           from x in Enumerable.Range(0, picture.Width)
           where picture[x, y]
           select (x, y),
    ];
}
