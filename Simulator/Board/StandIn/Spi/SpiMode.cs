namespace System.Device.Spi;

/// <summary>The clock's idle level and the edge on which data is valid.</summary>
public enum SpiMode
{
    /// <summary>Idle low, valid on the rising edge.</summary>
    Mode0,

    /// <summary>Idle low, valid on the falling edge.</summary>
    Mode1,

    /// <summary>Idle high, valid on the falling edge.</summary>
    Mode2,

    /// <summary>Idle high, valid on the rising edge.</summary>
    Mode3,
}
