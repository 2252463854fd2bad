using LcdFirmware.App;
using LcdFirmware.Simulator.Board;

namespace LcdFirmware.Simulator.Cli;

/// <summary>The application never returns, so it is stopped from inside one of its pauses.</summary>
internal static class FirmwareRun
{
    /// <summary>Runs until that many frames are drawn, or <c>onPause</c> returns false.</summary>
    public static void Run(VirtualBoard board, Action program, int? frames, Func<TimeSpan, bool>? onPause = null)
    {
        void OnSlept(int milliseconds)
        {
            // The drivers' own sleeps are shorter, and come in the middle of an update.
            if (milliseconds >= Application.FramePause
                && (onPause?.Invoke(TimeSpan.FromMilliseconds(milliseconds)) == false
                    || (milliseconds == Application.FramePause && --frames == 0)))
            {
                throw new OperationCanceledException();
            }
        }

        board.Slept += OnSlept;
        try
        {
            program();
        }
        catch (OperationCanceledException)
        {
            // Stopped as asked.
        }
        finally
        {
            board.Slept -= OnSlept;
        }
    }
}
