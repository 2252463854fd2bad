using System;
using static LcdFirmware.Displays.TextInstruction;

namespace LcdFirmware.Displays
{
    /// <summary>The instructions that the <see cref="Hd44780"/> and the <see cref="St7920"/> have in common.</summary>
    /// <remarks>On the ST7920 a step of the cursor or the display is one word: two half-width characters.</remarks>
    public abstract partial class TextController : LcdController
    {
        /// <inheritdoc/>
        public override bool DisplayOn
        {
            get => (_displayControl & TextInstruction.DisplayOn) != 0;
            set => SetDisplayControl(TextInstruction.DisplayOn, value);
        }

        /// <summary>Whether a line is shown under the cursor's cell.</summary>
        public bool UnderlineCursorVisible
        {
            get => (_displayControl & Underline) != 0;
            set => SetDisplayControl(Underline, value);
        }

        /// <summary>Whether the cursor's cell blinks.</summary>
        public bool BlinkingCursorVisible
        {
            get => (_displayControl & Blink) != 0;
            set => SetDisplayControl(Blink, value);
        }

        /// <summary>Whether <see cref="WriteData"/> and <see cref="ReadData"/> move right rather than left.</summary>
        public bool Increment
        {
            get => (_entryMode & TextInstruction.Increment) != 0;
            set => SetEntryMode(TextInstruction.Increment, value);
        }

        /// <summary>
        /// Whether <see cref="WriteData"/> shifts the display, so that the cursor seems to stand still.
        /// </summary>
        public bool AutoShift
        {
            get => (_entryMode & TextInstruction.AutoShift) != 0;
            set => SetEntryMode(TextInstruction.AutoShift, value);
        }

        /// <summary>Fills the text RAM with spaces, sets <see cref="Increment"/> and goes <see cref="Home"/>.</summary>
        public void Clear()
        {
            lock (SyncRoot)
            {
                Prepare();
                DirectWrites++;
                _entryMode |= TextInstruction.Increment;
                _shift = 0;
                MoveCursor(0);
                ClearText(SlowInstructionTime);
            }
        }

        /// <summary>Puts the cursor at address 0 and undoes any shift.</summary>
        public void Home()
        {
            lock (SyncRoot)
            {
                Prepare();
                _shift = 0;
                MoveCursor(0);
                SendHome();
            }
        }

        /// <summary>Moves the cursor one step left.</summary>
        public void ShiftCursorLeft() => ShiftCursor(0, -1);

        /// <summary>Moves the cursor one step right.</summary>
        public void ShiftCursorRight() => ShiftCursor(Rightwards, 1);

        /// <summary>Moves the text of all rows one step left.</summary>
        public void ShiftDisplayLeft() => ShiftDisplay(0, 1);

        /// <summary>Moves the text of all rows one step right.</summary>
        public void ShiftDisplayRight() => ShiftDisplay(Rightwards, -1);

        /// <summary>Writes ROM codes or dots at the address that was set last, and moves it on.</summary>
        /// <param name="data">The bytes; on the ST7920, whole words with the high byte first.</param>
        public void WriteData(params byte[] data)
        {
            Require.NotNull(data, nameof(data));
            Require.That(data.Length % WordSize == 0, nameof(data), "must hold whole words");
            lock (SyncRoot)
            {
                Prepare();
                DirectWrites++;

                // All of the copy goes first, so that a failed transfer loses nothing.
                int index = _index;
                for (int offset = 0; offset < data.Length; offset += WordSize)
                {
                    Array.Copy(data, offset, Rams[_ram], _index, WordSize);
                    _index = Step(_index, Direction);
                    if (AutoShift && _ram == TextRam)
                    {
                        _shift = (_shift + ShiftPeriod + Direction) % ShiftPeriod;
                    }
                }

                for (int offset = 0; offset < data.Length; offset += WordSize, index = Step(index, Direction))
                {
                    WriteRun(_ram, index, data, offset, WordSize, _entryMode);
                }

                Settle();
            }
        }

        /// <summary>Reads RAM at the address that was set last, and moves it on.</summary>
        /// <param name="count">The number of bytes; on the ST7920, an even one.</param>
        /// <returns>The bytes.</returns>
        /// <exception cref="InvalidOperationException">Reads are not enabled.</exception>
        public byte[] ReadData(int count)
        {
            Require.That(count >= 0 && count % WordSize == 0, nameof(count), "must be a whole number of words");
            var data = new byte[count];
            lock (SyncRoot)
            {
                Prepare();
                for (int offset = 0; offset < count; offset += WordSize)
                {
                    ReadRun(_ram, _index, data, offset, WordSize);
                    _index = Step(_index, Direction);
                }

                Settle();
            }

            return data;
        }

        /// <summary>Reads whether the controller is still at work on the last byte, without waiting for it.</summary>
        /// <returns>The busy flag.</returns>
        /// <exception cref="InvalidOperationException">Reads are not enabled.</exception>
        public bool ReadBusyFlag()
        {
            lock (SyncRoot)
            {
                Link.ThrowIfDisposed();
                return (Reader.ReadStatus() & ParallelLink.BusyFlag) != 0;
            }
        }

        /// <summary>Reads the address counter, once the controller is ready.</summary>
        /// <returns>The address where <see cref="WriteData"/> would write.</returns>
        /// <exception cref="InvalidOperationException">Reads are not enabled.</exception>
        public int ReadAddressCounter()
        {
            lock (SyncRoot)
            {
                Prepare();
                return ReadStatusAt(_ram, _index) & ~ParallelLink.BusyFlag;
            }
        }

        private void SetDisplayControl(int bit, bool on)
        {
            lock (SyncRoot)
            {
                _displayControl = on ? _displayControl | bit : _displayControl & ~bit;
                Prepare();
                SendDisplayControl();
            }
        }

        private void SetEntryMode(int bit, bool on)
        {
            lock (SyncRoot)
            {
                _entryMode = on ? _entryMode | bit : _entryMode & ~bit;
                Prepare();
                UseEntryMode(_entryMode);
            }
        }

        private void ShiftCursor(int direction, int step)
        {
            lock (SyncRoot)
            {
                Prepare();
                if (_ram != TextRam)
                {
                    throw new InvalidOperationException("The cursor is not in the text RAM. Set a text address first.");
                }

                int index = _index;
                _index = Step(index, step);
                Point(TextRam, index);
                SendBasic(Shift | direction);
                NoteCounter(TextRam, index, step * WordSize);
                Settle();
            }
        }

        private void ShiftDisplay(int direction, int step)
        {
            lock (SyncRoot)
            {
                Prepare();
                _shift = (_shift + ShiftPeriod + step) % ShiftPeriod;
                SendBasic(Shift | WholeDisplay | direction);
            }
        }
    }
}
