using System.Buffers.Binary;

namespace Roap.IO;

/// <summary>
/// Reads a .shx, which says where each record of the .shp starts. An editor may leave dead records in the .shp, and
/// write their new versions at its end.
/// </summary>
internal static class ShapefileIndex
{
    public const int HeaderBytes = 100;

    /// <summary>The records' places in bytes, or null if the file is no whole index.</summary>
    public static List<long>? Read(Source source)
    {
        if (source.Head is not [0, 0, 0x27, 0x0A, ..] || source.Head.Length < HeaderBytes)
            return null;
        var count = (2L * BinaryPrimitives.ReadUInt32BigEndian(source.Head[24..]) - HeaderBytes) / 8;
        var stream = new BufferedStream(source, 1 << 14);
        var bytes = new byte[HeaderBytes];
        stream.ReadExactly(bytes);
        List<long> starts = [];
        while (starts.Count <= Limits.Vertices && stream.ReadAtLeast(bytes.AsSpan(0, 8), 8, false) == 8)
            starts.Add(2L * BinaryPrimitives.ReadUInt32BigEndian(bytes));
        return count > 0 && starts.Count == count ? starts : null;
    }
}
