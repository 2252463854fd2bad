namespace System.Device.Spi;

/// <summary>Which data lines a bus uses. It makes no difference to a write.</summary>
public enum SpiBusConfiguration
{
    /// <summary>One line each way.</summary>
    FullDuplex,

    /// <summary>One line for both ways.</summary>
    HalfDuplex,

    /// <summary>One line, one way.</summary>
    Simplex,
}
