using System.Text;

namespace Roap.IO;

/// <summary>Files that belong together, on disk or in a zip archive. Names use '/', and match in any case.</summary>
internal sealed class Folder(Func<IEnumerable<string>> list, Func<string, Source> open)
{
    private HashSet<string>? exact;
    private HashSet<string>? inAnyCase;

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

    /// <summary>Opens a file even while a spreadsheet program has it open.</summary>
    public static FileStream OpenFile(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    /// <summary>Whether a name ends in any of some extensions, such as ".csv .tsv".</summary>
    public static bool HasExtension(string name, string extensions) =>
        extensions.Split(' ').Any(extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>The names that end in any of some extensions.</summary>
    public List<string> With(string extensions) => [.. Names.Where(name => HasExtension(name, extensions))];

    public string? Find(string name)
    {
        exact ??= [.. Names];
        inAnyCase ??= new(Names, StringComparer.OrdinalIgnoreCase);
        return exact.Contains(name) ? name
            : inAnyCase.TryGetValue(name, out var found) ? found
            : null;
    }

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
        && (!Path.GetFileName(name).StartsWith('.') || name == "_rels/.rels");
}
