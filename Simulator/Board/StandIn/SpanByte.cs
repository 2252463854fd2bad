namespace System;

/// <summary>nanoFramework's window on a byte array.</summary>
public readonly ref struct SpanByte
{
    private readonly byte[]? _array;
    private readonly int _start;

    /// <summary>Covers a whole array.</summary>
    public SpanByte(byte[]? array)
        : this(array, 0, array?.Length ?? 0)
    {
    }

    /// <summary>Covers a part of an array.</summary>
    public SpanByte(byte[]? array, int start, int length)
    {
        CheckRange(start, length, array?.Length ?? 0);
        (_array, _start, Length) = (array, start, length);
    }

    /// <summary>A span of no bytes.</summary>
    public static SpanByte Empty => default;

    /// <summary>The number of bytes.</summary>
    public int Length { get; }

    /// <summary>Whether there are no bytes.</summary>
    public bool IsEmpty => Length == 0;

    /// <summary>A byte of the span.</summary>
    public byte this[int index]
    {
        get => _array![Locate(index)];
        set => _array![Locate(index)] = value;
    }

    /// <summary>Covers a whole array.</summary>
    public static implicit operator SpanByte(byte[]? array) => new(array);

    /// <summary>Copies the bytes to the start of another span.</summary>
    public void CopyTo(SpanByte destination) =>
        _array.AsSpan(_start, Length).CopyTo(destination._array.AsSpan(destination._start, destination.Length));

    /// <summary>The bytes from a position on.</summary>
    public SpanByte Slice(int start) => Slice(start, Length - start);

    /// <summary>A part of the span.</summary>
    public SpanByte Slice(int start, int length)
    {
        CheckRange(start, length, Length);
        return new SpanByte(_array, _start + start, length);
    }

    /// <summary>A copy of the bytes.</summary>
    public byte[] ToArray() => _array.AsSpan(_start, Length).ToArray();

    private static void CheckRange(int start, int length, int available)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, available - start);
    }

    private int Locate(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Length);
        return _start + index;
    }
}
