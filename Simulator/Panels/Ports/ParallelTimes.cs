namespace LcdFirmware.Simulator.Panels;

/// <summary>A module sheet's bus timing at 5 V, in nanoseconds.</summary>
internal sealed record ParallelTimes(
    int Cycle, int WriteWidth, int ReadWidth, int AddressSetUp, int AddressHold, int DataSetUp, int DataHold,
    int DataDelay)
{
    public static ParallelTimes Hd44780 { get; } = new(
        Cycle: 500, WriteWidth: 230, ReadWidth: 230, AddressSetUp: 40, AddressHold: 10, DataSetUp: 80, DataHold: 10,
        DataDelay: 160);

    public static ParallelTimes Sbn1661 { get; } = new(
        Cycle: 1000, WriteWidth: 80, ReadWidth: 100, AddressSetUp: 20, AddressHold: 10, DataSetUp: 80, DataHold: 10,
        DataDelay: 90);

    public static ParallelTimes St7920 { get; } = new(
        Cycle: 1200, WriteWidth: 140, ReadWidth: 140, AddressSetUp: 10, AddressHold: 20, DataSetUp: 40, DataHold: 20,
        DataDelay: 100);
}
