namespace LcdFirmware.Simulator.Panels;

/// <summary>The CFAG12864S: an ST7920 whose 256x32 dots are folded into 128x64.</summary>
public sealed class St7920Panel : Panel
{
    private const int Width = 128;
    private const int HalfHeight = 32;
    private const int WordSize = 16;
    private const int WordsPerRow = Width / WordSize;
    private const long ResetPulse = 10 * Duration.Microsecond;

    private long _resetSince = Duration.LongAgo;

    /// <summary>Makes a module strapped for the parallel or the serial bus; its random RAM follows the seed.</summary>
    public St7920Panel(bool serial = false, int seed = 1)
        : base("CFAG12864S", SignalsOf(serial), seed)
    {
        Chip = new St7920Chip(this, serial);
        Assemble([Chip], serial
            ? new St7920SerialPort(this, Chip)
            : new ParallelPort(this, Chip, ParallelTimes.St7920, Signal.RS, Signal.E));
    }

    /// <summary>The controller's registers and RAM.</summary>
    public St7920Chip Chip { get; }

    /// <summary>The four rows of ROM text. A 16x16 glyph is its mark and a space; a scroll rounds down.</summary>
    public override IReadOnlyList<string> Rows => [.. Enumerable.Range(0, 4).Select(RowText)];

    /// <inheritdoc/>
    public override Picture Dots
    {
        get
        {
            int[] words = new int[2 * HalfHeight * WordsPerRow];
            for (int index = 0; IsOn && index < words.Length; index++)
            {
                words[index] = WordOnGlass(index % WordsPerRow, index / WordsPerRow);
            }

            return new(Width, 2 * HalfHeight, (x, y) => IsSet(words[(y * WordsPerRow) + (x / WordSize)], x % WordSize));
        }
    }

    private bool IsOn => IsPowered && Chip.DisplayOn && !Chip.Standby && !Chip.Asleep;

    /// <summary>The glyph that display RAM puts at one of 16 columns of 4 rows, even if the display is off.</summary>
    public TextCell Cell(int column, int row)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)column, 2u * WordsPerRow, nameof(column));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, 4u, nameof(row));
        int word = Chip.TextWord(TextAddress(column / 2, row * WordSize));
        if (St7920Glyphs.IsWide(word))
        {
            var wide = new Picture(WordSize, WordSize, (x, y) => IsSet(St7920Glyphs.Row(Chip, word, y), x));
            return St7920Glyphs.SlotOf(word) is int slot
                ? TextCell.Custom(word, slot, wide)
                : new TextCell(word, "▣", null, wide);
        }

        byte code = (byte)(column % 2 == 0 ? word >> 8 : word);
        CharacterRom rom = CharacterRom.HalfWidth;
        return new TextCell(code, rom.Text(code), null, new(8, WordSize, (x, y) => IsSet(rom.Row(code, y) << 8, x)));
    }

    private protected override void OnEdge(long time, Signal signal, bool level)
    {
        if (signal != Signal.RST)
        {
            base.OnEdge(time, signal, level);
        }
        else if (level)
        {
            Violations.Require(time, _resetSince, ResetPulse, Rule.Reset, "of RST low");
        }
        else
        {
            _resetSince = time;
            Chip.Reset();
            ResetPorts();
        }
    }

    private static Signal[] SignalsOf(bool serial) => serial
        ? [Signal.CS, Signal.SID, Signal.SCLK, Signal.RST]
        : [Signal.RS, Signal.RW, Signal.E, .. SignalSet.DataLines, Signal.RST];

    private static bool IsSet(int word, int x) => (word & (0x8000 >> x)) != 0;

    // The lower half of the glass shows the right half of each RAM line.
    private static int RamWord(int word, int y) => word + (y / HalfHeight * WordsPerRow);

    private int RamRow(int y) => ((y % HalfHeight) + Chip.Scroll) % St7920Chip.RamRows;

    private int TextAddress(int word, int y) => (RamRow(y) / WordSize * St7920Chip.WordsPerLine)
        + ((RamWord(word, y) + Chip.DisplayShift) % St7920Chip.WordsPerLine);

    private string RowText(int row) => string.Concat(Enumerable.Range(0, 2 * WordsPerRow).Select(column =>
    {
        TextCell cell = Cell(column, row);
        return !IsOn || (cell.Dots.Width == WordSize && column % 2 == 1) ? " " : cell.Text;
    }));

    private int WordOnGlass(int word, int y)
    {
        (int line, int glyphRow) = Math.DivRem(RamRow(y), WordSize);
        int address = TextAddress(word, y);
        int text = St7920Glyphs.Row(Chip, Chip.TextWord(address), glyphRow);
        if (Chip.SelectedRam == St7920Memory.Display && address == Chip.AddressCounter)
        {
            text |= Chip.CursorOn && glyphRow == WordSize - 1 ? 0xFFFF : 0;
            text ^= Chip.BlinkOn && BlinkPhase ? 0xFFFF : 0;
        }

        text ^= (Chip.ReversedLines >> line & 1) * 0xFFFF;
        return Chip.GraphicsOn ? text ^ Chip.GraphicWord(RamWord(word, y), RamRow(y)) : text;
    }
}
