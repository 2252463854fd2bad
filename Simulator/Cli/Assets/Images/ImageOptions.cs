namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>How shades become dots.</summary>
/// <param name="Threshold">The darkest level that counts as bright, from 1 to 255.</param>
/// <param name="Dither">Whether greys become patterns.</param>
/// <param name="Invert">Whether bright pixels are lit instead of dark ones.</param>
internal sealed record ImageOptions(int Threshold = ImageOptions.MiddleGrey, bool Dither = false, bool Invert = false)
{
    public const int MiddleGrey = 128;
}
