namespace LcdFirmware.Simulator.Board;

/// <summary>A panel's end of a wire.</summary>
internal sealed class Terminal(Connection connection, Signal signal, McuPin? pin, bool grounded)
{
    public Connection Connection { get; } = connection;

    public Signal Signal { get; } = signal;

    /// <summary>Where the wire is meant to go.</summary>
    public McuPin? Pin { get; } = pin;

    public bool IsWired => Pin is not null;

    public bool IsGrounded { get; } = grounded;

    public Net Net { get; set; } = new();

    public bool? Drive => Signal.IsIn(Connection.Output.Pins) ? Signal.IsIn(Connection.Output.Levels) : null;

    public bool IsPulledUp => Connection.Panel.IsPowered && Signal.IsIn(Connection.Panel.PullUps);
}
