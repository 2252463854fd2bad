using System;
using static LcdFirmware.Displays.TextInstruction;

namespace LcdFirmware.Displays
{
    // The way from any state to the one in our copy.
    public sealed partial class St7920
    {
        /// <summary>Restores after a pulse on RST, the only way to a known state of the reverse toggles.</summary>
        internal void ResetAndRestore()
        {
            Link.ThrowIfDisposed();
            if (!Link.HasResetPin)
            {
                throw new InvalidOperationException("A reset needs a resetPin.");
            }

            Link.Connect();
            Link.PulseReset();
            SetUp(firstTime: false, wasReset: true);
            Link.IsLost = false;
        }

        internal override void SetUp(bool firstTime) => SetUp(firstTime, wasReset: false);

        private void SetUp(bool firstTime, bool wasReset)
        {
            // Graphics stay off until their RAM is right, unless they may be on the glass already.
            bool graphicsOn = firstTime || _graphicsOn;
            _graphicsOn = graphicsOn && !firstTime && !wasReset;
            try
            {
                WakeUp();
                SendSleep();
                SendScroll();
                SetUpText(firstTime);

                // Icons first: a chip that has no such RAM may take them for dots.
                Paint(IconRam);
                PaintGraphics();
                UseSet(extended: true);
            }
            finally
            {
                _graphicsOn = graphicsOn;
            }

            Link.Write(Function);
            for (int line = 0; wasReset && line < Rows; line++)
            {
                if ((_reversedLines & (1 << line)) != 0)
                {
                    Link.Write(Reverse | line);
                }
            }

            SendDisplayControl();
            if (firstTime)
            {
                // The canvas is the likeliest first user.
                UseSet(extended: true);
            }
        }

        // Ends in the extended set: that is one change away from power-on and from where the driver mostly rests.
        private void WakeUp()
        {
            _extended = true;
            if (Link.IsFourBit)
            {
                // Nibbles 2 select the basic set however they pair up; from there the HD44780's way back into step
                // changes the bus width alone.
                WakeUp(FunctionSet, 3);
                WakeUp(FunctionSet | EightBit, 3);
                WakeUp(FunctionSet, 1);
            }
            else
            {
                WakeUp(Function, 3);
            }

            // Twice, since a chip that was not as we assumed may take only one change at a time.
            for (int count = 0; count < 2; count++)
            {
                Link.Write(Function);
                Link.Pause(WakeUpTime);
            }
        }

        private void WakeUp(int instruction, int count)
        {
            for (; count > 0; count--)
            {
                Link.WriteInOneStrobe(instruction);
                Link.Pause(WakeUpTime);
            }
        }

        private void PaintGraphics()
        {
            if (Rams[GraphicsRam] != null)
            {
                Paint(GraphicsRam);
                return;
            }

            var blank = new byte[LineBytes];
            for (int index = 0; index < VisibleBytes; index += LineBytes)
            {
                WriteRun(GraphicsRam, index, blank, 0, LineBytes);
            }
        }
    }
}
