using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace LcdFirmware.Simulator.Cli.Assets;

/// <summary>The checks that the PNG codec leaves out: it ignores checksums and unpacks data without a limit.</summary>
internal static class PngFile
{
    private const int FieldLength = 4;
    private const int HeaderLength = 13;
    private const int MostBytesPerPixel = 8;

    private static ReadOnlySpan<byte> Signature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    public static bool IsPng(ReadOnlySpan<byte> content) => content.StartsWith(Signature[..FieldLength]);

    public static void Check(ReadOnlySpan<byte> content)
    {
        if (!content.StartsWith(Signature))
        {
            throw Damaged("its signature is wrong, as after a transfer in text mode");
        }

        ReadOnlySpan<byte> rest = content[Signature.Length..];
        if (TakeChunk(ref rest, out ReadOnlySpan<byte> header) != "IHDR" || header.Length != HeaderLength)
        {
            throw Damaged("it has no header");
        }

        long width = ReadUInt32BigEndian(header);
        long height = ReadUInt32BigEndian(header[FieldLength..]);
        ImageReader.CheckSize(width, height);

        using var packed = new MemoryStream();
        for (string type; (type = TakeChunk(ref rest, out ReadOnlySpan<byte> data)) != "IEND";)
        {
            packed.Write(type == "IDAT" ? data : []);
        }

        // One more pixel on each row leaves room for the filter bytes, interlaced or not.
        packed.Position = 0;
        CheckUnpackedLength(packed, limit: (int)((width + 1) * height * MostBytesPerPixel));
    }

    // A chunk is its length, its type, its data, and a checksum of type and data.
    private static string TakeChunk(ref ReadOnlySpan<byte> rest, out ReadOnlySpan<byte> data)
    {
        const int Overhead = 3 * FieldLength;
        if (rest.Length < Overhead || ReadUInt32BigEndian(rest) > rest.Length - Overhead)
        {
            throw new InvalidDataException("The PNG file is cut short.");
        }

        ReadOnlySpan<byte> body = rest.Slice(FieldLength, FieldLength + ReadInt32BigEndian(rest));
        if (Crc32.HashToUInt32(body) != ReadUInt32BigEndian(rest[(FieldLength + body.Length)..]))
        {
            throw Damaged("a checksum is wrong");
        }

        data = body[FieldLength..];
        rest = rest[(Overhead + data.Length)..];
        return Encoding.ASCII.GetString(body[..FieldLength]);
    }

    private static void CheckUnpackedLength(Stream packed, int limit)
    {
        using var pixels = new ZLibStream(packed, CompressionMode.Decompress);
        int length;
        try
        {
            length = pixels.ReadAtLeast(new byte[limit + 1], limit + 1, throwOnEndOfStream: false);
        }
        catch (Exception cause) when (cause is InvalidDataException or IOException)
        {
            throw Damaged("its pixels cannot be unpacked");
        }

        if (length > limit)
        {
            throw Damaged("it holds more pixels than its size allows");
        }
    }

    private static InvalidDataException Damaged(string cause) => new($"The PNG file is damaged: {cause}.");
}
