using System;

namespace LcdFirmware.Displays
{
    // The console.
    public abstract partial class Lcd
    {
        private TextConsole _console;
        private LineWrapMode _lineFeedMode = LineWrapMode.Wrap;
        private bool _underline;
        private bool _blink;

        /// <summary>The columns and rows of the console.</summary>
        public LcdSize Size
        {
            get
            {
                TextScreen screen = OpenConsole.Screen;
                return new LcdSize(screen.Columns, screen.Rows);
            }
        }

        /// <summary>The cursor's column. After a full row it is one past the last, until more text comes.</summary>
        public int CursorLeft => OpenConsole.Left;

        /// <summary>The cursor's row. After a break on the last row it is one past it, until more comes.</summary>
        public int CursorTop => OpenConsole.Top;

        /// <summary>What becomes of text past the end of a row; at first <see cref="LineWrapMode.Wrap"/>.</summary>
        public LineWrapMode LineFeedMode
        {
            get => _lineFeedMode;
            set
            {
                Require.InRange((int)value, 0, (int)LineWrapMode.WordWrap, nameof(LineFeedMode));
                _lineFeedMode = value;
            }
        }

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
            lock (SyncRoot)
            {
                Open().Write(text, _lineFeedMode);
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
            Check(alignment);
            lock (SyncRoot)
            {
                Open().WriteField(_console.ToField(text), width, alignment);
                Show();
            }
        }

        /// <summary>Writes text and a line break.</summary>
        /// <param name="text">As for <see cref="Write(string)"/>.</param>
        public void WriteLine(string text = null)
        {
            lock (SyncRoot)
            {
                Open().Write(text, _lineFeedMode);
                _console.NewLine();
                Show();
            }
        }

        /// <summary>Replaces a whole row. The cursor stays where it is.</summary>
        /// <param name="lineNumber">The row, from 0.</param>
        /// <param name="text">The text. If it is too long, its start is kept.</param>
        /// <param name="alignment">Where the text goes in the row.</param>
        /// <exception cref="ArgumentOutOfRangeException">There is no such row.</exception>
        public void ReplaceLine(int lineNumber, string text, Alignment alignment = Alignment.Left)
        {
            Check(alignment);
            lock (SyncRoot)
            {
                TextScreen screen = Open().Screen;
                Require.InRange(lineNumber, 0, screen.Rows - 1, nameof(lineNumber));
                _console.Fill(0, lineNumber, screen.Columns, _console.ToField(text), alignment);
                Show();
            }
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
                TextScreen screen = Open().Screen;
                if ((uint)left >= (uint)screen.Columns || (uint)top >= (uint)screen.Rows)
                {
                    // Only to throw: even naming an argument costs the interpreter an allocation.
                    CheckWindow(this, left, top, 1, 1);
                }

                _console.MoveTo(left, top);
                Show();
            }
        }

        internal static void CheckWindow(Lcd lcd, int left, int top, int width, int rows)
        {
            Require.NotNull(lcd, nameof(lcd));
            TextScreen screen = lcd.OpenConsole.Screen;
            Require.InRange(left, 0, screen.Columns - 1, nameof(left));
            Require.InRange(top, 0, screen.Rows - rows, nameof(top));
            Require.InRange(width, 1, screen.Columns - left, nameof(width));
        }

        /// <summary>The cells of a text, for <see cref="Fill"/>.</summary>
        internal char[] ToField(string text) => OpenConsole.ToField(text);

        /// <summary>Fills a widget's field without moving the cursor.</summary>
        internal void Fill(int left, int top, int width, char[] text, Alignment alignment)
        {
            Check(alignment);
            lock (SyncRoot)
            {
                // The grid may have changed since the widget was placed.
                CheckWindow(this, left, top, width, 1);
                _console.Fill(left, top, width, text, alignment);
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
                SetCursorStyle(underline: false, blink: false);
                _console.Show();
                DropConsole();
            }
        }

        private static void Check(Alignment alignment) =>
            Require.InRange((int)alignment, 0, (int)Alignment.Right, nameof(alignment));

        private TextConsole Open()
        {
            Chip.Link.ThrowIfDisposed();
            return _console ??= new TextConsole(CreateScreen(), Icons);
        }

        private void SetCursorStyle(bool underline, bool blink)
        {
            lock (SyncRoot)
            {
                Open();
                _underline = underline;
                _blink = blink;
                CursorChip?.NoteCursorStyle(underline, blink);
                Show();
            }
        }
    }
}
