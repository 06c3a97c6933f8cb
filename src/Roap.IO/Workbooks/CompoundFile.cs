using System.Buffers.Binary;
using System.Text;

namespace Roap.IO;

/// <summary>
/// Finds the streams of a Microsoft compound file ([MS-CFB]), the container of old Office documents. It is a small
/// file system: each stream is a chain of sectors, and a table gives the sector that follows each.
/// </summary>
internal sealed class CompoundFile
{
    private const int HeaderBytes = 512,
        EntryBytes = 128,
        SmallSectorBytes = 64,
        LeastLargeStream = 4096;

    private readonly ReadOnlyMemory<byte> sectors;
    private readonly int sectorBytes;
    private readonly byte[] table;
    private readonly byte[] directory;
    private readonly int smallTableStart;

    public CompoundFile(byte[] file)
    {
        if (file.Length < HeaderBytes || file[30] is not (9 or 12) || file.Length < 1 << file[30])
            throw Damaged();
        sectorBytes = 1 << file[30];
        sectors = file.AsMemory(sectorBytes);
        table = ReadTable(file);
        directory = Follow(Number(file, 48), table, sectors.Span, sectorBytes);
        smallTableStart = Number(file, 60);
    }

    /// <summary>The stream of this name at the top level, or null. An embedded document has its own below.</summary>
    public byte[]? Find(string name)
    {
        // The entries of one level are a binary tree.
        Stack<int> open = new([Number(Entry(0), 76)]);
        HashSet<int> seen = [];
        while (open.TryPop(out var index))
        {
            if (index < 0 || !seen.Add(index))
                continue;
            var entry = Entry(index);
            if (Spelling.Same(Encoding.Unicode.GetString(entry[..64]).Split('\0')[0], name))
                return Read(start: Number(entry, 116), length: Number(entry, 120));
            open.Push(Number(entry, 68));
            open.Push(Number(entry, 72));
        }

        return null;
    }

    // Small streams lie in small sectors, within the root's own stream.
    private byte[] Read(int start, int length)
    {
        byte[] Large(int first) => Follow(first, table, sectors.Span, sectorBytes);
        var bytes =
            length >= LeastLargeStream
                ? Large(start)
                : Follow(start, Large(smallTableStart), Large(Number(Entry(0), 116)), SmallSectorBytes);
        return length >= 0 && length <= bytes.Length ? bytes[..length] : throw Damaged();
    }

    // The header lists the table's first 109 sectors. Further lists each end with the sector of the next.
    private byte[] ReadTable(byte[] file)
    {
        var joined = new MemoryStream();
        ReadOnlySpan<byte> list = file.AsSpan(76..HeaderBytes);
        var nextList = Number(file, 68);
        for (var left = Number(file, 44); left > 0; left--, list = list[4..])
        {
            if (list.IsEmpty)
            {
                var sector = Sector(nextList, sectors.Span, sectorBytes);
                nextList = Number(sector, sectorBytes - 4);
                list = sector[..^4];
            }

            joined.Write(Sector(Number(list, 0), sectors.Span, sectorBytes));
            if (joined.Length > file.Length)
                throw Damaged();
        }

        return joined.ToArray();
    }

    private static byte[] Follow(int start, byte[] next, ReadOnlySpan<byte> store, int size)
    {
        var joined = new MemoryStream();
        for (var sector = start; sector >= 0; sector = Number(next, 4L * sector))
        {
            joined.Write(Sector(sector, store, size));
            if (joined.Length > store.Length)
                throw Damaged();
        }

        return joined.ToArray();
    }

    private ReadOnlySpan<byte> Entry(int index) =>
        index < directory.Length / EntryBytes ? directory.AsSpan(index * EntryBytes, EntryBytes) : throw Damaged();

    // Some programs do not fill up the last sector.
    private static ReadOnlySpan<byte> Sector(int index, ReadOnlySpan<byte> store, int size) =>
        index >= 0 && (long)index * size < store.Length
            ? store.Slice(index * size, Math.Min(size, store.Length - index * size))
            : throw Damaged();

    private static int Number(ReadOnlySpan<byte> bytes, long at) =>
        at + 4 <= bytes.Length ? BinaryPrimitives.ReadInt32LittleEndian(bytes[(int)at..]) : throw Damaged();

    private static InputException Damaged() => Grid.Damaged("it is cut short, or its sectors do not fit together");
}
