using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>For 128x64 dots: a title bar, the temperature in big digits, the humidity and a chart.</summary>
    internal sealed class LargeDashboard : Dashboard
    {
        private const int ChartLeft = 16;
        private const int ChartTop = 41;
        private const int ChartWidth = 112;
        private const int ChartHeight = 21;

        private readonly Canvas _canvas;
        private readonly Font _small;
        private readonly Font _digits = new DigitFont();
        private readonly StripChart _chart =
            new StripChart(ChartWidth, ChartHeight, Readings.Coldest, Readings.Warmest);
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
            for (int frame = 1 - ChartWidth; frame <= 0; frame++)
            {
                _chart.Add(new Readings(frame).Temperature);
            }
        }

        public override void Show(Readings readings)
        {
            Canvas canvas = _canvas;
            canvas.Clear();
            canvas.Font = _digits;
            canvas.DrawString(1, 14, readings.TemperatureText + "°C");

            canvas.Font = _small;
            canvas.FillRoundedRectangle(0, 0, 128, 11, radius: 2);
            canvas.DrawString(4, 2, "Zürich", DrawMode.Clear);
            canvas.DrawString(95, 2, readings.TimeText, DrawMode.Clear);

            canvas.DrawBitmap(94, 15, _drop);
            canvas.DrawString(102, 17, 24, 8, readings.Humidity + "%", Alignment.Right);
            canvas.DrawProgressBar(90, 28, 38, 8, readings.Humidity);

            _chart.Add(readings.Temperature);
            _chart.Draw(canvas, ChartLeft, ChartTop);
            DrawAxes(canvas);
            canvas.Flush();
        }

        private static void DrawAxes(Canvas canvas)
        {
            const int Left = ChartLeft - 1;
            const int Right = Left + ChartWidth;
            const int Bottom = ChartTop + ChartHeight;
            canvas.DrawString(1, ChartTop, (Readings.Warmest / 10).ToString());
            canvas.DrawString(1, Bottom - 6, (Readings.Coldest / 10).ToString());
            canvas.DrawLine(Left, ChartTop, Left, Bottom);
            canvas.DrawLine(Left, Bottom, Right, Bottom);
            for (int x = Left; x <= Right; x += 4)
            {
                canvas.DrawPixel(x, ChartTop + (ChartHeight / 2));
            }

            for (int x = Left; x <= Right; x += 16)
            {
                canvas.DrawPixel(x, Bottom + 1);
            }
        }
    }
}
