using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>Dots as the firmware stores them: bands of eight rows, a byte for each column, bit 0 on top.</summary>
internal static class Bands
{
    public const int Height = 8;

    public static int CountFor(int rows) => (rows + Height - 1) / Height;

    public static byte[] ToBands(this Picture picture)
    {
        byte[] bands = new byte[picture.Width * CountFor(picture.Height)];
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                bands[(y / Height * picture.Width) + x] |= (byte)(picture[x, y] ? 1 << (y % Height) : 0);
            }
        }

        return bands;
    }
}
