namespace Roap.IO;

/// <summary>How a way may be traveled.</summary>
/// <param name="Speed">Its km/h, or NaN if it has none of its own.</param>
/// <param name="Direction">1 if it runs only forward, -1 if only backward, and 0 if both ways.</param>
internal readonly record struct Passage(double Speed, int Direction);

/// <summary>What OpenStreetMap's tags mean for each mode of travel. It knows no reader and no search.</summary>
internal static class TravelTable
{
    /// <summary>Junctions and traffic keep a car below the limit.</summary>
    private const double ShareOfLimit = 0.8;

    private const double KilometersInMile = 1.609344;

    // Each mode's access keys, of which the first that a way has decides.
    private static readonly string[] FootKeys = ["foot", "access"],
        BicycleKeys = ["bicycle", "vehicle", "access"],
        CarKeys = ["motorcar", "motor_vehicle", "vehicle", "access"];

    /// <summary>How a mode travels along a way, or null if the way is closed to it.</summary>
    public static Passage? Of(OsmTags tags, TravelMode mode)
    {
        if (tags["highway"] is not { } highway)
            return null;
        return mode switch
        {
            TravelMode.Walk => IsForPeople(highway, tags) && IsOpen(tags, FootKeys) ? new(double.NaN, 0) : null,
            TravelMode.Bike => IsForPeople(highway, tags) && IsOpen(tags, BicycleKeys)
                ? ByBicycle(highway, tags)
                : null,
            TravelMode.Drive => RoadSpeed(highway) is { } usual && IsOpen(tags, CarKeys)
                ? new(ShareOfLimit * Limit(tags["maxspeed"]) ?? usual, Direction(tags))
                : null,
        };
    }

    public static bool IsMotorway(string? highway) => highway is "motorway" or "motorway_link";

    /// <summary>Whether it is a road from a motorway down to a living street.</summary>
    public static bool IsRoad(string? highway) =>
        highway is not (null or "service" or "road") && RoadSpeed(highway) > 0;

    /// <summary>The direction in which cars may go.</summary>
    public static int Direction(OsmTags tags) =>
        tags["oneway"] switch
        {
            "yes" or "true" or "1" => 1,
            "-1" => -1,
            null when tags["highway"] == "motorway" || tags["junction"] is "roundabout" or "circular" => 1,
            _ => 0,
        };

    /// <summary>The km/h of OSRM's car profile, or null for a way that is no road.</summary>
    private static double? RoadSpeed(string highway) =>
        highway switch
        {
            "motorway" => 90,
            "trunk" => 85,
            "primary" => 65,
            "secondary" => 55,
            "motorway_link" => 45,
            "tertiary" or "trunk_link" => 40,
            "primary_link" => 30,
            "secondary_link" or "unclassified" or "residential" or "road" => 25,
            "tertiary_link" => 20,
            "service" => 15,
            "living_street" => 10,
            _ => null,
        };

    private static bool IsForPeople(string highway, OsmTags tags) =>
        (IsFootway(highway) || highway is "track" or "path" or "cycleway" || RoadSpeed(highway) is not null)
        && !IsMotorway(highway)
        && tags["motorroad"] != "yes";

    private static bool IsFootway(string highway) => highway is "footway" or "pedestrian" or "steps";

    private static bool IsOpen(OsmTags tags, string[] keys)
    {
        foreach (var key in keys)
        {
            if (tags[key] is { } access)
                return access is not ("no" or "private" or "agricultural" or "forestry" or "emergency" or "psv");
        }

        return true;
    }

    private static Passage ByBicycle(string highway, OsmTags tags)
    {
        var isPushed = IsFootway(highway) && tags["bicycle"] is not ("yes" or "designated" or "permissive");
        var goesAgainst =
            tags["oneway:bicycle"] == "no"
            || tags["cycleway"]?.StartsWith("opposite", StringComparison.Ordinal) == true;
        return isPushed ? new(Speeds.Of(TravelMode.Walk), 0) : new(double.NaN, goesAgainst ? 0 : Direction(tags));
    }

    private static double? Limit(ReadOnlySpan<char> text)
    {
        var (unit, kilometers) = text.EndsWith("mph") ? (3, KilometersInMile) : (text.EndsWith("km/h") ? 4 : 0, 1);
        var number = text[..^unit].Trim();
        var isPlain = !number.ContainsAnyExceptInRange('.', '9');
        return isPlain && Numbers.TryParse(number, out var limit) && limit > 0 ? kilometers * limit : null;
    }
}
