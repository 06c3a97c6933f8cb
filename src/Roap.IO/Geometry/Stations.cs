namespace Roap.IO;

/// <summary>A named point in a file of lines.</summary>
internal readonly record struct Station(string Name, double X, double Y);

/// <summary>
/// Lets the named points on or beside some lines name their nearest stops. No stop is added or moved.
/// </summary>
internal static class Stations
{
    /// <summary>
    /// Beside a line is within this share of the lines' extent or of the nearest leg's length, or within so many
    /// meters.
    /// </summary>
    private const double ExtentShare = 0.02,
        LegShare = 0.25,
        Meters = 100;

    public static Draft Name(Draft draft, List<Station> stations, CancellationToken cancellation)
    {
        if (stations.Count == 0)
            return draft;
        var space = draft.Space;

        // A route that is built in order has no list of legs.
        var graph = new LegGraph(draft with { Legs = LegList.Along(draft.Lines!) });
        var index = graph.Index;
        var near = Meters * draft.Meter ?? 0;
        List<(Station Station, int Stop, double Distance)> found = [];
        List<string> unused = [];
        foreach (var station in stations)
        {
            cancellation.ThrowIfCancellationRequested();
            var place = new FlatMap(space, station.X, station.Y);
            if (index.Nearest(place, double.MaxValue, LegIndex.NoPiece) is not { } foot)
                return draft;
            var (from, to, _, _) = graph.Legs[foot.Leg];
            var stop = foot.Fraction <= 0.5 ? from : to;
            var reach = Math.Max(near, Math.Max(ExtentShare * index.Extent, LegShare * space.Distance(from, to)));
            if (foot.Distance <= reach)
                found.Add((station, stop, place.DistanceTo(space.Coordinate(stop, 0), space.Coordinate(stop, 1))));
            else
                unused.Add(station.Name);
        }

        // A stop keeps a name of its own, or else takes that of the nearest point.
        var names = draft.StopNames?.ToArray() ?? new string?[space.Count];
        var taken = names.OfType<string>().ToHashSet();
        (Station Station, int Stop, double Distance)? farthest = null;
        foreach (var match in found.OrderBy(match => match.Distance))
        {
            if (names[match.Stop] is null)
            {
                names[match.Stop] = match.Station.Name;
                taken.Add(match.Station.Name);
                farthest = match;
            }
            else if (!taken.Contains(match.Station.Name))
            {
                unused.Add(match.Station.Name);
            }
        }

        if (farthest is { } worst && worst.Distance > Math.Max(near, ExtentShare / 4 * index.Extent))
        {
            draft.Warnings.Add(
                "far-station",
                $"Points name the nearest vertex of the lines, which for {Wording.Quote(worst.Station.Name)} is "
                    + $"{draft.Straight(worst.Distance)} away. For a stop right there, give the line a vertex."
            );
        }

        // A route that names its own stops has no need of the waypoints around it.
        if (unused.Count > 0 && draft.StopNames is null)
        {
            draft.Warnings.Add(
                "unused-stations",
                $"Left out {Wording.Count(unused.Count, "named point")}, not beside the lines or nearest to a stop "
                    + $"that another names: {Wording.List(unused, 3)}."
            );
        }

        return farthest is null ? draft : draft with { StopNames = names };
    }
}
