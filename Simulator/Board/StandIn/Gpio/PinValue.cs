namespace System.Device.Gpio;

/// <summary>A level, high or low.</summary>
[Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1066", Justification = "nanoCLR has no generic interfaces.")]
public readonly struct PinValue
{
    private readonly bool _high;

    private PinValue(bool high) => _high = high;

    /// <summary>The high level.</summary>
    public static PinValue High => new(true);

    /// <summary>The low level.</summary>
    public static PinValue Low => new(false);

    /// <summary>Any number but 0 is high.</summary>
    public static implicit operator PinValue(int value) => new(value != 0);

    /// <summary>True is high.</summary>
    public static implicit operator PinValue(bool value) => new(value);

    /// <summary>High is 1.</summary>
    public static explicit operator byte(PinValue value) => (byte)(int)value;

    /// <summary>High is 1.</summary>
    public static explicit operator int(PinValue value) => value._high ? 1 : 0;

    /// <summary>High is true.</summary>
    public static explicit operator bool(PinValue value) => value._high;

    /// <summary>Whether two levels are the same.</summary>
    public static bool operator ==(PinValue a, PinValue b) => a.Equals(b);

    /// <summary>Whether two levels differ.</summary>
    public static bool operator !=(PinValue a, PinValue b) => !a.Equals(b);

    /// <summary>Whether this is the same level as another.</summary>
    public bool Equals(PinValue other) => _high == other._high;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is PinValue other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (int)this;

    /// <inheritdoc/>
    public override string ToString() => _high ? "High" : "Low";
}
