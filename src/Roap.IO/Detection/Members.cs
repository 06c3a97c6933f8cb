namespace Roap.IO;

/// <summary>Picks the file to read in an archive or a folder.</summary>
internal static class Members
{
    public static bool IsFeed(string name) =>
        Path.GetFileName(name).Equals(GtfsFeed.StopTimes, StringComparison.OrdinalIgnoreCase);

    /// <summary>The files that could be the input, without the notes and companions that come with it.</summary>
    public static List<string> Find(Folder folder, string? format)
    {
        List<string> With(params string[] extensions) =>
            [.. folder.Names.Where(name => extensions.Any(extension => Folder.HasExtension(name, extension)))];

        List<string> feeds = [.. folder.Names.Where(IsFeed)];
        if (format is null && feeds.Count == 0 && With("trips.txt").Count > 0 && With("routes.txt").Count > 0)
            throw new InputException($"This GTFS feed has no {GtfsFeed.StopTimes}. Download the whole feed.");
        var main = folder.Find("doc.kml");
        var layers = main is not null && OnlyLinks(folder, main) ? With(".kml").FindAll(name => name != main) : [];
        List<string>[] ranks = format switch
        {
            "gtfs" => [feeds, With(".zip")],
            "shapefile" => [With(".shp"), With(".zip")],
            _ =>
            [
                format is null ? feeds : [],
                layers,
                main is null ? [] : [main],
                With(".shp", ".kml", ".kmz", ".gpx", ".geojson", ".geojsonl", ".wkt", ".csv", ".tsv", ".xlsx"),
                With(".json", ".zip", ".gz"),
                With(".txt", ".dat", ".xml"),
                folder.Names.Count == 1 ? [.. folder.Names] : [],
            ],
        };
        return Array.Find(ranks, rank => rank.Count > 0) ?? [];
    }

    public static int Ask(List<string> names, string holder) =>
        throw new InputException(
            $"The {holder} holds several files: {Wording.List(names)}. Pick one with --sheet NAME."
        );

    // GDAL writes each layer of a KMZ as a file of its own, and doc.kml as a list of links to them.
    private static bool OnlyLinks(Folder folder, string name) =>
        folder.ShortText(name) is { } text
        && text.Contains("</kml>", StringComparison.Ordinal)
        && !text.Contains("Placemark", StringComparison.Ordinal);
}
