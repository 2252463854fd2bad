namespace LcdFirmware.Displays
{
    // Glyphs, bitmaps and scrolling, 8x8 dots at a time. Their source is bands of column bytes, bit 0 on top.
    internal sealed partial class FrameBuffer
    {
        /// <summary>
        /// Draws the lit dots of a picture, as far as the clip allows. The caller fills or touches the area, once for
        /// all the glyphs of a line.
        /// </summary>
        public void Draw(byte[] source, int offset, int width, int height, long x, long y, DrawMode mode)
        {
            int left = Whole.Clamp(x, ClipLeft, ClipRight);
            int right = Whole.Clamp(x + width, ClipLeft, ClipRight);
            int top = Whole.Clamp(y, ClipTop, ClipBottom);
            int bottom = Whole.Clamp(y + height, ClipTop, ClipBottom);
            if (left >= right || top >= bottom)
            {
                return;
            }

            int band = (top - (int)y) >> 3;
            offset += (band * width) - (int)x;
            for (int bandTop = (int)y + (band * 8); bandTop < bottom; bandTop += 8, offset += width)
            {
                int rows = (top > bandTop ? 0xFF << (top - bandTop) : 0xFF)
                    & (bottom < bandTop + 8 ? 0xFF >> (bandTop + 8 - bottom) : 0xFF);
                for (int tileLeft = left; tileLeft < right; tileLeft += 8)
                {
                    ulong tile = 0;
                    int first = offset + tileLeft;
                    for (int index = (tileLeft + 8 < right ? first + 8 : offset + right) - 1; index >= first; index--)
                    {
                        tile = (tile << 8) | source[index];
                    }

                    if (tile != 0)
                    {
                        Stamp(tile & ((ulong)rows * 0x0101010101010101), tileLeft, bandTop, mode);
                    }
                }
            }
        }

        /// <summary>Has the next flush look at what the clip leaves of a rectangle.</summary>
        public void Touch(long left, long top, long right, long bottom)
        {
            int clip = SaveClip();
            Narrow(left, top, right, bottom);
            if (ClipLeft < ClipRight && ClipTop < ClipBottom)
            {
                Touched.Add(IndexOf(ClipLeft, ClipTop), IndexOf(ClipRight - 1, ClipBottom - 1));
            }

            RestoreClip(clip);
        }

        public bool IsLit(int x, int y)
        {
            if (x < 0 || y < 0 || x >= Width || y >= Height)
            {
                return false;
            }

            int bit = (_linesAreRows ? x : y) & 7;
            return ((Bytes[IndexOf(x, y)] >> (_bitsReversed ? 7 - bit : bit)) & 1) != 0;
        }

        /// <summary>Moves what is inside the clip rectangle, and clears what that uncovers.</summary>
        public void Scroll(int right, int down)
        {
            int width = ClipRight - ClipLeft;
            int bands = (ClipBottom - ClipTop + 7) / 8;
            var columns = new byte[width + 7];
            for (int step = 0; step < bands; step++)
            {
                // Against the movement, so that each band is read before it is overwritten.
                int top = ClipTop + (8 * (down > 0 ? bands - 1 - step : step));
                int sourceTop = Whole.Clamp((long)top - down, ClipTop, ClipBottom);
                int rows = Whole.Clamp((long)top + 8 - down, ClipTop, ClipBottom) - sourceTop;
                for (int column = 0; rows > 0 && column < width; column += 8)
                {
                    ulong tile = Fetch(ClipLeft + column, sourceTop);
                    for (int index = column; index < column + 8; index++, tile >>= 8)
                    {
                        columns[index] = (byte)tile;
                    }
                }

                Fill(ClipLeft, top, ClipRight, top + 8, DrawMode.Clear);
                Draw(columns, 0, width, rows, (long)ClipLeft + right, (long)sourceTop + down, DrawMode.Set);
            }
        }

        // Every lit dot of the tile is on the screen, so a byte that it does not reach is never indexed.
        private void Stamp(ulong tile, int x, int y, DrawMode mode)
        {
            int bit = y;
            int line = x;
            if (_linesAreRows)
            {
                tile = Tile.Transpose(tile);
                bit = x;
                line = y;
            }

            if (_bitsReversed)
            {
                tile = Tile.Flip(tile);
                bit = _bitCount - 8 - bit;
            }

            byte[] bytes = Bytes;
            int force = ForceOf(mode);
            int flip = FlipOf(mode);
            int lineStride = _lineStride;
            int shift = bit & 7;
            int index = _origin + (line * lineStride) + ((bit >> 3) * _laneStride);
            for (; tile != 0; tile >>= 8, index += lineStride)
            {
                int dots = (byte)tile << shift;
                if ((byte)dots != 0)
                {
                    bytes[index] = (byte)((bytes[index] | (dots & force)) ^ (dots & flip));
                }

                if (dots > 0xFF)
                {
                    dots >>= 8;
                    int next = index + _laneStride;
                    bytes[next] = (byte)((bytes[next] | (dots & force)) ^ (dots & flip));
                }
            }
        }

        // The tile whose top left corner is on the screen at x, y.
        private ulong Fetch(int x, int y)
        {
            int line = _linesAreRows ? y : x;
            int bit = _linesAreRows ? x : y;
            bit = _bitsReversed ? _bitCount - 8 - bit : bit;
            int first = _origin + (line * _lineStride) + ((bit >> 3) * _laneStride);
            ulong tile = 0;
            for (int step = Whole.Min(8, (_linesAreRows ? Height : Width) - line) - 1; step >= 0; step--)
            {
                int index = first + (step * _lineStride);
                int dots = (bit >= 0 ? Bytes[index] : 0)
                    | (bit + 8 < _bitCount ? Bytes[index + _laneStride] << 8 : 0);
                tile = (tile << 8) | (byte)(dots >> (bit & 7));
            }

            tile = _bitsReversed ? Tile.Flip(tile) : tile;
            return _linesAreRows ? Tile.Transpose(tile) : tile;
        }
    }
}
