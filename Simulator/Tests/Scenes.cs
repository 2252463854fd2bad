using LcdFirmware.Displays;

namespace LcdFirmware.Simulator.Tests;

/// <summary>
/// Whole screens with text, custom glyphs, dots and a cursor, each independent of what was shown before.
/// </summary>
internal static class Scenes
{
    private static readonly string[] Texts =
        ["21.5°C Größe\nЖ", "0123456789abcdef\nThe quick brown", "Щи 5€\n\\~", "x", "Count 107\nЖук 21.5°C"];

    public static int Count => Texts.Length;

    public static VirtualDisplay Open(DisplaySetup setup, bool romText)
    {
        var display = new VirtualDisplay(setup);
        (display.Lcd as Cfag12864S)?.UseRomText = romText;
        return display;
    }

    /// <summary>What each scene looks like on a module to which nothing else happens.</summary>
    public static string[] PicturesOf(DisplaySetup setup, bool romText)
    {
        using VirtualDisplay display = Open(setup, romText);
        return [.. Enumerable.Range(0, Count).Select(scene =>
        {
            Show(display.Lcd, scene);
            display.Panel.AssertNoViolation();
            return $"{display.Panel.Dots}";
        })];
    }

    /// <summary>Shows a scene. Like a program that outlasts a bad bus, it can go on after each failure.</summary>
    public static void Show(Lcd lcd, int scene, bool despiteFailures = false)
    {
        Action[] steps =
        [
            () =>
            {
                using IDisposable batch = lcd.Batch();
                lcd.Clear();
                lcd.Write(Texts[scene]);
            },
            () => lcd.UnderlineCursorVisible = scene % 2 == 0,
            () => Draw((lcd as GraphicLcd)?.Canvas, scene),
        ];
        foreach (Action step in steps)
        {
            try
            {
                step();
            }
            catch (IOException) when (despiteFailures)
            {
            }
        }
    }

    // Below the text, where the console leaves the canvas alone.
    private static void Draw(Canvas? canvas, int scene)
    {
        canvas?.FillRectangle(0, 20, canvas.Width, canvas.Height, DrawMode.Clear);
        canvas?.DrawTriangle(scene * 9, 20, 120, 22 + scene, 70 - scene, canvas.Height - 1);
        canvas?.Flush();
    }
}
