namespace LcdFirmware.Simulator.Tests.Text;

/// <summary>The consoles that there are: each module, the ST7920's ROM, and the other HD44780 panels.</summary>
public enum ConsoleKind
{
    Cfah1602B,
    Amc1602A,
    Cfag12232D,
    Cfag12864S,
    Cfag12864SRom,
    Panel8x2,
    Panel16x4,
    Panel20x2,
    Backpack20x4,
    Panel40x2,
}
