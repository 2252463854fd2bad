using System;

namespace LcdFirmware.Displays
{
    // Characters that the user makes up.
    public abstract partial class Lcd
    {
        private const int CustomCharacterRows = 8;

        private IconSet _icons;

        /// <summary>How many characters <see cref="CreateCustomCharacter"/> can define.</summary>
        public int NumberOfCustomCharactersSupported => IconSet.Numbered;

        internal IconSet Icons => _icons ??= new IconSet();

        /// <summary>The character that shows a ROM code as it is, for one that has no Unicode name.</summary>
        /// <param name="code">The code. Those of custom glyphs, and all on a canvas, show the replacement mark.</param>
        /// <returns>A private-use character, to put in a string.</returns>
        public static char RomCharacter(byte code) => (char)(CharacterRom.FirstRawCode + code);

        /// <summary>Makes a character from dot art. It takes a glyph slot only while it is on the screen.</summary>
        /// <param name="rows">Up to eight rows of five dots: <c>#</c> for lit and <c>.</c> for unlit.</param>
        /// <returns>A character for this display's strings. The same art gives the same one.</returns>
        /// <exception cref="ArgumentException">The art has the wrong size or another character.</exception>
        public char DefineIcon(params string[] rows)
        {
            Bitmap picture = Bitmap.FromArt(rows);
            bool fits = picture.Width == IconSet.Width && picture.Height <= IconSet.Height;
            Require.That(fits, nameof(rows), "must be at most 8, of 5 dots each");
            lock (SyncRoot)
            {
                Chip.Link.ThrowIfDisposed();
                return Icons.Add(picture);
            }
        }

        /// <summary>Defines or redefines a numbered character. Where it is on the screen, it changes at once.</summary>
        /// <param name="location">From 0 to 7. It is then <c>"\uE000"</c> to <c>"\uE007"</c> in a string.</param>
        /// <param name="characterMap">Eight rows from the top. Bit 4 is the leftmost dot.</param>
        /// <returns>The character. But for location 0, <c>"\x1"</c> to <c>"\x7"</c> also show it.</returns>
        /// <exception cref="ArgumentException">The location or the number of rows is wrong.</exception>
        public char CreateCustomCharacter(int location, byte[] characterMap)
        {
            Require.InRange(location, 0, IconSet.Numbered - 1, nameof(location));
            Require.Length(characterMap, CustomCharacterRows, nameof(characterMap));
            lock (SyncRoot)
            {
                TextScreen screen = Open().Screen;
                var picture = new Bitmap(8, CustomCharacterRows, characterMap, BitmapLayout.RowsHighBitFirst);
                char icon = Icons.Put(location, picture);
                screen.Redefine(icon);
                Show();
                return icon;
            }
        }
    }
}
