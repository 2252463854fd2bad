using System.Device.Gpio;
using System.IO;

namespace LcdFirmware.Displays
{
    /// <summary>One module's strobes on a <see cref="ParallelBus"/>.</summary>
    internal sealed class ParallelLink : Link
    {
        public const int BusyFlag = 0x80;

        // Half of the longest E cycle of the three controllers; it also covers their pulse widths and read delays.
        // Their set-up and hold times, 40 ns at most, are shorter than any pin call.
        private const int HalfCycleNanoseconds = 600;
        private const int LongestBusyTime = 5000;

        private readonly ParallelBus _bus;
        private readonly GpioPin[] _enables;
        private readonly int _stretch;
        private GpioPin _enable;
        private bool _enablesDriven;
        private bool _polling;
        private bool _paused;

        public ParallelLink(ParallelPins pins, int executionTime, LcdOptions options)
            : base(options, executionTime, pins.Backlight, pins.Reset, pins.HasReadWrite)
        {
            try
            {
                _bus = pins.OpenBus();
                Owned = pins.IsBusShared ? null : _bus;
                _enables = pins.OpenEnables(Pins);
            }
            catch
            {
                Dispose();
                throw;
            }

            SyncRoot = _bus.SyncRoot;
            IsFourBit = _bus.Width == 4;
            _enable = _enables[0];
            _stretch = Pacer.ReadsToStretch(HalfCycleNanoseconds);
        }

        public ParallelBus Bus => _bus;

        /// <summary>One E for each controller on the module.</summary>
        public GpioPin[] Enables => _enables;

        /// <summary>Turns off busy-flag pacing, for wires that cannot be trusted.</summary>
        public bool IsBlind { get; set; }

        protected override bool IsDisposed => base.IsDisposed || _bus.IsDisposed;

        public override void SelectChip(int chip) => _enable = _enables[chip];

        public override void Connect()
        {
            // E goes low first, so that the module ignores the other lines while they settle.
            for (int chip = 0; chip < _enables.Length && !_enablesDriven; chip++)
            {
                _enables[chip].SetPinMode(PinMode.Output);
            }

            _enablesDriven = true;
            _polling = false;
            _bus.Connect();
            base.Connect();
        }

        public override void Pause(int microseconds)
        {
            _paused = true;
            base.Pause(microseconds);
        }

        public override void Write(int instruction, byte[] data, int offset, int count)
        {
            if (instruction != DataOnly)
            {
                Send(0, instruction);
            }

            int registerSelect = 1 << _bus.Width;
            for (int end = offset + count; offset < end; offset++)
            {
                Send(registerSelect, data[offset]);
            }
        }

        public override void WriteInOneStrobe(int instruction)
        {
            // Until the bus width is settled the busy flag cannot be read.
            _polling = false;
            _bus.Put(IsFourBit ? instruction >> 4 : instruction);
            Pacer.Wait();
            Strobe();
            Pacer.Start(ExecutionTime);
        }

        /// <summary>Reads the status without waiting for the controller.</summary>
        public int ReadStatus()
        {
            _bus.BeginRead(PinMode.Input);
            int status = Receive(false);
            _bus.EndRead();
            return status;
        }

        /// <summary>Reads data bytes, each once the controller is ready.</summary>
        public void Read(byte[] buffer, int offset, int count)
        {
            for (int end = offset + count; offset < end; offset++)
            {
                WaitUntilReady();
                _bus.BeginRead(PinMode.Input);
                buffer[offset] = (byte)Receive(true);
                _bus.EndRead();
                NoteBusy();
            }
        }

        public void WaitUntilReady()
        {
            if (!_polling || _paused)
            {
                Pacer.Wait();
            }

            if (_polling)
            {
                PollBusyFlag();
            }
        }

        /// <summary>Reads one byte from lines that the caller has released.</summary>
        public int Receive(bool isData)
        {
            _bus.PutRegisterSelect(isData);
            int value = StrobeAndSample();
            return IsFourBit ? (value << 4) | StrobeAndSample() : value;
        }

        private void Send(int registerSelect, int value)
        {
            if (_polling)
            {
                WaitUntilReady();
            }

            // The lines are set while the controller is still busy: only the strobe has to wait.
            if (IsFourBit)
            {
                _bus.Put(registerSelect | (value >> 4));
                Pacer.Wait();
                Strobe();
                _bus.Put(registerSelect | (value & 0x0F));
            }
            else
            {
                _bus.Put(registerSelect | value);
                Pacer.Wait();
            }

            Strobe();
            NoteBusy();
        }

        private void NoteBusy()
        {
            if (ExecutionTime != 0)
            {
                Pacer.Start(ExecutionTime);
                _polling = Reads == ReadMode.BusyFlag && !IsBlind;
                _paused = false;
            }
        }

        private void PollBusyFlag()
        {
            // A poll outlasts a clock read. Counting them, a paused thread cannot blame the module.
            bool busy = true;
            _bus.BeginRead(PinMode.Input);
            for (int polls = Pacer.ReadsIn(Pacer.Scale(LongestBusyTime)); busy && polls > 0; polls--)
            {
                busy = (Receive(false) & BusyFlag) != 0;
            }

            _bus.EndRead();
            Pacer.Start(0);
            _polling = false;
            if (busy)
            {
                IsLost = true;
                throw new IOException("The busy flag does not clear. Check DB7, R/W and E.");
            }
        }

        private void Strobe()
        {
            if (_stretch == 0)
            {
                _enable.Toggle();
                _enable.Toggle();
            }
            else
            {
                StretchedEdge();
                StretchedEdge();
            }
        }

        private int StrobeAndSample()
        {
            StretchedEdge();
            int levels = _bus.Sample();
            StretchedEdge();
            return levels;
        }

        private void StretchedEdge()
        {
            _enable.Toggle();
            Pacer.Spin(_stretch, ulong.MaxValue);
        }
    }
}
