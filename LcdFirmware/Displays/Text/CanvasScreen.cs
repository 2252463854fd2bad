namespace LcdFirmware.Displays
{
    /// <summary>Shows cells by drawing them on a canvas. Cells that nobody writes keep what is drawn there.</summary>
    internal sealed class CanvasScreen : TextScreen
    {
        private const int NoCursor = -1;

        private readonly Lcd _lcd;
        private readonly Canvas _canvas;
        private readonly CellPainter _painter;
        private readonly int _cellWidth;
        private readonly int _cellHeight;
        private int _cursor = NoCursor;

        // A run of cells that has yet to be drawn, so that text which scrolls by is never drawn at all.
        private int _start;
        private int _end;

        public CanvasScreen(Lcd lcd, Canvas canvas, Font font)
            : base(Whole.Max(canvas.Width / font.MaximumWidth, 1), Whole.Max(canvas.Height / font.Height, 1))
        {
            _lcd = lcd;
            _canvas = canvas;
            _painter = new CellPainter(font, null, lcd.Icons);
            _cellWidth = font.MaximumWidth;
            _cellHeight = font.Height;
        }

        public override void Touch(int start, int end)
        {
            if (start > _end || end < _start || _start == _end)
            {
                Hold();
                _start = start;
                _end = end;
            }
            else
            {
                _start = Whole.Min(_start, start);
                _end = Whole.Max(_end, end);
            }
        }

        public override void Redefine(char icon)
        {
            for (int cell = 0; cell < Cells.Length; cell++)
            {
                if (Cells[cell] == icon)
                {
                    Touch(cell, cell + 1);
                }
            }
        }

        // Draws now, so that what the program draws next comes on top.
        public override void Hold()
        {
            FrameBuffer frame = _canvas.Frame;
            int clip = frame.SaveClip();
            _canvas.ResetClip();
            while (_start < _end)
            {
                int end = Whole.Min(_end, _start - (_start % Columns) + Columns);
                DrawInRow(frame, _start, end);
                _start = end;
            }

            frame.RestoreClip(clip);
        }

        public override void Show(int cursor)
        {
            int previous = _cursor;
            _cursor = _lcd.UnderlineCursorVisible || _lcd.BlinkingCursorVisible ? cursor : NoCursor;
            TouchCursor(previous);
            TouchCursor(_cursor);
            Hold();
            _canvas.Flush();
        }

        private void TouchCursor(int cell)
        {
            if (cell != NoCursor)
            {
                Touch(cell, cell + 1);
            }
        }

        private void DrawInRow(FrameBuffer frame, int start, int end)
        {
            int x = start % Columns * _cellWidth;
            int y = start / Columns * _cellHeight;
            int bottom = y + _cellHeight;

            // The last column and row take the margin along, so that Clear leaves nothing.
            int right = end % Columns == 0 ? frame.Width : x + ((end - start) * _cellWidth);
            frame.Fill(x, y, right, start + Columns >= Cells.Length ? frame.Height : bottom, DrawMode.Clear);
            for (int cell = start; cell < end; cell++, x += _cellWidth)
            {
                if (Cells[cell] != ' ')
                {
                    _painter.Draw(frame, x, y, Cells[cell]);
                }

                if (cell == _cursor)
                {
                    // Nothing runs between calls, so the block cannot blink.
                    bool block = _lcd.BlinkingCursorVisible;
                    DrawMode mode = block ? DrawMode.Xor : DrawMode.Set;
                    frame.Fill(x, block ? y : bottom - 1, x + _cellWidth - 1, bottom, mode);
                }
            }
        }
    }
}
