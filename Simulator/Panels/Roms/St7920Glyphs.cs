namespace LcdFirmware.Simulator.Panels;

/// <summary>What a word of the ST7920's display RAM looks like.</summary>
internal static class St7920Glyphs
{
    private const int FirstTwoByteCode = 0xA100;
    private const int LastRow = 15;

    public static int? SlotOf(int word) => word < 0x10 ? word >> 1 & 3 : null;

    public static bool IsWide(int word) => word >= FirstTwoByteCode || SlotOf(word) is not null;

    /// <summary>One of the word's 16 rows of dots, bit 15 leftmost.</summary>
    public static int Row(St7920Chip chip, int word, int row) => word switch
    {
        _ when SlotOf(word) is int slot => chip.GlyphWord((slot * 16) + row),
        >= FirstTwoByteCode => BoxRow(word, row),
        _ => CharacterRom.HalfWidth.Row((byte)(word >> 8), row) << 8 | CharacterRom.HalfWidth.Row((byte)word, row),
    };

    // The Chinese ROMs are not to be had, so a two-byte code is a box with its two bytes inside as bars.
    private static int BoxRow(int word, int row) => row switch
    {
        0 or LastRow => 0,
        1 or LastRow - 1 => 0x7FFE,
        >= 4 and <= 6 => 0x4002 | (word >> 8) << 4,
        >= 9 and <= 11 => 0x4002 | (word & 0xFF) << 4,
        _ => 0x4002,
    };
}
