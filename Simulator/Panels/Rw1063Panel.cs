namespace LcdFirmware.Simulator.Panels;

/// <summary>The AMC1602A: an RW1063 on I2C.</summary>
public sealed class Rw1063Panel : CharacterPanel
{
    /// <summary>Makes a module at an address from 3Ch to 3Fh, whose random RAM follows from the seed.</summary>
    public Rw1063Panel(int address = 0x3C, int seed = 1)
        : base("AMC1602A", [Signal.SDA, Signal.SCL], 16, 2, Hd44780Times.Rw1063, seed)
    {
        if (address is < 0x3C or > 0x3F)
        {
            throw new ArgumentOutOfRangeException(nameof(address), "The AMC1602A's address is 3Ch to 3Fh.");
        }

        Assemble([Chip], new Rw1063Port(this, Chip, address));
    }
}
