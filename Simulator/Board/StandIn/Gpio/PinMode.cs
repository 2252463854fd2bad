namespace System.Device.Gpio;

/// <summary>How a pin is driven or pulled.</summary>
public enum PinMode
{
    /// <summary>A floating input.</summary>
    Input,

    /// <summary>An input that is pulled low.</summary>
    InputPullDown,

    /// <summary>An input that is pulled high.</summary>
    InputPullUp,

    /// <summary>Drives both levels.</summary>
    Output,

    /// <summary>Drives only low.</summary>
    OutputOpenDrain,

    /// <summary>Drives low and pulls high.</summary>
    OutputOpenDrainPullUp,

    /// <summary>Drives only high.</summary>
    OutputOpenSource,

    /// <summary>Drives high and pulls low.</summary>
    OutputOpenSourcePullDown,
}
