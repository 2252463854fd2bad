namespace LcdFirmware.Displays
{
    /// <summary>Shows cells by drawing them on a canvas. Cells that nobody writes keep what is drawn there.</summary>
    internal sealed class CanvasScreen : TextScreen
    {
        private readonly Lcd _lcd;
        private readonly Canvas _canvas;
        private readonly CellPainter _painter;
        private readonly int _cellWidth;
        private readonly int _cellHeight;
        private int _cursor = NoCursor;

        public CanvasScreen(Lcd lcd, Canvas canvas, Font font)
            : base(Whole.Max(canvas.Width / font.MaximumWidth, 1), Whole.Max(canvas.Height / font.Height, 1))
        {
            _lcd = lcd;
            _canvas = canvas;
            _painter = new CellPainter(font, lcd.Icons);
            _cellWidth = font.MaximumWidth;
            _cellHeight = font.Height;
        }

        public override void Touch(int start, int end)
        {
            FrameBuffer frame = _canvas.Frame;
            int clip = frame.SaveClip();
            _canvas.ResetClip();
            int columns = Size.Width;
            while (start < end)
            {
                int x = start % columns * _cellWidth;
                int y = start / columns * _cellHeight;
                int rowEnd = Whole.Min(end, start - (start % columns) + columns);

                // The last column and row take the margin along, so that Clear leaves nothing.
                int right = rowEnd % columns == 0 ? frame.Width : x + ((rowEnd - start) * _cellWidth);
                int bottom = start + columns >= Cells.Length ? frame.Height : y + _cellHeight;
                frame.Fill(x, y, right, bottom, DrawMode.Clear);
                for (; start < rowEnd; start++, x += _cellWidth)
                {
                    _painter.Draw(frame, x, y, Cells[start]);
                    if (start == _cursor)
                    {
                        DrawCursor(frame, x, y);
                    }
                }
            }

            frame.RestoreClip(clip);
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

        public override void Show(int cursor)
        {
            int previous = _cursor;
            _cursor = _lcd.UnderlineCursorVisible || _lcd.BlinkingCursorVisible ? cursor : NoCursor;
            Redraw(previous);
            Redraw(_cursor);
            _canvas.Flush();
        }

        private void Redraw(int cell)
        {
            if (cell != NoCursor)
            {
                Touch(cell, cell + 1);
            }
        }

        // Nothing runs between calls, so the block cannot blink.
        private void DrawCursor(FrameBuffer frame, int x, int y)
        {
            bool block = _lcd.BlinkingCursorVisible;
            int bottom = y + _cellHeight;
            frame.Fill(x, block ? y : bottom - 1, x + _cellWidth - 1, bottom, block ? DrawMode.Xor : DrawMode.Set);
        }
    }
}
