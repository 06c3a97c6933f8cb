namespace Roap.IO;

/// <summary>Picks the file to read in an archive or a folder.</summary>
internal static class Members
{
    private const string DataExtensions =
        ".shp .kml .kmz .gpx .geojson .geojsonl .wkt .csv .tsv .xlsx .xls .gpkg .graphml .osm .pbf";

    /// <summary>Whether a file has sheets or layers, which --sheet means if it is an archive's only one.</summary>
    public static bool HasSheets(string name) => Folder.HasExtension(name, ".xlsx .xls .gpkg");

    public static bool IsFeed(string name) =>
        Path.GetFileName(name).Equals(GtfsFeed.StopTimes, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name of the file to read.</summary>
    /// <param name="folder">The files.</param>
    /// <param name="kind">"archive" or "folder".</param>
    /// <param name="format">The format asked for, if any.</param>
    /// <param name="reading">The options.</param>
    public static string Pick(Folder folder, string kind, string? format, Reading reading)
    {
        var members = Find(folder, format);
        if (members.Count == 0)
        {
            throw Refuse.Empty(
                $"The {kind} holds no {format ?? "GTFS feed or route"} file. Its files: "
                    + $"{Wording.List(folder.Names, 8)}."
            );
        }

        if (kind == "folder" && !IsFeed(members[0]) && !Folder.HasExtension(members[0], ".shp"))
            throw Refuse.WhichSheet($"This is a folder. Give one of its files: {Wording.List(members, 8)}.");
        if (reading.Options.Sheet is { } wanted && SheetPicker.Find(members, wanted) < 0)
        {
            if (members is [var only] && HasSheets(only))
                return only;
            members = [.. members.Union(folder.With(DataExtensions + " .json .xml .txt"))];
        }

        return SheetPicker.Choose(members, $"The {kind}", "files", reading) is { } index
            ? members[index]
            : throw Refuse.WhichSheet(
                $"The {kind} holds several files: {Wording.List(members)}. Pick one with "
                    + $"{Option.Sheet.Pick("NAME", members)}."
            );
    }

    // The files that could be the input, without the notes and companions that come with it.
    private static List<string> Find(Folder folder, string? format)
    {
        List<string> feeds = [.. folder.Names.Where(IsFeed)];
        var looksLikeFeed = folder.With("trips.txt").Count > 0 && folder.With("routes.txt").Count > 0;
        if (format is null && feeds.Count == 0 && looksLikeFeed)
            throw Refuse.Damaged($"This GTFS feed has no {GtfsFeed.StopTimes}. Download the whole feed.");
        var main = folder.Find("doc.kml");
        var layers = main is not null && OnlyLinks(folder, main) ? folder.With(".kml") : [];
        List<string>[] ranks = format switch
        {
            "gtfs" => [feeds, folder.With(".zip")],
            "shapefile" => [folder.With(".shp"), folder.With(".zip")],
            _ =>
            [
                format is null ? feeds : [],
                layers.FindAll(name => name != main),
                main is null ? [] : [main],
                folder.With(DataExtensions),
                folder.With(".json .zip .gz"),
                folder.With(".txt .dat .xml"),
                folder.Names.Count == 1 ? [.. folder.Names] : [],
            ],
        };
        return Array.Find(ranks, rank => rank.Count > 0) ?? [];
    }

    // GDAL writes each layer of a KMZ as a file of its own, and doc.kml as a list of links to them.
    private static bool OnlyLinks(Folder folder, string name) =>
        folder.ShortText(name) is { } text
        && text.Contains("</kml>", StringComparison.Ordinal)
        && !text.Contains("Placemark", StringComparison.Ordinal);
}
