namespace LcdFirmware.Displays
{
    /// <summary>Draws a console cell, on the canvas or into a custom glyph: an icon, or a character of a font.</summary>
    internal sealed class CellPainter
    {
        private readonly Font _font;
        private readonly IconSet _icons;
        private readonly Glyph _glyph = new Glyph();

        public CellPainter(Font font, IconSet icons)
        {
            _font = font;
            _icons = icons;
        }

        /// <summary>Whether there are dots for this very character.</summary>
        public bool Has(char character) =>
            character == Letters.FullBlock || _icons.Find(character, _glyph) || _font.Find(character, _glyph);

        /// <summary>Lights the dots of a cell that has been cleared.</summary>
        public void Draw(FrameBuffer frame, int x, int y, char character)
        {
            // Icons fill the cell but for a column of spacing, as on a character module.
            int width = _font.MaximumWidth - 1;
            int height = _font.Height;
            if (character == Letters.FullBlock)
            {
                frame.Fill(x, y, x + width, y + height, DrawMode.Set);
            }
            else if (character >= IconSet.First && _icons.Find(character, _glyph))
            {
                _glyph.Stretch(frame, IconSet.Height, x, y, width, height, DrawMode.Set);
            }
            else if (character != ' ')
            {
                _font.FindNearest(character, _glyph);
                int indent = (_font.MaximumWidth - _glyph.Advance) / 2;
                frame.Draw(_glyph.Bytes, _glyph.Offset, _glyph.Width, height, x + indent, y, DrawMode.Set);
            }
        }
    }
}
