namespace LcdFirmware.Displays
{
    /// <summary>A grid of characters, and a way to make the glass show it.</summary>
    internal abstract class TextScreen
    {
        public const int NoCursor = -1;

        protected TextScreen(int columns, int rows)
        {
            Size = new LcdSize(columns, rows);
            Cells = new char[columns * rows];
            for (int cell = 0; cell < Cells.Length; cell++)
            {
                Cells[cell] = ' ';
            }
        }

        public LcdSize Size { get; }

        /// <summary>Row by row, what the glass should show.</summary>
        public char[] Cells { get; }

        /// <summary>Takes note of cells that have been written, whether or not they differ.</summary>
        public abstract void Touch(int start, int end);

        /// <summary>Takes note that an icon has new dots.</summary>
        public abstract void Redefine(char icon);

        /// <summary>Sends what differs from the glass, and puts the cursor on a cell.</summary>
        public abstract void Show(int cursor);
    }
}
