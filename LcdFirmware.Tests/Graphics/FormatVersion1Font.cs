using LcdFirmware.Displays;

namespace LcdFirmware.Tests.Graphics
{
    /// <summary>
    /// A font as users have it in their programs: format version 1. Never regenerate or edit it. Every later library
    /// must compile with it and draw it the same.
    /// </summary>
    public sealed class FormatVersion1Font : Font
    {
        private byte[] _page0;
        private byte[] _page1;

        public FormatVersion1Font()
            : base(formatVersion: 1, height: 10, maximumWidth: 6)
        {
        }

        /// <summary>What <c>"A BЖ?"</c> looks like.</summary>
        public static string Sample =>
            "#.....#.#.#.#.#\n"
            + ".#......#####..\n"
            + "........#.#.#..\n"
            + "...............\n"
            + "...............\n"
            + "...............\n"
            + "...............\n"
            + "......#........\n"
            + "#.....#........\n"
            + ".#............#";

        protected override byte[] GetPage(char character)
        {
            if (character < 0x0416)
            {
                return _page0 ??= new byte[]
                {
                    0x20, 0x00, 1, 0, 3, // No columns.
                    0x3F, 0x00, 1, 1, 2, // One advance for the group.
                    0x01, 0x02,
                    0x41, 0x00, 2, 2, 0, // An advance for each glyph.
                    0x03, 0x01, 0x02, 0x01, 0x02,
                    0x02, 0x81, 0x00, 0x01, 0x00,
                };
            }

            return _page1 ??= new byte[]
            {
                0x16, 0x04, 1, 5, 6,
                0x07, 0x02, 0x07, 0x02, 0x07, 0x00, 0x00, 0x00, 0x00, 0x00,
            };
        }
    }
}
