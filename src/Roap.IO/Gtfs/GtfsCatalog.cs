namespace Roap.IO;

/// <summary>
/// The routes of a GTFS feed. Several join at the stops they share, as lines do, and all are its network.
/// </summary>
internal sealed class GtfsCatalog(GtfsFeed feed, Frame frame, Reading reading) : Catalog(reading)
{
    protected override IReadOnlyList<Entry> Entries { get; } =
    [
        .. feed.Routes.Select(
            (route, index) =>
                new Entry(route.Name, route.Id, route.Trip!.Stops, [index], index)
                {
                    Aliases = [.. new[] { route.ShortName, route.LongName }.OfType<string>()],
                }
        ),
    ];

    protected override Dataset BuildAll() =>
        feed.Patterns is { } patterns ? new GtfsNetwork(feed, patterns, frame, Reading).Build() : base.BuildAll();

    protected override Dataset Build(IReadOnlyList<Entry> picked)
    {
        var routes = picked.Select(entry => feed.Routes[entry.Items[0]]).ToList();
        List<GtfsStop> stops = [];
        List<Part> parts = [];
        foreach (var route in routes)
        {
            parts.Add(new Part(PartKind.Points, stops.Count, route.Calls.Count));
            stops.AddRange(StopsOf(route));
        }

        var draft = GtfsStops.Draft(stops, frame);

        // The drawn way from each vertex to the next, where the trip has a shape.
        var ways = new Way?[stops.Count];
        foreach (var (route, part) in routes.Zip(parts))
            Follow(route, part.Vertices, draft)?.CopyTo(ways, part.Start);
        DraftLeg LegFrom(int from) => ways[from]?.ToLeg(draft.Space, from, from + 1) ?? new(from, from + 1);
        draft = draft with
        {
            Name = string.Join(" + ", routes.Select(route => route.Name ?? route.Id)),
            Lines = parts,
            Legs = LegList.Along(parts, LegFrom),
        };
        feed.Stops.WarnOfClosed(stops, draft.Warnings);
        return NearbyStops.Build(draft, Reading);
    }

    private IEnumerable<GtfsStop> StopsOf(GtfsRoute route)
    {
        if (route.Fault is not null)
            throw route.Fault;
        var stops = route.Trip!.InOrder(route.Calls).Select(id => feed.Stops.Of(route.Trip, id));
        return stops.Select(stop => stop.Fault is null ? stop : throw stop.Fault);
    }

    private Way?[]? Follow(GtfsRoute route, IEnumerable<int> stops, Draft draft)
    {
        if (Reading.Options.StraightLegs || route.Calls.Count < 2)
            return null;
        var name = Wording.Quote(route.Name ?? route.Id);
        if (feed.Shapes.Course(route.Trip!.Shape, frame, draft.Warnings) is not { } shape)
        {
            if (route.Trip.Shape is not null || feed.Shapes.Any)
                draft.Warnings.Add(
                    "no-shape",
                    $"The longest trip of {name} has no shape in shapes.txt, so its legs are straight."
                );
            return null;
        }

        var (ways, strays) = Way.Along(shape, draft.Space, stops, Reading.Cancellation);
        if (strays.Count > 0)
        {
            var first = StopsOf(route).ElementAt(strays[0]);
            draft.Warnings.Add(
                "off-shape",
                $"The shape of {name} passes more than {Way.Reach} m from {Wording.Count(strays.Count, "stop")}, first "
                    + $"from {Wording.Quote(first.Name)}. The legs to and from there are straight."
            );
        }

        return ways;
    }
}
