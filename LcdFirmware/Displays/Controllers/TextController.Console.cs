namespace LcdFirmware.Displays
{
    // How the rows of a console lie in the text RAM.
    public abstract partial class TextController : IRomController
    {
        private int _directWritesShown;

        bool IRomController.BeginText()
        {
            Prepare();
            ResetView();
            bool changed = _directWritesShown != DirectWrites;
            _directWritesShown = DirectWrites;
            return changed;
        }

        void IRomController.ShowCodes(byte[] codes, int start, int end, int columns)
        {
            for (int row = start / columns, first = row * columns; first < end; row++, first += columns)
            {
                int shift = RowStart(row, columns) - first;
                Update(codes, Whole.Max(start, first), Whole.Min(end, first + columns), TextRam, shift);
            }
        }

        void IRomController.ShowGlyph(int slot, byte[] dots) => UpdateGlyph(slot * dots.Length, dots);

        void IRomController.EndText(int cursor, int columns)
        {
            MoveCursor((RowStart(cursor / columns, columns) + (cursor % columns)) & -WordSize);
            Settle();
        }

        /// <summary>Where a row of a panel starts in the text RAM. Rows 2 and 3 continue rows 0 and 1.</summary>
        internal int RowStart(int row, int columns) => ((row & 1) * LineLength(TextRam)) + ((row >> 1) * columns);
    }
}
