namespace LcdFirmware.Displays
{
    /// <summary>How fast bytes go to an <see cref="St7920"/> on its serial bus.</summary>
    public enum St7920Pacing
    {
        /// <summary>83 µs a byte: the datasheet's time at the slowest rated oscillator.</summary>
        Datasheet,

        /// <summary>
        /// 32 µs a byte. Outside the datasheet, but slower than 3D-printer firmware drives these panels.
        /// </summary>
        Printer,
    }
}
