namespace Roap.IO;

/// <summary>The refusals that OpenStreetMap's encodings share.</summary>
internal static class OsmRefusals
{
    /// <summary>Whether two copies of an element differ in their versions. A missing version is 0 or less.</summary>
    public static bool AreTwoVersions(long first, long second) => first > 0 && second > 0 && first != second;

    public static InputException History() =>
        new(
            "osm-history",
            $"This OpenStreetMap file holds changes or history, not one state of the map. Download an extract, or take "
                + $"the latest state of a history: osmium time-filter FILE -o NEW.osm.pbf"
        );

    public static InputException NoNodeIds() =>
        new(
            "osm-incomplete",
            $"The ways have positions but no node ids, so it is not known where they join. In Overpass, ask for "
                + $"\"out geom\" without \"tags\" or \"ids\"."
        );

    public static InputException TooManyNodes() =>
        Limits.Exceeded(
            "The chosen ways have too many nodes",
            Limits.Vertices,
            $"Pick fewer ways with {Option.Where}, or cut out an area with osmium extract."
        );
}
