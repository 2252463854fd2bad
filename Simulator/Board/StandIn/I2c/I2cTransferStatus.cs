namespace System.Device.I2c;

/// <summary>How an I2C transfer ended.</summary>
public enum I2cTransferStatus
{
    /// <summary>It failed for another reason.</summary>
    UnknownError,

    /// <summary>Every byte was acknowledged.</summary>
    FullTransfer,

    /// <summary>A line was held low.</summary>
    ClockStretchTimeout,

    /// <summary>Some bytes were acknowledged. Neither ESP32 nor STM32 ever reports this.</summary>
    PartialTransfer,

    /// <summary>The address, or any later byte, was not acknowledged.</summary>
    SlaveAddressNotAcknowledged,
}
