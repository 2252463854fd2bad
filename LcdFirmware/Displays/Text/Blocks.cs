namespace LcdFirmware.Displays
{
    /// <summary>The block characters of bars and big digits. They fit any cell, and need no font.</summary>
    internal static class Blocks
    {
        /// <summary>The Unicode blocks before this are lower eighths of a cell; those after it, left eighths.</summary>
        public const char Full = '█';

        // Unicode has no match for the lower three eighths, so these two are private-use characters.
        private const char TopStroke = '\uE200';
        private const char BothStrokes = '\uE201';

        public static bool Has(char character) =>
            (character >= '▁' && character <= '▏') || character == TopStroke || character == BothStrokes;

        public static void Draw(FrameBuffer frame, int x, int y, int width, int height, char block)
        {
            if (block >= TopStroke)
            {
                frame.Fill(x, y, x + width, y + Eighths(3, height), DrawMode.Set);
            }

            if (block != TopStroke)
            {
                int across = block > Full && block != BothStrokes ? 8 - (block - Full) : 8;
                int up = block == BothStrokes ? 3 : block < Full ? 8 - (Full - block) : 8;
                frame.Fill(x, y + height - Eighths(up, height), x + Eighths(across, width), y + height, DrawMode.Set);
            }
        }

        private static int Eighths(int count, int length) => ((count * length) + 4) / 8;
    }
}
