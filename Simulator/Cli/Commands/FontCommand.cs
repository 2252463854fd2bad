using System.CommandLine;
using LcdFirmware.Simulator.Cli.Assets;

namespace LcdFirmware.Simulator.Cli.Commands;

/// <summary>lcdsim font: a BDF font as a C# class.</summary>
internal sealed class FontCommand : GeneratorCommand
{
    private readonly Option<string[]> _characters = new("--chars")
    {
        Description = "Characters to keep, as they are typed. Without --chars or --range, all are kept.",
        HelpName = "text",
    };

    private readonly Option<string[]> _ranges = new("--range")
    {
        Description = "Characters to keep, as hexadecimal Unicode codes: 20-7E,B0,U+0410-U+044F.",
        HelpName = "codes",
    };

    private readonly Option<string> _charset = new("--charset")
    {
        Description = "What the font's codes mean, if it does not say or is wrong: unicode, koi8-r, cp437...",
    };

    private readonly Option<bool> _proportional = new("--proportional")
    {
        Description = "Trim each character to its dots and one blank column.",
    };

    private readonly Option<bool> _crop = new("--crop")
    {
        Description = "Drop the top and bottom rows that none of the kept characters uses.",
    };

    public FontCommand()
        : base(
            "font",
            "Turn a BDF font into C# source for a firmware.",
            "lcdsim font 9x15.bdf --range 20-7E --chars \"°µ€\" --output MenuFont.cs",
            input: "The BDF font.")
    {
        Add(_characters);
        Add(_ranges);
        Add(_charset);
        Add(_proportional);
        Add(_crop);
    }

    protected override IAsset Convert(string path, ParseResult arguments, ICollection<string> warnings)
    {
        var selection = new CharacterSelection(
            arguments.GetValue(_characters) ?? [], arguments.GetValue(_ranges) ?? []);
        return InputFile.Read(path, stream =>
        {
            BdfFont font = BdfReader.Read(stream, selection.Contains, arguments.GetValue(_charset));
            selection.CheckAgainst([.. font.Glyphs.Keys], warnings);
            return FontLayout.Arrange(font, arguments.GetValue(_proportional), arguments.GetValue(_crop));
        });
    }
}
