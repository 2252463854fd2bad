using System;
using System.Collections;
using System.Device.Gpio;

namespace LcdFirmware.Displays
{
    /// <summary>The pins that one driver has opened. They are opened as inputs, so that a refusal moves none.</summary>
    internal sealed class PinSet
    {
        public const int Absent = -1;

        private readonly ArrayList _pins = new ArrayList();

        // Never disposed: that would close every pin in the program.
        private GpioController _gpio;

        public GpioPin OpenOptional(int number, string name) => number == Absent ? null : Open(number, name);

        public GpioPin Open(int number, string name)
        {
            if (number < 0)
            {
                throw Refusal(number, name, "is negative");
            }

            _gpio ??= new GpioController();
            string fault = "is listed twice, already open or not on this board";
            try
            {
                if (!_gpio.IsPinOpen(number))
                {
                    GpioPin pin = _gpio.OpenPin(number);
                    _pins.Add(pin);
                    if (pin.IsPinModeSupported(PinMode.Output))
                    {
                        return pin;
                    }

                    fault = "cannot be an output";
                }
            }
            catch (Exception)
            {
                fault = Require.Unavailable;
            }

            throw Refusal(number, name, fault);
        }

        public void Close()
        {
            foreach (GpioPin pin in _pins)
            {
                // ClosePin goes by number, and can hit a stale entry that the program has left on the runtime's list.
                pin.Dispose();
                _gpio.ClosePin(pin.PinNumber);
            }

            _pins.Clear();
        }

        private static Exception Refusal(int number, string name, string fault) =>
            Require.Refusal(name, "has pin " + number + ", which " + fault);
    }
}
