using System;

namespace LcdFirmware.Displays
{
    /// <summary>The cursor, and how text flows into the cells of a screen.</summary>
    /// <remarks>
    /// The cursor may rest just past the end of a row or below the last one. The wrap or the scroll happens only when
    /// more text comes, so filling a row or the screen moves nothing.
    /// </remarks>
    internal sealed class TextConsole
    {
        private const int TabSize = 4;
        private const int Nowhere = -1;

        private readonly TextScreen _screen;
        private readonly IconSet _icons;
        private readonly char[] _cells;
        private readonly int _columns;
        private readonly int _rows;

        // The cell that an accent would go on.
        private int _lastCell = Nowhere;

        // Whether a space was dropped at the end of this row.
        private bool _wordEnded;

        // Cells that have been written and that the screen has not heard of.
        private int _touchedStart;
        private int _touchedEnd;

        public TextConsole(TextScreen screen, IconSet icons)
        {
            _screen = screen;
            _icons = icons;
            _cells = screen.Cells;
            _columns = screen.Size.Width;
            _rows = screen.Size.Height;
        }

        public TextScreen Screen => _screen;

        public int Left { get; private set; }

        public int Top { get; private set; }

        /// <summary>The cell that shows the cursor: the nearest one, while it is off the grid.</summary>
        public int CursorCell => (Whole.Min(Top, _rows - 1) * _columns) + Whole.Min(Left, _columns - 1);

        public void MoveTo(int left, int top)
        {
            Left = left;
            Top = top;
            _lastCell = Nowhere;
            _wordEnded = false;
        }

        public void Clear()
        {
            Blank(0, _cells.Length);
            MoveTo(0, 0);
        }

        public void Write(char[] text, LineWrapMode mode)
        {
            for (int index = 0; index < text.Length;)
            {
                int end = index;
                while (end < text.Length && text[end] >= ' ' && (text[end] < Letters.FirstAccent || text[end] > Letters.LastAccent))
                {
                    end++;
                }

                if (end > index)
                {
                    Flow(text, index, end, mode);
                    index = end;
                }
                else
                {
                    Control(text, index++, mode);
                }
            }
        }

        /// <summary>Fills a field at the cursor, as far as the row goes, and moves past it.</summary>
        public void WriteField(char[] text, int width, Alignment alignment)
        {
            ScrollIfBelow();
            int visible = Whole.Min(width, _columns - Left);
            Fill((Top * _columns) + Left, visible, text, width, alignment);
            MoveTo(Left + visible, Top);
        }

        /// <summary>Fills so many cells with the start of a field. The cursor stays.</summary>
        public void Fill(int start, int visible, char[] text, int width, Alignment alignment)
        {
            int count = 0;
            foreach (char item in text)
            {
                char character = item == '\t' || item == '\n' ? ' ' : Resolve(item);
                if (TextLayout.TakesCell(character))
                {
                    text[count++] = character;
                }
            }

            int indent = Whole.Min(TextLayout.Indent(alignment, width, count), visible);
            count = Whole.Min(count, visible - indent);
            Blank(start, start + indent);
            Copy(text, 0, start + indent, count);
            Blank(start + indent + count, start + visible);
            _lastCell = Nowhere;
        }

        /// <summary>Tells the screen of the cells that have been written.</summary>
        public void Commit()
        {
            if (_touchedEnd > _touchedStart)
            {
                _screen.Touch(_touchedStart, _touchedEnd);
                _touchedEnd = _touchedStart;
            }
        }

        private void Flow(char[] text, int index, int end, LineWrapMode mode)
        {
            while (index < end)
            {
                if (Left < _columns)
                {
                    ScrollIfBelow();
                    int count = Whole.Min(end - index, _columns - Left);
                    int cell = (Top * _columns) + Left;
                    Copy(text, index, cell, count);
                    index += count;
                    Left += count;
                    _lastCell = cell + count - 1;
                }
                else if (mode == LineWrapMode.Truncate || (mode == LineWrapMode.WordWrap && text[index] == ' '))
                {
                    _wordEnded = true;
                    _lastCell = Nowhere;
                    index++;
                }
                else
                {
                    Wrap(carryWord: mode == LineWrapMode.WordWrap && !_wordEnded);
                }
            }
        }

        private void Wrap(bool carryWord)
        {
            int end = (Top + 1) * _columns;
            int length = carryWord ? end - TextLayout.WrapPoint(_cells, end - _columns, end) : 0;
            var word = length == 0 ? null : new char[length];
            if (word != null)
            {
                Array.Copy(_cells, end - length, word, 0, length);
                Blank(end - length, end);
            }

            MoveTo(0, Top + 1);
            Flow(word, 0, length, LineWrapMode.Wrap);
        }

        private void Control(char[] text, int index, LineWrapMode mode)
        {
            switch (text[index])
            {
                case '\n':
                    ScrollIfBelow();
                    MoveTo(0, Top + 1);
                    break;
                case '\r':
                    MoveTo(0, Top);
                    break;
                case '\b':
                    MoveTo(Whole.Max(Left - 1, 0), Top);
                    break;
                case '\t':
                    text[index] = ' ';
                    do
                    {
                        Flow(text, index, index + 1, mode);
                    }
                    while (Left % TabSize != 0 && Left < _columns);
                    break;
                default:
                    if (Letters.IsAccent(text[index]))
                    {
                        AddAccent(text[index]);
                    }
                    else if ((text[index] = Resolve(text[index])) >= ' ')
                    {
                        Flow(text, index, index + 1, mode);
                    }
                    else
                    {
                        _lastCell = Nowhere;
                    }

                    break;
            }
        }

        // Programs written for other libraries use codes 1 to 7 for their custom characters.
        private char Resolve(char character) =>
            character < IconSet.Numbered && character > 0 && _icons.IsDefined(character) ? (char)(IconSet.First + character) : character;

        private void AddAccent(char accent)
        {
            if (_lastCell != Nowhere)
            {
                _cells[_lastCell] = Letters.Combine(_cells[_lastCell], accent);
                Touch(_lastCell, _lastCell + 1);
            }
        }

        private void ScrollIfBelow()
        {
            if (Top == _rows)
            {
                Top--;
                Copy(_cells, _columns, 0, Top * _columns);
                Blank(Top * _columns, _cells.Length);
            }
        }

        private void Copy(char[] text, int index, int cell, int count)
        {
            if (count > 0)
            {
                Array.Copy(text, index, _cells, cell, count);
                Touch(cell, cell + count);
            }
        }

        private void Blank(int start, int end)
        {
            for (int cell = start; cell < end; cell++)
            {
                _cells[cell] = ' ';
            }

            if (end > start)
            {
                Touch(start, end);
            }
        }

        // Cells that were skipped must stay untouched: on a canvas there may be a drawing in them.
        private void Touch(int start, int end)
        {
            if (start > _touchedEnd || end < _touchedStart || _touchedStart == _touchedEnd)
            {
                Commit();
                _touchedStart = start;
                _touchedEnd = end;
            }
            else
            {
                _touchedStart = Whole.Min(_touchedStart, start);
                _touchedEnd = Whole.Max(_touchedEnd, end);
            }
        }
    }
}
