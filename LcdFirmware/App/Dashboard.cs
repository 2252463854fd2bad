using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>What one display shows. It redraws everything for each frame; the library sends the change.</summary>
    internal abstract class Dashboard
    {
        public static Dashboard For(Lcd lcd) =>
            lcd is Cfag12864S large ? new LargeDashboard(large.Canvas)
            : lcd is Cfag12232D narrow ? new NarrowDashboard(narrow.Canvas)
            : lcd is Amc1602A ? new ClockDashboard(lcd)
            : new TextDashboard(lcd);

        public abstract void Show(Readings readings);
    }
}
