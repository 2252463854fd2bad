namespace LcdFirmware.Simulator.Panels;

/// <summary>The levels of all pins, as a <see cref="SignalSet"/>, from a time in nanoseconds.</summary>
internal readonly record struct Sample(long Time, int Levels);
