namespace nanoFramework.TestFramework;

/// <summary>Marks a class that the launcher searches for tests.</summary>
[AttributeUsage(AttributeTargets.Class)]
public class TestClassAttribute : Attribute;

/// <summary>Marks a test. It is called with a null <c>this</c>, so it can keep no instance state.</summary>
[AttributeUsage(AttributeTargets.Method)]
public class TestMethodAttribute : Attribute;

/// <summary>Marks a test and gives the arguments for one run of it.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public class DataRowAttribute(params object[] methodParameters) : Attribute
{
    /// <summary>The arguments.</summary>
    public object[] MethodParameters { get; } = methodParameters;
}

/// <summary>Marks a method that runs before the tests of its class. If it skips, they are skipped.</summary>
[AttributeUsage(AttributeTargets.Method)]
public class SetupAttribute : Attribute;

/// <summary>Marks a method that runs after the tests of its class.</summary>
[AttributeUsage(AttributeTargets.Method)]
public class CleanupAttribute : Attribute;
