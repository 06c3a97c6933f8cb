using System.Runtime.InteropServices;

namespace Roap.Cli;

/// <summary>
/// A list of links that is read in full before any result is written, so that a bad row leaves the output empty. All
/// but the last few wait in a temporary file, which keeps memory constant, also for a pipe.
/// </summary>
internal sealed class LinkSpool : IDisposable
{
    private readonly Link[] tail = new Link[1 << 14];
    private FileStream? file;
    private long spilled;
    private int held;

    public bool IsEmpty => held == 0;

    public void AddRange(IEnumerable<Link> links)
    {
        foreach (Link link in links)
        {
            if (held == tail.Length)
            {
                (file ??= CreateFile()).Write(MemoryMarshal.AsBytes(tail.AsSpan()));
                (spilled, held) = (spilled + held, 0);
            }

            tail[held++] = link;
        }
    }

    /// <summary>The links, from the start each time that they are enumerated.</summary>
    public IEnumerable<Link> Read(Func<IProgress<double>?> begin)
    {
        IProgress<double>? progress = begin();
        var block = new Link[file is null ? 0 : tail.Length];
        file?.Position = 0;
        for (long done = 0; done < spilled; done += block.Length)
        {
            progress?.Report((double)done / spilled);
            file?.ReadExactly(MemoryMarshal.AsBytes(block.AsSpan()));
            foreach (Link link in block)
                yield return link;
        }

        foreach (Link link in tail.Take(held))
            yield return link;
    }

    public void Dispose() => file?.Dispose();

    private static FileStream CreateFile()
    {
        string path = Path.GetTempFileName();
        var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.Delete,
            0,
            FileOptions.DeleteOnClose
        );

        // Without a name, it goes away even if the process is killed.
        File.Delete(path);
        return stream;
    }
}
