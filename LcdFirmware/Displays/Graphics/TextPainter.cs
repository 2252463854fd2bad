namespace LcdFirmware.Displays
{
    /// <summary>Measures and draws strings in a font.</summary>
    internal sealed class TextPainter
    {
        public Font Font;
        public int Scale = 1;

        private readonly FrameBuffer _frame;
        private readonly Glyph _glyph = new Glyph();

        public TextPainter(FrameBuffer frame, Font font)
        {
            _frame = frame;
            Font = font;
        }

        /// <summary>The width of the widest line.</summary>
        public int Measure(string text)
        {
            char[] cells = TextLayout.ToCells(text, Font);
            int widest = 0;
            for (int start = 0, end; start < cells.Length; start = end + 1)
            {
                end = LineEnd(cells, start);
                widest = Whole.Max(widest, Measure(cells, start, end));
            }

            return widest;
        }

        /// <summary>Draws lines from a point on.</summary>
        public void Draw(int x, long y, string text, DrawMode mode)
        {
            char[] cells = TextLayout.ToCells(text, Font);
            int height = Font.Height * Scale;
            for (int start = 0, end; start < cells.Length && y < _frame.ClipBottom; start = end + 1, y += height)
            {
                end = LineEnd(cells, start);
                if (mode >= DrawMode.Opaque)
                {
                    _frame.FillBackground(x, y, (long)x + Measure(cells, start, end), y + height, mode);
                }

                DrawLine(cells, start, end, x, y, mode);
            }
        }

        /// <summary>Draws lines wrapped to a width, and returns the height that they need.</summary>
        public int DrawWrapped(int x, int y, int width, string text, Alignment alignment, DrawMode mode)
        {
            char[] cells = TextLayout.ToCells(text, Font);
            int height = 0;
            for (int start = 0, next; start < cells.Length; start = next, height += Font.Height * Scale)
            {
                int end = start;
                for (int used = 0; end < cells.Length && cells[end] != '\n'; end++)
                {
                    // Blanks may pass the edge, and a line takes one character even if that is too wide.
                    if ((used += Advance(cells, end)) > width && cells[end] > ' ' && end > start)
                    {
                        break;
                    }
                }

                next = end + 1;
                if (end < cells.Length && cells[end] != '\n')
                {
                    next = end = TextLayout.WrapPoint(cells, start, end);
                }

                while (end > start && cells[end - 1] <= ' ')
                {
                    end--;
                }

                long left = (long)x + TextLayout.Indent(alignment, width, Measure(cells, start, end));
                DrawLine(cells, start, end, left, (long)y + height, mode);
            }

            return height;
        }

        private static int LineEnd(char[] cells, int index)
        {
            while (index < cells.Length && cells[index] != '\n')
            {
                index++;
            }

            return index;
        }

        private int Measure(char[] cells, int start, int end)
        {
            int width = 0;
            while (start < end)
            {
                width += Advance(cells, start++);
            }

            return width;
        }

        // Also leaves _glyph at the character, and makes a space of a tab.
        private int Advance(char[] cells, int index)
        {
            char character = cells[index];
            if (character < ' ' || character >= Letters.FirstAccent)
            {
                if (character == '\t')
                {
                    cells[index] = character = ' ';
                }
                else if (!TextLayout.TakesCell(character))
                {
                    return 0;
                }
            }

            Font.FindNearest(character, _glyph);
            return _glyph.Advance * Scale;
        }

        private void DrawLine(char[] cells, int start, int end, long left, long y, DrawMode mode)
        {
            long x = left;
            Glyph glyph = _glyph;
            int height = Font.Height;
            int scale = Scale;
            for (int right = _frame.ClipRight; start < end && x < right; start++)
            {
                int advance = Advance(cells, start);
                if (advance != 0 && scale == 1)
                {
                    _frame.Draw(glyph.Bytes, glyph.Offset, glyph.Width, height, x, y, mode);
                }
                else if (advance != 0)
                {
                    glyph.Stretch(_frame, height, x, y, glyph.Width * scale, height * scale, mode);
                }

                x += advance;
            }

            _frame.Touch(left, y, x, y + (height * scale));
        }
    }
}
