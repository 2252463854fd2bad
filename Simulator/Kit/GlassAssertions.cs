using System.Drawing;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator;

/// <summary>Checks of what a module shows, for any test framework. Each also fails on any violation.</summary>
public static class GlassAssertions
{
    /// <summary>Checks that no rule of the datasheet has been broken.</summary>
    /// <exception cref="GlassMismatchException">One has.</exception>
    public static void AssertNoViolation(this Panel panel)
    {
        if (panel.Violations.Total > 0)
        {
            throw new GlassMismatchException($"The {panel.Name} was driven outside its datasheet:\n{panel.Violations}");
        }
    }

    /// <summary>Checks the rows of ROM text from the top, trailing spaces aside. Further rows must be blank.</summary>
    /// <exception cref="GlassMismatchException">They differ; the message shows both.</exception>
    public static void AssertRows(this Panel panel, params string[] rows)
    {
        panel.AssertNoViolation();
        IReadOnlyList<string> seen = Transcript.Of(panel, written: string.Join('\n', rows));
        if (seen.Count == 0)
        {
            throw new GlassMismatchException($"The {panel.Name} has no ROM text. Check its dots instead.");
        }

        int width = rows.Concat(seen).Max(row => row.Length);
        string[] Pad(IReadOnlyList<string> lines) =>
        [
            .. Enumerable.Range(0, Math.Max(rows.Length, seen.Count))
                .Select(row => $"|{(lines.ElementAtOrDefault(row) ?? "").PadRight(width)}|"),
        ];

        (string[] expectedRows, string[] seenRows) = (Pad(rows), Pad(seen));
        if (!expectedRows.SequenceEqual(seenRows))
        {
            IEnumerable<string> lines = expectedRows.Zip(
                seenRows, (expected, shown) => $"{expected}  {shown}{(expected == shown ? "" : "  differs")}");
            throw new GlassMismatchException(
                $"The {panel.Name} shows other text. Expected, and seen:\n{string.Join('\n', lines)}");
        }
    }

    /// <summary>Checks the dots against art of '#' and '.' at a place. All other dots must be unlit.</summary>
    /// <exception cref="GlassMismatchException">They differ; the message marks each wrong dot.</exception>
    public static void AssertDots(this Panel panel, string art, int left = 0, int top = 0)
    {
        panel.AssertNoViolation();
        (Picture expected, Picture seen) = (Picture.Parse(art), panel.Dots);
        var place = new Rectangle(left, top, expected.Width, expected.Height);
        if (!new Rectangle(0, 0, seen.Width, seen.Height).Contains(place))
        {
            throw new ArgumentException(
                $"Art of {place.Width}x{place.Height} at ({left}, {top}) leaves the {seen.Width}x{seen.Height} glass.",
                nameof(art));
        }

        bool IsExpected(int x, int y) => place.Contains(x, y) && expected[x - left, y - top];
        Rectangle[] wrong =
        [
            .. from y in Enumerable.Range(0, seen.Height)
               from x in Enumerable.Range(0, seen.Width)
               where seen[x, y] != IsExpected(x, y)
               select new Rectangle(x, y, 1, 1),
        ];
        if (wrong.Length > 0)
        {
            Rectangle area = wrong.Aggregate(place, Rectangle.Union);
            char Mark(int x, int y) => IsExpected(x, y) ? (seen[x, y] ? '#' : '-') : (seen[x, y] ? '+' : '.');
            IEnumerable<string> lines = Enumerable.Range(area.Top, area.Height)
                .Select(y => string.Concat(Enumerable.Range(area.Left, area.Width).Select(x => Mark(x, y))));
            throw new GlassMismatchException(
                $"The {panel.Name} differs in {wrong.Length} of its dots, first at ({wrong[0].X}, {wrong[0].Y}).\n"
                + $"From ({area.X}, {area.Y}), '+' is lit but should not be, and '-' is missing:\n"
                + string.Join('\n', lines));
        }
    }
}
