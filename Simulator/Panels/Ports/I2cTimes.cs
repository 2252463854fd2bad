namespace LcdFirmware.Simulator.Panels;

/// <summary>The least times of an I2C speed class, in nanoseconds.</summary>
/// <param name="Cycle">From one clock to the next.</param>
/// <param name="Low">SCL low, and the idle bus between a stop and a start.</param>
/// <param name="High">SCL high, the hold of a start and the set-up of a stop.</param>
/// <param name="StartSetUp">SCL high before a start.</param>
/// <param name="DataSetUp">SDA steady before SCL rises.</param>
internal sealed record I2cTimes(int Cycle, int Low, int High, int StartSetUp, int DataSetUp)
{
    public static I2cTimes Standard { get; } = new(10_000, 4_700, 4_000, 4_700, 250);

    public static I2cTimes Fast { get; } = new(2_500, 1_300, 600, 600, 100);
}
