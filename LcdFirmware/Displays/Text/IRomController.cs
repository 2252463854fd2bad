namespace LcdFirmware.Displays
{
    /// <summary>What a console needs of a controller that draws text itself.</summary>
    internal interface IRomController
    {
        /// <summary>Gets ready for an update, and tells whether direct calls have changed RAM since the last.</summary>
        bool BeginText();

        /// <summary>Sends those of the codes from start to end that differ from the glass.</summary>
        void ShowCodes(byte[] codes, int start, int end, int columns);

        /// <summary>Sends those dots of a custom glyph that differ.</summary>
        void ShowGlyph(int slot, byte[] dots);

        /// <summary>Ends an update, with the cursor on a cell.</summary>
        void EndText(int cursor, int columns);
    }
}
