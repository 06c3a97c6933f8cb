using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Roap.Cli;

/// <summary>
/// A table of links that is read in full before any result is written, so that a bad row leaves the output empty. A
/// long one waits in a temporary file, at 16 bytes a row and its other cells, which keeps memory constant.
/// </summary>
/// <param name="columns">The number of other cells in a row.</param>
internal sealed class LinkSpool(int columns) : IDisposable
{
    private const int MostInMemory = 1 << 18;

    private Stream store = new MemoryStream();

    public long Count { get; private set; }

    public void Fill(IEnumerable<(Link Link, IReadOnlyList<string> Cells)> rows)
    {
        var writer = new BinaryWriter(store, Encoding.UTF8, leaveOpen: true);
        foreach ((Link link, IReadOnlyList<string> cells) in rows)
        {
            if (store is MemoryStream { Length: > MostInMemory } held)
            {
                store = CreateFile();
                held.WriteTo(store);
                writer = new BinaryWriter(store, Encoding.UTF8, leaveOpen: true);
            }

            store.Write(MemoryMarshal.AsBytes([link]));
            for (int k = 0; k < columns; k++)
                writer.Write(cells[k]);
            Count++;
        }
    }

    /// <summary>The rows, from the start each time that they are enumerated.</summary>
    public IEnumerable<(Link Link, IReadOnlyList<string> Cells)> Read(Func<IProgress<double>?> begin)
    {
        IProgress<double>? progress = begin();
        store.Position = 0;
        using var reader = new BinaryReader(store, Encoding.UTF8, leaveOpen: true);
        var bytes = new byte[Unsafe.SizeOf<Link>()];
        for (long row = 0; row < Count; row++)
        {
            if (row % 1024 == 0)
                progress?.Report((double)row / Count);
            store.ReadExactly(bytes);
            string[] cells = columns == 0 ? [] : new string[columns];
            for (int k = 0; k < columns; k++)
                cells[k] = reader.ReadString();
            yield return (MemoryMarshal.Read<Link>(bytes), cells);
        }
    }

    public void Dispose() => store.Dispose();

    private static FileStream CreateFile()
    {
        string path = Path.GetTempFileName();
        var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.Delete,
            1 << 16,
            FileOptions.DeleteOnClose
        );

        // Without a name, it goes away even if the process is killed.
        File.Delete(path);
        return stream;
    }
}
