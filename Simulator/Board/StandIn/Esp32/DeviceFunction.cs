using System.Diagnostics.CodeAnalysis;

namespace nanoFramework.Hardware.Esp32;

/// <summary>A line of an ESP32 peripheral.</summary>
[SuppressMessage("Naming", "CA1707", Justification = "The names are those of the real package.")]
public enum DeviceFunction
{
    /// <summary>Data out of SPI bus 1.</summary>
    SPI1_MOSI = 0x10100,

    /// <summary>Data into SPI bus 1.</summary>
    SPI1_MISO,

    /// <summary>The clock of SPI bus 1.</summary>
    SPI1_CLOCK,

    /// <summary>Data out of SPI bus 2.</summary>
    SPI2_MOSI = 0x10200,

    /// <summary>Data into SPI bus 2.</summary>
    SPI2_MISO,

    /// <summary>The clock of SPI bus 2.</summary>
    SPI2_CLOCK,

    /// <summary>SDA of I2C bus 1.</summary>
    I2C1_DATA = 0x20100,

    /// <summary>SCL of I2C bus 1.</summary>
    I2C1_CLOCK,

    /// <summary>SDA of I2C bus 2.</summary>
    I2C2_DATA = 0x20200,

    /// <summary>SCL of I2C bus 2.</summary>
    I2C2_CLOCK,
}
