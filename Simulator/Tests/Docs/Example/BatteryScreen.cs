using LcdFirmware.Displays;

namespace LcdFirmware.Simulator.Tests.Docs.Example;

public static class BatteryScreen
{
    public static void Draw(Canvas canvas, int percent)
    {
        canvas.Clear();
        canvas.DrawProgressBar(0, 0, 14, 7, percent);
        canvas.FillRectangle(14, 2, 2, 3);
        canvas.DrawString(18, 0, percent + "%");
        canvas.Flush();
    }
}
