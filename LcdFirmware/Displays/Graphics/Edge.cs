namespace LcdFirmware.Displays
{
    /// <summary>A line as a run of dots on each row. Any row is found directly, so clipping moves no dot.</summary>
    internal sealed class Edge
    {
        public readonly int Top;
        public readonly int Bottom;

        // The run that Cross found: its first dot, and just past its last.
        public long Left;
        public long Right;

        private readonly long _x;
        private readonly bool _leftwards;

        // Unsigned, because the product of two distances between ints needs all 64 bits.
        private readonly ulong _width;
        private readonly ulong _height;

        public Edge(int x1, int y1, int x2, int y2)
        {
            // Always from the top, so that the order of the ends does not matter.
            bool downwards = y1 <= y2;
            Top = downwards ? y1 : y2;
            Bottom = downwards ? y2 : y1;
            _x = downwards ? x1 : x2;
            long run = (downwards ? x2 : x1) - _x;
            _leftwards = run < 0;
            _width = (ulong)(_leftwards ? -run : run);
            _height = (ulong)((long)Bottom - Top);
        }

        /// <summary>Finds the run on a row, if the line has one there.</summary>
        public bool Cross(int y)
        {
            if (y < Top || y > Bottom)
            {
                return false;
            }

            ulong row = (ulong)((long)y - Top);
            long start;
            long end;
            if (_width > _height || _height == 0)
            {
                start = row == 0 ? 0 : FirstDotOf(row);
                end = row == _height ? (long)_width + 1 : FirstDotOf(row + 1);
            }
            else
            {
                start = (long)(((_width * row) + (_height / 2)) / _height);
                end = start + 1;
            }

            Left = _leftwards ? _x + 1 - end : _x + start;
            Right = Left + end - start;
            return true;
        }

        private long FirstDotOf(ulong row) => (long)(((row * _width) - (_width / 2) + _height - 1) / _height);
    }
}
