namespace LcdFirmware.Displays
{
    /// <summary>Draws a console cell, on the canvas or into a custom glyph: a block, an icon or a letter.</summary>
    internal sealed class CellPainter
    {
        // Where a small letter's eight rows go in a cell of 16, to stand on the baseline of the ST7920's ROM.
        private const int SpareTop = 4;
        private const int SpareHeight = 11;

        private readonly Font _font;
        private readonly Font _spare;
        private readonly IconSet _icons;
        private readonly Glyph _glyph = new Glyph();

        /// <param name="font">The font, which sets the size of a cell.</param>
        /// <param name="spare">A small font to stretch for letters that a font of 16 rows lacks, or null.</param>
        /// <param name="icons">The display's icons.</param>
        public CellPainter(Font font, Font spare, IconSet icons)
        {
            _font = font;
            _spare = spare;
            _icons = icons;
        }

        /// <summary>Whether there are dots for this very character.</summary>
        public bool Has(char character) =>
            Blocks.Has(character)
            || _icons.Find(character, _glyph)
            || _font.Find(character, _glyph)
            || FindSpare(character);

        /// <summary>Lights the dots of a cell that has been cleared.</summary>
        public void Draw(FrameBuffer frame, int x, int y, char character)
        {
            // Blocks and icons fill the cell but for a column of spacing, as on a character module.
            int width = _font.MaximumWidth - 1;
            int height = _font.Height;
            if (character > '~' && Blocks.Has(character))
            {
                Blocks.Draw(frame, x, y, width, height, character);
            }
            else if (character >= IconSet.First && _icons.Find(character, _glyph))
            {
                _glyph.Stretch(frame, IconSet.Height, x, y, width, height, DrawMode.Set);
            }
            else if (_spare != null && FindSpare(character))
            {
                _glyph.Stretch(frame, _spare.Height, x + 1, y + SpareTop, _glyph.Width, SpareHeight, DrawMode.Set);
            }
            else
            {
                _font.FindNearest(character, _glyph);
                int indent = (width + 1 - _glyph.Advance) / 2;
                frame.Draw(_glyph.Bytes, _glyph.Offset, _glyph.Width, height, x + indent, y, DrawMode.Set);
            }
        }

        private bool FindSpare(char character) =>
            _spare != null
            && !_font.Find(character, _glyph)
            && !_font.Find(Letters.Lookalike(character), _glyph)
            && _spare.Find(character, _glyph);
    }
}
