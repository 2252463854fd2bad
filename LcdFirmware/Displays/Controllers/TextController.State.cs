using static LcdFirmware.Displays.TextInstruction;

namespace LcdFirmware.Displays
{
    // What the driver knows of the chip's registers, and the least that it must send to change them.
    public abstract partial class TextController
    {
        internal const int TextRam = 0;
        internal const int GlyphRam = 1;

        // The makers' start-up flows ask for these after a function set and after the first clear.
        internal const int WakeUpTime = 110;
        internal const int FirstClearTime = 10500;

        private const int PlainEntry = EntryMode | TextInstruction.Increment;
        private const int Unknown = -1;

        // The counter moves this long after the busy flag has fallen.
        private const int CounterDelay = 8;

        private int _displayControl = DisplayControl | TextInstruction.DisplayOn;
        private int _entryMode = PlainEntry;
        private int _shift;

        // The cursor, where WriteData goes on.
        private int _ram;
        private int _index;

        // What the chip holds. It strays from the above while we write runs, and is put right only when that matters.
        private int _chipDisplayControl;
        private int _chipEntryMode = Unknown;
        private int _chipRam = Unknown;
        private int _chipIndex;

        internal TextController(Link link, int ramCount, int wordSize, int textSize)
            : base(link, ramCount, wordSize)
        {
            Rams[TextRam] = new byte[textSize];
        }

        /// <summary>The microseconds of Clear and Home.</summary>
        internal abstract int SlowInstructionTime { get; }

        /// <summary>The shifts after which the text is back in place.</summary>
        internal abstract int ShiftPeriod { get; }

        internal abstract int GlyphRamSize { get; }

        internal int CursorRam => _ram;

        private int Direction => (_entryMode & TextInstruction.Increment) != 0 ? 1 : -1;

        internal void MoveCursor(int index)
        {
            _ram = TextRam;
            _index = index;
        }

        /// <summary>A glyph that the program defines, behind the console's back. The caller holds the lock.</summary>
        internal void DefineGlyphAt(int start, byte[] dots)
        {
            Prepare();
            DirectWrites++;
            UpdateGlyph(start, dots);
            Settle();
        }

        /// <summary>Starts or extends our copy of a RAM, and clears the chip's so that the two agree.</summary>
        internal void Allocate(int ram, int size)
        {
            byte[] old = Rams[ram];
            int known = old == null ? 0 : old.Length;
            if (known < size)
            {
                Rams[ram] = new byte[size];
                old?.CopyTo(Rams[ram], 0);
                Paint(ram, known);
            }
        }

        internal void SetAddress(int ram, int index)
        {
            _ram = ram;
            _index = index;
            ForgetCounter();
            Point(ram, index);
        }

        internal void ClearText(int microseconds)
        {
            byte[] text = Rams[TextRam];
            for (int index = 0; index < text.Length; index++)
            {
                text[index] = (byte)' ';
            }

            SendBasic(TextInstruction.Clear);
            Link.Pause(microseconds);
            _chipEntryMode = Unknown;
            ForgetCounter();
        }

        /// <summary>The part of <see cref="LcdController.SetUp"/> that follows the function set.</summary>
        internal void SetUpText(bool firstTime)
        {
            _chipEntryMode = Unknown;
            ForgetCounter();
            if (firstTime)
            {
                SendBasic(DisplayControl);
                Link.Pause(WakeUpTime);
                ClearText(FirstClearTime);
                UseEntryMode(PlainEntry);
                Link.Pause(WakeUpTime);
                return;
            }

            SendHome();
            for (int step = 0; step < _shift; step++)
            {
                SendBasic(Shift | WholeDisplay);
            }

            Paint(GlyphRam);
            Paint(TextRam);
            UseEntryMode(_entryMode);
        }

        /// <summary>Ends <see cref="LcdController.SetUp"/>, once there is nothing left to hide.</summary>
        internal void SendDisplayControl()
        {
            _chipDisplayControl = Unknown;
            Settle();
        }

        /// <summary>Chooses the cursor that the next update shows.</summary>
        internal void NoteCursorStyle(bool underline, bool blink) =>
            _displayControl =
                (_displayControl & ~(Underline | Blink)) | (underline ? Underline : 0) | (blink ? Blink : 0);

