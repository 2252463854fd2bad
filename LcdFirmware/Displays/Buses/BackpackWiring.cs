using System;

namespace LcdFirmware.Displays
{
    /// <summary>Which port of a PCF8574 backpack, P0 to P7, drives which line of the panel.</summary>
    public sealed class BackpackWiring
    {
        internal readonly int RegisterSelect;
        internal readonly int Enable;
        internal readonly int FirstData;

        private readonly int _backlight;
        private readonly bool _backlightActiveLow;

        /// <summary>Describes a backpack. The port that is left over is taken to be R/W, and stays low.</summary>
        /// <param name="registerSelect">The port for RS.</param>
        /// <param name="enable">The port for E.</param>
        /// <param name="backlight">The port for the backlight.</param>
        /// <param name="firstData">The port for DB4; DB5 to DB7 are on the next three.</param>
        /// <param name="backlightActiveLow">Whether a low port lights the backlight.</param>
        /// <exception cref="ArgumentException">A port does not exist or is used twice.</exception>
        public BackpackWiring(int registerSelect, int enable, int backlight, int firstData, bool backlightActiveLow)
        {
            Require.InRange(firstData, 0, 4, nameof(firstData));
            FirstData = firstData;
            int used = 0x0F << firstData;
            RegisterSelect = Claim(registerSelect, used, nameof(registerSelect));
            Enable = Claim(enable, used | RegisterSelect, nameof(enable));
            _backlight = Claim(backlight, used | RegisterSelect | Enable, nameof(backlight));
            _backlightActiveLow = backlightActiveLow;
        }

        /// <summary>Nearly every backpack: RS, R/W, E and the backlight on P0 to P3, data on P4 to P7.</summary>
        public static BackpackWiring Common => new BackpackWiring(0, 2, 3, 4, backlightActiveLow: false);

        /// <summary>Boards marked mjkdz: data on P0 to P3, then E, R/W, RS and an active-low backlight.</summary>
        public static BackpackWiring Mjkdz => new BackpackWiring(6, 4, 7, 0, backlightActiveLow: true);

        internal int Backlight(bool on) => on != _backlightActiveLow ? _backlight : 0;

        private static int Claim(int port, int used, string name)
        {
            Require.InRange(port, 0, 7, name);
            Require.That((used & (1 << port)) == 0, name, "repeats a port");
            return 1 << port;
        }
    }
}
