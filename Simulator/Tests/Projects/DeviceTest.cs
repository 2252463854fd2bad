using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.ExceptionServices;
using nanoFramework.TestFramework;

namespace LcdFirmware.Simulator.Tests.Projects;

/// <summary>One run of a nanoFramework test method, found and called as the real launcher does.</summary>
internal sealed record DeviceTest(string Name, MethodInfo Method, object[] Arguments)
{
    public static IEnumerable<DeviceTest> In(params IEnumerable<Type> types) =>
        from type in types
        where type.IsDefined(typeof(TestClassAttribute))
        from method in type.GetMethods()
        from row in Rows(method).Index()
        select new DeviceTest($"{type.Name}.{method.Name}.{row.Index}", method, row.Item);

    /// <summary>Runs the test between its class's set-up and clean-up. A skip there skips the test.</summary>
    public void Run()
    {
        CallAll<SetupAttribute>();
        try
        {
            Call(Method, Arguments);
        }
        finally
        {
            CallAll<CleanupAttribute>();
        }
    }

    private static object[][] Rows(MethodInfo method)
    {
        object[][] rows = [.. method.GetCustomAttributes<DataRowAttribute>().Select(row => row.MethodParameters)];
        return rows.Length == 0 && method.IsDefined(typeof(TestMethodAttribute)) ? [[]] : rows;
    }

    // The launcher makes no instance. Unlike Invoke, a delegate can pass a null 'this' on the desktop too.
    private static void Call(MethodInfo method, object[] arguments)
    {
        Type[] signature = [.. method.GetParameters().Select(parameter => parameter.ParameterType), method.ReturnType];
        try
        {
            method.CreateDelegate(Expression.GetDelegateType(signature), target: null).DynamicInvoke(arguments);
        }
        catch (TargetInvocationException wrapper) when (wrapper.InnerException is { } thrown)
        {
            ExceptionDispatchInfo.Throw(thrown);
        }
    }

    private void CallAll<TAttribute>()
    {
        MethodInfo[] methods = Method.ReflectedType!.GetMethods();
        foreach (MethodInfo method in methods.Where(method => method.IsDefined(typeof(TAttribute))))
        {
            Call(method, []);
        }
    }
}