        internal void ForgetShift() => _shift = 0;

        internal void ForgetCounter() => _chipRam = Unknown;

        internal override void ResetView()
        {
            if (_shift != 0)
            {
                _shift = 0;
                SendHome();
            }
        }

        internal override void Settle()
        {
            // The chip shows its cursor wherever its counter happens to be.
            if ((_displayControl & (Underline | Blink)) != 0)
            {
                Point(_ram, _index);
            }

            if (_displayControl != _chipDisplayControl)
            {
                SendBasic(_displayControl);
                _chipDisplayControl = _displayControl;
            }
        }

        internal override void WriteRun(int ram, int index, byte[] bytes, int offset, int count) =>
            WriteRun(ram, index, bytes, offset, count, PlainEntry);

        internal override void ReadRun(int ram, int index, byte[] bytes, int offset, int count)
        {
            // Setting the address is what fills the chip's read register.
            ParallelLink reader = Reader;
            UseEntryMode(PlainEntry);
            ForgetCounter();
            reader.Write(AddressInstruction(ram, index));
            SkipStaleRead(reader, bytes, offset);
            reader.Read(bytes, offset, count);
        }

        internal override bool StatusMatches()
        {
            // A chip that is out of step or in the wrong instruction set does not take a new address.
            int index = LineLength(TextRam) + WordSize;
            ForgetCounter();
            return ReadStatusAt(TextRam, index) == (AddressInstruction(TextRam, index) & ~SetTextAddress);
        }

        /// <summary>Sends an instruction of the common set.</summary>
        internal virtual void SendBasic(int instruction) => Link.Write(instruction);

        /// <summary>Sends whatever must precede an address, and returns the instruction that completes it.</summary>
        internal abstract int AddressInstruction(int ram, int index);

        internal virtual void SkipStaleRead(ParallelLink reader, byte[] bytes, int offset)
        {
        }

        /// <summary>The address one word on from another, in the cursor's RAM.</summary>
        internal virtual int Step(int index, int direction)
        {
            int size = Rams[_ram].Length;
            return (index + size + (direction * WordSize)) % size;
        }

        private void WriteRun(int ram, int index, byte[] bytes, int offset, int count, int entryMode)
        {
            UseEntryMode(entryMode);
            bool inPlace = ram == _chipRam && index == _chipIndex;
            Link.Write(inPlace ? Link.DataOnly : AddressInstruction(ram, index), bytes, offset, count);
            NoteCounter(ram, index, (entryMode & TextInstruction.Increment) != 0 ? count : -count);
        }

        // Puts the dots of a custom glyph in its slot, sending only those that differ.
        private void UpdateGlyph(int start, byte[] dots)
        {
            Allocate(GlyphRam, GlyphRamSize);
            Update(dots, 0, dots.Length, GlyphRam, start);
        }

        private void Point(int ram, int index)
        {
            if (ram != _chipRam || index != _chipIndex)
            {
                Link.Write(AddressInstruction(ram, index));
                _chipRam = ram;
                _chipIndex = index;
            }
        }

        // Where the counter goes at the end of a line differs from chip to chip, so we do not rely on it.
        private void NoteCounter(int ram, int index, int distance)
        {
            int length = LineLength(ram);
            int place = (index % length) + distance;
            _chipRam = place >= 0 && place < length ? ram : Unknown;
            _chipIndex = index + distance;
        }

        private void UseEntryMode(int entryMode)
        {
            if (entryMode != _chipEntryMode)
            {
                SendBasic(entryMode);
                _chipEntryMode = entryMode;
            }
        }

        private void SendHome()
        {
            SendBasic(TextInstruction.Home);
            Link.Pause(SlowInstructionTime);
            ForgetCounter();
        }

        private int ReadStatusAt(int ram, int index)
        {
            ParallelLink reader = Reader;
            Point(ram, index);
            reader.WaitUntilReady();
            reader.Pause(CounterDelay);
            reader.WaitUntilReady();
            return reader.ReadStatus();
        }
    }
}
