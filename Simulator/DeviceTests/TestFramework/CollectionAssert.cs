using System.Collections;

namespace nanoFramework.TestFramework;

/// <summary>Checks on arrays and lists.</summary>
public sealed class CollectionAssert
{
    /// <summary>Fails unless both hold equal elements in the same order.</summary>
    public static void AreEqual(ICollection expected, ICollection actual, string message = "")
    {
        object[] wanted = [.. expected.Cast<object>()];
        object[] found = [.. actual.Cast<object>()];
        Assert.IsTrue(
            wanted.SequenceEqual(found),
            $"Expected <{string.Join(", ", wanted)}> but found <{string.Join(", ", found)}>. {message}");
    }
}
