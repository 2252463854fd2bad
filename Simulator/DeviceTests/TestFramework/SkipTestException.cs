namespace nanoFramework.TestFramework;

/// <summary>Ends a test as skipped. The message is the reason.</summary>
public class SkipTestException(string? message = null, Exception? innerException = null)
    : Exception(message, innerException);
