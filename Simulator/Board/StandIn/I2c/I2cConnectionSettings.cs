namespace System.Device.I2c;

/// <summary>Where an I2C device is and how fast it is clocked.</summary>
public sealed class I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed)
{
    /// <summary>Settings for 400 kHz.</summary>
    public I2cConnectionSettings(int busId, int deviceAddress)
        : this(busId, deviceAddress, I2cBusSpeed.FastMode)
    {
    }

    /// <summary>The bus, counted from 1.</summary>
    public int BusId { get; } = busId;

    /// <summary>The 7-bit address.</summary>
    public int DeviceAddress { get; } = deviceAddress;

    /// <summary>The clock.</summary>
    public I2cBusSpeed BusSpeed { get; } = busSpeed;
}
