using System;

namespace LcdFirmware.Displays
{
    /// <summary>The status byte of an <see cref="Sbn1661"/>.</summary>
    [Flags]
    public enum Sbn1661Status
    {
        /// <summary>Ready and on, with the columns reversed.</summary>
        None = 0,

        /// <summary>A reset is in progress.</summary>
        Resetting = 0x10,

        /// <summary>The display is off.</summary>
        DisplayOff = 0x20,

        /// <summary>The columns run left to right.</summary>
        ColumnsNormal = 0x40,

        /// <summary>The chip is at work on a command.</summary>
        Busy = 0x80,
    }
}
