using LcdFirmware.Displays;

namespace LcdFirmware.Tests.Graphics
{
    /// <summary>
    /// An image as users have it in their programs: format version 1. Never regenerate or edit it. Every later library
    /// must compile with it and draw it the same.
    /// </summary>
    public static class FormatVersion1Image
    {
        /// <summary>What it looks like.</summary>
        public static string Sample => "###\n#..\n##.\n#..\n...\n...\n...\n..#\n.#.";

        public static Bitmap Load() => Bitmap.Load(new byte[]
        {
            1, 3, 0, 9, 0,
            0x0F, 0x05, 0x81,
            0x00, 0x01, 0x00,
        });
    }
}
