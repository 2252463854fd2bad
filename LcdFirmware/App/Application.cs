using System;
using System.IO;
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
        private const int FramesBetweenRecoveries = 120;

        /// <summary>Runs for ever.</summary>
        /// <param name="displays">The displays that are fitted.</param>
        public static void Run(Lcd[] displays)
        {
            foreach (Lcd lcd in displays)
            {
                Console.WriteLine(lcd.GetType().Name + ": " + SelfTest.Run(lcd).Message);
            }

            Thread.Sleep(TestCardPause);
            var dashboards = new Dashboard[displays.Length];
            for (int index = 0; index < displays.Length; index++)
            {
                dashboards[index] = Dashboard.For(displays[index]);
            }

            for (int frame = 1; ; frame = (frame % Readings.Period) + 1)
            {
                var readings = new Readings(frame);
                for (int index = 0; index < displays.Length; index++)
                {
                    Update(displays[index], dashboards[index], readings, frame % FramesBetweenRecoveries == 0);
                }

                Thread.Sleep(FramePause);
            }
        }

        private static void Update(Lcd lcd, Dashboard dashboard, Readings readings, bool recover)
        {
            try
            {
                dashboard.Show(readings);
                if (recover)
                {
                    lcd.Recover();
                }
            }
            catch (IOException error)
            {
                // The display catches up by itself once it answers again.
                Console.WriteLine(error.Message);
            }
        }
    }
}
