namespace LcdFirmware.Displays
{
    /// <summary>The ST7920's 8x16 ROM: ASCII and the symbols of code page 437. A custom glyph covers two cells.</summary>
    internal sealed class HalfWidthRom : CharacterRom
    {
        private const int FirstSymbol = 0x02;
        private const string Symbols = "☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

        public override int SlotCount => 4;

        public override int CellsPerGlyph => 2;

        public override int GlyphLeft => 0;

        public override Font CreateFont() => new LargeFont();

        public override FrameBuffer CreateGlyphFrame() => FrameBuffer.InRows(16, 16);

        protected override int Find(char character)
        {
            if (character <= '~')
            {
                return character;
            }

            int symbol = Symbols.IndexOf(character);
            return symbol >= 0 ? FirstSymbol + symbol : character == '⌂' ? 0x7F : Missing;
        }
    }
}
