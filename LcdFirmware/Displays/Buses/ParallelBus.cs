using System;
using System.Device.Gpio;

namespace LcdFirmware.Displays
{
    /// <summary>
    /// Data, RS and R/W lines that several modules share, each with its own E. A single module needs none: give its
    /// constructor the pins.
    /// </summary>
    public sealed class ParallelBus : IDisposable
    {
        /// <summary>The data lines from the lowest up, then RS. Levels are bits in the same order.</summary>
        internal readonly GpioPin[] Lines;
        internal readonly GpioPin ReadWrite;
        internal readonly int Width;
        internal bool IsDisposed;

        private readonly PinSet _pins = new PinSet();
        private int _levels;
        private bool _driven;

        /// <summary>Opens the pins. None is driven until the first module starts.</summary>
        /// <param name="registerSelectPin">RS, which the CFAG12232D calls A0.</param>
        /// <param name="dataPins">DB4 to DB7, or DB0 to DB7.</param>
        /// <param name="readWritePin">R/W, or -1 if it is tied to ground.</param>
        /// <exception cref="ArgumentException">
        /// A pin is negative, repeated or in use, or the count is wrong.
        /// </exception>
        public ParallelBus(int registerSelectPin, int[] dataPins, int readWritePin = -1)
        {
            Require.NotNull(dataPins, nameof(dataPins));
            Width = dataPins.Length;
            Require.That(Width == 4 || Width == 8, nameof(dataPins), "must list 4 pins (DB4-DB7) or 8 (DB0-DB7)");
            Lines = new GpioPin[Width + 1];
            try
            {
                Lines[Width] = _pins.Open(registerSelectPin, nameof(registerSelectPin));
                for (int line = 0; line < Width; line++)
                {
                    Lines[line] = _pins.Open(dataPins[line], nameof(dataPins));
                }

                ReadWrite = _pins.OpenOptional(readWritePin, nameof(readWritePin));
            }
            catch
            {
                Dispose();
                throw;
            }
        }

        internal object SyncRoot => _pins;

        /// <summary>Closes the pins. The modules on the bus can no longer be used.</summary>
        public void Dispose()
        {
            lock (SyncRoot)
            {
                IsDisposed = true;
                _pins.Close();
            }
        }

        /// <summary>
        /// Drives every line and a module's strobes low, whatever a thread that was aborted has left.
        /// </summary>
        internal void Connect(GpioPin[] enables)
        {
            // A new output can pulse high. With R/W floating, such a pulse on E would be a read.
            DriveLow(_driven ? null : ReadWrite);
            foreach (GpioPin enable in enables)
            {
                DriveLow(enable);
            }

            DriveLow(ReadWrite);
            DriveLow(Lines[Width]);
            _levels = 0;
            SetDataMode(PinMode.Output);
            _driven = true;
        }

        // Toggle costs a sixth of Write, and half the lines need neither. A pass of a loop costs half as much as a
        // Toggle, so the four lines that every bus has are spelled out.
        internal void Put(int levels)
        {
            GpioPin[] lines = Lines;
            int changed = levels ^ _levels;
            _levels = levels;
            if ((changed & 0b0001) != 0)
            {
                lines[0].Toggle();
            }

            if ((changed & 0b0010) != 0)
            {
                lines[1].Toggle();
            }

            if ((changed & 0b0100) != 0)
            {
                lines[2].Toggle();
            }

            if ((changed & 0b1000) != 0)
            {
                lines[3].Toggle();
            }

            for (int line = 4; changed > 0b1111; line++, changed >>= 1)
            {
                if ((changed & 0b10000) != 0)
                {
                    lines[line].Toggle();
                }
            }
        }

        internal void PutRegisterSelect(bool high) => Put(high ? _levels | (1 << Width) : _levels & ~(1 << Width));

        internal int Sample()
        {
            int levels = 0;
            for (int line = 0; line < Width; line++)
            {
                levels |= (int)Lines[line].Read() << line;
            }

            return levels;
        }

        // We let go of the lines before R/W rises and take them back after it has fallen.
        internal void BeginRead(PinMode mode)
        {
            SetDataMode(mode);
            ReadWrite.Toggle();
        }

        internal void EndRead()
        {
            ReadWrite.Toggle();
            SetDataMode(PinMode.Output);
        }

        internal void SetDataMode(PinMode mode)
        {
            for (int line = 0; line < Width; line++)
            {
                Lines[line].SetPinMode(mode);
            }

            // A pin that becomes an output again starts low.
            _levels &= 1 << Width;
        }

        private static void DriveLow(GpioPin pin)
        {
            if (pin != null && pin.GetPinMode() == PinMode.Output)
            {
                pin.Write(PinValue.Low);
            }
            else
            {
                pin?.SetPinMode(PinMode.Output);
            }
        }
    }
}
