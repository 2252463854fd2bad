using System.Device.Gpio;

namespace LcdFirmware.Displays
{
    /// <summary>One module's strobes on a <see cref="ParallelBus"/>.</summary>
    internal sealed partial class ParallelLink : Link
    {
        // Half of the longest E cycle of the three controllers; it also covers their pulse widths and read delays.
        // Their set-up and hold times, 40 ns at most, are shorter than any pin call.
        private const int HalfCycleNanoseconds = 600;

        public readonly ParallelBus Bus;

        /// <summary>One E for each controller on the module.</summary>
        public readonly GpioPin[] Enables;

        /// <summary>Turns off busy-flag pacing, for wires that cannot be trusted.</summary>
        public bool IsBlind;

        private readonly int _stretch;
        private GpioPin _enable;
        private bool _polling;
        private bool _paused;

        public ParallelLink(ParallelPins pins, int backlightPin, int resetPin, int executionTime, LcdOptions options)
            : base(options, executionTime, backlightPin, resetPin, pins.HasReadWrite)
        {
            try
            {
                Bus = pins.OpenBus();
                Owned = Bus == pins.SharedBus ? null : Bus;
                Enables = pins.OpenEnables(Pins);
            }
            catch
            {
                Dispose();
                throw;
            }

            SyncRoot = Bus.SyncRoot;
            IsFourBit = Bus.Width == 4;
            _enable = Enables[0];
            _stretch = Pacer.ReadsToStretch(HalfCycleNanoseconds);
        }

        public bool IsBusShared => Owned == null;

        protected override bool IsDisposed => base.IsDisposed || Bus.IsDisposed;

        public override void SelectChip(int chip) => _enable = Enables[chip];

        public override void Connect()
        {
            _polling = false;
            Bus.Connect(Enables);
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

            int registerSelect = 1 << Bus.Width;
            for (int end = offset + count; offset < end; offset++)
            {
                Send(registerSelect, data[offset]);
            }
        }

        public override void WriteInOneStrobe(int instruction)
        {
            // Until the bus width is settled the busy flag cannot be read.
            _polling = false;
            Bus.Put(IsFourBit ? instruction >> 4 : instruction);
            Pacer.Wait();
            Strobe();
            Pacer.Start(ExecutionTime);
        }

        public void Strobe()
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

        private void Send(int registerSelect, int value)
        {
            if (_polling)
            {
                WaitUntilReady();
            }

            // The lines are set while the controller is still busy: only the strobe has to wait.
            if (IsFourBit)
            {
                Bus.Put(registerSelect | (value >> 4));
                Pacer.Wait();
                Strobe();
                Bus.Put(registerSelect | (value & 0x0F));
            }
            else
            {
                Bus.Put(registerSelect | value);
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

        private void StretchedEdge()
        {
            _enable.Toggle();
            Pacer.Spin(_stretch, ulong.MaxValue);
        }
    }
}
