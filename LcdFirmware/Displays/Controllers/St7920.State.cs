using static LcdFirmware.Displays.TextInstruction;

namespace LcdFirmware.Displays
{
    // The two instruction sets, and the fold of 256x32 dots into 128x64.
    public sealed partial class St7920 : IDotController
    {
        // Microseconds at 470 kHz, the slowest rated oscillator.
        internal const int ExecutionTime = 83;

        // Departs from the datasheet. With the microsecond that the serial link adds, this is a 500 kHz clock.
        internal const int PrinterExecutionTime = 31;

        // The extended set.
        private const int StandbyInstruction = 0x01;
        private const int SelectAddressKind = 0x02;
        private const int ScrollAddresses = 0x01;
        private const int Reverse = 0x04;
        private const int Sleep = 0x08;
        private const int Awake = 0x04;
        private const int Extended = 0x04;
        private const int ShowGraphics = 0x02;
        private const int SetScrollOrIconAddress = 0x40;
        private const int SetGraphicsAddress = 0x80;

        private const int GraphicsRam = (int)St7920Ram.Graphics;
        private const int IconRam = (int)St7920Ram.Icons;
        private const int LineBytes = 32;
        private const int GraphicsLines = 64;
        private const int VisibleLines = 32;
        private const int VisibleBytes = VisibleLines * LineBytes;
        private const int TextBytes = 128;
        private const int IconBytes = 30;

        private bool _extended;
        private bool _graphicsOn;
        private bool _scrollSelected;
        private bool _sleeping;
        private int _scroll;
        private int _reversedLines;

        internal St7920(Link link)
            : base(link, ramCount: 4, wordSize: 2, TextBytes)
        {
        }

        internal override int SlowInstructionTime => 1900;

        internal override int ShiftPeriod => LineBytes / 2;

        internal override int GlyphRamSize => GlyphCount * GlyphSize;

        // The G bit goes along in the basic set too, so that switching sets changes one bit only.
        private int Function => FunctionSet
            | (Link.IsFourBit ? 0 : EightBit) | (_extended ? Extended : 0) | (_graphicsOn ? ShowGraphics : 0);

        FrameBuffer IDotController.CreateFrameBuffer() => FrameBuffer.InRows(128, 2 * VisibleLines);

        void IDotController.Show(FrameBuffer frame)
        {
            const int RowBytes = LineBytes / 2;
            TouchedArea touched = frame.Touched;
            AllocateGraphics(hiddenLinesToo: false);
            for (int line = 0; line < VisibleLines; line++)
            {
                // A line runs on from a row of the upper half into the same row of the lower.
                for (int half = 0; half < 2; half++)
                {
                    int row = line + (half * VisibleLines);
                    if (touched.Contains(row))
                    {
                        int first = row * RowBytes;
                        int shift = (line * LineBytes) + (half * RowBytes) - first;
                        Update(frame.Bytes, first + touched.Start(row), first + touched.End(row), GraphicsRam, shift);
                    }
                }
            }
        }

        internal override void ResetView()
        {
            if (_scroll != 0)
            {
                VerticalScroll = 0;
            }

            base.ResetView();
        }

        internal override int LineLength(int ram) => ram == IconRam ? IconBytes : LineBytes;

        internal override int DisplayRamSize(int ram) =>
            ram == TextRam ? TextBytes : ram == GraphicsRam ? VisibleBytes : 0;

        internal override int ReadableBits(int ram) => ram == IconRam ? 0 : 0xFF;

        internal override void SendBasic(int instruction)
        {
            UseSet(extended: false);
            Link.Write(instruction);
        }

        internal override int AddressInstruction(int ram, int index)
        {
            if (_scrollSelected && (ram == GlyphRam || ram == IconRam))
            {
                SendExtended(SelectAddressKind);
                _scrollSelected = false;
            }

            UseSet(extended: ram >= GraphicsRam);
            switch (ram)
            {
                case TextRam:
                    return SetTextAddress | (index / 2);
                case GlyphRam:
                    return SetGlyphAddress | (index / 2);
                case IconRam:
                    return SetScrollOrIconAddress | (index / 2);
                default:
                    Link.Write(SetGraphicsAddress | (index / LineBytes));
                    return SetGraphicsAddress | (index % LineBytes / 2);
            }
        }

        internal override void SkipStaleRead(ParallelLink reader, byte[] bytes, int offset) =>
            reader.Read(bytes, offset, 1);

        internal override int Step(int index, int direction) => CursorRam == GraphicsRam
            ? index - (index % LineBytes) + ((index + 2) % LineBytes)
            : base.Step(index, direction);

        private void AllocateGraphics(bool hiddenLinesToo)
        {
            // Start-up has cleared the visible lines.
            Rams[GraphicsRam] ??= new byte[VisibleBytes];
            if (hiddenLinesToo)
            {
                Allocate(GraphicsRam, GraphicsLines * LineBytes);
            }
        }

        private void UseSet(bool extended)
        {
            if (extended != _extended)
            {
                _extended = extended;
                ForgetCounter();
                Link.Write(Function);
            }
        }

        private void SendExtended(int instruction)
        {
            UseSet(extended: true);
            Link.Write(instruction);
        }

        private void SendSleep() => SendExtended(_sleeping ? Sleep : Sleep | Awake);

        private void SendScroll()
        {
            SendExtended(SelectAddressKind | ScrollAddresses);
            _scrollSelected = true;
            Link.Write(SetScrollOrIconAddress | _scroll);
            ForgetCounter();
        }
    }
}
