using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Text;

/// <summary>Tells characters by their dots, which it takes from the fonts' sources and not from the library.</summary>
internal sealed partial class Shapes
{
    private const char Unknown = '▯';
    private static readonly ConcurrentDictionary<bool, (char Character, Picture Dots)[]> Fonts = new();

    private readonly bool _large;
    private readonly Dictionary<string, char> _characters = [];
    private readonly Dictionary<char, char> _twins = new() { ['\uFFFD'] = '?' };

    /// <param name="large">Whether cells are the 8x16 of the ST7920's ROM, rather than 5x8.</param>
    public Shapes(bool large)
    {
        _large = large;
        foreach ((char character, Picture dots) in Fonts.GetOrAdd(large, Load))
        {
            Add(character, dots);
        }

        Learn('█', [.. Enumerable.Repeat("#####", 8)]);
    }

    /// <summary>Adds an icon.</summary>
    public void Learn(char character, string[] art)
    {
        var dots = new Picture(5, 8, (x, y) => y < art.Length && art[y][x] == '#');
        Add(character, _large ? Stretch(dots, 0, 0, 7, 16) : dots);
    }

    /// <summary>The first character that looks like this one. Both replacement marks count as '?'.</summary>
    public char Twin(char character) => _twins.GetValueOrDefault(character, character);

    public char Read(Picture dots, int left = 0, int top = 0) =>
        Twin(_characters.GetValueOrDefault(KeyOf(dots, left, top), Unknown));

    private static (char Character, Picture Dots)[] Load(bool large) => large
        ? [.. Parse("large.bdf", 8, 16)
            .Concat(Parse("small.bdf", 5, 8).Select(glyph => (glyph.Character, Stretch(glyph.Dots, 1, 4, 5, 11))))
            .DistinctBy(glyph => glyph.Character)]
        : [.. Parse("small.bdf", 5, 8)];

    private static IEnumerable<(char Character, Picture Dots)> Parse(string file, int width, int height) =>
        from glyph in GlyphPattern().Matches(File.ReadAllText(Repository.PathOf("fonts", file)))
        let rows = Convert.FromHexString(glyph.Groups[2].Value.ReplaceLineEndings(string.Empty))
        select (
            (char)Convert.ToInt32(glyph.Groups[1].Value, 10),
            new Picture(width, height, (x, y) => (rows[y] & (0x80 >> x)) != 0));

    private static Picture Stretch(Picture dots, int left, int top, int width, int height) => new(8, 16, (x, y) =>
        x >= left && x < left + width && y >= top && y < top + height
        && dots[(((x - left + 1) * 5) - 1) / width, (((y - top + 1) * 8) - 1) / height]);

    [GeneratedRegex(@"ENCODING (\d+)\n.*?BITMAP\n(.*?)ENDCHAR", RegexOptions.Singleline)]
    private static partial Regex GlyphPattern();

    private void Add(char character, Picture dots)
    {
        string key = KeyOf(dots, 0, 0);
        _characters.TryAdd(key, character);
        _twins.TryAdd(character, _characters[key]);
    }

    // A character for each row of dots.
    private string KeyOf(Picture dots, int left, int top)
    {
        char[] rows = new char[_large ? 16 : 8];
        for (int y = 0; y < rows.Length; y++)
        {
            for (int x = 0; x < (_large ? 8 : 5); x++)
            {
                rows[y] |= (char)(dots[left + x, top + y] ? 1 << x : 0);
            }
        }

        return new string(rows);
    }
}
