namespace LcdFirmware.Displays
{
    /// <summary>What becomes of text that passes the end of a row.</summary>
    public enum LineWrapMode
    {
        /// <summary>It is dropped, up to the next line break.</summary>
        Truncate,

        /// <summary>It goes on in the next row.</summary>
        Wrap,

        /// <summary>It goes on in the next row, and takes the start of its word along.</summary>
        WordWrap,
    }
}
