using LcdFirmware.Simulator.Panels;
using StbImageSharp;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>Turns colours into lit and unlit dots.</summary>
internal static class Halftone
{
    private const int Black = 0;
    private const int White = 255;
    private const int BytesPerPixel = 4;

    public static Picture ToDots(ImageResult image, ImageOptions options)
    {
        // What shows through a transparent pixel is the shade that stays unlit.
        int background = options.Invert ? Black : White;

        // A margin at both sides and below takes the error that leaves the picture.
        float[,] errors = new float[image.Width + 2, image.Height + 1];
        return new Picture(image.Width, image.Height, (x, y) =>
        {
            int level = Brightness(image.Data.AsSpan(((y * image.Width) + x) * BytesPerPixel), background);

            // Pure black and white take no error, which keeps line art and backgrounds free of stray dots.
            if (!options.Dither || level is Black or White)
            {
                return (level < options.Threshold) != options.Invert;
            }

            float wanted = level + errors[x + 1, y];
            bool isDark = wanted < options.Threshold;
            SpreadFloydSteinberg(errors, x + 1, y, wanted - (isDark ? Black : White));
            return isDark != options.Invert;
        });
    }

    private static int Brightness(ReadOnlySpan<byte> pixel, int background)
    {
        // The luma weights of ITU-R BT.601.
        double luma = (0.299 * pixel[0]) + (0.587 * pixel[1]) + (0.114 * pixel[2]);
        return (int)Math.Round(double.Lerp(background, luma, pixel[3] / (double)byte.MaxValue));
    }

    private static void SpreadFloydSteinberg(float[,] errors, int x, int y, float error)
    {
        errors[x + 1, y] += error * 7 / 16;
        errors[x - 1, y + 1] += error * 3 / 16;
        errors[x, y + 1] += error * 5 / 16;
        errors[x + 1, y + 1] += error / 16;
    }
}
