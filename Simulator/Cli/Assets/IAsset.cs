namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>A font or an image, ready for the firmware. docs/fonts-and-images.md describes the bytes.</summary>
internal interface IAsset
{
    const byte FormatVersion = 1;

    /// <summary>All the array data of one nanoFramework assembly must fit in a table of 64 KB.</summary>
    const int MaximumBytes = 60_000;

    string ToSource(SourceFile file);

    string ToPreview();
}
