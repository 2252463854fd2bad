using System.Device.Gpio;

namespace LcdFirmware.Displays
{
    /// <summary>Looks at the wires of a parallel link through the pins' own pull resistors, for the self-test.</summary>
    /// <remarks>Lines are numbered from the lowest data line, then RS, R/W and each E. A set of them is a bit mask.</remarks>
    internal sealed class WireProbe
    {
        private readonly ParallelLink _link;
        private readonly ParallelBus _bus;
        private readonly GpioPin[] _lines;

        public WireProbe(ParallelLink link)
        {
            _link = link;
            _bus = link.Bus;
            _lines = new GpioPin[FirstEnable + link.Enables.Length];
            _bus.Lines.CopyTo(_lines, 0);
            _lines[FirstEnable - 1] = _bus.ReadWrite;
            link.Enables.CopyTo(_lines, FirstEnable);
        }

        public int DataLines => _bus.Width;

        public int FirstEnable => _bus.Width + 2;

        public int LineCount => _lines.Length;

        /// <summary>Lets go of some lines while all others are driven low, and returns those that are then high.</summary>
        /// <remarks>An ESP32 cannot read a pin that it drives, so this is the only way to see a level.</remarks>
        public int Release(int lines, bool pullUp)
        {
            _link.WaitUntilReady();
            _bus.Put(0);
            SetMode(lines, pullUp ? PinMode.InputPullUp : PinMode.InputPullDown);
            Settle();
            int high = 0;
            for (int line = 0; line < _lines.Length; line++)
            {
                high |= ((lines >> line) & 1) == 0 ? 0 : (int)_lines[line].Read() << line;
            }

            SetMode(lines, PinMode.Output);
            Settle();
            return high;
        }

        /// <summary>Makes the strobes of a read, and returns the data lines that were high in each of them.</summary>
        /// <param name="isData">The level of RS.</param>
        /// <param name="readWrite">The level of R/W: when it is low, a sound module does not answer.</param>
        /// <param name="pullUp">Which way the data lines are pulled.</param>
        public int Listen(bool isData, bool readWrite, bool pullUp)
        {
            Settle();
            PinMode mode = pullUp ? PinMode.InputPullUp : PinMode.InputPullDown;
            int value;
            if (readWrite)
            {
                _bus.BeginRead(mode);
                value = _link.Receive(isData);
                _bus.EndRead();
            }
            else
            {
                _bus.SetDataMode(mode);
                value = _link.Receive(isData);
                _bus.SetDataMode(PinMode.Output);
            }

            Settle();
            return _link.IsFourBit ? value & (value >> 4) : value;
        }

        // Long enough for a pull resistor to move a wire, and for a controller to finish an ordinary byte.
        private void Settle()
        {
            const int SettlingTime = 100;
            _link.WaitUntilReady();
            _link.Pause(SettlingTime);
            _link.WaitUntilReady();
        }

        // From the last line down, so that E is low again before the others move.
        private void SetMode(int lines, PinMode mode)
        {
            for (int line = _lines.Length - 1; line >= 0; line--)
            {
                if (((lines >> line) & 1) != 0)
                {
                    _lines[line].SetPinMode(mode);
                }
            }
        }
    }
}
