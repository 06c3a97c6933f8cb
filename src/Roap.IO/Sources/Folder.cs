using System.IO.Compression;
using System.Text;

namespace Roap.IO;

/// <summary>Files that belong together, on disk or in a zip archive. Names use '/', and match in any case.</summary>
internal sealed class Folder(Func<IEnumerable<string>> list, Func<string, Source> open)
{
    public IReadOnlyList<string> Names => field ??= [.. list().Where(IsContent).Order(StringComparer.Ordinal)];

    public static Folder OnDisk(string path, bool withSubfolders, Reading reading)
    {
        var search = new EnumerationOptions { RecurseSubdirectories = withSubfolders, MaxRecursionDepth = 2 };
        return new Folder(
            () =>
                Directory
                    .EnumerateFiles(path, "*", search)
                    .Select(file => Path.GetRelativePath(path, file).Replace(Path.DirectorySeparatorChar, '/')),
            name => new Source(OpenFile(Path.Combine(path, name)), name, SourceKind.Companion, reading)
        );
    }

    public static Folder InZip(ZipArchive zip, Reading reading)
    {
        var entries = new Dictionary<string, ZipArchiveEntry>();
        foreach (var entry in zip.Entries)
            entries.TryAdd(entry.FullName.Replace('\\', '/'), entry);
        return new Folder(
            () => entries.Keys,
            name =>
            {
                var entry = entries[name];
                if (entry.IsEncrypted)
                    throw new InputException($"{Wording.Quote(name)} in the archive has a password. Unzip it first.");
                Source.CheckUnpacked(entry.Length, reading);
                return new Source(entry.Open(), name, SourceKind.Unpacked, reading);
            }
        );
    }

    /// <summary>Opens a file even while a spreadsheet program has it open.</summary>
    public static FileStream OpenFile(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    public static bool HasExtension(string name, string extension) =>
        name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    public string? Find(string name) =>
        Names.FirstOrDefault(known => known == name)
        ?? Names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));

    public Source? Open(string name) => Find(name) is { } found ? open(found) : null;

    /// <summary>The first 16 KiB of a text file, or null if there is no such file.</summary>
    public string? ShortText(string name)
    {
        using var source = Open(name);
        if (source is null)
            return null;
        var bytes = new byte[1 << 14];
        var length = source.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return Encoding.UTF8.GetString(bytes, 0, length).Trim().Trim('\uFEFF', '\0');
    }

    private static bool IsContent(string name) =>
        !name.EndsWith('/')
        && !name.Contains("__MACOSX/", StringComparison.Ordinal)
        && !Path.GetFileName(name).StartsWith('.');
}
