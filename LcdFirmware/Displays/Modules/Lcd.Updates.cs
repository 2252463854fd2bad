using System;
using System.Threading;

namespace LcdFirmware.Displays
{
    // When the console reaches the glass: at once, at the end of a batch, or again after a failure.
    public abstract partial class Lcd
    {
        private int _batchDepth;
        private bool _showFailed;

        /// <summary>
        /// Holds back the console until the result is disposed, and then sends the difference: clear and redraw
        /// everything in a <c>using</c> block, with no flicker. Other threads wait meanwhile. Batches nest.
        /// </summary>
        /// <returns>What ends the batch, on the same thread.</returns>
        public IDisposable Batch()
        {
            Chip.Link.ThrowIfDisposed();
            Monitor.Enter(SyncRoot);
            _batchDepth++;
            return new OpenBatch(this);
        }

        /// <summary>Makes the last update again if the bus failed before the controller had all of it.</summary>
        internal virtual void FinishUpdate()
        {
            if (_showFailed && _console != null)
            {
                Show();
            }
        }

        private void Show()
        {
            if (_batchDepth == 0)
            {
                _showFailed = true;
                _console.Show();
                _showFailed = false;
            }
            else
            {
                _console.Screen.Hold();
            }
        }

        private void EndBatch()
        {
            try
            {
                _batchDepth--;
                Open();
                Show();
            }
            finally
            {
                Monitor.Exit(SyncRoot);
            }
        }

        private sealed class OpenBatch : IDisposable
        {
            private Lcd _lcd;

            public OpenBatch(Lcd lcd) => _lcd = lcd;

            public void Dispose()
            {
                Lcd lcd = _lcd;
                _lcd = null;
                lcd?.EndBatch();
            }
        }
    }
}
