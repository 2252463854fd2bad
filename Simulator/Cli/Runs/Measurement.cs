using LcdFirmware.App;

namespace LcdFirmware.Simulator.Cli;

/// <summary>What one update costs: virtual time, bytes that the controller executes, and native pin calls.</summary>
internal sealed record Cost(double Milliseconds, double Bytes, double PinCalls);

/// <summary>The costs of the firmware's <see cref="Workload"/> on one display.</summary>
internal sealed record Measurement(Cost Screen, Cost Digit, Cost Idle)
{
    // Back to back, so that each update also pays for the wait that the one before left.
    private const int Repeats = 2;

    public static Measurement Of(VirtualDisplay display)
    {
        var workload = new Workload(display.Lcd);
        return new Measurement(
            CostOf(display, workload.ShowNewScreen),
            CostOf(display, workload.ShowNewDigit),
            CostOf(display, workload.ShowSameAgain));
    }

    private static Cost CostOf(VirtualDisplay display, Action update)
    {
        update();
        (long time, long bytes, long calls) = (display.Board.Now, display.Panel.BytesExecuted, display.Board.PinCalls);
        for (int count = 0; count < Repeats; count++)
        {
            update();
        }

        return new Cost(
            (display.Board.Now - time) / 1e6 / Repeats,
            (double)(display.Panel.BytesExecuted - bytes) / Repeats,
            (double)(display.Board.PinCalls - calls) / Repeats);
    }
}
