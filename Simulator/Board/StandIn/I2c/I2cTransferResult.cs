namespace System.Device.I2c;

/// <summary>The outcome of an I2C transfer.</summary>
public readonly struct I2cTransferResult
{
    internal I2cTransferResult(I2cTransferStatus status, uint bytes) => (Status, BytesTransferred) = (status, bytes);

    /// <summary>The number of bytes; 0 after any failure, however many got through.</summary>
    public uint BytesTransferred { get; }

    /// <summary>How the transfer ended.</summary>
    public I2cTransferStatus Status { get; }
}
