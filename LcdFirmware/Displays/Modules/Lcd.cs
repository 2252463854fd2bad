using System;
using System.IO;

namespace LcdFirmware.Displays
{
    /// <summary>Any of the modules: a console that shows any character at once, sending only what changed.</summary>
    /// <remarks>
    /// Calls from several threads take turns. A call that fails on the bus throws <see cref="IOException"/> and loses
    /// nothing: the next one sets the module up again and repaints it.
    /// </remarks>
    public abstract partial class Lcd : IDisposable
    {
        // Fields, since the interpreter makes a call for every property.
        internal readonly LcdController Chip;
        internal readonly object SyncRoot;

        internal Lcd(LcdController controller)
        {
            Chip = controller;
            SyncRoot = controller.SyncRoot;
            controller.Start();
        }

        /// <summary>Whether the glass shows anything. The picture is kept either way.</summary>
        public bool DisplayOn
        {
            get => Chip.DisplayOn;
            set => Chip.DisplayOn = value;
        }

        /// <summary>Whether the backlight is on, as it is from the start.</summary>
        /// <exception cref="InvalidOperationException">It is to go off, and there is no backlight pin.</exception>
        public bool BacklightOn
        {
            get => Chip.Link.BacklightOn;
            set
            {
                lock (SyncRoot)
                {
                    Chip.Link.ThrowIfDisposed();
                    Chip.Link.SetBacklight(value);
                    Chip.Prepare();
                }
            }
        }

        /// <summary>
        /// Brings the module back from noise or a loss of power, and repaints it. A healthy screen does not flicker,
        /// so this may run on a timer. It sleeps for 60 ms first, in case the power has only just returned.
        /// </summary>
        /// <exception cref="IOException">The module does not answer.</exception>
        public void Recover()
        {
            lock (SyncRoot)
            {
                Chip.Restore();
                FinishUpdate();
            }
        }

        /// <summary>Reads the module back to tell whether <see cref="Recover"/> is needed.</summary>
        /// <remarks>An HD44780 or ST7920 cannot report that it is switched off or shifted.</remarks>
        /// <returns>
        /// True if its status or text differs from what was written, or the quarter of its dots that this call reads.
        /// </returns>
        /// <exception cref="InvalidOperationException">Reads are not enabled.</exception>
        public bool NeedsRecovery()
        {
            lock (SyncRoot)
            {
                Chip.Link.ThrowIfDisposed();
                return !Chip.IsIntact();
            }
        }

        /// <summary>Closes the pins and devices that the display opened itself. The glass keeps its picture.</summary>
        public void Dispose()
        {
            lock (SyncRoot)
            {
                Chip.Link.Dispose();
            }

            GC.SuppressFinalize(this);
        }
    }
}
