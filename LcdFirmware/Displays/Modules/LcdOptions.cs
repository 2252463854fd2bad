namespace LcdFirmware.Displays
{
    /// <summary>Settings that any module takes. They are read once, when the display is constructed.</summary>
    public sealed class LcdOptions
    {
        /// <summary>
        /// The board's microsecond clock: <c>HighResTimer.GetCurrent</c> on ESP32. Without one, waits are calibrated
        /// against the time of day, and updates take about a quarter longer.
        /// </summary>
        public MicrosecondClock Clock { get; set; }

        /// <summary>
        /// Lengthens every wait, from 1 to 100 times. The default of 1 suits the slowest rated oscillator; try 2 for
        /// a clone that drops characters.
        /// </summary>
        public double WaitMultiplier { get; set; } = 1;

        /// <summary>
        /// Whether the module may be read. A read needs the R/W pin and <b>puts 5 V on the data pins</b>.
        /// </summary>
        public ReadMode Reads { get; set; }
    }
}
