using System;

namespace LcdFirmware.Displays
{
    /// <summary>
    /// A bitmap font, as <c>lcdsim font</c> generates it. Its glyphs stay in flash until text needs them, and then
    /// take RAM in pages of 128 characters.
    /// </summary>
    public abstract class Font
    {
        private const int PageShift = 7;
        private const int GroupHeaderLength = 4;
        private const int LargestSide = 64;

        private readonly int _bands;
        private Page _pages;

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
            int number = character >> PageShift;
            Page page = _pages;
            while (page != null && page.Number != number)
            {
                page = page.Next;
            }

            byte[] bytes = page != null ? page.Bytes : Load(number);
            for (int group = 0; bytes != null && group < bytes.Length;)
            {
                // A group of glyphs begins with first, count, columns and advance. If that is 0, each has its own.
                int index = (character & 0x7F) - bytes[group];
                int count = bytes[group + 1];
                int columns = bytes[group + 2];
                int advance = bytes[group + 3];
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
        /// <param name="page">A character's code divided by 128.</param>
        /// <returns>The glyphs of that page, or null if it has none.</returns>
        protected abstract byte[] LoadPage(int page);

        private byte[] Load(int number)
        {
            byte[] bytes = LoadPage(number);
            if (bytes != null)
            {
                _pages = new Page { Number = number, Bytes = bytes, Next = _pages };
            }

            return bytes;
        }

        private sealed class Page
        {
            public int Number;
            public byte[] Bytes;
            public Page Next;
        }
    }
}
