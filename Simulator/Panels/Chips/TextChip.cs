namespace LcdFirmware.Simulator.Panels;

/// <summary>The registers and instructions that the HD44780 and the ST7920 have in common.</summary>
public abstract class TextChip : Chip
{
    private protected TextChip(Panel panel)
        : base(panel)
    {
    }

    /// <summary>The address of the next read or write.</summary>
    public int AddressCounter { get; set; }

    /// <summary>Whether the address counts up (I/D = 1).</summary>
    public bool Increment { get; set; }

    /// <summary>Whether each write to display RAM shifts the display (S = 1).</summary>
    public bool AutoShift { get; set; }

    /// <summary>Whether the underline cursor is on.</summary>
    public bool CursorOn { get; set; }

    /// <summary>Whether the blinking cursor is on.</summary>
    public bool BlinkOn { get; set; }

    /// <summary>How many addresses the display has been shifted to the left; never negative.</summary>
    public int DisplayShift { get; set; }

    private protected int Step => Increment ? 1 : -1;

    /// <summary>The number of addresses in a line, around which the display shifts.</summary>
    private protected abstract int LineLength { get; }

    internal override void Reset()
    {
        base.Reset();
        (Increment, AutoShift, CursorOn, BlinkOn) = (true, false, false, false);
        Home();
    }

    /// <summary>Executes one of the instructions below 20h.</summary>
    private protected void ExecuteBasic(byte instruction, byte[] displayRam)
    {
        switch (instruction)
        {
            case >= 0x18:
                ShiftLeft(Bit(instruction, 2) ? -1 : 1);
                break;
            case >= 0x10:
                MoveCursor(Bit(instruction, 2) ? 1 : -1);
                break;
            case >= 0x08:
                (DisplayOn, CursorOn, BlinkOn) = (Bit(instruction, 2), Bit(instruction, 1), Bit(instruction, 0));
                break;
            case >= 0x04:
                (Increment, AutoShift) = (Bit(instruction, 1), Bit(instruction, 0));
                break;
            case >= 0x02:
                Home();
                break;
            case 0x01:
                Array.Fill(displayRam, (byte)' ');
                Increment = true;
                Home();
                break;
        }
    }

    private protected void ShiftLeft(int step) => DisplayShift = Wrap(DisplayShift + step, LineLength);

    private protected abstract void MoveCursor(int step);

    private protected abstract void SelectDisplayRam();

    private void Home()
    {
        (AddressCounter, DisplayShift) = (0, 0);
        SelectDisplayRam();
    }
}
