using System.Globalization;
using System.Text.RegularExpressions;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>Reads X bitmaps: a C array of bytes (X11) or 16-bit words (X10), with bit 0 on the left.</summary>
internal static partial class XbmReader
{
    /// <summary>Gives the set pixels, or null if the file defines neither a width nor a height.</summary>
    public static Picture? TryRead(byte[] content)
    {
        string text = Comment().Replace(InputFile.DecodeText(content), " ");
        if (!Size().IsMatch(text))
        {
            return null;
        }

        (long width, long height) = (ReadSize(text, "width"), ReadSize(text, "height"));
        ImageReader.CheckSize(width, height);

        int open = text.IndexOf('{');
        int close = text.IndexOf('}', open + 1);
        if (open < 0 || close < 0)
        {
            throw new InvalidDataException("The XBM file is cut short: it has no complete { } list.");
        }

        int bits = WordType().IsMatch(text.AsSpan(0, open)) ? 16 : 8;
        int rowLength = ((int)width + bits - 1) / bits;
        int[] values = ReadValues(text[(open + 1)..close].Trim().TrimEnd(','), (int)height * rowLength, bits);
        return new Picture(
            (int)width, (int)height, (x, y) => (values[(y * rowLength) + (x / bits)] & (1 << (x % bits))) != 0);
    }

    private static long ReadSize(string text, string name)
    {
        string[] values =
        [
            .. Size().Matches(text)
                .Where(size => size.Groups[1].Value.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Select(size => size.Groups[2].Value).Take(2),
        ];
        return values is [string value]
            ? ParseNumber(value) ?? throw new InvalidDataException($"The XBM {name} is not a number.")
            : throw new InvalidDataException($"The XBM file must #define one {name}.");
    }

    private static int[] ReadValues(string list, int needed, int bits)
    {
        int found = list == "" ? 0 : list.AsSpan().Count(',') + 1;
        if (found != needed)
        {
            throw new InvalidDataException($"The XBM file has {found} values; its size needs {needed}.");
        }

        return [.. list.Split(',', StringSplitOptions.TrimEntries).Select((text, index) =>
            ParseNumber(text) is uint value && value < 1 << bits
                ? (int)value
                : throw new InvalidDataException($"Value {index + 1} of the XBM file is no {bits}-bit number."))];
    }

    private static uint? ParseNumber(string text)
    {
        (string digits, NumberStyles style) = text switch
        {
            ['0', 'x' or 'X', .. string rest] => (rest, NumberStyles.AllowHexSpecifier),
            ['0', 'b' or 'B', .. string rest] => (rest, NumberStyles.AllowBinarySpecifier),

            // In C a leading zero means octal, which is more likely a slip than meant.
            ['0', _, ..] => ("", NumberStyles.None),
            _ => (text, NumberStyles.None),
        };
        return uint.TryParse(digits, style, CultureInfo.InvariantCulture, out uint value) ? value : null;
    }

    [GeneratedRegex(@"/\*.*?(\*/|\z)|//[^\r\n]*", RegexOptions.Singleline)]
    private static partial Regex Comment();

    // The names come from a file's name, so they are not always valid C.
    [GeneratedRegex(@"(?i)#\s*define\s[^#\r\n]*?(width|height)\s+(\S+)")]
    private static partial Regex Size();

    [GeneratedRegex(@"\b(short|uint16_t)\s")]
    private static partial Regex WordType();
}
