using System;
using System.Threading;

namespace LcdFirmware.Displays
{
    // The console.
    public abstract partial class Lcd
    {
        private TextConsole _console;
        private OpenBatch _batch;
        private int _batchDepth;
        private bool _underline;
        private bool _blink;

        /// <summary>The columns and rows of the console.</summary>
        public LcdSize Size => OpenConsole.Screen.Size;

        /// <summary>The cursor's column. After a full row it is one past the last, until more text comes.</summary>
        public int CursorLeft => OpenConsole.Left;

        /// <summary>The cursor's row. After a break on the last row it is one past it, until more text scrolls.</summary>
        public int CursorTop => OpenConsole.Top;

        /// <summary>What becomes of text that passes the end of a row; at first <see cref="LineWrapMode.Wrap"/>.</summary>
        public LineWrapMode LineFeedMode { get; set; } = LineWrapMode.Wrap;

        /// <summary>Whether a line is shown under the cursor's cell.</summary>
        public bool UnderlineCursorVisible
        {
            get => CursorChip == null ? _underline : CursorChip.UnderlineCursorVisible;
            set => SetCursorStyle(value, BlinkingCursorVisible);
        }

        /// <summary>Whether the cursor's cell blinks. On a canvas it is inverted instead.</summary>
        public bool BlinkingCursorVisible
        {
            get => CursorChip == null ? _blink : CursorChip.BlinkingCursorVisible;
            set => SetCursorStyle(UnderlineCursorVisible, value);
        }

        /// <summary>The controller, if it is the one that draws the console's cursor.</summary>
        internal abstract TextController CursorChip { get; }

        private TextConsole OpenConsole
        {
            get
            {
                lock (SyncRoot)
                {
                    return Open();
                }
            }
        }

        /// <summary>Writes text at the cursor, wrapping and scrolling as needed.</summary>
        /// <param name="text">Any characters, with CR, LF, tab and backspace. Null writes nothing.</param>
        public void Write(string text)
        {
            char[] cells = TextLayout.ToCells(text, null);
            lock (SyncRoot)
            {
                Open().Write(cells, LineFeedMode);
                Show();
            }
        }

        /// <summary>Fills a field at the cursor, so that a short value replaces a longer one. It never wraps.</summary>
        /// <param name="text">The text. If it is too long, its start is kept.</param>
        /// <param name="width">The cells of the field.</param>
        /// <param name="alignment">Where the text goes in it.</param>
        public void Write(string text, int width, Alignment alignment = Alignment.Left)
        {
            Require.InRange(width, 0, int.MaxValue, nameof(width));
            lock (SyncRoot)
            {
                Open().WriteField(TextLayout.ToCells(text, null), width, alignment);
                Show();
            }
        }

        /// <summary>Writes text and a line break.</summary>
        /// <param name="text">As for <see cref="Write(string)"/>.</param>
        public void WriteLine(string text = null) => Write(text == null ? "\n" : text + "\n");

        /// <summary>Replaces a whole row. The cursor stays where it is.</summary>
        /// <param name="line">The row, from 0.</param>
        /// <param name="text">The text. If it is too long, its start is kept.</param>
        /// <param name="alignment">Where the text goes in the row.</param>
        /// <exception cref="ArgumentOutOfRangeException">There is no such row.</exception>
        public void ReplaceLine(int line, string text, Alignment alignment = Alignment.Left)
        {
            LcdSize size = Size;
            Require.InRange(line, 0, size.Height - 1, nameof(line));
            Fill(0, line, size.Width, TextLayout.ToCells(text, null), alignment);
        }

        /// <summary>Blanks the screen and puts the cursor at the top left.</summary>
        public void Clear()
        {
            lock (SyncRoot)
            {
                Open().Clear();
                Show();
            }
        }

        /// <summary>Puts the cursor at the top left.</summary>
        public void Home() => SetCursorPosition(0, 0);

        /// <summary>Puts the cursor on a cell.</summary>
        /// <param name="left">The column, from 0.</param>
        /// <param name="top">The row, from 0.</param>
        /// <exception cref="ArgumentOutOfRangeException">There is no such cell.</exception>
        public void SetCursorPosition(int left, int top)
        {
            lock (SyncRoot)
            {
                CheckWindow(this, left, top, 1, 1);
                _console.MoveTo(left, top);
                Show();
            }
        }

        /// <summary>
        /// Holds back the console until the result is disposed, and then sends the difference: clear and redraw
        /// everything in a <c>using</c> block, with no flicker. Other threads wait meanwhile. Batches nest.
        /// </summary>
        /// <returns>What ends the batch, on the same thread.</returns>
        public IDisposable Batch()
        {
            Chip.Link.ThrowIfDisposed();
            Monitor.Enter(SyncRoot);
            _batchDepth++;
            return _batch ??= new OpenBatch(this);
        }

        internal static void CheckWindow(Lcd lcd, int left, int top, int width, int rows)
        {
            Require.NotNull(lcd, nameof(lcd));
            LcdSize size = lcd.Size;
            Require.InRange(left, 0, size.Width - 1, nameof(left));
            Require.InRange(top, 0, size.Height - rows, nameof(top));
            Require.InRange(width, 1, size.Width - left, nameof(width));
        }

        /// <summary>Fills a field in a row without moving the cursor. The text is used up.</summary>
        internal void Fill(int left, int top, int width, char[] text, Alignment alignment)
        {
            lock (SyncRoot)
            {
                CheckWindow(this, left, top, width, 1);
                _console.Fill((top * _console.Screen.Size.Width) + left, width, text, width, alignment);
                Show();
            }
        }

        /// <summary>Makes the screen for a console, when one is first used.</summary>
        internal abstract TextScreen CreateScreen();

        /// <summary>Forgets the console, so that the next one is made for a new grid.</summary>
        internal void DropConsole() => _console = null;

        /// <summary>Blanks and forgets the console, if there is one, before a change to its settings.</summary>
        internal void EndConsole()
        {
            Chip.Link.ThrowIfDisposed();
            if (_console != null)
            {
                _console.Clear();
                _console.Commit();
                SetCursorStyle(underline: false, blink: false);
                _console.Screen.Show(0);
                DropConsole();
            }
        }

        private TextConsole Open()
        {
            Chip.Link.ThrowIfDisposed();
            return _console ??= new TextConsole(CreateScreen(), Icons);
        }

        private void Show()
        {
            TextConsole console = _console ?? Open();
            console.Commit();
            if (_batchDepth == 0)
            {
                console.Screen.Show(console.CursorCell);
            }
        }

        private void SetCursorStyle(bool underline, bool blink)
        {
            lock (SyncRoot)
            {
                Open();
                _underline = underline;
                _blink = blink;
                Show();
                if (CursorChip != null)
                {
                    CursorChip.UnderlineCursorVisible = underline;
                    CursorChip.BlinkingCursorVisible = blink;
                }
            }
        }

        private void EndBatch()
        {
            lock (SyncRoot)
            {
                if (_batchDepth > 0)
                {
                    _batchDepth--;
                    Monitor.Exit(SyncRoot);
                    Show();
                }
            }
        }

        private sealed class OpenBatch : IDisposable
        {
            private readonly Lcd _lcd;

            public OpenBatch(Lcd lcd) => _lcd = lcd;

            public void Dispose() => _lcd.EndBatch();
        }
    }
}
