using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>For 122x32 dots: the temperature and its history.</summary>
    internal sealed class NarrowDashboard : Dashboard
    {
        private readonly Canvas _canvas;
        private readonly Font _small;
        private readonly Font _large = new LargeFont();
        private readonly StripChart _chart = CreateChart(width: 64, height: 26);

        public NarrowDashboard(Canvas canvas)
        {
            _canvas = canvas;
            _small = canvas.Font;
        }

        public override void Show(Readings readings)
        {
            Canvas canvas = _canvas;
            canvas.Clear();
            canvas.Font = _small;
            canvas.FillRoundedRectangle(0, 0, 50, 11, radius: 2);
            canvas.DrawString(1, 2, 49, 8, "Küche", Alignment.Center, DrawMode.Clear);
            canvas.Font = _large;
            canvas.DrawString(1, 11, readings.TemperatureText + "°C");
            canvas.DrawProgressBar(0, 27, 50, 5, readings.Humidity);

            _chart.Add(readings.Temperature);
            _chart.Draw(canvas, 55, 3);
            canvas.DrawRoundedRectangle(52, 0, 70, 32, radius: 3);
            canvas.Flush();
        }
    }
}
