using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace LcdFirmware.Simulator.Tests.Assets;

/// <summary>Writes PNG files of every colour type and depth.</summary>
internal static class SamplePng
{
    public const byte Grey = 0, Colour = 2, Palette = 3, GreyAlpha = 4, ColourAlpha = 6;

    private const byte NoFilter = 0;

    private static readonly (int Left, int Top, int StepX, int StepY)[] Adam7 =
        [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)];

    /// <summary>The rows of an image, unfiltered, from each pixel's samples.</summary>
    public static byte[] Rows(
        int width, int height, int depth, Func<int, int, int[]> samples, bool interlace = false) =>
    [
        .. from pass in interlace ? Adam7 : [(Left: 0, Top: 0, StepX: 1, StepY: 1)]
           where pass.Left < width
           from y in Steps(pass.Top, height, pass.StepY)
           let row = Steps(pass.Left, width, pass.StepX).SelectMany(x => samples(x, y))
           from value in Pack(row, depth).Prepend(NoFilter)
           select value,
    ];

    public static byte[] File(
        int width, int height, int depth, byte type, byte[] rows, bool interlace = false, byte[]? chunks = null)
    {
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            packer.Write(rows);
        }

        return
        [
            0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A,
            .. Chunk("IHDR", [.. Pack([width, height], 32), (byte)depth, type, 0, 0, (byte)(interlace ? 1 : 0)]),
            .. Chunk("tEXt", "Comment\0sample"u8.ToArray()),
            .. chunks ?? [],
            .. Chunk("IDAT", packed.ToArray()),
            .. Chunk("IEND", []),
        ];
    }

    public static byte[] Chunk(string type, byte[] data)
    {
        byte[] body = [.. Encoding.ASCII.GetBytes(type), .. data];
        return [.. Pack([data.Length], 32), .. body, .. Pack([(int)Crc32.HashToUInt32(body)], 32)];
    }

    /// <summary>Packs values into bytes, highest bit first.</summary>
    public static byte[] Pack(IEnumerable<int> values, int depth) =>
    [
        .. values.SelectMany(value => Enumerable.Range(1, depth).Select(bit => (value >> (depth - bit)) & 1))
            .Chunk(8)
            .Select(bits => (byte)bits.Select((bit, index) => bit << (7 - index)).Sum()),
    ];

    private static IEnumerable<int> Steps(int first, int end, int step) =>
        Enumerable.Range(0, end).Where(position => position % step == first);
}
