namespace LcdFirmware.Displays
{
    /// <summary>What a controller's ROM can show, and the form of its custom glyphs.</summary>
    internal abstract class CharacterRom
    {
        public const int Missing = -1;

        /// <summary>The private-use characters from here on stand for the 256 codes themselves.</summary>
        public const char FirstRawCode = '\uE100';

        public abstract int SlotCount { get; }

        /// <summary>The cells that one custom glyph covers.</summary>
        public abstract int CellsPerGlyph { get; }

        /// <summary>Where the first cell starts in the frame of a glyph.</summary>
        public abstract int GlyphLeft { get; }

        /// <summary>The code that shows a character or one just like it, or <see cref="Missing"/>.</summary>
        public int CodeOf(char character)
        {
            if (character >= FirstRawCode && character <= FirstRawCode + 0xFF)
            {
                return character - FirstRawCode;
            }

            int code = Find(character);
            return code != Missing ? code : Find(Letters.Lookalike(character));
        }

        /// <summary>A font whose letters sit well beside the ROM's.</summary>
        public abstract Font CreateFont();

        /// <summary>A blank glyph in the chip's byte order.</summary>
        public abstract FrameBuffer CreateGlyphFrame();

        protected abstract int Find(char character);
    }
}
