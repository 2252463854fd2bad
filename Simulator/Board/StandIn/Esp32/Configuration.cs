using LcdFirmware.Simulator.Board;

namespace nanoFramework.Hardware.Esp32;

/// <summary>Routes the ESP32's peripherals to pins.</summary>
public static class Configuration
{
    /// <summary>Notes the pin of a function, for <see cref="VirtualBoard.PinOf"/>.</summary>
    public static void SetPinFunction(int pin, DeviceFunction value)
    {
        VirtualBoard board = VirtualBoard.Current.RequireEsp32();
        using Lock.Scope call = board.PinCall();
        board.PinFunctions[value] = pin;
    }
}
