namespace LcdFirmware.Displays
{
    /// <summary>Where a character's dots lie in a font. Reused, so that text allocates nothing for each.</summary>
    internal sealed class Glyph
    {
        public byte[] Bytes;
        public int Offset;

        /// <summary>The columns that are stored.</summary>
        public int Width;

        /// <summary>The dots from this character to the next.</summary>
        public int Advance;

        /// <summary>Draws the glyph stretched to a box, a vertical run of dots at a time.</summary>
        public void Stretch(FrameBuffer frame, int height, long x, long y, int boxWidth, int boxHeight, DrawMode mode)
        {
            for (int column = 0; column < Width; column++)
            {
                ulong dots = 0;
                for (int band = (height - 1) >> 3; band >= 0; band--)
                {
                    dots = (dots << 8) | Bytes[Offset + (band * Width) + column];
                }

                long left = x + (column * boxWidth / Width);
                long right = x + ((column + 1) * boxWidth / Width);
                for (int row = 0, start = 0; dots != 0; start = ++row, dots >>= 1)
                {
                    for (; (dots & 1) != 0; dots >>= 1)
                    {
                        row++;
                    }

                    if (row > start)
                    {
                        frame.Fill(left, y + (start * boxHeight / height), right, y + (row * boxHeight / height), mode);
                    }
                }
            }
        }
    }
}
