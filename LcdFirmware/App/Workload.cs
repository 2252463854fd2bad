using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>The updates that are timed, on a board and in the simulator alike.</summary>
    public sealed class Workload
    {
        private readonly Lcd _lcd;
        private readonly Bitmap[] _noise;
        private int _screens;
        private int _digits;

        /// <summary>Prepares the pictures, and shows the first.</summary>
        /// <param name="lcd">A 16x2 or graphic display.</param>
        public Workload(Lcd lcd)
        {
            _lcd = lcd;
            if (lcd is GraphicLcd graphic)
            {
                _noise = CreateNoise(graphic.Canvas.Width, graphic.Canvas.Height);
            }

            ShowNewScreen();
        }

        /// <summary>Changes every cell, or every byte of a random picture.</summary>
        public void ShowNewScreen()
        {
            _screens++;
            if (_lcd is GraphicLcd graphic)
            {
                graphic.Canvas.DrawBitmap(0, 0, _noise[_screens & 1], DrawMode.Opaque);
                graphic.Canvas.Flush();
                return;
            }

            _lcd.Home();
            _lcd.Write((_screens & 1) == 0 ? "Temp 21.5 C  ok!0123456789abcdef" : "HUMIDITY:48%,LOWThe quick brown.");
        }

        /// <summary>Writes a row of the console again with another last digit.</summary>
        public void ShowNewDigit()
        {
            _digits++;
            ShowSameAgain();
        }

        /// <summary>Writes that row again as it is.</summary>
        public void ShowSameAgain() => _lcd.ReplaceLine(0, (_digits & 1) == 0 ? "Count 107" : "Count 108");

        // Random dots, from a generator of our own so that every runtime draws the same; then their negative.
        private static Bitmap[] CreateNoise(int width, int height)
        {
            var dots = new byte[width * height / 8];
            var negative = new byte[dots.Length];
            uint state = 1;
            for (int index = 0; index < dots.Length; index++)
            {
                state ^= state << 13;
                state ^= state >> 17;
                state ^= state << 5;
                dots[index] = (byte)(state >> 8);
                negative[index] = (byte)~dots[index];
            }

            return new[]
            {
                new Bitmap(width, height, dots, BitmapLayout.Columns),
                new Bitmap(width, height, negative, BitmapLayout.Columns),
            };
        }
    }
}
