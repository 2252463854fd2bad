using System.CommandLine;
using System.Globalization;

namespace LcdFirmware.Simulator.Cli.Options;

/// <summary>--module, --bus and --size: which module, wired how.</summary>
internal sealed class ModuleOptions
{
    private static readonly string ModuleNames = string.Join(", ", Enum.GetValues<LcdModule>().Select(NameOf));

    private readonly Option<string> _module = new("--module", "-m") { Description = $"One of {ModuleNames}." };

    private readonly Option<string> _bus = new("--bus")
    {
        Description = "How the module is wired, if it has that bus. A backpack is a PCF8574 on the CFAH1602B.",
        HelpName = string.Join('|', Enum.GetValues<LcdBus>().Select(NameOf)),
    };

    private readonly Option<string> _size = new("--size")
    {
        Description = "Other HD44780 glass in place of the CFAH1602B's 16x2, such as 20x4.",
        HelpName = "columns x rows",
    };

    /// <summary>Adds the options to a command.</summary>
    public ModuleOptions(Command command, bool required = true, bool hasSize = true)
    {
        _module.Required = required;
        command.Add(_module);
        command.Add(_bus);
        if (hasSize)
        {
            command.Add(_size);
        }
    }

    public static string NameOf(LcdModule lcdModule) => $"{lcdModule}".ToUpperInvariant();

    public static string NameOf(LcdBus bus) => bus switch
    {
        LcdBus.FourBit => "4bit",
        LcdBus.EightBit => "8bit",
        _ => $"{bus}".ToLowerInvariant(),
    };

    /// <summary>Whether the user chose the bus, rather than taking the module's usual one.</summary>
    public bool HasBus(ParseResult arguments) => arguments.GetValue(_bus) is not null;

    /// <summary>The module that was asked for, for a command that requires one.</summary>
    public DisplaySetup Read(ParseResult arguments) => ReadAll(arguments).Single();

    /// <summary>The module that was asked for, or else all four on their usual buses.</summary>
    public IReadOnlyList<DisplaySetup> ReadAll(ParseResult arguments)
    {
        (string? bus, string? size) = (arguments.GetValue(_bus), arguments.GetValue(_size));
        if (arguments.GetValue(_module) is not string name)
        {
            return (bus ?? size) is null
                ? [.. Enum.GetValues<LcdModule>().Select(lcdModule => new DisplaySetup(lcdModule))]
                : throw new UsageException($"{(bus is null ? _size : _bus).Name} needs --module.");
        }

        var setup = new DisplaySetup(ParseModule(name));
        setup = bus is null ? setup : setup with { Bus = ParseBus(setup.Module, bus) };
        return [size is null ? setup : WithSize(setup, size)];
    }

    // What follows a hyphen in a part number is the colour and the temperature range.
    private static LcdModule ParseModule(string name) =>
        Choice.Find(Enum.GetValues<LcdModule>(), NameOf, name.Split('-')[0])
        ?? throw new UsageException($"'{name}' is not a module. Use {ModuleNames}.");

    private static LcdBus ParseBus(LcdModule lcdModule, string name)
    {
        IReadOnlyList<LcdBus> buses = DisplaySetup.BusesOf(lcdModule);
        return Choice.Find(buses, NameOf, name) ?? throw new UsageException(
            $"The {NameOf(lcdModule)} has no '{name}' bus. Use {string.Join(", ", buses.Select(NameOf))}.");
    }

    private static DisplaySetup WithSize(DisplaySetup setup, string size)
    {
        static int Number(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out int value) ? value : 0;
        if (setup.Module != LcdModule.Cfah1602B)
        {
            throw new UsageException($"--size is for the CFAH1602B; the {NameOf(setup.Module)} has one size.");
        }

        int[] numbers = [.. size.Split('x', 'X').Select(Number)];
        return numbers is [>= 1 and <= 40, 2] or [>= 1 and <= 20, 4]
            ? setup with { Columns = numbers[0], Rows = numbers[1] }
            : throw new UsageException($"--size must be from 1x2 to 40x2 or from 1x4 to 20x4, not '{size}'.");
    }
}
