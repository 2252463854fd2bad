using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>For 122x32 dots: the wind, as a compass, a number and a chart of its gusts.</summary>
    internal sealed class NarrowDashboard : Dashboard
    {
        private const int Centre = 15;
        private const int ChartWidth = 35;

        private readonly string[] _points = { "N", "NE", "E", "SE", "S", "SW", "W", "NW" };
        private readonly Canvas _canvas;
        private readonly Font _small;
        private readonly Font _large = new LargeFont();
        private readonly StripChart _chart = new StripChart(ChartWidth, height: 27, 0, Readings.StrongestWind);

        public NarrowDashboard(Canvas canvas)
        {
            _canvas = canvas;
            _small = canvas.Font;
            for (int frame = 1 - ChartWidth; frame <= 0; frame++)
            {
                _chart.Add(new Readings(frame).WindSpeed);
            }
        }

        public override void Show(Readings readings)
        {
            Canvas canvas = _canvas;
            canvas.Clear();
            DrawCompass(readings.WindDirection);

            // Twice, a dot apart, for bold.
            string speed = readings.WindSpeed.ToString();
            canvas.Font = _large;
            canvas.DrawString(35, 12, 17, 16, speed, Alignment.Right);
            canvas.DrawString(36, 12, 17, 16, speed, Alignment.Right);
            canvas.Font = _small;
            canvas.DrawString(55, 18, "km/h");
            canvas.DrawString(36, 3, "Wind " + _points[(readings.WindDirection + 22) / 45 % 8]);

            _chart.Add(readings.WindSpeed);
            _chart.Draw(canvas, 85, 2);
            canvas.DrawRoundedRectangle(83, 0, ChartWidth + 4, 31, radius: 3);
            canvas.Flush();
        }

        private static int X(int degrees, int radius) => Centre + Wave.At(degrees, 360, radius);

        private static int Y(int degrees, int radius) => Centre - Wave.At(degrees + 90, 360, radius);

        private void DrawCompass(int direction)
        {
            _canvas.DrawCircle(Centre, Centre, radius: 15);
            for (int mark = 0; mark < 360; mark += 90)
            {
                _canvas.DrawLine(X(mark, 12), Y(mark, 12), X(mark, 14), Y(mark, 14));
            }

            // An arrowhead is two triangles that share its tip and the notch in its tail.
            for (int wing = direction + 140; wing <= direction + 220; wing += 80)
            {
                _canvas.FillTriangle(
                    X(direction, 11), Y(direction, 11), X(direction, -3), Y(direction, -3), X(wing, 9), Y(wing, 9));
            }
        }
    }
}
