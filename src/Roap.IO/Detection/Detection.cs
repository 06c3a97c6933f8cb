namespace Roap.IO;

/// <summary>Unwraps an input, recognizes its format by content, and hands it to that format's reader.</summary>
internal static class Detection
{
    public static IReadOnlyList<string> Formats { get; } =
        Array.AsReadOnly(
            "csv tsv xlsx matrix geojson gpx kml kmz wkt shapefile gtfs xls osm pbf gpkg graphml".Split(' ')
        );

    public static Catalog Open(string path, Reading reading)
    {
        if (path.Length == 0 || path.Contains('\0'))
            throw Refuse.Unreadable($"{Wording.Quote(path)} is not a path. Give the path of a file.");
        if (Directory.Exists(path))
            return OpenFolder(Folder.OnDisk(path, true, reading), "folder", reading, 0);
        if (!File.Exists(path))
            throw Refuse.Unreadable($"There is no file \"{Wording.Tame(path, 500)}\". Check the path.");

        var name = Path.GetFileName(path);
        var folder = Folder.OnDisk(Path.GetDirectoryName(Path.GetFullPath(path))!, false, reading);
        using var file = Folder.OpenFile(path);
        reading.Path = file.CanSeek ? Path.GetFullPath(path) : null;
        using var main = Shapefile.IsCompanion(name) ? folder.Open(Path.ChangeExtension(name, ".shp")) : null;
        return Open(main ?? new Source(file, name, SourceKind.Given, reading), folder, reading, 0);
    }

    public static Catalog Open(Stream stream, Reading reading) =>
        Open(new Source(stream, "", SourceKind.Given, reading), null, reading, 0);

    private static Catalog Open(Source source, Folder? folder, Reading reading, int depth)
    {
        var format = AskedFormat(reading);
        if (depth > Limits.ArchiveNesting)
            throw Limits.Exceeded(
                "Too many archives lie inside each other",
                Limits.ArchiveNesting,
                $"Unpack it first."
            );
        switch (source.Head)
        {
            case [0x1F, 0x8B, ..]:
                reading.Note("compression", "gzip");
                using (var unpacked = Gzip.Unpack(source, reading))
                    return Open(unpacked, folder, reading, depth + 1);
            case [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..]:
                return OpenZip(source.Seekable(), reading, depth + 1);
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                Expect(format, "an old Excel workbook", "xls", "matrix");
                return Workbook.Read(Xls.Sheets(source, reading), "xls", format, reading);
            case [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, _, _, 0x05 or 0x10 or 0, 0 or 1, ..]:
                throw Refuse.WrongFormat(
                    $"This is a sheet of Excel 2 to 4, or a bare stream of a later one. Save it as .xlsx or CSV."
                );
            case [0, 0, 0x27, 0x0A, ..]:
                Expect(format, "a Shapefile", "shapefile");
                return Shapefile.Read(source, folder, reading);
            case var head when Pbf.Starts(head):
                Expect(format, "an OpenStreetMap PBF", "pbf", "osm");
                return Pbf.Read(source, reading);
            case var head when head.StartsWith("SQLite format 3\0"u8):
                Expect(format, "a GeoPackage", "gpkg");
                return GeoPackage.Read(source, reading);
        }

        if (format is "xlsx" or "xls" or "shapefile" or "gtfs" or "pbf" or "gpkg")
            throw Refuse.WrongFormat(
                $"The content is not {format}. Leave out {Option.InputFormat.LeftOut()}, or check the file."
            );
        var text = new TextInput(source, reading);
        return (format ?? TextSniffer.Guess(text, source.Name)) switch
        {
            "geojson" => GeoJson.Read(text, reading),
            "osm" when text.Text.TrimStart(" \t\r\n"u8).StartsWith("{"u8) => OverpassJson.Read(text, reading),
            "xml" or "gpx" or "kml" or "kmz" or "osm" or "graphml" => XmlFormats.Read(text, format, reading),
            "wkt" => WktFile.Read(text, reading),
            _ => TableReader.Read(new DelimitedRows(text, reading), format, reading),
        };
    }

    private static Catalog OpenZip(Stream stream, Reading reading, int depth)
    {
        using var zip = new ZipEntries(stream, reading);
        try
        {
            return OpenArchive(zip.Folder, reading, depth);
        }
        finally
        {
            // Damage explains whatever else is wrong.
            zip.Check();
        }
    }

    private static Catalog OpenArchive(Folder folder, Reading reading, int depth)
    {
        if (Xlsx.Sheets(folder, reading) is { } sheets)
        {
            var format = AskedFormat(reading);
            Expect(format, "an Excel workbook", "xlsx", "matrix");
            return Workbook.Read(sheets, "xlsx", format, reading);
        }

        if (folder.Find("content.xml") is not null)
            throw Refuse.WrongFormat($"This is an OpenDocument file. Save it as .xlsx or CSV.");
        reading.Note("compression", "zip");
        return OpenFolder(folder, "archive", reading, depth);
    }

    private static Catalog OpenFolder(Folder folder, string kind, Reading reading, int depth)
    {
        var name = Members.Pick(folder, kind, AskedFormat(reading), reading);
        if (Members.IsFeed(name))
            return GtfsFeed.Read(folder, name[..^GtfsFeed.StopTimes.Length], reading);
        reading.Note("file", name);
        using var source = folder.Open(name)!;
        return Open(source, folder, reading, depth);
    }

    private static string? AskedFormat(Reading reading)
    {
        var format = reading.Options.Format?.ToLowerInvariant();
        return format is null || Formats.Contains(format)
            ? format
            : throw Refuse.BadOption(
                $"{Option.InputFormat.Quoting(format)} is unknown. Choose from {string.Join(", ", Formats)}."
            );
    }

    private static void Expect(string? format, string content, params string[] formats)
    {
        if (format is not null && Array.IndexOf(formats, format) < 0)
            throw Refuse.WrongFormat($"The file is {content}, not {format}. Leave out {Option.InputFormat.LeftOut()}.");
    }
}
