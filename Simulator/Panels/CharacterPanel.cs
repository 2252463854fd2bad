namespace LcdFirmware.Simulator.Panels;

/// <summary>Character glass in front of an HD44780 or a chip that shares its instructions.</summary>
public abstract class CharacterPanel : Panel
{
    internal const int CellWidth = 5;
    internal const int CellHeight = 8;

    private protected CharacterPanel(string name, Signal[] signals, int columns, int rows, Hd44780Times times, int seed)
        : base(name, signals, seed)
    {
        if (rows is not (1 or 2 or 4) || columns is < 1 or > 40 || columns * rows > 80)
        {
            throw new ArgumentException(
                $"One HD44780 cannot drive {columns}x{rows}: it has 1 or 2 rows of up to 40, or 4 of up to 20.");
        }

        (ColumnCount, RowCount) = (columns, rows);
        Chip = new Hd44780Chip(this, times);
    }

    /// <summary>The controller's registers and RAM.</summary>
    public Hd44780Chip Chip { get; }

    /// <summary>The number of cells in a row.</summary>
    public int ColumnCount { get; }

    /// <summary>The number of rows.</summary>
    public int RowCount { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<string> Rows => [.. Enumerable.Range(0, RowCount).Select(RowText)];

    /// <inheritdoc/>
    public override Picture Dots => new((ColumnCount * (CellWidth + 1)) - 1, (RowCount * (CellHeight + 1)) - 1, IsLit);

    private bool IsOn => IsPowered && Chip.DisplayOn;

    /// <summary>The glyph that display RAM puts at a position, even if the display is off.</summary>
    public TextCell Cell(int column, int row)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)column, (uint)ColumnCount, nameof(column));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, (uint)RowCount, nameof(row));
        byte code = CodeAt(column, row);
        var dots = new Picture(CellWidth, Chip.GlyphHeight, (x, y) => IsSet(Chip.GlyphRow(code, y), x));
        return Chip.SlotOf(code) is int slot
            ? TextCell.Custom(code, slot, dots)
            : new TextCell(code, IsDegreeSign(column, row) ? "°" : CharacterRom.A00.Text(code), null, dots);
    }

    private static bool IsSet(int glyphRow, int x) => (glyphRow & (0x10 >> x)) != 0;

    private bool HasLine(int row) => Chip.TwoLines || row % 2 == 0;

    private byte CodeAt(int column, int row) => HasLine(row) ? Chip.DisplayRam[AddressOf(column, row)] : (byte)' ';

    // DFh is the ring that marks the katakana CAh to CEh. Anywhere else it is used as a degree sign.
    private bool IsDegreeSign(int column, int row) =>
        CodeAt(column, row) == 0xDF && (column == 0 || CodeAt(column - 1, row) is < 0xCA or > 0xCE);

    // Rows 2 and 3 of four-row glass are the continuations of rows 0 and 1.
    private int AddressOf(int column, int row) => Chip.AddressAt(row % 2, column + (row / 2 * ColumnCount));

    private string RowText(int row) => IsOn
        ? string.Concat(Enumerable.Range(0, ColumnCount).Select(column => Cell(column, row).Text))
        : new string(' ', ColumnCount);

    private bool IsLit(int x, int y)
    {
        (int column, int dot) = Math.DivRem(x, CellWidth + 1);
        (int row, int line) = Math.DivRem(y, CellHeight + 1);
        if (!IsOn || dot == CellWidth || line == CellHeight)
        {
            return false;
        }

        if (!HasLine(row))
        {
            // The last three lines of a tall glyph use the commons of the row below.
            (row, line) = (row - 1, line + CellHeight);
        }

        if (line >= Chip.GlyphHeight)
        {
            return false;
        }

        int address = AddressOf(column, row);
        bool cursor = !Chip.GlyphRamSelected && address == Chip.AddressCounter
            && ((Chip.CursorOn && line == Chip.GlyphHeight - 1) || (Chip.BlinkOn && BlinkPhase));
        return cursor || IsSet(Chip.GlyphRow(Chip.DisplayRam[address], line), dot);
    }
}
