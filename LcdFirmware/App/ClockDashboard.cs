using LcdFirmware.Displays;

namespace LcdFirmware.App
{
    /// <summary>For 16x2 cells: the time in big digits.</summary>
    internal sealed class ClockDashboard : Dashboard
    {
        private readonly BigDigits _time;

        public ClockDashboard(Lcd lcd) => _time = new BigDigits(lcd, left: 0, top: 0, width: 16);

        public override void Show(Readings readings) => _time.Show(readings.TimeText, Alignment.Center);
    }
}
