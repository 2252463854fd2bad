using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>Reads Netpbm's bitmaps, plain (P1) and raw (P4).</summary>
internal static partial class PbmReader
{
    private const string CommentPattern = @"#[^\r\n]*";
    private const string GapPattern = @"(?>(?:\s|" + CommentPattern + ")+)";

    /// <summary>Gives the black pixels, or null if the file is not one of Netpbm's.</summary>
    public static Picture? TryRead(byte[] content)
    {
        string text = InputFile.DecodeText(content);
        switch (Kind().Match(text).Groups[1].Value)
        {
            case "":
                return null;
            case "1":
                return ReadPlain(text);
            case "4":
                // Latin-1 keeps each byte as one character.
                return ReadRaw(Encoding.Latin1.GetString(content.AsSpan(content.IndexOf((byte)'P'))));
            default:
                throw new InvalidDataException("This is a grey or colour Netpbm picture. Save it as PBM or PNG.");
        }
    }

    private static Picture ReadPlain(string text)
    {
        (int width, int height, string body) = ReadHeader(text.TrimStart());
        string pixels = string.Concat(Comment().Replace(body, "").Where(character => !char.IsWhiteSpace(character)));
        if (pixels.AsSpan().IndexOfAnyExcept('0', '1') is int wrong and >= 0)
        {
            throw new InvalidDataException($"Pixel {wrong + 1} of the PBM file is '{pixels[wrong]}', not 0 or 1.");
        }

        CheckLength(pixels.Length, width * height, "pixels");
        return new Picture(width, height, (x, y) => pixels[(y * width) + x] == '1');
    }

    private static Picture ReadRaw(string text)
    {
        (int width, int height, string body) = ReadHeader(text);
        int rowLength = (width + 7) / 8;
        int length = height * rowLength;
        bool endsWithLineBreak = body.Length > length && body[length..] is "\n" or "\r\n";
        CheckLength(endsWithLineBreak ? length : body.Length, length, "bytes of pixels");
        return new Picture(width, height, (x, y) => (body[(y * rowLength) + (x / 8)] & (0x80 >> (x % 8))) != 0);
    }

    private static (int Width, int Height, string Body) ReadHeader(string text)
    {
        Match header = Header().Match(text);
        if (!header.Success)
        {
            throw new InvalidDataException("The PBM header has no valid width and height.");
        }

        long width = long.Parse(header.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        long height = long.Parse(header.Groups[2].ValueSpan, CultureInfo.InvariantCulture);
        ImageReader.CheckSize(width, height);
        return ((int)width, (int)height, text[header.Length..]);
    }

    private static void CheckLength(int found, int needed, string unit)
    {
        if (found != needed)
        {
            string fault = found < needed ? "is cut short" : "is too long";
            throw new InvalidDataException($"The PBM file {fault}: it has {found} {unit}; its size needs {needed}.");
        }
    }

    [GeneratedRegex(@"\A\s*P([1-7])[\s#]")]
    private static partial Regex Kind();

    // Raw pixels begin after exactly one space or line break, and may look like one themselves.
    [GeneratedRegex(@"\AP[14]" + GapPattern + "([0-9]{1,18})" + GapPattern + "([0-9]{1,18})" +
        "(?>" + CommentPattern + @")?(?:\r\n|\s)")]
    private static partial Regex Header();

    [GeneratedRegex(CommentPattern)]
    private static partial Regex Comment();
}
