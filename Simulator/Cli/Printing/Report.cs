using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Printing;

/// <summary>Prints what a module shows, and which rules were broken.</summary>
internal static class Report
{
    /// <summary>ROM text as rows between '|' marks; dots as block characters, unless the rows say it all.</summary>
    /// <remarks>Where several characters have one shape, those in <paramref name="written"/> are preferred.</remarks>
    public static void Screen(TextWriter output, Panel panel, string written = "")
    {
        IReadOnlyList<string> rows = Transcript.Of(panel, written);
        if (panel is CharacterPanel || !rows.All(string.IsNullOrWhiteSpace))
        {
            WriteLines(output, rows.Select(row => $"|{row}|"));
        }

        if (panel is not CharacterPanel || rows.Any(row => row.AsSpan().ContainsAnyInRange('₀', '₇')))
        {
            WriteLines(output, Framed(panel.Dots.ToBlocks().Split('\n')));
        }
    }

    /// <summary>Prints a line for each broken rule, or nothing, and returns the status to exit with.</summary>
    public static ExitStatus Violations(TextWriter output, params IEnumerable<Panel> panels)
    {
        ExitStatus status = ExitStatus.Clean;
        foreach (Panel panel in panels.Where(panel => panel.Violations.Total > 0))
        {
            long total = panel.Violations.Total;
            output.WriteLine($"{total} {(total == 1 ? "violation" : "violations")} on the {panel.Name}:");
            WriteLines(output, $"{panel.Violations}".Split('\n').Select(line => $"  {line}"));
            status = ExitStatus.Violation;
        }

        return status;
    }

    private static string[] Framed(string[] lines)
    {
        string edge = new('─', lines[0].Length);
        return [$"┌{edge}┐", .. lines.Select(line => $"│{line}│"), $"└{edge}┘"];
    }

    private static void WriteLines(TextWriter output, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            output.WriteLine(line);
        }
    }
}
