namespace LcdFirmware.App
{
    /// <summary>Made-up weather for a frame of the dashboard. Put real sensors here.</summary>
    internal sealed class Readings
    {
        /// <summary>The frames after which the weather repeats.</summary>
        public const int Period = 1440;

        public const int Coldest = 185;
        public const int Warmest = 245;

        public Readings(int frame)
        {
            Frame = frame;
            Temperature = 215 + Wave(frame, 72, 19) + Wave(frame, 20, 6) + Wave(frame, 9, 2);
            Humidity = 52 + Wave(frame, 96, 24);
        }

        public int Frame { get; }

        /// <summary>In tenths of a degree Celsius.</summary>
        public int Temperature { get; }

        /// <summary>In percent.</summary>
        public int Humidity { get; }

        public string TemperatureText => (Temperature / 10) + "." + (Temperature % 10);

        /// <summary>A time of day that gains a minute with each frame.</summary>
        public string TimeText => (((Frame / 60) + 12) % 24).ToString("D2") + ":" + (Frame % 60).ToString("D2");

        // Two parabolas make a fair sine.
        private static int Wave(int frame, int period, int amplitude)
        {
            int phase = (((2 * frame) % (2 * period)) + (2 * period)) % (2 * period);
            int within = phase % period;
            int height = 4 * amplitude * within * (period - within) / (period * period);
            return phase < period ? height : -height;
        }
    }
}
