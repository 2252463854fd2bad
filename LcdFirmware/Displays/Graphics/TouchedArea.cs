using System;

namespace LcdFirmware.Displays
{
    /// <summary>Which bytes of a frame buffer may have changed: a span for every eight rows of the glass.</summary>
    internal sealed class TouchedArea
    {
        private readonly int _rowBytes;
        private readonly int _bandShift;
        private readonly byte[] _starts;
        private readonly byte[] _ends;

        public TouchedArea(int rowBytes, int bands, int bandShift)
        {
            _rowBytes = rowBytes;
            _bandShift = bandShift;
            _starts = new byte[bands];
            _ends = new byte[bands];
        }

        public bool Contains(int row) => _ends[row >> _bandShift] != 0;

        public int Start(int row) => _starts[row >> _bandShift];

        public int End(int row) => _ends[row >> _bandShift];

        /// <summary>Adds the block of memory that has two given bytes at opposite corners.</summary>
        public void Add(int corner, int opposite)
        {
            int start = corner % _rowBytes;
            int last = opposite % _rowBytes;
            if (start > last)
            {
                int swap = start;
                start = last;
                last = swap;
            }

            int band = ((corner > opposite ? opposite : corner) / _rowBytes) >> _bandShift;
            int lastBand = ((corner > opposite ? corner : opposite) / _rowBytes) >> _bandShift;
            for (; band <= lastBand; band++)
            {
                int end = _ends[band];
                if (end == 0 || start < _starts[band])
                {
                    _starts[band] = (byte)start;
                }

                if (last >= end)
                {
                    _ends[band] = (byte)(last + 1);
                }
            }
        }

        public void Clear() => Array.Clear(_ends, 0, _ends.Length);
    }
}
