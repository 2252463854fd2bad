using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>What one display shows. Each redraws everything for each frame; the library sends the difference.</summary>
    internal abstract class Dashboard
    {
        public static Dashboard For(Lcd lcd) =>
            lcd is Cfag12864S large ? new LargeDashboard(large.Canvas)
            : lcd is Cfag12232D narrow ? new NarrowDashboard(narrow.Canvas)
            : lcd is Amc1602A ? new ClockDashboard(lcd)
            : new TextDashboard(lcd);

        public abstract void Show(Readings readings);

        /// <summary>A chart that starts with the temperatures before the first frame.</summary>
        protected static StripChart CreateChart(int width, int height)
        {
            var chart = new StripChart(width, height, Readings.Coldest, Readings.Warmest);
            for (int frame = 1 - width; frame <= 0; frame++)
            {
                chart.Add(new Readings(frame).Temperature);
            }

            return chart;
        }
    }
}
