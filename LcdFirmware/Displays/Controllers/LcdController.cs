using System;
using System.IO;

namespace LcdFirmware.Displays
{
    /// <summary>A module's controller, for instructions that the console and the canvas have no word for.</summary>
    /// <remarks>
    /// The driver keeps a copy of all that it has written. What these members write or move stays until the console
    /// or the canvas next updates the glass, and puts its own picture back. Settings that only change how the picture
    /// looks, such as <see cref="DisplayOn"/>, stay for good.
    /// </remarks>
    public abstract class LcdController
    {
        private const int LargestRamCheckedWhole = 128;
        private const int ChecksPerRound = 4;

        internal readonly Link Link;

        /// <summary>A copy of each RAM of the module; null for one that has not been used.</summary>
        internal readonly byte[][] Rams;

        /// <summary>The bytes that share one address.</summary>
        internal readonly int WordSize;

        /// <summary>Counts direct changes to RAM, so that the layers above know when to compare everything.</summary>
        internal int DirectWrites;

        private int _checks;

        internal LcdController(Link link, int ramCount, int wordSize)
        {
            Link = link;
            Rams = new byte[ramCount][];
            WordSize = wordSize;
        }

        /// <summary>Whether the glass shows anything. RAM is kept either way.</summary>
        public abstract bool DisplayOn { get; set; }

        internal object SyncRoot => Link.SyncRoot;

        /// <summary>The link, for a call that reads.</summary>
        internal ParallelLink Reader => Link.Reads != ReadMode.None
            ? (ParallelLink)Link
            : throw new InvalidOperationException("Reading needs a parallel bus, a readWritePin and LcdOptions.Reads.");

        /// <summary>Sets the module up for the first time; if that fails, nothing stays open.</summary>
        internal void Start()
        {
            lock (SyncRoot)
            {
                try
                {
                    Link.Connect();
                    SetUp(firstTime: true);
                }
                catch (Exception error)
                {
                    if (Link.Reads != ReadMode.BusyFlag || !(error is IOException))
                    {
                        Link.Dispose();
                        throw;
                    }

                    // A stuck busy flag is a wiring fault, and the self-test needs a display to name it.
                    Reader.IsBlind = true;
                    SetUp(firstTime: true);
                    Reader.IsBlind = false;
                }
            }
        }

        /// <summary>Comes first in every call, inside the lock: makes good what a failed transfer has lost.</summary>
        internal void Prepare()
        {
            Link.ThrowIfDisposed();
            if (Link.IsLost)
            {
                Restore();
            }
        }

        /// <summary>Brings the module from any state to the one in our copy.</summary>
        internal void Restore()
        {
            Link.ThrowIfDisposed();
            Link.Connect();
            SetUp(firstTime: false);
            Link.IsLost = false;
        }

        /// <summary>Sends those bytes from start to end that differ from a RAM, where they lie shifted.</summary>
        internal void Update(byte[] wanted, int start, int end, int ram, int shift)
        {
            byte[] shown = Rams[ram];
            int wordMask = WordSize - 1;

            // An address is as long as a word. A gap that is no dearer than a new run is sent along.
            int reach = (2 * WordSize) + Link.RunOverhead;
            for (int index = start; index < end; index++)
            {
                if (wanted[index] != shown[index + shift])
                {
                    int first = index & ~wordMask;
                    int last = index;
                    while (++index < end)
                    {
                        if (wanted[index] != shown[index + shift])
                        {
                            last = index;
                        }
                        else if (index >= (last | wordMask) + reach)
                        {
                            break;
                        }
                    }

                    // The copy goes first: if the transfer fails, Prepare sends all of it again.
                    int count = (last | wordMask) + 1 - first;
                    Array.Copy(wanted, first, shown, first + shift, count);
                    WriteRun(ram, first + shift, shown, first + shift, count);
                }
            }
        }

        /// <summary>Writes a RAM from our copy, from a given byte on.</summary>
        internal void Paint(int ram, int start = 0)
        {
            byte[] bytes = Rams[ram];
            int length = LineLength(ram);
            for (int index = start; bytes != null && index < bytes.Length; index += length)
            {
                WriteRun(ram, index, bytes, index, length);
            }
        }

        /// <summary>Whether the status and the RAM read back as written. Dots are read a quarter at a time.</summary>
        internal bool IsIntact()
        {
            _checks = (_checks + 1) % ChecksPerRound;
            try
            {
                bool intact = Reader != null && !Link.IsLost && StatusMatches();
                for (int ram = 0; intact && ram < Rams.Length; ram++)
                {
                    intact = Rams[ram] == null || (Rams[ram].Length <= LargestRamCheckedWhole
                        ? RamMatches(ram, 0, 1)
                        : RamMatches(ram, _checks, ChecksPerRound));
                }

                Settle();
                return intact;
            }
            catch (IOException)
            {
                return false;
            }
        }

        internal bool RamMatches(int ram, int firstLine, int lineStep)
        {
            byte[] expected = Rams[ram];
            int readable = ReadableBits(ram);
            var line = new byte[LineLength(ram)];
            for (int start = firstLine * line.Length; start < expected.Length; start += lineStep * line.Length)
            {
                ReadRun(ram, start, line, 0, line.Length);
                for (int index = 0; index < line.Length; index++)
                {
                    if (((line[index] ^ expected[start + index]) & readable) != 0)
                    {
                        return false;
                    }
                }
            }

            return true;
        }

        /// <summary>Wakes the controller from any state, sets every register and paints every RAM.</summary>
        /// <param name="firstTime">Whether the glass may go dark meanwhile.</param>
        internal abstract void SetUp(bool firstTime);

        /// <summary>Undoes direct calls that have moved the picture, such as a shift or a scroll.</summary>
        internal abstract void ResetView();

        /// <summary>Comes last in a call that has moved the address counter.</summary>
        internal virtual void Settle()
        {
        }

        /// <summary>The bytes that can be written or read after one address.</summary>
        internal abstract int LineLength(int ram);

        /// <summary>The size of a RAM that holds the picture, or 0 for any other.</summary>
        internal abstract int DisplayRamSize(int ram);

        /// <summary>The bits of each byte that are sure to read back as written.</summary>
        internal virtual int ReadableBits(int ram) => 0xFF;

        internal abstract void WriteRun(int ram, int index, byte[] bytes, int offset, int count);

        internal abstract void ReadRun(int ram, int index, byte[] bytes, int offset, int count);

        internal abstract bool StatusMatches();
    }
}
