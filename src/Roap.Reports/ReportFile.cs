using System.Text;

namespace Roap.Reports;

/// <summary>The files that reports are saved in.</summary>
internal static class ReportFile
{
    /// <summary>The format that a path's extension names, in any case; null if it names none.</summary>
    public static ReportFormat? FormatOf(string path) =>
        Path.GetExtension(path)?.ToUpperInvariant() switch
        {
            ".JSON" => ReportFormat.Json,
            ".CSV" => ReportFormat.Csv,
            ".GEOJSON" => ReportFormat.GeoJson,
            ".SVG" => ReportFormat.Svg,
            ".HTML" => ReportFormat.Html,
            _ => null,
        };

    /// <summary>
    /// Finds out, before long work, whether a report could be saved at a path. It leaves nothing behind.
    /// </summary>
    /// <exception cref="ArgumentException">The extension names no format.</exception>
    /// <exception cref="IOException">The file could not be written.</exception>
    public static void Check(string path) => WriteBeside(path, (_, _) => { }, keep: false);

    /// <summary>Saves a report. The users' texts that it may hold are looked at only for CSV.</summary>
    public static void Save(string path, IEnumerable<string?> texts, Action<Stream, ReportFormat> write) =>
        WriteBeside(
            path,
            (stream, format) =>
            {
                // Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
                if (format == ReportFormat.Csv && texts.Any(text => !Ascii.IsValid(text)))
                    stream.Write(Encoding.UTF8.Preamble);
                write(stream, format);
            },
            keep: true
        );

    /// <summary>Writes a draft in the same folder, which then takes the file's place in one step.</summary>
    private static void WriteBeside(string path, Action<Stream, ReportFormat> write, bool keep)
    {
        ReportFormat format = FormatOf(path)
            ?? throw new ArgumentException(
                $"The extension of {path} names no format. End it in .json, .csv, .geojson, .svg or .html."
            );
        var target = new FileInfo(path);
        if (target.LinkTarget is not null)
            target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        string? obstacle =
            Directory.Exists(target.FullName) ? "it is a folder. Name a file"
            : target.Directory is not { Exists: true }
                ? $"the folder {target.DirectoryName} does not exist. Create it first"
            : target is { Exists: true, IsReadOnly: true } ? "it is read-only. Choose another name"
            : Encoding.UTF8.GetByteCount(target.Name) > 255 ? "its name is too long. Choose a shorter one"
            : null;
        if (obstacle is not null)
            throw new IOException($"Cannot write {path}: {obstacle}.");

        string draft = Path.Join(target.DirectoryName, $".roap-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                write(stream, format);
                stream.Flush(flushToDisk: keep);
            }

            if (keep)
                File.Move(draft, target.FullName, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error.Message.Replace(draft, path, StringComparison.Ordinal).TrimEnd('.');
            throw new IOException($"Cannot write {path}: {cause}. Choose another place.", error);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
