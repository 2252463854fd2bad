using System.Device.Gpio;
using System.IO;

namespace LcdFirmware.Displays
{
    // Reading the status and the RAM, and pacing by the busy flag.
    internal sealed partial class ParallelLink
    {
        public const int BusyFlag = 0x80;

        private const int LongestBusyTime = 5000;

        /// <summary>Reads the status without waiting for the controller.</summary>
        public int ReadStatus()
        {
            Bus.BeginRead(PinMode.Input);
            int status = Receive(false);
            Bus.EndRead();
            return status;
        }

        /// <summary>Reads data bytes, each once the controller is ready.</summary>
        public void Read(byte[] buffer, int offset, int count)
        {
            Bus.BeginRead(PinMode.Input);
            try
            {
                for (int end = offset + count; offset < end; offset++)
                {
                    WaitWhileReading();
                    buffer[offset] = (byte)Receive(true);
                    Pacer.Start(ExecutionTime);
                    PollNextTime();
                }
            }
            finally
            {
                Bus.EndRead();
            }
        }

        public void WaitUntilReady()
        {
            if (!_polling)
            {
                Pacer.Wait();
                return;
            }

            Bus.BeginRead(PinMode.Input);
            try
            {
                WaitWhileReading();
            }
            finally
            {
                Bus.EndRead();
            }
        }

        /// <summary>Makes one strobe, and returns the levels of the data lines during it.</summary>
        public int StrobeAndSample()
        {
            StretchedEdge();
            int levels = Bus.Sample();
            StretchedEdge();
            return levels;
        }

        private void StretchedEdge()
        {
            _enable.Toggle();
            Pacer.Spin(_stretch, ulong.MaxValue);
        }

        // A controller that is never busy is not polled.
        private void PollNextTime()
        {
            _polling = Reads == ReadMode.BusyFlag && ExecutionTime != 0 && !IsBlind;
            _paused = false;
        }

        private int Receive(bool isData)
        {
            Bus.PutRegisterSelect(isData);
            int value = StrobeAndSample();
            return IsFourBit ? (value << 4) | StrobeAndSample() : value;
        }

        private void WaitWhileReading()
        {
            if (!_polling || _paused)
            {
                Pacer.Wait();
            }

            // A poll outlasts a clock read. Counting them, a paused thread cannot blame the module.
            bool busy = _polling;
            for (int polls = Pacer.ReadsIn(Pacer.Scale(LongestBusyTime)); busy && polls > 0; polls--)
            {
                busy = (Receive(false) & BusyFlag) != 0;
            }

            Pacer.Start(0);
            _polling = false;
            if (busy)
            {
                IsLost = true;
                throw new IOException("The busy flag does not clear. Check DB7, R/W and E.");
            }
        }
    }
}
