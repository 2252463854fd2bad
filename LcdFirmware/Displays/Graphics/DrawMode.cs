namespace LcdFirmware.Displays
{
    /// <summary>What drawing does to the dots that it covers.</summary>
    public enum DrawMode
    {
        /// <summary>Lights them. The background of text and bitmaps shows through.</summary>
        Set,

        /// <summary>Clears them. The background of text and bitmaps shows through.</summary>
        Clear,

        /// <summary>Inverts each of them once, so that drawing twice restores the picture.</summary>
        Xor,

        /// <summary>As <see cref="Set"/>, and clears the background of text and bitmaps.</summary>
        Opaque,

        /// <summary>As <see cref="Clear"/>, and lights the background of text and bitmaps.</summary>
        Inverse,
    }
}
