namespace LcdFirmware.Simulator.Panels;

/// <summary>The RW1063's framing: a control byte says what follows, and whether another control byte will.</summary>
internal sealed class Rw1063Port(Panel panel, Chip chip, int address) : I2cPort(panel, address, I2cTimes.Fast)
{
    private const int Continuation = 0x80;
    private const int DataFollows = 0x40;

    private int? _control;

    protected override void OnAddressed() => _control = null;

    protected override byte? OnRead(long time)
    {
        Checks.Add(time, Rule.Framing, "a write, as the RW1063 cannot be read over I2C", "a read");
        return null;
    }

    protected override void OnByte(long time, byte value)
    {
        if (_control is not int control)
        {
            _control = value;
            if ((value & ~(Continuation | DataFollows)) != 0)
            {
                Checks.Add(time, Rule.Framing, "a control byte of 00h, 40h, 80h or C0h", $"{value:X2}h");
            }

            return;
        }

        bool isData = (control & DataFollows) != 0;
        if (!isData && value >> 4 == 0b0010)
        {
            Checks.Add(time, Rule.Instruction, "DL = 1 on I2C", $"function set {value:X2}h");
        }

        chip.Receive(time, isData, value);
        _control = (control & Continuation) != 0 ? null : control;
    }
}
