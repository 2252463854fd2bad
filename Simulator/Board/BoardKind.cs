namespace LcdFirmware.Simulator.Board;

/// <summary>Which microcontroller's clocks and quirks a virtual board has.</summary>
public enum BoardKind
{
    /// <summary>HighResTimer counts microseconds; the system tick is 10 ms.</summary>
    Esp32,

    /// <summary>The system tick is 1 ms, and there is no finer clock.</summary>
    Stm32,
}
