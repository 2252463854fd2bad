using System.Threading;
using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>The firmware: a self-test, then a live dashboard on each display.</summary>
    public static class Application
    {
        /// <summary>The milliseconds between two frames of the dashboard.</summary>
        public const int FramePause = 250;

        private const int TestCardPause = 2000;

        /// <summary>Runs for ever.</summary>
        /// <param name="displays">The displays that are fitted.</param>
        public static void Run(Lcd[] displays)
        {
            var stations = new Station[displays.Length];
            for (int index = 0; index < displays.Length; index++)
            {
                stations[index] = new Station(displays[index]);
                stations[index].Test();
            }

            Thread.Sleep(TestCardPause);
            for (int frame = 1; ; frame = (frame % Readings.Period) + 1)
            {
                var readings = new Readings(frame);
                foreach (Station station in stations)
                {
                    station.Show(readings);
                }

                Thread.Sleep(FramePause);
            }
        }
    }
}
