namespace LcdFirmware.Displays
{
    /// <summary>A picture in a controller's byte order. All drawing comes down to its fills and tiles.</summary>
    /// <remarks>
    /// A dot has two coordinates in memory: its line, and its bit along that line; eight bits make a lane. Whether
    /// lines are rows or columns, and which way they count, is all that differs between controllers and rotations.
    /// </remarks>
    internal sealed partial class FrameBuffer
    {
        // Fields, because a property costs the interpreter a call and the assembly a method.
        public readonly byte[] Bytes;
        public readonly TouchedArea Touched;
        public int Width;
        public int Height;

        // Right and bottom are just outside the clip rectangle.
        public int ClipLeft;
        public int ClipTop;
        public int ClipRight;
        public int ClipBottom;

        private readonly bool _inRows;
        private readonly int _glassWidth;
        private readonly int _glassHeight;
        private readonly int _rowBytes;
        private readonly int _bitCount;

        // Line l of lane n is byte _origin + l * _lineStride + n * _laneStride.
        private int _origin;
        private int _lineStride;
        private int _laneStride;
        private bool _linesAreRows;
        private bool _bitsReversed;

        private FrameBuffer(int width, int height, bool inRows)
        {
            _inRows = inRows;
            _glassWidth = width;
            _glassHeight = height;
            _rowBytes = inRows ? width / 8 : width;
            _bitCount = inRows ? width : height;
            Bytes = new byte[width * height / 8];
            Touched = new TouchedArea(_rowBytes, height / 8, inRows ? 3 : 0);
            Orient(Rotation.None, mirrored: false);
        }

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
            ClipLeft = ClipTop = 0;
            ClipRight = Width;
            ClipBottom = Height;
            Narrow(left, top, right, bottom);
        }

        /// <summary>Shrinks the clip rectangle to its overlap with another.</summary>
        public void Narrow(long left, long top, long right, long bottom)
        {
            ClipLeft = Whole.Clamp(left, ClipLeft, ClipRight);
            ClipTop = Whole.Clamp(top, ClipTop, ClipBottom);
            ClipRight = Whole.Clamp(right, ClipLeft, ClipRight);
            ClipBottom = Whole.Clamp(bottom, ClipTop, ClipBottom);
        }

        /// <summary>The clip rectangle as one number, for <see cref="RestoreClip"/>.</summary>
        public int SaveClip() => ClipLeft | (ClipTop << 8) | (ClipRight << 16) | (ClipBottom << 24);

        public void RestoreClip(int saved) =>
            Clip((byte)saved, (byte)(saved >> 8), (byte)(saved >> 16), (byte)(saved >> 24));

        public void TouchAll() => Touched.Add(0, Bytes.Length - 1);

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
