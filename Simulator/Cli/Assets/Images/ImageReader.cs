using LcdFirmware.Simulator.Panels;
using StbImageSharp;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>Reads a PNG, BMP, PBM or XBM file as dots. The content tells the format.</summary>
internal static class ImageReader
{
    private const int MaximumMegabytes = 16;
    private const int MaximumSize = 1024;

    public static Picture Read(string path, ImageOptions options) =>
        InputFile.Read(path, stream => Read(InputFile.ReadAll(stream, MaximumMegabytes), options));

    public static Picture Read(byte[] content, ImageOptions options)
    {
        if (PngFile.IsPng(content))
        {
            PngFile.Check(content);
            return Halftone.ToDots(Decode(content), options);
        }

        if (BmpFile.IsBmp(content))
        {
            return Halftone.ToDots(Decode(BmpFile.Normalise(content)), options);
        }

        Picture dark = PbmReader.TryRead(content) ?? XbmReader.TryRead(content)
            ?? throw new InvalidDataException("This is not a PNG, BMP, PBM or XBM picture.");
        return new Picture(dark.Width, dark.Height, (x, y) => dark[x, y] != options.Invert);
    }

    /// <summary>Every format calls this with the size in its header, before it sets memory aside.</summary>
    public static void CheckSize(long width, long height)
    {
        if (width is < 1 or > MaximumSize || height is < 1 or > MaximumSize)
        {
            throw new InvalidDataException(
                $"The picture is {width}x{height} pixels; each side must be 1 to {MaximumSize}.");
        }
    }

    private static ImageResult Decode(byte[] content)
    {
        try
        {
            return ImageResult.FromMemory(content, ColorComponents.RedGreenBlueAlpha);
        }
        catch (Exception cause) when (cause is InvalidOperationException or IndexOutOfRangeException)
        {
            throw new InvalidDataException($"The picture is damaged: {cause.Message}", cause);
        }
    }
}
