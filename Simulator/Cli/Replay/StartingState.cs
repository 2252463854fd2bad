using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Replay;

/// <summary>A state in which a module that has long had power may be when a capture begins.</summary>
/// <param name="EightBit">Whether a strobe moves a whole byte.</param>
/// <param name="MidByte">Whether the first strobe is the second half of a byte.</param>
/// <param name="Extended">The ST7920's RE.</param>
/// <param name="GraphicsOn">The ST7920's G.</param>
internal sealed record StartingState(bool EightBit, bool MidByte, bool Extended, bool GraphicsOn)
{
    // The high nibble that is made up for a half-seen byte. Neither 8xh nor, in the extended set, 1xh changes a mode.
    private const int BasicFiller = 0x8;
    private const int ExtendedFiller = 0x1;

    /// <summary>The states that decide how the traffic is read, the likeliest first.</summary>
    public static IEnumerable<StartingState> All(LcdModule lcdModule, bool fourLines)
    {
        (bool EightBit, bool MidByte)[] phases = [(true, false), (false, false), (false, true)];
        (bool Extended, bool GraphicsOn)[] sets = [(false, false), (true, true), (false, true), (true, false)];
        return from phase in phases.Take(fourLines ? phases.Length : 1)
               from set in sets.Take(lcdModule == LcdModule.Cfag12864S ? sets.Length : 1)
               select new StartingState(phase.EightBit, phase.MidByte, set.Extended, set.GraphicsOn);
    }

    public void ApplyTo(Chip chip)
    {
        (chip.DisplayOn, chip.EightBit) = (true, EightBit);
        chip.PendingNibble = !MidByte ? null : Extended ? ExtendedFiller : BasicFiller;
        if (chip is Hd44780Chip hd44780)
        {
            hd44780.TwoLines = true;
        }
        else if (chip is St7920Chip st7920)
        {
            (st7920.Extended, st7920.GraphicsOn) = (Extended, GraphicsOn);
            st7920.SelectedRam = Extended ? St7920Memory.Graphic : St7920Memory.Display;
        }
    }
}
