namespace System.Device.Spi;

/// <summary>The order of the bits in a byte.</summary>
public enum DataFlow
{
    /// <summary>Bit 7 first.</summary>
    MsbFirst,

    /// <summary>Bit 0 first.</summary>
    LsbFirst,
}
