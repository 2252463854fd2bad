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
        private readonly LcdController _controller;

        internal Lcd(LcdController controller)
        {
            _controller = controller;
            controller.Start();
        }

        /// <summary>Whether the glass shows anything. The picture is kept either way.</summary>
        public bool DisplayOn
        {
            get => _controller.DisplayOn;
            set => _controller.DisplayOn = value;
        }

        /// <summary>Whether the backlight is on, as it is from the start.</summary>
        /// <exception cref="InvalidOperationException">It is to go off, and there is no backlight pin.</exception>
        public bool BacklightOn
        {
            get => _controller.Link.BacklightOn;
            set
            {
                lock (SyncRoot)
                {
                    _controller.Link.ThrowIfDisposed();
                    _controller.Link.SetBacklight(value);
                    _controller.Prepare();
                }
            }
        }

        internal LcdController Chip => _controller;

        internal object SyncRoot => _controller.SyncRoot;

        /// <summary>
        /// Brings the module back from noise or a loss of power, and repaints it. A healthy screen does not flicker,
        /// so this may run on a timer. It sleeps for 60 ms first, in case the power has only just returned.
        /// </summary>
        /// <exception cref="IOException">The module does not answer.</exception>
        public void Recover()
        {
            lock (SyncRoot)
            {
                _controller.Restore();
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
                _controller.Link.ThrowIfDisposed();
                return !_controller.IsIntact();
            }
        }

        /// <summary>Closes the pins and devices that the display opened itself. The glass keeps its picture.</summary>
        public void Dispose()
        {
            lock (SyncRoot)
            {
                _controller.Link.Dispose();
            }

            GC.SuppressFinalize(this);
        }
    }
}
