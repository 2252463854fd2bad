namespace LcdFirmware.Simulator.Cli.Options;

/// <summary>Picks a value by its name on the command line, in any case.</summary>
internal static class Choice
{
    public static T? Find<T>(IEnumerable<T> values, Func<T, string> nameOf, string name)
        where T : struct =>
        values.Where(value => name.Equals(nameOf(value), StringComparison.OrdinalIgnoreCase))
            .Cast<T?>()
            .FirstOrDefault();
}
