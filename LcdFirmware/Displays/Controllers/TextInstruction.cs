namespace LcdFirmware.Displays
{
    /// <summary>The HD44780's instructions, each followed by its bits. They are also the ST7920's basic set.</summary>
    internal static class TextInstruction
    {
        public const int Clear = 0x01;
        public const int Home = 0x02;

        public const int EntryMode = 0x04;
        public const int Increment = 0x02;
        public const int AutoShift = 0x01;

        public const int DisplayControl = 0x08;
        public const int DisplayOn = 0x04;
        public const int Underline = 0x02;
        public const int Blink = 0x01;

        public const int Shift = 0x10;
        public const int WholeDisplay = 0x08;
        public const int Rightwards = 0x04;

        public const int FunctionSet = 0x20;
        public const int EightBit = 0x10;
        public const int TwoLines = 0x08;
        public const int TallFont = 0x04;

        public const int SetGlyphAddress = 0x40;
        public const int SetTextAddress = 0x80;
    }
}
