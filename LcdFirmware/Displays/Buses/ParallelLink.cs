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

        protected override bool IsBusDisposed => Bus.IsDisposed;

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

        // One loop for the instruction and the data: on the interpreter a call costs half as much as a pin.
        public override void Write(int instruction, byte[] data, int offset, int count)
        {
            ParallelBus bus = Bus;
            bool polls = Reads == ReadMode.BusyFlag;
            int dataSelect = 1 << bus.Width;
            for (int index = instruction == DataOnly ? offset : offset - 1, end = offset + count; index < end; index++)
            {
                int registerSelect = index < offset ? 0 : dataSelect;
                int value = index < offset ? instruction : data[index];
                if (_polling)
                {
                    WaitUntilReady();
                }

                // The lines are set while the controller is still busy: only the strobe has to wait.
                if (IsFourBit)
                {
                    bus.Put(registerSelect | (value >> 4));
                    Pacer.Wait();
                    Strobe();
                    bus.Put(registerSelect | (value & 0x0F));
                }
                else
                {
                    bus.Put(registerSelect | value);
                    Pacer.Wait();
                }

                Strobe();
                Pacer.Start(ExecutionTime);
                if (polls)
                {
                    PollNextTime();
                }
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
            _enable.Toggle();
            if (_stretch == 0)
            {
                _enable.Toggle();
                return;
            }

            Pacer.Spin(_stretch, ulong.MaxValue);
            _enable.Toggle();
            Pacer.Spin(_stretch, ulong.MaxValue);
        }
    }
}
