namespace LcdFirmware.Displays
{
    /// <summary>How an <see cref="Hd44780"/> drives the glass.</summary>
    public enum Hd44780LineMode
    {
        /// <summary>Two lines of 5x8 cells, at addresses 00h-27h and 40h-67h. The console needs this mode.</summary>
        TwoLines,

        /// <summary>One line of 5x8 cells, at addresses 00h-4Fh.</summary>
        OneLine,

        /// <summary>One line of 5x10 cells, at addresses 00h-4Fh, with four custom glyphs.</summary>
        OneTallLine,
    }
}
