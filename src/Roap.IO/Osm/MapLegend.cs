namespace Roap.IO;

/// <summary>What one tag makes of a feature on the street map.</summary>
/// <param name="Key">The tag's key.</param>
/// <param name="Kind">Its broad kind.</param>
/// <param name="Noun">What to call it.</param>
/// <param name="Rank">Of a feature's entries, that of the least rank stands.</param>
internal sealed record LegendEntry(string Key, MapKind Kind, string Noun, int Rank);

/// <summary>Which tags belong on the street map, and which make a closed way a line.</summary>
internal static class MapLegend
{
    private static readonly (MapKind Kind, string Noun, string Key, string Values)[] Table =
    [
        (MapKind.Building, "building", "building", "*"),
        (MapKind.Road, "motorway", "highway", "motorway motorway_link"),
        (MapKind.Road, "main road", "highway", "trunk trunk_link primary primary_link secondary secondary_link"),
        (MapKind.Road, "road", "highway", "tertiary tertiary_link unclassified residential road living_street"),
        (MapKind.Road, "service road", "highway", "service"),
        (MapKind.Road, "busway", "highway", "busway bus_guideway"),
        (MapKind.Path, "pedestrian zone", "highway", "pedestrian"),
        (MapKind.Path, "path", "highway", "footway path bridleway"),
        (MapKind.Path, "cycleway", "highway", "cycleway"),
        (MapKind.Path, "stairway", "highway", "steps"),
        (MapKind.Path, "track", "highway", "track"),
        (MapKind.Path, "way that is not built yet", "highway", "construction proposed planned"),
        (MapKind.Railway, "railway", "railway", "rail light_rail narrow_gauge subway monorail funicular preserved"),
        (MapKind.Railway, "tramway", "railway", "tram"),
        (MapKind.Water, "river", "waterway", "river riverbank"),
        (MapKind.Water, "river", "water", "river"),
        (MapKind.Water, "canal", "waterway", "canal dock"),
        (MapKind.Water, "canal", "water", "canal"),
        (MapKind.Water, "stream", "waterway", "stream"),
        (MapKind.Water, "ditch", "waterway", "ditch drain"),
        (MapKind.Water, "body of water", "natural", "water"),
        (MapKind.Water, "body of water", "landuse", "reservoir basin"),
        (MapKind.Water, "coast", "natural", "coastline"),
        (MapKind.Grounds, "cemetery", "landuse", "cemetery"),
        (MapKind.Grounds, "cemetery", "amenity", "grave_yard"),
        (MapKind.Grounds, "campus", "amenity", "university college"),
        (MapKind.Grounds, "schoolyard", "amenity", "school kindergarten"),
        (MapKind.Grounds, "hospital site", "amenity", "hospital"),
        (MapKind.Grounds, "prison", "amenity", "prison"),
        (MapKind.Grounds, "military site", "landuse", "military"),
        (MapKind.Grounds, "quarry", "landuse", "quarry"),
        (MapKind.Grounds, "field of allotments", "landuse", "allotments"),
        (MapKind.Grounds, "airfield", "aeroway", "aerodrome"),
        (MapKind.Grounds, "sports ground", "leisure", "pitch stadium sports_centre golf_course track"),
        (MapKind.Grounds, "playground", "leisure", "playground"),
        (MapKind.Park, "park", "leisure", "park"),
        (MapKind.Park, "park", "landuse", "recreation_ground village_green"),
        (MapKind.Park, "garden", "leisure", "garden"),
        (MapKind.Park, "nature reserve", "leisure", "nature_reserve"),
        (MapKind.Park, "wood", "landuse", "forest"),
        (MapKind.Park, "wood", "natural", "wood"),
        (MapKind.Park, "wetland", "natural", "wetland"),
        (MapKind.Wall, "wall", "barrier", "wall city_wall retaining_wall"),
        (MapKind.Wall, "fence", "barrier", "fence hedge"),
        (MapKind.Wall, "cliff", "natural", "cliff"),
        (MapKind.Place, "town", "place", "city town"),
        (MapKind.Place, "village", "place", "village hamlet"),
        (MapKind.Place, "neighborhood", "place", "borough suburb quarter neighbourhood"),
    ];

    // By key, and then by value.
    private static readonly Dictionary<string, Dictionary<string, LegendEntry>> Entries = Table
        .SelectMany((row, rank) =>
            row.Values.Split(' ').Select(value => (value, entry: new LegendEntry(row.Key, row.Kind, row.Noun, rank)))
        )
        .GroupBy(each => each.entry.Key)
        .ToDictionary(ofKey => ofKey.Key, ofKey => ofKey.ToDictionary());

    /// <summary>
    /// The entry for some tags, with the value that it stands for; or null if they are not on the map.
    /// </summary>
    public static (LegendEntry Entry, string Value)? Find(OsmTags tags)
    {
        (LegendEntry Entry, string Value)? best = null;
        foreach (var (key, value) in tags.All)
        {
            if (
                value is not ("no" or "")
                && Entries.TryGetValue(key, out var byValue)
                && (byValue.TryGetValue(value, out var entry) || byValue.TryGetValue("*", out entry))
                && !(best?.Entry.Rank < entry.Rank)
            )
                best = (entry, value);
        }

        return best;
    }

    /// <summary>Whether a closed way is a line, as a roundabout or a fence is, when it is taken for one key.</summary>
    public static bool IsLine(OsmTags tags, string key)
    {
        if (tags["area"] is "yes" or "no")
            return tags["area"] == "no";
        if (TagCounts.IsKind(key))
            return IsLine(key, tags[key]);

        // A key such as name or access says nothing of the kind. A fenced schoolyard is an area.
        bool? isLine = null;
        foreach (var (other, value) in tags.All)
        {
            if (TagCounts.IsKind(other))
                isLine = (isLine ?? true) && IsLine(other, value);
        }

        return isLine ?? false;
    }

    private static bool IsLine(string key, string? value) =>
        key switch
        {
            "highway" => value is not ("services" or "rest_area"),
            "railway" => value is not ("station" or "platform" or "turntable" or "roundhouse" or "yard"),
            "waterway" => value is not ("riverbank" or "dock" or "boatyard" or "dam"),
            "aerialway" => value is not "station",
            "barrier" or "route" => true,
            "natural" => value is "coastline" or "cliff" or "ridge" or "arete" or "tree_row",
            "power" => value is "line" or "minor_line" or "cable",
            "man_made" => value is "pipeline" or "embankment" or "cutline" or "dyke",
            "aeroway" => value is "runway" or "taxiway",
            _ => false,
        };
}
