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

        // The cells that have been written since the last update; none if the end is 0.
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
            _encoder?.Refresh();
            Touch(0, _codes.Length);
        }

        public override void Show(int cursor)
        {
            if (_controller.BeginText())
            {
                // Direct calls may have overwritten any glyph or cell.
                Redefine(IconSet.First);
            }

            if (_end != 0)
            {
                if (_encoder == null && TryEncodeAscii())
                {
                    _controller.ShowCodes(_codes, _start, _end, Columns);
                }
                else
                {
                    _encoder ??= new GlyphEncoder(_controller, _rom, _icons, Cells, _codes);
                    _encoder.Show(Columns);
                }

                // Only now, so that an update which failed is made again.
                _end = 0;
            }

            _controller.EndText(cursor, Columns);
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
    }
}
