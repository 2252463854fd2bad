using System;

namespace LcdFirmware.Displays
{
    /// <summary>Turns cells into codes where the ROM is not enough. A program that writes only ASCII never has one.</summary>
    /// <remarks>
    /// A group is the one or two cells that a custom glyph covers. Its key is their characters, and the code of its
    /// slot goes in its last cell, with zeros before.
    /// </remarks>
    internal sealed class GlyphEncoder
    {
        private const int FirstWideCode = 0x80;

        private readonly CharacterRom _rom;
        private readonly IconSet _icons;
        private readonly int _groupSize;
        private CellPainter _painter;
        private FrameBuffer _frame;
        private int _cellWidth;

        public GlyphEncoder(CharacterRom rom, IconSet icons)
        {
            _rom = rom;
            _icons = icons;
            _groupSize = rom.CellsPerGlyph;
            Slots = new GlyphSlots(rom.SlotCount);
        }

        public GlyphSlots Slots { get; }

        private CellPainter Painter
        {
            get
            {
                if (_painter == null)
                {
                    Font font = _rom.CreateFont();
                    _cellWidth = font.MaximumWidth;
                    _frame = _rom.CreateGlyphFrame();
                    _painter = new CellPainter(font, _icons);
                }

                return _painter;
            }
        }

        /// <summary>Gives every cell a code. Glyphs that have a slot keep it; the others get what is left.</summary>
        public void Encode(char[] cells, byte[] codes)
        {
            Slots.Begin();
            for (int cell = 0; cell < cells.Length; cell += _groupSize)
            {
                if (cells[cell] > 'Z' || cells[cell + _groupSize - 1] > 'Z')
                {
                    Slots.Keep(KeyOf(cells, cell));
                }
            }

            for (int cell = 0; cell < cells.Length; cell += _groupSize)
            {
                int slot = EncodeFromRom(cells, codes, cell) ? GlyphSlots.NoSlot : Slots.Claim(KeyOf(cells, cell));
                if (slot != GlyphSlots.NoSlot)
                {
                    codes[cell] = 0;
                    codes[cell + _groupSize - 1] = (byte)(slot * _groupSize);
                }
            }
        }

        /// <summary>A copy of the codes with spaces for the slots that are about to change their glyph.</summary>
        public byte[] WithoutEvicted(byte[] codes)
        {
            var interim = new byte[codes.Length];
            for (int cell = 0; cell < codes.Length; cell++)
            {
                int first = cell - (cell % _groupSize);
                int slot = codes[first + _groupSize - 1] / _groupSize;
                bool evicted = (_groupSize == 1 || codes[first] == 0) && slot < Slots.Count && ((Slots.Evicted >> slot) & 1) != 0;
                interim[cell] = evicted ? (byte)' ' : codes[cell];
            }

            return interim;
        }

        /// <summary>The dots of a slot, in the chip's byte order.</summary>
        public byte[] Render(int slot)
        {
            CellPainter painter = Painter;
            Array.Clear(_frame.Bytes, 0, _frame.Bytes.Length);
            for (int cell = 0; cell < _groupSize; cell++)
            {
                char character = (char)(Slots.KeyOf(slot) >> (16 * cell));
                painter.Draw(_frame, _rom.GlyphLeft + (cell * _cellWidth), 0, character);
            }

            return _frame.Bytes;
        }

        private int KeyOf(char[] cells, int cell) => _groupSize == 1 ? cells[cell] : cells[cell] | (cells[cell + 1] << 16);

        // Writes the best that the ROM can do, and tells whether a custom glyph would be no better.
        private bool EncodeFromRom(char[] cells, byte[] codes, int first)
        {
            bool best = true;
            for (int cell = first; cell < first + _groupSize; cell++)
            {
                char character = cells[cell];
                int code = character <= 'Z' ? character : _rom.CodeOf(character);
                if (code == CharacterRom.Missing)
                {
                    best &= character == Letters.Replacement || !Painter.Has(character);
                    code = _rom.CodeOf(Letters.Plain(character));
                }

                codes[cell] = code == CharacterRom.Missing ? (byte)'?' : (byte)code;
            }

            // Half of a two-byte code, which only raw codes can make, would swallow its neighbour.
            if (_groupSize == 2 && (cells[first] >> 8 != cells[first + 1] >> 8))
            {
                for (int cell = first; cell < first + _groupSize; cell++)
                {
                    codes[cell] = codes[cell] == 0 || codes[cell] >= FirstWideCode ? (byte)' ' : codes[cell];
                }
            }

            return best;
        }
    }
}
