namespace LcdFirmware.Displays
{
    /// <summary>Turns 8x8 dots that are held in one word: byte i is column i, and bit j of it is row j.</summary>
    internal static class Tile
    {
        /// <summary>Swaps columns and rows, by exchanging ever larger blocks across the diagonal.</summary>
        public static ulong Transpose(ulong tile)
        {
            ulong moved = (tile ^ (tile >> 7)) & 0x00AA00AA00AA00AA;
            tile ^= moved ^ (moved << 7);
            moved = (tile ^ (tile >> 14)) & 0x0000CCCC0000CCCC;
            tile ^= moved ^ (moved << 14);
            moved = (tile ^ (tile >> 28)) & 0x00000000F0F0F0F0;
            return tile ^ moved ^ (moved << 28);
        }

        /// <summary>Reverses the bits of each byte.</summary>
        public static ulong Flip(ulong tile)
        {
            tile = ((tile >> 1) & 0x5555555555555555) | ((tile & 0x5555555555555555) << 1);
            tile = ((tile >> 2) & 0x3333333333333333) | ((tile & 0x3333333333333333) << 2);
            return ((tile >> 4) & 0x0F0F0F0F0F0F0F0F) | ((tile & 0x0F0F0F0F0F0F0F0F) << 4);
        }
    }
}
