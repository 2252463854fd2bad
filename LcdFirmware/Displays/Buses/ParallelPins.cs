using System.Device.Gpio;

namespace LcdFirmware.Displays
{
    /// <summary>The pin numbers that a parallel module's constructor was given, not yet opened.</summary>
    internal sealed class ParallelPins
    {
        public readonly ParallelBus SharedBus;
        public readonly int Width;
        public readonly bool HasReadWrite;

        private readonly int _registerSelect;
        private readonly int[] _data;
        private readonly int _readWrite;
        private readonly int[] _enables;

        public ParallelPins(int registerSelectPin, int[] dataPins, int readWritePin, params int[] enablePins)
        {
            Require.NotNull(dataPins, nameof(dataPins));
            _registerSelect = registerSelectPin;
            _data = dataPins;
            _readWrite = readWritePin;
            _enables = enablePins;
            Width = dataPins.Length;
            HasReadWrite = readWritePin != PinSet.Absent;
        }

        public ParallelPins(ParallelBus bus, params int[] enablePins)
        {
            Require.NotNull(bus, nameof(bus));
            Require.That(!bus.IsDisposed, nameof(bus), "has been disposed");
            SharedBus = bus;
            _enables = enablePins;
            Width = bus.Width;
            HasReadWrite = bus.ReadWrite != null;
        }

        public ParallelBus OpenBus() => SharedBus ?? new ParallelBus(_registerSelect, _data, _readWrite);

        public GpioPin[] OpenEnables(PinSet owner)
        {
            var pins = new GpioPin[_enables.Length];
            for (int chip = 0; chip < pins.Length; chip++)
            {
                string name = pins.Length == 1 ? "enablePin" : "enable" + (chip + 1) + "Pin";
                pins[chip] = owner.Open(_enables[chip], name);
            }

            return pins;
        }
    }
}
