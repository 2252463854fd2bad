using System.Text;

namespace LcdFirmware.Simulator.Tests.Assets;

/// <summary>The ways in which editors save one text.</summary>
internal static class SavedText
{
    public static IEnumerable<byte[]> FormsOf(string text)
    {
        string[] layouts =
        [
            text.ReplaceLineEndings("\r\n"),
            text.ReplaceLineEndings("\r"),
            text.ReplaceLineEndings(" \t\n\n"),
            text.Replace(' ', '\t').TrimEnd(),
            "\n" + text,
        ];
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        return layouts.SelectMany(layout => encodings.SelectMany(
            encoding => new[] { encoding.GetBytes(layout), encoding.GetBytes("\uFEFF" + layout) }));
    }
}
