using System;
using System.Device.Gpio;

namespace LcdFirmware.Displays
{
    /// <summary>
    /// The wires to one module. Moves instructions and data no faster than its controller takes them.
    /// </summary>
    internal abstract class Link
    {
        /// <summary>Stands for no instruction in <see cref="Write(int, byte[], int, int)"/>.</summary>
        public const int DataOnly = -1;

        // The sheets ask for 40 ms. Power may have come on at any moment before we were called.
        private const int PowerOnTime = 50000;
        private const int ResetTime = 6000;

        public readonly ReadMode Reads;

        /// <summary>The lock that every call holds; modules on the same data lines share it.</summary>
        public object SyncRoot = new object();

        /// <summary>What starting a new run costs on these wires beyond its address, in data bytes.</summary>
        public int RunOverhead;

        /// <summary>Set while the module's state is unknown, as after a failed transfer.</summary>
        public bool IsLost;

        public bool IsFourBit;
        public bool BacklightOn = true;

        protected readonly Pacer Pacer;
        protected readonly PinSet Pins = new PinSet();

        /// <summary>The microseconds that the controller spends on an ordinary byte.</summary>
        protected readonly int ExecutionTime;

        /// <summary>The bus or device, if the driver opened it.</summary>
        protected IDisposable Owned;

        private readonly GpioPin _reset;
        private readonly GpioPin _backlight;
        private bool _driven;
        private bool _disposed;

        protected Link(LcdOptions options, int executionTime, int backlightPin, int resetPin, bool readable)
        {
            options ??= new LcdOptions();
            Reads = options.Reads;
            Require.That(readable || Reads == ReadMode.None, "Reads", "needs a parallel bus with a readWritePin");
            Pacer = new Pacer(options.Clock, options.WaitMultiplier);
            ExecutionTime = Pacer.Scale(executionTime);
            try
            {
                _backlight = Pins.OpenOptional(backlightPin, nameof(backlightPin));
                _reset = Pins.OpenOptional(resetPin, nameof(resetPin));
            }
            catch
            {
                Dispose();
                throw;
            }
        }

        public bool HasResetPin => _reset != null;

        protected virtual bool IsBusDisposed => false;

        /// <summary>Sends an instruction, or <see cref="DataOnly"/>, and then a run of data.</summary>
        public abstract void Write(int instruction, byte[] data, int offset, int count);

        /// <summary>Picks the controller that the next bytes go to, on a module that has two.</summary>
        public virtual void SelectChip(int chip)
        {
        }

        public void Write(int instruction) => Write(instruction, null, 0, 0);

        /// <summary>
        /// Sends an instruction as a controller in 8-bit mode takes it: on four lines, its upper half.
        /// </summary>
        public virtual void WriteInOneStrobe(int instruction) => Write(instruction);

        /// <summary>Holds back the next byte for longer than usual.</summary>
        public virtual void Pause(int microseconds) => Pacer.Start(Pacer.Scale(microseconds));

        /// <summary>Brings the wires to rest and lets a module that has only just been powered wake up.</summary>
        public virtual void Connect()
        {
            if (!_driven)
            {
                // A new output is low, so this is also the reset pulse.
                _reset?.SetPinMode(PinMode.Output);
                _backlight?.SetPinMode(PinMode.Output);
                _backlight?.Write(PinValue.High);
            }

            Pause(PowerOnTime);
            Pacer.Wait();
            if (!_driven && HasResetPin)
            {
                PulseReset();
            }

            _driven = true;
        }

        public void PulseReset()
        {
            _reset.Write(PinValue.Low);
            Pause(ResetTime);
            Pacer.Wait();
            _reset.Write(PinValue.High);
            Pause(ResetTime);
        }

        /// <summary>Whether RST stays low when only a pull-up holds it. The controller is reset afterwards.</summary>
        public bool IsResetHeldLow()
        {
            _reset.SetPinMode(PinMode.InputPullUp);
            Pause(ResetTime);
            Pacer.Wait();
            bool low = _reset.Read() == PinValue.Low;
            _reset.SetPinMode(PinMode.Output);
            PulseReset();
            return low;
        }

        public virtual void SetBacklight(bool on)
        {
            if (_backlight == null && !on)
            {
                throw new InvalidOperationException("The backlight cannot be switched without a backlightPin.");
            }

            BacklightOn = on;
            _backlight?.Write(on ? PinValue.High : PinValue.Low);
        }

        public void ThrowIfDisposed()
        {
            if (_disposed || IsBusDisposed)
            {
                throw new ObjectDisposedException("The display or its bus has been disposed.");
            }
        }

        public void Dispose()
        {
            _disposed = true;
            Pins.Close();
            Owned?.Dispose();
            Owned = null;
        }

        /// <summary>
        /// Notes the end of a transfer, given how long the next one is on the wire before it can act.
        /// </summary>
        protected void EndTransfer(int leadTime)
        {
            if (ExecutionTime > leadTime)
            {
                Pacer.Start(ExecutionTime - leadTime);
            }
        }
    }
}
