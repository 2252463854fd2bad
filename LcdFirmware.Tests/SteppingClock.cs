namespace LcdFirmware.Tests
{
    /// <summary>A microsecond clock that moves on by one step each time that it is read.</summary>
    internal sealed class SteppingClock
    {
        private readonly ulong _step;

        public SteppingClock(ulong step) => _step = step;

        public ulong Now { get; set; }

        public ulong Read() => Now += _step;
    }
}
