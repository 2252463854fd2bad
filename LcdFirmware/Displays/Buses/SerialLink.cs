using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace LcdFirmware.Displays
{
    /// <summary>The ST7920's serial framing over SPI: a sync byte, then each byte as two padded halves.</summary>
    internal sealed class SerialLink : Link
    {
        private const byte InstructionSync = 0xF8;
        private const byte DataSync = 0xFA;
        private const int ClocksPerByte = 16;
        private const int FastestClock = 2500000;

        // An STM32 that is asked for a clock below its last divider runs at its fastest. All can make this one.
        private const int PortableClock = 500000;

        // A byte takes effect at the 20th clock of its transfer.
        private const int LeadClocks = 20;
        private const int MicrosecondsPerSecond = 1000000;
        private const int LongestBurst = 32;

        private readonly SpiDevice _device;
        private readonly byte[] _frame = new byte[1 + (2 * LongestBurst)];
        private readonly byte[] _echo = new byte[1 + (2 * LongestBurst)];
        private readonly int _byteTime;

        /// <summary>Uses the caller's device or, if that is null, opens one.</summary>
        public SerialLink(
            SpiDevice device,
            SpiConnectionSettings settings,
            int backlightPin,
            int resetPin,
            int executionTime,
            LcdOptions options)
            : base(options, executionTime, backlightPin, resetPin, readable: false)
        {
            try
            {
                if (device == null)
                {
                    // The extra microsecond allows for hardware that rounds the clock up.
                    int gapFree = ClocksPerByte * MicrosecondsPerSecond / (ExecutionTime + 1);
                    settings.ClockFrequency = options?.Clock != null ? gapFree : Whole.Max(gapFree, PortableClock);
                    Owned = device = new SpiDevice(settings);
                }
            }
            catch (Exception)
            {
                Dispose();
                throw Require.Refusal("busId", "or chipSelectPin " + Require.Unavailable);
            }

            _device = device;
            _byteTime = ClocksPerByte * MicrosecondsPerSecond / settings.ClockFrequency;
        }

        public static SpiConnectionSettings SettingsFor(int busId, int chipSelectPin)
        {
            Require.That(chipSelectPin >= PinSet.Absent, nameof(chipSelectPin), "must be a pin or -1");
            return new SpiConnectionSettings(busId, chipSelectPin)
            {
                Mode = SpiMode.Mode0,
                DataBitLength = 8,
                ChipSelectLineActiveState = PinValue.High,
            };
        }

        public static SpiConnectionSettings SettingsOf(SpiDevice device)
        {
            Require.NotNull(device, nameof(device));
            SpiConnectionSettings settings = device.ConnectionSettings;
            Require.That(
                (settings.ChipSelectLine < 0 || settings.ChipSelectLineActiveState == PinValue.High)
                    && (settings.Mode == SpiMode.Mode0 || settings.Mode == SpiMode.Mode3)
                    && settings.DataFlow == DataFlow.MsbFirst
                    && settings.Configuration == SpiBusConfiguration.FullDuplex
                    && settings.ClockFrequency > 0
                    && settings.ClockFrequency <= FastestClock,
                nameof(device),
                "needs an active-high select, mode 0 or 3, MSB first, full duplex and at most 2.5 MHz");
            return settings;
        }

        public override void Write(int instruction, byte[] data, int offset, int count)
        {
            byte[] frame = _frame;
            if (instruction != DataOnly)
            {
                frame[0] = InstructionSync;
                frame[1] = (byte)(instruction & 0xF0);
                frame[2] = (byte)(instruction << 4);
                Transfer(3);
            }

            // The chip has no buffer: bytes can follow each other only if the clock is slow enough to space them.
            int longestFrame = _byteTime >= ExecutionTime ? frame.Length : 3;
            frame[0] = DataSync;
            for (int end = offset + count; offset < end;)
            {
                int length = 1;
                while (length < longestFrame && offset < end)
                {
                    int value = data[offset++];
                    frame[length++] = (byte)(value & 0xF0);
                    frame[length++] = (byte)(value << 4);
                }

                Transfer(length);
            }
        }

        private void Transfer(int length)
        {
            // On an STM32 a plain Write also repeats the read of the transfer before, into that one's buffer.
            Pacer.Wait();
            _device.TransferFullDuplex(new SpanByte(_frame, 0, length), new SpanByte(_echo, 0, length));
            EndTransfer(_byteTime * LeadClocks / ClocksPerByte);
        }
    }
}
