namespace LcdFirmware.Simulator.Cli.Printing;

/// <summary>Rows in aligned columns: first text, set left, and then numbers, set right.</summary>
internal sealed class Table(int textColumns, params string[][] headings)
{
    private readonly List<string[]> _rows = [.. headings];

    public void Add(params string[] cells) => _rows.Add(cells);

    public void Print(TextWriter output)
    {
        string Pad(string cell, int column)
        {
            int width = _rows.Max(row => row[column].Length);
            return column < textColumns ? cell.PadRight(width) : cell.PadLeft(width);
        }

        _rows.ForEach(row => output.WriteLine(string.Join("  ", row.Select(Pad)).TrimEnd()));
    }
}
