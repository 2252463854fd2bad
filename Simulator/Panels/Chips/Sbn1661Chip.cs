namespace LcdFirmware.Simulator.Panels;

/// <summary>One SBN1661G. It needs no time to execute a byte beyond its bus cycle.</summary>
public sealed class Sbn1661Chip : Chip
{
    /// <summary>The number of columns in a page of RAM, of which the glass shows 61.</summary>
    public const int ColumnCount = 80;

    private const int LineCount = 32;
    private const int LastPage = 3;

    private byte _outputLatch;
    private int _savedColumn;

    internal Sbn1661Chip(Panel panel)
        : base(panel)
    {
    }

    /// <summary>Display RAM, indexed by page * 80 + column. Bit 0 is the top dot.</summary>
    public byte[] Ram { get; } = new byte[(LastPage + 1) * ColumnCount];

    /// <summary>The page of the next read or write.</summary>
    public int Page { get; set; }

    /// <summary>The column of the next read or write. It stops at 80.</summary>
    public int Column { get; set; }

    /// <summary>The RAM line at the top of the glass.</summary>
    public int StartLine { get; set; }

    /// <summary>Whether the columns run from right to left (ADC = 1).</summary>
    public bool ColumnsReversed { get; set; }

    /// <summary>Whether static drive is on: all dots lit or, with the display off, power save.</summary>
    public bool StaticDrive { get; set; }

    /// <summary>Whether the duty is 1/32, as this glass needs, rather than 1/16.</summary>
    public bool FullDuty { get; set; }

    /// <summary>Whether read-modify-write mode is on.</summary>
    public bool ReadModifyWrite { get; set; }

    private protected override long PowerOnTime => 0;

    private protected override byte OutputData => _outputLatch;

    internal override void Reset()
    {
        base.Reset();
        (Page, Column, StartLine) = (LastPage, 0, 0);
        (ColumnsReversed, StaticDrive, FullDuty, ReadModifyWrite) = (false, false, true, false);
    }

    internal bool IsLit(int segment, int row)
    {
        int line = (row + StartLine) % LineCount;
        int column = ColumnsReversed ? ColumnCount - 1 - segment : segment;
        bool scanned = FullDuty || row < LineCount / 2;
        return DisplayOn && (StaticDrive || (scanned && Bit(Ram[(line / 8 * ColumnCount) + column], line % 8)));
    }

    private protected override void Scramble(Random random)
    {
        random.NextBytes(Ram);
        _outputLatch = (byte)random.Next();
    }

    // Both bits are the inverse of the instruction that sets them.
    private protected override int Status(long time) => (ColumnsReversed ? 0 : 0x40) | (DisplayOn ? 0 : 0x20);

    private protected override long Execute(long time, byte instruction, int unwired)
    {
        switch (instruction)
        {
            case < ColumnCount when ReadModifyWrite:
                Panel.Violations.Add(time, Rule.Instruction, "End (EEh) before a column address", $"{instruction:X2}h");
                break;
            case < ColumnCount:
                Column = instruction;
                break;
            case 0xA0 or 0xA1:
                ColumnsReversed = Bit(instruction, 0);
                break;
            case 0xA4 or 0xA5:
                StaticDrive = Bit(instruction, 0);
                break;
            case 0xA8 or 0xA9:
                FullDuty = Bit(instruction, 0);
                break;
            case 0xAE or 0xAF:
                DisplayOn = Bit(instruction, 0);
                break;
            case >= 0xB8 and <= 0xBB:
                Page = instruction & LastPage;
                break;
            case >= 0xC0 and <= 0xDF:
                StartLine = instruction % LineCount;
                break;
            case 0xE0:
                (ReadModifyWrite, _savedColumn) = (true, Column);
                break;
            case 0xE2:
                (StartLine, Page) = (0, LastPage);
                break;
            case 0xEE:
                (Column, ReadModifyWrite) = (ReadModifyWrite ? _savedColumn : Column, false);
                break;
            default:
                Panel.Violations.Add(time, Rule.Instruction, "an instruction of the SBN1661G", $"{instruction:X2}h");
                break;
        }

        return 0;
    }

    private protected override long WriteData(long time, byte value)
    {
        if (Column < ColumnCount)
        {
            Ram[(Page * ColumnCount) + Column++] = value;
        }
        else
        {
            Panel.Violations.Add(time, Rule.Address, "a column below 50h", "a write past the end of the page");
        }

        return 0;
    }

    private protected override long AdvanceAfterRead()
    {
        if (Column < ColumnCount)
        {
            _outputLatch = Ram[(Page * ColumnCount) + Column];
            Column += ReadModifyWrite ? 0 : 1;
        }

        return 0;
    }
}
