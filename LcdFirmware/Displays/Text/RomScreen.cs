namespace LcdFirmware.Displays
{
    /// <summary>Shows cells as codes for the controller's ROM, with custom glyphs for what that lacks.</summary>
    internal sealed class RomScreen : TextScreen
    {
        private readonly IRomController _controller;
        private readonly CharacterRom _rom;
        private readonly IconSet _icons;
        private readonly byte[] _codes;
        private GlyphEncoder _encoder;
        private int _start;
        private int _end;

        public RomScreen(int columns, int rows, IRomController controller, CharacterRom rom, IconSet icons)
            : base(columns, rows)
        {
            _controller = controller;
            _rom = rom;
            _icons = icons;
            _codes = new byte[columns * rows];
            _end = _codes.Length;
        }

        public override void Touch(int start, int end)
        {
            _start = _end == 0 || start < _start ? start : _start;
            _end = end > _end ? end : _end;
        }

        public override void Redefine(char icon)
        {
            _encoder?.Slots.Refresh();
            Touch(0, _codes.Length);
        }

        public override void Show(int cursor)
        {
            if (_controller.BeginText())
            {
                Redefine(Letters.None);
            }

            if (_end != 0 && (_encoder != null || !TryEncodeAscii()))
            {
                ShowWithGlyphs();
            }
            else
            {
                _controller.ShowCodes(_codes, _start, _end, Size.Width);
            }

            // Only now, so that an update which failed is made again.
            _start = _end = 0;
            _controller.EndText(cursor, Size.Width);
        }

        private bool TryEncodeAscii()
        {
            char[] cells = Cells;
            byte[] codes = _codes;
            for (int cell = _start, end = _end; cell < end; cell++)
            {
                char character = cells[cell];
                if (character > '}' || character == '\\')
                {
                    return false;
                }

                codes[cell] = (byte)character;
            }

            return true;
        }

        // A slot that falls free can improve any cell, so the whole screen is encoded.
        private void ShowWithGlyphs()
        {
            _encoder ??= new GlyphEncoder(_rom, _icons);
            GlyphSlots slots = _encoder.Slots;
            _encoder.Encode(Cells, _codes);
            if (slots.Evicted != 0)
            {
                // A glyph leaves the glass before its slot is rewritten.
                ShowAll(_encoder.WithoutEvicted(_codes));
            }

            for (int slot = 0; slot < slots.Count; slot++)
            {
                if (((slots.Stale >> slot) & 1) != 0)
                {
                    _controller.ShowGlyph(slot, _encoder.Render(slot));
                }
            }

            slots.Sending();
            ShowAll(_codes);
            slots.Shown();
        }

        private void ShowAll(byte[] codes) => _controller.ShowCodes(codes, 0, codes.Length, Size.Width);
    }
}
