using System.Runtime.InteropServices;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Printing;

/// <summary>Takes over the terminal to show panels in real time, and gives it back as it was.</summary>
internal sealed class LiveView : IDisposable
{
    // The alternate screen, with no cursor and no line wrap; and back.
    private const string Enter = "\e[?1049h\e[?25l\e[?7l";
    private const string Leave = "\e[?7h\e[?25h\e[?1049l";
    private const string Home = "\e[H";
    private const string ClearLine = "\e[K";
    private const string ClearBelow = "\e[J";
    private const int FramesPerPage = 20;

    private readonly TextWriter _terminal;
    private readonly PosixSignalRegistration[] _signals;
    private readonly TaskCompletionSource _stop = new();
    private readonly bool _coloured = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
    private int _frame;

    public LiveView(TextWriter terminal)
    {
        _terminal = terminal;
        _signals = [StopOn(PosixSignal.SIGINT), StopOn(PosixSignal.SIGTERM)];
        terminal.Write(Enter);
    }

    public static bool IsTerminal(TextWriter output) =>
        output == Console.Out && !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Shows the panels for a while. Returns false once the user has asked to stop.</summary>
    public bool Show(IReadOnlyList<Panel> panels, TimeSpan time)
    {
        // A terminal that does not tell its size reports 0.
        int width = Console.WindowWidth > 0 ? Console.WindowWidth : 80;
        int height = Console.WindowHeight > 0 ? Console.WindowHeight : 24;

        // The last row is for the status, and clearing a line would take the last column with it.
        IReadOnlyList<string[]> pages = TerminalLayout.Pages(panels, width - 1, height - 1, _coloured);
        int page = _frame++ / FramesPerPage % pages.Count;
        string status = pages.Count > 1
            ? $"Ctrl+C stops. Page {page + 1} of {pages.Count}: a larger window shows all at once."
            : "Ctrl+C stops.";
        _terminal.Write($"{Home}{string.Join($"{ClearLine}\r\n", [.. pages[page], status])}{ClearBelow}");
        return !_stop.Task.Wait(time);
    }

    public void Dispose()
    {
        _terminal.Write(Leave);
        Array.ForEach(_signals, signal => signal.Dispose());
    }

    private PosixSignalRegistration StopOn(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
    {
        context.Cancel = true;
        _stop.TrySetResult();
    });
}
