using LcdFirmware.Simulator.Board;

namespace nanoFramework.Hardware.Esp32;

/// <summary>The ESP32's microsecond clock.</summary>
public static class HighResTimer
{
    /// <summary>Microseconds since power-on. Throws on a board that is not an ESP32.</summary>
    public static ulong GetCurrent() =>
        (ulong)(VirtualBoard.Current.RequireEsp32().ReadClock(Duration.Microsecond) / Duration.Microsecond);
}
