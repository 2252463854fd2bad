using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>For 16x2 cells: two readings with icons and a bar, over a marquee in several alphabets.</summary>
    internal sealed class TextDashboard : Dashboard
    {
        private readonly Lcd _lcd;
        private readonly char _drop;
        private readonly BarGraph _humidity;
        private readonly Marquee _greetings;

        public TextDashboard(Lcd lcd)
        {
            _lcd = lcd;
            _drop = lcd.DefineIcon(
                "..#..",
                "..#..",
                ".###.",
                ".###.",
                "#####",
                "#####",
                ".###.");
            _humidity = new BarGraph(lcd, left: 12, top: 0, width: 4);
            _greetings = new Marquee(lcd, left: 0, top: 1, width: 16, "Hello! Cześć! ¡Hola! Grüße! Привет! Γεια! コンニチハ");
        }

        public override void Show(Readings readings)
        {
            using (_lcd.Batch())
            {
                _lcd.ReplaceLine(0, readings.TemperatureText + "°C " + _drop + readings.Humidity + "%");
                _humidity.Show(readings.Humidity);
                _greetings.Step();
            }
        }
    }
}
