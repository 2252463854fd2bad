namespace LcdFirmware.Displays
{
    /// <summary>A picture in a controller's byte order. All drawing comes down to its fills and tiles.</summary>
    /// <remarks>
    /// A dot has two coordinates in memory: its line, and its bit along that line; eight bits make a lane. Whether
    /// lines are rows or columns, and which way they count, is all that differs between controllers and rotations.
    /// </remarks>
    internal sealed partial class FrameBuffer
    {
        private readonly bool _inRows;
        private readonly int _glassWidth;
        private readonly int _glassHeight;
        private readonly int _rowBytes;
        private readonly int _bitCount;
        private readonly byte[] _bytes;
        private readonly TouchedArea _touched;

        // Line l of lane n is byte _origin + l * _lineStride + n * _laneStride.
        private int _origin;
        private int _lineStride;
        private int _laneStride;
        private bool _linesAreRows;
        private bool _bitsReversed;

        // The clip rectangle; right and bottom are just outside it.
        private int _left;
        private int _top;
        private int _right;
        private int _bottom;

        private FrameBuffer(int width, int height, bool inRows)
        {
            _inRows = inRows;
            _glassWidth = width;
            _glassHeight = height;
            _rowBytes = inRows ? width / 8 : width;
            _bitCount = inRows ? width : height;
            _bytes = new byte[width * height / 8];
            _touched = new TouchedArea(_rowBytes, height / 8, inRows ? 3 : 0);
            Orient(Rotation.None, mirrored: false);
        }

        public byte[] Bytes => _bytes;

        public TouchedArea Touched => _touched;

        public int Width { get; private set; }

        public int Height { get; private set; }

        public int ClipLeft => _left;

        public int ClipTop => _top;

        public int ClipRight => _right;

        public int ClipBottom => _bottom;

        /// <summary>Each byte is eight dots of a row, the highest bit leftmost.</summary>
        public static FrameBuffer InRows(int width, int height) => new FrameBuffer(width, height, inRows: true);

        /// <summary>Each byte is eight dots of a column, the lowest bit on top.</summary>
        public static FrameBuffer InColumns(int width, int height) => new FrameBuffer(width, height, inRows: false);

        public void Orient(Rotation rotation, bool mirrored)
        {
            bool sideways = rotation == Rotation.Quarter || rotation == Rotation.ThreeQuarters;
            bool fromRight = (rotation == Rotation.Quarter || rotation == Rotation.Half) ^ (mirrored && !sideways);
            bool fromBottom = (rotation >= Rotation.Half) ^ (mirrored && sideways);
            Width = sideways ? _glassHeight : _glassWidth;
            Height = sideways ? _glassWidth : _glassHeight;

            // Bits count up from the right end of a row, and from the top of a column.
            _linesAreRows = _inRows != sideways;
            _bitsReversed = _inRows ? !fromRight : fromBottom;
            _laneStride = _inRows ? -1 : _rowBytes;
            _lineStride = _inRows ? _rowBytes : 1;
            _origin = _inRows ? _rowBytes - 1 : 0;
            if (_inRows ? fromBottom : fromRight)
            {
                _origin += ((_inRows ? _glassHeight : _glassWidth) - 1) * _lineStride;
                _lineStride = -_lineStride;
            }

            Clip(0, 0, Width, Height);
        }

        public void Clip(long left, long top, long right, long bottom)
        {
            _left = Whole.Clamp(left, 0, Width);
            _top = Whole.Clamp(top, 0, Height);
            _right = Whole.Clamp(right, _left, Width);
            _bottom = Whole.Clamp(bottom, _top, Height);
        }

        /// <summary>Shrinks the clip rectangle to its overlap with another.</summary>
        public void Narrow(long left, long top, long right, long bottom) => Clip(
            left > _left ? left : _left,
            top > _top ? top : _top,
            right < _right ? right : _right,
            bottom < _bottom ? bottom : _bottom);

        /// <summary>The clip rectangle as one number, for <see cref="RestoreClip"/>.</summary>
        public int SaveClip() => _left | (_top << 8) | (_right << 16) | (_bottom << 24);

        public void RestoreClip(int saved) => Clip(saved & 0xFF, (saved >> 8) & 0xFF, (saved >> 16) & 0xFF, (saved >> 24) & 0xFF);

        public void TouchAll() => _touched.Add(0, _bytes.Length - 1);

        // Marks the bytes of a rectangle that lies on the screen.
        private void Touch(int left, int top, int right, int bottom) =>
            _touched.Add(IndexOf(left, top), IndexOf(right - 1, bottom - 1));

        private int IndexOf(int x, int y)
        {
            int bit = _linesAreRows ? x : y;
            int lane = (_bitsReversed ? _bitCount - 1 - bit : bit) >> 3;
            return _origin + ((_linesAreRows ? y : x) * _lineStride) + (lane * _laneStride);
        }

        // Every mode is (dots | force) ^ flip, on the dots that are drawn.
        private static int ForceOf(DrawMode mode) => mode == DrawMode.Xor ? 0 : 0xFF;

        private static int FlipOf(DrawMode mode) => mode == DrawMode.Set || mode == DrawMode.Opaque ? 0 : 0xFF;
    }
}
