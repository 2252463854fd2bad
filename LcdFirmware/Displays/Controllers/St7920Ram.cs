namespace LcdFirmware.Displays
{
    /// <summary>The memories of an <see cref="St7920"/>. Each is addressed in words of two bytes.</summary>
    public enum St7920Ram
    {
        /// <summary>
        /// DDRAM, 64 words. Rows 0 to 3 of the glass start at 0, 16, 8 and 24; the rest is off screen.
        /// </summary>
        Text,

        /// <summary>CGRAM, 64 words: the 16 rows of each of four glyphs.</summary>
        Glyphs,

        /// <summary>
        /// GDRAM, 64 lines of 16 words. Line y holds row y of the glass and then row y + 32; lines from 32 on are off
        /// screen. Writing wraps within a line.
        /// </summary>
        Graphics,

        /// <summary>IRAM, 15 words. This glass has no icons, and later revisions of the chip do not list it.</summary>
        Icons,
    }
}
