using System;
using System.Device.I2c;
using System.IO;

namespace LcdFirmware.Displays
{
    /// <summary>An HD44780 panel of any common size, on pins or behind a PCF8574 backpack. It starts blank.</summary>
    public class CharacterLcd : Lcd
    {
        private readonly LcdSize _size;

        /// <summary>Sets up a panel on pins of its own.</summary>
        /// <param name="size">Two rows of up to 40 columns, or four of up to 20.</param>
        /// <param name="registerSelectPin">RS.</param>
        /// <param name="enablePin">E.</param>
        /// <param name="dataPins">DB4 to DB7, or DB0 to DB7.</param>
        /// <param name="backlightPin">A pin that is high to light the backlight, or -1.</param>
        /// <param name="readWritePin">R/W, or -1 if it is tied to ground.</param>
        /// <param name="options">The clock, timing and reads.</param>
        /// <exception cref="ArgumentException">An argument is wrong. No pin has moved or stays open.</exception>
        public CharacterLcd(
            LcdSize size,
            int registerSelectPin,
            int enablePin,
            int[] dataPins,
            int backlightPin = -1,
            int readWritePin = -1,
            LcdOptions options = null)
            : this(
                Checked(size),
                Connect(new ParallelPins(registerSelectPin, dataPins, readWritePin, enablePin), backlightPin, options))
        {
        }

        /// <summary>Sets up a panel on lines that it shares.</summary>
        /// <param name="size">Two rows of up to 40 columns, or four of up to 20.</param>
        /// <param name="bus">The shared lines. They stay open when the display is disposed.</param>
        /// <param name="enablePin">E.</param>
        /// <param name="backlightPin">A pin that is high to light the backlight, or -1.</param>
        /// <param name="options">The clock, timing and reads.</param>
        /// <exception cref="ArgumentException">An argument is wrong. No pin has moved or stays open.</exception>
        public CharacterLcd(
            LcdSize size, ParallelBus bus, int enablePin, int backlightPin = -1, LcdOptions options = null)
            : this(Checked(size), Connect(new ParallelPins(bus, enablePin), backlightPin, options))
        {
        }

        /// <summary>Sets up a panel behind a PCF8574 backpack.</summary>
        /// <param name="size">Two rows of up to 40 columns, or four of up to 20.</param>
        /// <param name="device">
        /// The backpack, usually at 27h or 3Fh. It stays open when the display is disposed.
        /// </param>
        /// <param name="wiring">Its wiring, if that is not <see cref="BackpackWiring.Common"/>.</param>
        /// <param name="options">The clock and timing.</param>
        /// <exception cref="IOException">The backpack does not answer.</exception>
        public CharacterLcd(LcdSize size, I2cDevice device, BackpackWiring wiring = null, LcdOptions options = null)
            : this(Checked(size), new BackpackLink(I2cLink.Checked(device), wiring, size.Width, options))
        {
        }

        internal CharacterLcd(LcdSize size, Link link)
            : base(new Hd44780(link)) => _size = size;

        /// <summary>The controller, for every instruction in its datasheet.</summary>
        public Hd44780 Controller => (Hd44780)Chip;

        internal override TextController CursorChip => Controller;

        internal override TextScreen CreateScreen() =>
            new RomScreen(_size.Width, _size.Height, Controller, new JapaneseRom(), Icons);

        private static ParallelLink Connect(ParallelPins pins, int backlightPin, LcdOptions options) =>
            new ParallelLink(pins, backlightPin, PinSet.Absent, Hd44780.ExecutionTime, options);

        private static LcdSize Checked(LcdSize size)
        {
            Require.NotNull(size, nameof(size));
            Require.That(
                (size.Height == 2 || size.Height == 4) && size.Width > 0
                    && size.Width <= Hd44780.TextSize / size.Height,
                nameof(size),
                "must be 2 rows of up to 40 columns or 4 of up to 20");
            return size;
        }
    }
}
