using System;

namespace LcdFirmware.Displays
{
    /// <summary>
    /// A bitmap font, as <c>lcdsim font</c> generates it. Its glyphs stay in flash until text needs them, and then
    /// take RAM a page at a time.
    /// </summary>
    public abstract class Font
    {
        private const int GroupHeaderLength = 5;
        private const int LargestSide = 64;

        private readonly int _bands;

        /// <summary>For generated code.</summary>
        /// <param name="formatVersion">The layout of the pages.</param>
        /// <param name="height">The height of a line, in dots.</param>
        /// <param name="maximumWidth">The widest glyph with its spacing, in dots.</param>
        /// <exception cref="ArgumentException">The font is of a later format.</exception>
        protected Font(int formatVersion, int height, int maximumWidth)
        {
            GeneratedFormat.Check(formatVersion, "The font");
            Require.InRange(height, 1, LargestSide, nameof(height));
            Require.InRange(maximumWidth, 1, LargestSide, nameof(maximumWidth));
            Height = height;
            MaximumWidth = maximumWidth;
            _bands = (height + 7) / 8;
        }

        /// <summary>The height of a line, in dots.</summary>
        public int Height { get; }

        /// <summary>The widest glyph with its spacing, in dots: the width of a console cell.</summary>
        public int MaximumWidth { get; }

        /// <summary>Points a glyph at a character, if the font has that very one.</summary>
        internal bool Find(char character, Glyph glyph)
        {
            byte[] bytes = GetPage(character);
            for (int group = 0; group < bytes.Length;)
            {
                // A group of glyphs begins with these. If its advance is 0, each glyph begins with its own.
                int index = character - (bytes[group] | (bytes[group + 1] << 8));
                int count = bytes[group + 2];
                int columns = bytes[group + 3];
                int advance = bytes[group + 4];
                int length = (columns * _bands) + (advance == 0 ? 1 : 0);
                group += GroupHeaderLength;
                if (index >= 0 && index < count)
                {
                    int start = group + (index * length);
                    glyph.Advance = advance == 0 ? bytes[start++] : advance;
                    glyph.Bytes = bytes;
                    glyph.Offset = start;
                    glyph.Width = columns;
                    return true;
                }

                group += count * length;
            }

            return false;
        }

        /// <summary>Points a glyph at the nearest thing to a character that the font has.</summary>
        internal void FindNearest(char character, Glyph glyph)
        {
            if (!Find(character, glyph)
                && !Find(Letters.Lookalike(character), glyph)
                && !Find(Letters.Plain(character), glyph)
                && !Find(Letters.Replacement, glyph)
                && !Find('?', glyph))
            {
                glyph.Width = 0;
                glyph.Advance = MaximumWidth;
            }
        }

        /// <summary>For generated code.</summary>
        /// <param name="character">Any character.</param>
        /// <returns>The page that holds it, if any does; otherwise any page.</returns>
        protected abstract byte[] GetPage(char character);
    }
}
