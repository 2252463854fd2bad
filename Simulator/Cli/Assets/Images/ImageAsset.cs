using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>A picture in the firmware's format.</summary>
internal sealed class ImageAsset(Picture picture) : IAsset
{
    private const int BytesPerLine = 16;

    private byte[] Header =>
    [
        IAsset.FormatVersion,
        (byte)picture.Width, (byte)(picture.Width >> 8),
        (byte)picture.Height, (byte)(picture.Height >> 8),
    ];

    private string Summary => $"A picture of {picture.Width}x{picture.Height} dots in {ToBytes().Length} bytes.";

    /// <summary>What the firmware's Bitmap.Load takes.</summary>
    public byte[] ToBytes() => [.. Header, .. picture.ToBands()];

    public string ToSource(SourceFile file)
    {
        if (ToBytes().Length > IAsset.MaximumBytes)
        {
            throw new InvalidDataException($"{Summary[..^1]} is over the limit of {IAsset.MaximumBytes} bytes.");
        }

        IEnumerable<string> lines = picture.ToBands().Chunk(picture.Width).SelectMany((band, index) => band
            .Chunk(BytesPerLine)
            .Select(SourceFile.Hexadecimal)
            .Prepend($"// From row {index * Bands.Height}"));
        return file.Enclose(
            $$"""
            /// <summary>{{Summary}}</summary>
            public static class {{file.ClassName}}
            {
                /// <summary>Creates the picture. Each call takes memory, so keep the result.</summary>
                public static {{file.LibraryType("Bitmap")}} Load() => {{file.LibraryType("Bitmap")}}.Load(new byte[]
                {
                    {{string.Join(", ", Header)}}, // format version, width, height
            {{string.Join('\n', lines.Select(line => new string(' ', 8) + line))}}
                });
            }
            """,
            notices: []);
    }

    public string ToPreview() => $"{picture.ToBlocks()}\n{Summary}\n";
}
