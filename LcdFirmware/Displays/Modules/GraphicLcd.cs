namespace LcdFirmware.Displays
{
    /// <summary>A graphic module: a <see cref="Canvas"/>, and a console that is drawn on it.</summary>
    public abstract class GraphicLcd : Lcd
    {
        /// <summary>The one copy of the default font that the console and the canvas share.</summary>
        internal readonly Font SmallFont = new SmallFont();

        private Canvas _canvas;
        private Font _consoleFont;
        private int _directWritesShown;
        private bool _flushFailed;

        internal GraphicLcd(LcdController controller)
            : base(controller)
        {
        }

        /// <summary>The picture in memory.</summary>
        public Canvas Canvas
        {
            get
            {
                lock (SyncRoot)
                {
                    Chip.Link.ThrowIfDisposed();
                    return _canvas ??= new Canvas(this, ((IDotController)Chip).CreateFrameBuffer());
                }
            }
        }

        /// <summary>
        /// The console's font, which sets its size; at first a <see cref="SmallFont"/>. Setting it clears.
        /// </summary>
        public Font ConsoleFont
        {
            get => _consoleFont ??= SmallFont;
            set
            {
                Require.NotNull(value, nameof(ConsoleFont));
                lock (SyncRoot)
                {
                    EndConsole();
                    _consoleFont = value;
                }
            }
        }

        internal override TextController CursorChip => null;

        internal override TextScreen CreateScreen() => new CanvasScreen(this, Canvas, ConsoleFont);

        internal override void FinishUpdate()
        {
            base.FinishUpdate();
            if (_flushFailed)
            {
                FlushCanvas();
            }
        }

        internal void OnCanvasTurned()
        {
            if (CursorChip == null)
            {
                DropConsole();
            }
        }

        internal void FlushCanvas()
        {
            lock (SyncRoot)
            {
                FrameBuffer frame = _canvas.Frame;
                _flushFailed = true;
                Chip.Prepare();
                Chip.ResetView();
                if (_directWritesShown != Chip.DirectWrites)
                {
                    _directWritesShown = Chip.DirectWrites;
                    frame.TouchAll();
                }

                ((IDotController)Chip).Show(frame);
                frame.Touched.Clear();
                Chip.Settle();
                _flushFailed = false;
            }
        }
    }
}
