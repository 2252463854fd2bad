using TestFrameworkShared;

namespace nanoFramework.TestFramework;

/// <summary>The checks that an on-device test makes.</summary>
public sealed class Assert
{
    /// <summary>Fails unless the two values are equal.</summary>
    public static void AreEqual(object? expected, object? actual, string message = "") =>
        IsTrue(Equals(expected, actual), $"Expected <{expected}> but found <{actual}>. {message}");

    /// <inheritdoc cref="AreEqual(object, object, string)"/>
    public static void AreEqual(bool expected, bool actual, string message = "") =>
        AreEqual((object)expected, actual, message);

    /// <inheritdoc cref="AreEqual(object, object, string)"/>
    public static void AreEqual(byte expected, byte actual, string message = "") =>
        AreEqual((object)expected, actual, message);

    /// <inheritdoc cref="AreEqual(object, object, string)"/>
    public static void AreEqual(char expected, char actual, string message = "") =>
        AreEqual((object)expected, actual, message);

    /// <inheritdoc cref="AreEqual(object, object, string)"/>
    public static void AreEqual(int expected, int actual, string message = "") =>
        AreEqual((object)expected, actual, message);

    /// <inheritdoc cref="AreEqual(object, object, string)"/>
    public static void AreEqual(uint expected, uint actual, string message = "") =>
        AreEqual((object)expected, actual, message);

    /// <inheritdoc cref="AreEqual(object, object, string)"/>
    public static void AreEqual(long expected, long actual, string message = "") =>
        AreEqual((object)expected, actual, message);

    /// <inheritdoc cref="AreEqual(object, object, string)"/>
    public static void AreEqual(string? expected, string? actual, string message = "") =>
        AreEqual((object?)expected, actual, message);

    /// <summary>Fails unless the condition holds.</summary>
    public static void IsTrue(bool condition, string message = "")
    {
        if (!condition)
        {
            throw new AssertFailedException(message);
        }
    }

    /// <summary>Fails if the condition holds.</summary>
    public static void IsFalse(bool condition, string message = "") => IsTrue(!condition, message);

    /// <summary>Fails unless the action throws exactly this type. A derived type does not count.</summary>
    public static void ThrowsException(Type exception, Action action, string message = "")
    {
        Exception? thrown = null;
        try
        {
            action();
        }
        catch (Exception caught)
        {
            thrown = caught;
        }

        IsTrue(thrown?.GetType() == exception, $"Expected {exception.Name} but caught <{thrown}>. {message}");
    }

    /// <summary>Ends the test as skipped, for this reason.</summary>
    public static void SkipTest(string? message = null) => throw new SkipTestException(message);
}
