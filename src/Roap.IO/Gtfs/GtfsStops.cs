namespace Roap.IO;

/// <summary>The stops, platforms and stations of a GTFS feed.</summary>
internal sealed class GtfsStops
{
    private readonly Dictionary<string, GtfsStop> stops = [];

    /// <summary>The ids of the stops at which no trip lets anyone on or off.</summary>
    public HashSet<string> Closed { get; } = [];

    /// <summary>Some stops with their names, as yet without legs.</summary>
    public static Draft Draft(List<GtfsStop> some, Frame frame)
    {
        double[] x = [.. some.Select(stop => stop.Longitude)],
            y = [.. some.Select(stop => stop.Latitude)];
        return frame.Draft(x, y, stop => some[stop].Place) with { StopNames = some.ConvertAll(stop => stop.Name) };
    }

    public void Read(GtfsTable table)
    {
        var (id, name) = (table.Required("stop_id"), table.Optional("stop_name"));
        var (latitude, longitude) = (table.Required("stop_lat"), table.Required("stop_lon"));
        var parent = table.Optional("parent_station");
        while (table.Next())
        {
            if (table.Text(id) is not { } key)
                continue;
            double y = 0;
            var fault = table.TryNumber(longitude, out var x) ?? table.TryNumber(latitude, out y);
            if (stops.TryGetValue(key, out var earlier))
                fault = earlier.Fault
                    ?? ((x, y) == (earlier.Longitude, earlier.Latitude) ? fault : Repeated(earlier, table));
            stops[key] = new GtfsStop(key, table.Text(name) ?? key, x, y, table.Place)
            {
                Parent = table.Text(parent),
                Fault = fault,
            };
        }
    }

    public GtfsStop? Find(string? id) => id is null ? null : stops.GetValueOrDefault(id);

    /// <summary>A stop that a trip calls at.</summary>
    public GtfsStop Of(GtfsTrip trip, string id) =>
        Find(id)
        ?? throw Refuse.BadCell(
            $"{trip.Subject} calls at {Wording.Quote(id)}, which is not in stops.txt. Correct the feed."
        );

    /// <summary>A boarding area lies on a platform, and that in a station. Any other stop is its own station.</summary>
    public GtfsStop StationOf(GtfsStop stop)
    {
        var parent = Find(stop.Parent) ?? stop;
        return Find(parent.Parent) ?? parent;
    }

    /// <summary>Warns of the stations among these stops at which nobody can board or alight.</summary>
    public void WarnOfClosed(IEnumerable<GtfsStop> called, List<Diagnostic> warnings)
    {
        if (Closed.Count == 0)
            return;
        var closed = called.GroupBy(StationOf).Where(station => station.All(stop => Closed.Contains(stop.Id))).ToList();
        if (closed is [{ Key: var first }, ..])
            warnings.Add(
                "no-boarding",
                $"Nobody can board or alight at {Wording.Count(closed.Count, "stop")}, first at "
                    + $"{Wording.Quote(first.Name)} at {first.Place:place}. Such a stop counts like any other. To "
                    + $"count only those that people use, give them to {Option.Demand}."
            );
    }

    private static InputException Repeated(GtfsStop earlier, GtfsTable table) =>
        Refuse.BadCell(
            $"The stop_id {Wording.Quote(earlier.Id)} at {table.Place:place} is already used at {earlier.Place}. Give "
                + $"each stop its own."
        );
}

internal sealed record GtfsStop(string Id, string Name, double Longitude, double Latitude, string Place)
{
    /// <summary>The id of its station, or of its platform.</summary>
    public string? Parent { get; init; }

    /// <summary>What is wrong with its row. That matters only if the stop is used.</summary>
    public InputException? Fault { get; init; }
}
