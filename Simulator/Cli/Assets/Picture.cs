using System.Text;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>A rectangle of dots, each lit or not.</summary>
internal sealed class Picture
{
    private readonly bool[] _dots;

    /// <summary>Asks for each dot once, in reading order.</summary>
    public Picture(int width, int height, Func<int, int, bool> isLit)
    {
        Width = width;
        Height = height;
        _dots = new bool[width * height];
        for (int index = 0; index < _dots.Length; index++)
        {
            _dots[index] = isLit(index % width, index / width);
        }
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Whether a dot is lit. Those outside the picture are not.</summary>
    public bool this[int x, int y] => x >= 0 && x < Width && y >= 0 && y < Height && _dots[(y * Width) + x];

    /// <summary>The dots as the firmware stores them: bands of eight rows, a byte a column, bit 0 on top.</summary>
    public byte[] ToBands()
    {
        byte[] bands = new byte[Width * ((Height + IAsset.BandHeight - 1) / IAsset.BandHeight)];
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                bands[(y / IAsset.BandHeight * Width) + x] |= (byte)(this[x, y] ? 1 << (y % IAsset.BandHeight) : 0);
            }
        }

        return bands;
    }

    /// <summary>The dots as block characters, two rows to a line.</summary>
    public string ToBlocks()
    {
        var text = new StringBuilder();
        for (int y = 0; y < Height; y += 2)
        {
            for (int x = 0; x < Width; x++)
            {
                text.Append(" ▀▄█"[(this[x, y] ? 1 : 0) + (this[x, y + 1] ? 2 : 0)]);
            }

            text.Append('\n');
        }

        return text.ToString();
    }
}
