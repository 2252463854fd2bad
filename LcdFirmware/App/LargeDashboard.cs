using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>For 128x64 dots: a title bar, the temperature in big digits, the humidity and a chart.</summary>
    internal sealed class LargeDashboard : Dashboard
    {
        private readonly Canvas _canvas;
        private readonly Font _small;
        private readonly Font _digits = new DigitFont();
        private readonly StripChart _chart = CreateChart(width: 125, height: 21);
        private readonly Bitmap _drop = Bitmap.FromArt(
            "...#...",
            "...#...",
            "..###..",
            ".#####.",
            ".#####.",
            "#######",
            "#.#####",
            "#.#####",
            ".#.###.",
            "..###..");

        public LargeDashboard(Canvas canvas)
        {
            _canvas = canvas;
            _small = canvas.Font;
        }

        public override void Show(Readings readings)
        {
            Canvas canvas = _canvas;
            canvas.Clear();
            canvas.Font = _small;
            canvas.FillRoundedRectangle(0, 0, 128, 11, radius: 2);
            canvas.DrawString(3, 2, "Living room", DrawMode.Clear);
            canvas.DrawString(96, 2, readings.TimeText, DrawMode.Clear);

            canvas.DrawBitmap(94, 15, _drop);
            canvas.DrawString(102, 17, 27, 8, readings.Humidity + "%", Alignment.Right);
            canvas.DrawProgressBar(93, 28, 35, 8, readings.Humidity);

            canvas.Font = _digits;
            canvas.DrawString(1, 14, readings.TemperatureText + "°C");

            _chart.Add(readings.Temperature);
            _chart.Draw(canvas, 3, 40);
            DrawAxes(canvas);
            canvas.Flush();
        }

        private static void DrawAxes(Canvas canvas)
        {
            canvas.DrawLine(1, 40, 1, 62);
            canvas.DrawLine(1, 62, 127, 62);
            for (int x = 1; x < 128; x += 18)
            {
                canvas.DrawPixel(x, 63);
            }

            for (int y = 40; y < 62; y += 10)
            {
                canvas.DrawPixel(0, y);
            }
        }
    }
}
