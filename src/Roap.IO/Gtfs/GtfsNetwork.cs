namespace Roap.IO;

/// <summary>
/// The network of a whole GTFS feed. Its stops are the stations. Every two that follow each other on any trip are a
/// leg, and so is every permitted transfer.
/// </summary>
internal sealed class GtfsNetwork(GtfsFeed feed, GtfsPatterns patterns, Frame frame, Reading reading)
{
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<GtfsStop> stations = [];

    // For each pair in each direction that is traveled, the shortest way along a shape, or null if there is none.
    private readonly Dictionary<(int From, int To), Way?> ways = [];

    public Dataset Build()
    {
        if (patterns.Fault is { } fault)
            throw fault;
        var runs = patterns.All.ConvertAll(pattern => Stations(pattern.Trip, pattern.Stops));
        var draft = GtfsStops.Draft(stations, frame) with { StopIds = stations.ConvertAll(station => station.Id) };
        for (var i = 0; i < runs.Count; i++)
            Travel(patterns.All[i].Trip, runs[i], draft);

        draft = draft with { Legs = Legs(draft.Space, draft.Warnings) };
        var called = patterns.All.SelectMany(run => run.Stops).Select(id => feed.Stops.Find(id)!);
        feed.Stops.WarnOfClosed(called, draft.Warnings);
        return NearbyStops.Build(draft, reading);
    }

    private List<int> Stations(GtfsTrip trip, string[] stops)
    {
        List<int> run = [];
        foreach (var id in stops)
        {
            var station = feed.Stops.StationOf(feed.Stops.Of(trip, id));
            if (numbers.TryAdd(station.Id, stations.Count))
                stations.Add(station.Fault is null ? station : throw station.Fault);
            if (run.Count == 0 || run[^1] != numbers[station.Id])
                run.Add(numbers[station.Id]);
        }

        return run;
    }

    private void Travel(GtfsTrip trip, List<int> run, Draft draft)
    {
        var along = run.Count > 1 && feed.Shapes.Course(trip.Shape, frame, draft.Warnings) is { } shape
            ? Way.Along(shape, draft.Space, run, reading.Cancellation).Ways
            : null;

        for (var leg = 0; leg + 1 < run.Count; leg++)
        {
            var pair = (run[leg], run[leg + 1]);
            ways[pair] = Shorter(ways.GetValueOrDefault(pair), along?[leg]);
        }
    }

    private LegList Legs(Space space, List<Diagnostic> warnings)
    {
        var legs = new LegList();
        var straight = 0;
        foreach (var ((from, to), way) in ways)
        {
            var isTwoWay = ways.TryGetValue((to, from), out var back);
            if (isTwoWay && to < from)
                continue;
            var best = Shorter(way, back);
            var leg = best?.ToLeg(space, from, to) ?? new(from, to);
            leg.Shape = ReferenceEquals(best, way) ? leg.Shape : leg.Shape?.Reversed();
            legs.Add(isTwoWay ? leg : leg with { Trips = new(double.NaN, double.PositiveInfinity) });
            straight += best is null ? 1 : 0;
        }

        if (straight > 0 && feed.Shapes.Any)
            warnings.Add(
                "no-shape",
                $"No shape passes along {Wording.Count(straight, "leg")} of {Wording.Count(legs.Count)}, so the "
                    + $"straight line was taken there."
            );
        foreach (var (from, to) in feed.Transfers)
        {
            if (Served(from) is { } first && Served(to) is { } second)
                legs.Add(new(first, second));
        }

        return legs;
    }

    private int? Served(string id) =>
        feed.Stops.Find(id) is { } stop && numbers.TryGetValue(feed.Stops.StationOf(stop).Id, out var number)
            ? number
            : null;

    private static Way? Shorter(Way? first, Way? second) =>
        first is null || second?.Length < first.Length ? second : first;
}
