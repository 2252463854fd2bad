using LcdFirmware.Displays;

namespace LcdFirmware.Tests.Text
{
    /// <summary>A 16x2 console with a recorder in place of its wires.</summary>
    internal sealed class RecordedConsole
    {
        private const int LineLength = 40;

        public RecordedConsole()
        {
            Link = new RecordingLink();
            Lcd = new CharacterLcd(new LcdSize(16, 2), Link);
            Link.Forget();
        }

        public RecordingLink Link { get; }

        public CharacterLcd Lcd { get; }

        /// <summary>The rows, parted by '|'. A code that is not ASCII is in hexadecimal, as in <c>{DF}</c>.</summary>
        public string Rows => Row(0) + "|" + Row(1);

        /// <summary>The rows of dots in a glyph slot, in hexadecimal.</summary>
        public string Glyph(int slot)
        {
            string rows = string.Empty;
            for (int row = 0; row < 8; row++)
            {
                rows += " " + Lcd.Chip.Rams[TextController.GlyphRam][(slot * 8) + row].ToString("X2");
            }

            return rows.Trim();
        }

        private string Row(int row)
        {
            string text = string.Empty;
            for (int column = 0; column < 16; column++)
            {
                byte code = Lcd.Chip.Rams[TextController.TextRam][(row * LineLength) + column];
                text += code >= ' ' && code <= '}' ? ((char)code).ToString() : "{" + code.ToString("X2") + "}";
            }

            return text.TrimEnd(' ');
        }
    }
}
