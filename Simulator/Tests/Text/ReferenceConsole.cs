using LcdFirmware.Displays;

namespace LcdFirmware.Simulator.Tests.Text;

/// <summary>The rules in docs/text.md, a character at a time, for text that is one character a cell.</summary>
internal sealed class ReferenceConsole(int columns, int rows)
{
    private bool _droppedText;

    public List<string> Lines { get; } = [.. Enumerable.Repeat(new string(' ', columns), rows)];

    public int Left { get; private set; }

    public int Top { get; private set; }

    public LineWrapMode Mode { get; set; } = LineWrapMode.Wrap;

    public void MoveTo(int left, int top) => (Left, Top, _droppedText) = (left, top, false);

    public void Clear()
    {
        for (int row = 0; row < rows; row++)
        {
            Fill(0, row, columns, string.Empty, Alignment.Left);
        }

        MoveTo(0, 0);
    }

    public void Write(string cells)
    {
        foreach (char cell in cells)
        {
            switch (cell)
            {
                case '\n':
                    Scroll();
                    MoveTo(0, Top + 1);
                    break;
                case '\r':
                    MoveTo(0, Top);
                    break;
                case '\b':
                    MoveTo(Math.Max(0, Left - 1), Top);
                    break;
                case '\t':
                    Put(' ');
                    Write(new string(' ', Math.Min(columns - Left, (4 - (Left % 4)) % 4)));
                    break;
                default:
                    Put(cell);
                    break;
            }
        }
    }

    public void WriteField(string cells, int width, Alignment alignment)
    {
        Scroll();
        Fill(Left, Top, width, cells, alignment);
        MoveTo(Math.Min(columns, Left + width), Top);
    }

    public void Fill(int left, int top, int width, string cells, Alignment alignment)
    {
        string text = string.Concat(cells.Replace('\n', ' ').Replace('\t', ' ').Where(cell => cell >= ' '));
        string padded = alignment switch
        {
            Alignment.Right => text.PadLeft(width),
            Alignment.Center => text.PadLeft((width + text.Length) / 2),
            _ => text,
        };
        string field = padded.PadRight(width)[..Math.Min(width, columns - left)];
        Lines[top] = Lines[top][..left] + field + Lines[top][(left + field.Length)..];
    }

    private void Put(char cell)
    {
        if (Left == columns)
        {
            if (Mode == LineWrapMode.Truncate || (Mode == LineWrapMode.WordWrap && cell == ' '))
            {
                _droppedText = true;
                return;
            }

            int word = Lines[Top].LastIndexOf(' ') + 1;
            string carried = Mode == LineWrapMode.WordWrap && !_droppedText && word > 0 ? Lines[Top][word..] : "";
            Lines[Top] = Lines[Top][..^carried.Length].PadRight(columns);
            MoveTo(0, Top + 1);
            Write(carried);
        }

        Scroll();
        Fill(Left++, Top, 1, $"{cell}", Alignment.Left);
    }

    private void Scroll()
    {
        if (Top == rows)
        {
            Lines.RemoveAt(0);
            Lines.Add(new string(' ', columns));
            Top--;
        }
    }
}
