using System;
using System.IO;
using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>One display in service. If it stops answering, that is reported once and the others go on.</summary>
    internal sealed class Station
    {
        private const int FramesBetweenRecoveries = 120;

        private readonly Lcd _lcd;
        private Dashboard _dashboard;
        private bool _isSilent;

        public Station(Lcd lcd) => _lcd = lcd;

        public void Test()
        {
            try
            {
                Log(SelfTest.Run(_lcd).Message);
                SelfTest.ShowTestCard(_lcd);
            }
            catch (IOException error)
            {
                OnSilence(error);
            }
        }

        public void Show(Readings readings)
        {
            try
            {
                _dashboard ??= Dashboard.For(_lcd);
                _dashboard.Show(readings);

                // Noise goes unnoticed on a write-only bus, so the picture is sent again now and then.
                if (readings.Frame % FramesBetweenRecoveries == 0)
                {
                    _lcd.Recover();
                }

                if (_isSilent)
                {
                    _isSilent = false;
                    Log("The module answers again.");
                }
            }
            catch (IOException error)
            {
                OnSilence(error);
            }
        }

        // Nothing else needs doing: the library sets the module up and repaints it once it answers.
        private void OnSilence(IOException error)
        {
            if (!_isSilent)
            {
                _isSilent = true;
                Log(error.Message);
            }
        }

        private void Log(string message) => Console.WriteLine(_lcd.GetType().Name + ": " + message);
    }
}
