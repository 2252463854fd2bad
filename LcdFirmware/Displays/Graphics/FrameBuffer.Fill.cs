using System;

namespace LcdFirmware.Displays
{
    // Rectangles, a lane or a row of bytes at a time.
    internal sealed partial class FrameBuffer
    {
        /// <summary>Fills what the clip leaves of a rectangle; right and bottom are just outside it.</summary>
        public void Fill(long left, long top, long right, long bottom, DrawMode mode)
        {
            left = left < ClipLeft ? ClipLeft : left;
            top = top < ClipTop ? ClipTop : top;
            right = right > ClipRight ? ClipRight : right;
            bottom = bottom > ClipBottom ? ClipBottom : bottom;
            if (left >= right || top >= bottom)
            {
                return;
            }

            if (_linesAreRows)
            {
                FillLines((int)top, (int)(bottom - top), (int)left, (int)right, mode);
            }
            else
            {
                FillLines((int)left, (int)(right - left), (int)top, (int)bottom, mode);
            }
        }

        /// <summary>Paints the box behind text or a bitmap, if the mode asks for it.</summary>
        public void FillBackground(long left, long top, long right, long bottom, DrawMode mode)
        {
            if (mode == DrawMode.Opaque || mode == DrawMode.Inverse)
            {
                Fill(left, top, right, bottom, mode == DrawMode.Opaque ? DrawMode.Clear : DrawMode.Set);
            }
        }

        private void FillLines(int line, int lines, int startBit, int endBit, DrawMode mode)
        {
            int firstBit = _bitsReversed ? _bitCount - endBit : startBit;
            int lastBit = firstBit + endBit - startBit - 1;
            int lanes = (lastBit >> 3) - (firstBit >> 3);
            int first = _origin + (line * _lineStride) + ((firstBit >> 3) * _laneStride);
            int last = first + (lanes * _laneStride);
            int firstMask = (0xFF << (firstBit & 7)) & 0xFF;
            int lastMask = 0xFF >> (7 - (lastBit & 7));
            int across = (lines - 1) * _lineStride;
            Touched.Add(first, last + across);
            if (lanes == 0)
            {
                Apply(first, _lineStride, lines, firstMask & lastMask, mode);
                return;
            }

            Apply(first, _lineStride, lines, firstMask, mode);
            Apply(last, _lineStride, lines, lastMask, mode);
            if (lanes > 1)
            {
                FillWholeBytes(first + _laneStride, last - _laneStride + across, mode);
            }
        }

        // Fills the block of memory between two opposite corners: one row of it by hand, the others as copies.
        private void FillWholeBytes(int corner, int opposite, DrawMode mode)
        {
            int low = Whole.Min(corner, opposite);
            int high = Whole.Max(corner, opposite);
            int skew = (high % _rowBytes) - (low % _rowBytes);
            int start = skew < 0 ? low + skew : low;
            int count = (skew < 0 ? -skew : skew) + 1;
            for (int row = start; row <= high; row += _rowBytes)
            {
                if (row == start || mode == DrawMode.Xor)
                {
                    Apply(row, 1, count, 0xFF, mode);
                }
                else
                {
                    Array.Copy(Bytes, start, Bytes, row, count);
                }
            }
        }

        private void Apply(int index, int stride, int count, int mask, DrawMode mode)
        {
            byte[] bytes = Bytes;
            int force = mask & ForceOf(mode);
            int flip = mask & FlipOf(mode);
            for (int end = index + (count * stride); index != end; index += stride)
            {
                bytes[index] = (byte)((bytes[index] | force) ^ flip);
            }
        }
    }
}
