using System;
using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>Prints how long updates take on this board.</summary>
    public static class Benchmark
    {
        // Long enough for a clock of 1 ms steps to be right within half a percent.
        private const long ShortestRun = TimeSpan.TicksPerSecond / 4;

        /// <summary>Times each display for about a second, and writes a line for it to the debug console.</summary>
        /// <param name="displays">The displays that are fitted.</param>
        public static void Run(Lcd[] displays)
        {
            foreach (Lcd lcd in displays)
            {
                var workload = new Workload(lcd);
                string screen = Time(workload.ShowNewScreen);
                workload.ShowNewDigit();
                Console.WriteLine(
                    lcd.GetType().Name + ": new screen " + screen + ", new digit " + Time(workload.ShowNewDigit)
                    + ", no change " + Time(workload.ShowSameAgain));
            }
        }

        private static string Time(Action update)
        {
            const int MostUpdates = 1000;
            long start = DateTime.UtcNow.Ticks;
            long elapsed;
            int count = 0;
            do
            {
                update();
                elapsed = DateTime.UtcNow.Ticks - start;
            }
            while (++count < MostUpdates && elapsed < ShortestRun);

            return (elapsed * 1000 / TimeSpan.TicksPerMillisecond / count) + " us";
        }
    }
}
