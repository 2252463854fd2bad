using LcdFirmware.App;
using nanoFramework.Hardware.Esp32;

namespace LcdFirmware.Esp32
{
    /// <summary>The firmware for a development board with an ESP32-WROOM-32.</summary>
    public static class Program
    {
        /// <summary>
        /// No flash, strapping, console or input-only pin is used. A WROVER needs 16 and 17 for its PSRAM: there, move
        /// E1 and E2 to the pins of a module that is not fitted.
        /// </summary>
        public static Wiring Wiring => new Wiring
        {
            DataPins = new[] { 13, 14, 27, 26, 25, 33, 32, 23 },
            RegisterSelectPin = 19,
            Cfah1602BEnablePin = 18,
            Cfag12232DEnable1Pin = 16,
            Cfag12232DEnable2Pin = 17,
            Cfag12864SEnablePin = 4,
            I2cBusId = 1,
            Clock = HighResTimer.GetCurrent,
        };

        /// <summary>Runs the dashboard. For this board's timings, call <see cref="Benchmark.Run"/> instead.</summary>
        public static void Main()
        {
            Configuration.SetPinFunction(21, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(22, DeviceFunction.I2C1_CLOCK);
            Application.Run(Wiring.Open());
        }
    }
}
