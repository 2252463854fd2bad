using System.Text;
using System.Text.RegularExpressions;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>Translates the codes of a font to Unicode.</summary>
internal static partial class Charset
{
    /// <summary>Finds the translation for an X11 charset name. It gives -1 for a code with no character.</summary>
    public static Func<int, int> ToUnicode(string name)
    {
        if (SameAsUnicode().IsMatch(name))
        {
            return code => code;
        }

        Match codePage = CodePage().Match(name);
        Encoding? encoding = codePage.Success
            ? CodePagesEncodingProvider.Instance.GetEncoding(int.Parse(codePage.Groups[2].ValueSpan, provider: null))
            : CodePagesEncodingProvider.Instance.GetEncoding(name.ToUpperInvariant().Replace("ISO8859", "ISO-8859"));
        if (encoding is not { IsSingleByte: true })
        {
            throw new InvalidDataException(
                $"The charset '{name}' is not known. Use the font's Unicode (ISO10646) edition, name its code page " +
                "with --charset, or take its codes as they are with --charset unicode.");
        }

        return code => code <= byte.MaxValue && encoding.GetChars([(byte)code]) is [char character and not '\uFFFD']
            ? character
            : -1;
    }

    [GeneratedRegex(@"(?i)\A(unicode.*|iso-?10646.*|iso-?8859-1|iso646\.1991-irv|(us-)?ascii(-0)?)\z")]
    private static partial Regex SameAsUnicode();

    [GeneratedRegex(@"(?i)\A(microsoft|windows|ibm)?-?(?:cp)?-?([0-9]{3,4})\z")]
    private static partial Regex CodePage();
}
