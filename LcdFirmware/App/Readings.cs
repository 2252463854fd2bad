namespace LcdFirmware.App
{
    /// <summary>Made-up weather for a frame of the dashboard. Put real sensors here.</summary>
    internal sealed class Readings
    {
        /// <summary>The frames after which the weather repeats.</summary>
        public const int Period = 1440;

        public const int Coldest = 190;
        public const int Warmest = 240;
        public const int StrongestWind = 30;

        public Readings(int frame)
        {
            Frame = frame;
            Temperature = 215 + Wave.At(frame - 28, 72, 18) + Wave.At(frame, 20, 6);
            Humidity = 52 + Wave.At(frame, 96, 20);
            WindSpeed = 15 + Wave.At(frame, 30, 8) + Wave.At(frame, 9, 5);
            WindDirection = (frame + 380 + Wave.At(frame, 48, 16)) % 360;
        }

        public int Frame { get; }

        /// <summary>In tenths of a degree Celsius.</summary>
        public int Temperature { get; }

        /// <summary>In percent.</summary>
        public int Humidity { get; }

        /// <summary>In kilometres an hour.</summary>
        public int WindSpeed { get; }

        /// <summary>In degrees, clockwise from north.</summary>
        public int WindDirection { get; }

        public string TemperatureText => (Temperature / 10) + "." + (Temperature % 10);

        /// <summary>A time of day that gains a minute with each frame.</summary>
        public string TimeText => (((Frame / 60) + 12) % 24).ToString("D2") + ":" + (Frame % 60).ToString("D2");
    }
}
