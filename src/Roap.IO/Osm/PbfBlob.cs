using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Roap.IO;

/// <summary>One packed block of a PBF file. Its buffers serve block after block.</summary>
internal sealed class PbfBlob
{
    private const int MostHeaderBytes = 64 << 10;

    private byte[] packed = [];
    private byte[] unpacked = [];
    private int packedLength;

    /// <summary>Where the block starts in the file.</summary>
    public long Start { get; private set; }

    /// <summary>"OSMHeader", "OSMData", or a kind that readers are to pass over.</summary>
    public string Kind { get; private set; } = "";

    /// <summary>What <see cref="Unpack"/> gave.</summary>
    public ReadOnlyMemory<byte> Data { get; private set; }

    /// <summary>Takes in the block at this place. The stream is left at the next.</summary>
    public void Load(Stream stream, long start)
    {
        stream.Position = Start = start;
        var length = BinaryPrimitives.ReadUInt32BigEndian(Read(stream, 4, 4));
        var header = new ProtoReader(Read(stream, length, MostHeaderBytes));
        long size = -1;
        Kind = "";
        while (header.Next())
        {
            if (header.Field == 1)
                Kind = Encoding.UTF8.GetString(header.Bytes);
            else if (header.Field == 3)
                size = header.Number;
        }

        packedLength = Read(stream, size, Limits.PbfBlockBytes).Length;
    }

    public void Unpack()
    {
        var blob = new ProtoReader(packed.AsSpan(0, packedLength));
        long size = -1;
        ArraySegment<byte>? zlib = null;
        while (blob.Next())
        {
            switch (blob.Field)
            {
                case 1:
                    Data = packed.AsMemory(blob.Range);
                    return;
                case 2:
                    size = blob.Number;
                    break;
                case 3:
                    zlib = new(packed, blob.Position - blob.Bytes.Length, blob.Bytes.Length);
                    break;
                case >= 4 and <= 7:
                    throw Refuse.WrongFormat(
                        $"This PBF is packed with LZ4, Zstandard or LZMA, and only zlib is read. "
                            + $"Pack it again: osmium cat FILE -o NEW.osm.pbf"
                    );
            }
        }

        if (zlib is not { } content || size is < 0 or > Limits.PbfBlockBytes)
            throw Damaged();
        if (unpacked.Length <= size)
            unpacked = new byte[size + size / 4 + 1];

        // Asking for one byte more brings the decompressor to its checksum.
        using var stream = new ZLibStream(
            new MemoryStream(packed, content.Offset, content.Count),
            CompressionMode.Decompress
        );
        try
        {
            if (stream.ReadAtLeast(unpacked, (int)size + 1, throwOnEndOfStream: false) != size)
                throw Damaged();
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw Damaged();
        }

        Data = unpacked.AsMemory(0, (int)size);
    }

    private ReadOnlySpan<byte> Read(Stream stream, long length, int most)
    {
        if (length < 0 || length > most)
            throw Damaged();
        if (length > stream.Length - stream.Position)
            throw new EndOfStreamException($"The PBF ends inside the block at byte {Start}.");
        if (packed.Length < length)
            packed = new byte[length + length / 4];
        stream.ReadExactly(packed, 0, (int)length);
        return packed.AsSpan(0, (int)length);
    }

    private InvalidDataException Damaged() => new($"The PBF's block at byte {Start} cannot be unpacked.");
}
