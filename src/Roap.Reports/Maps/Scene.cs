namespace Roap.Reports;

/// <summary>One solution as it is shown on a <see cref="Drawing"/>.</summary>
/// <param name="drawing">The network.</param>
/// <param name="solution">The links.</param>
/// <param name="facts">What is known already, if the solution is a report's answer.</param>
internal sealed class Scene(Drawing drawing, Solution solution, SlowFacts? facts = null)
{
    private const int MostFarthest = 12;

    private readonly (int, int)[] ends = [.. solution.Links.Select(each => (each.Link.From, each.Link.To))];

    public Solution Solution { get; } = solution;

    /// <summary>Each link's course from its start to its end.</summary>
    public List<Point>[] Links { get; } = [.. solution.Links.Select(drawing.Layout.Link)];

    /// <summary>The best site; null where facilities are fixed, or there are none.</summary>
    public Point? Facility { get; } =
        solution.Objective.Origin is TripOrigin.Anywhere or TripOrigin.Stop ? drawing.Layout.At(solution.Center) : null;

    public IEnumerable<Spot> Ends => Solution.Links.SelectMany(link => new[] { link.Start, link.End }).Select(SpotAt);

    /// <summary>
    /// The longest trips. A sum has none, since no one trip explains it. That of the continuous diameter has no
    /// strokes: it may end on the cycle, which it can go round either way.
    /// </summary>
    public Trace[] Traces =>
        field ??=
            Solution.Objective.Score != TripScore.Worst ? []
            : IsContinuous ? [new([], Solution.After, [])]
            :
            [
                // Where both trips are as long, rounding must not decide which gets which color. From a facility, a
                // trip of a few steps the other way explains nothing.
                .. (facts?.LongestTrips ?? Solution.LongestTrips())
                    .Where(trip => Solution.Objective.Facilities is [] || trip.Length >= Solution.After / 4)
                    .OrderBy(trip => (Numbers.IsBelow(trip.Length, Solution.After), trip.Stops[^1]))
                    .Select(trip => new Trace(EndsOf(trip), trip.Length, [.. Strokes(trip)])),
            ];

    private bool IsContinuous => Solution.Objective.Kind == ObjectiveKind.ContinuousDiameter;

    /// <summary>The places to mark as farthest: the ends of the traced trips first, and a dozen at most.</summary>
    public Spot[] Farthest()
    {
        if (IsContinuous)
            return [.. Solution.FarthestPoints.Select(SpotAt)];
        IReadOnlyList<int> tied = Traces.Length > 0 ? facts?.Farthest ?? Solution.Farthest : [];
        IEnumerable<int> stops = Traces.Select(trace => trace.Stops[^1]).Intersect(tied).Union(tied).Take(MostFarthest);
        return [.. stops.Select(stop => new Spot(drawing.Layout.Stop(stop), stop))];
    }

    public IEnumerable<Point> Course(Stroke stroke)
    {
        IReadOnlyList<Point> line = stroke.Link is { } link ? Links[link] : drawing.Points;
        return [stroke.Head, .. line.Take(stroke.End).Skip(stroke.Start), stroke.Tail];
    }

    private static double Slowest(LegTrips trips) => Math.Max(trips.Forward, trips.Backward);

    private int[] EndsOf(Trip trip) =>
        Solution.Objective is { Origin: TripOrigin.EveryStop } or { Facilities.Count: > 1 }
            ? [trip.Stops[0], trip.Stops[^1]]
            : [trip.Stops[^1]];

    private Spot SpotAt(Center place) =>
        new(drawing.Layout.At(place), place.On == CenterPlace.Stop ? place.From : null);

    private IEnumerable<Stroke> Strokes(Trip trip)
    {
        if (Facility is not null && Solution.Center.On != CenterPlace.Stop)
            yield return PartOfEdge(Solution.Center, trip.Stops[0]);

        List<int> legs = [];
        foreach (var (from, to) in trip.Stops.Zip(trip.Stops.Skip(1)))
        {
            int leg = drawing.Network.LegBetween(from, to),
                link = trip.UsesLink ? LinkBetween(from, to) : -1;
            if (link >= 0 && (leg < 0 || Solution.Links[link].Trip <= Slowest(drawing.Network.TripsOf(leg))))
                yield return new(Links[link][0], 1, Links[link].Count - 1, Links[link][^1], link);
            else
                legs.Add(leg);
        }

        foreach (Stroke stroke in drawing.Along(legs))
            yield return stroke;
    }

    /// <summary>The stroke from a point on a leg or a link to one of its stops.</summary>
    private Stroke PartOfEdge(Center place, int stop)
    {
        Point from = drawing.Layout.At(place);
        if (place.On == CenterPlace.Leg)
            return drawing.PartOfLeg(drawing.Network.LegBetween(place.From, place.To), from, stop);
        int link = LinkBetween(place.From, place.To);
        List<Point> course = Links[link];
        int next = Stroke.SegmentNearest(from, course, 0, course.Count - 1) + 1;
        return stop == Solution.Links[link].Link.From
            ? new(course[0], 1, next, from, link)
            : new(from, next, course.Count - 1, course[^1], link);
    }

    private int LinkBetween(int a, int b) => Array.FindIndex(ends, each => each == (a, b) || each == (b, a));
}

/// <summary>
/// A trip to draw. Its stops are those to name: its start, unless that is the one facility, and its end.
/// </summary>
internal sealed record Trace(int[] Stops, double Length, Stroke[] Strokes);

/// <summary>A place to mark, with its stop if it is at one.</summary>
internal readonly record struct Spot(Point At, int? Stop)
{
    public static IEnumerable<int> StopsOf(IEnumerable<Spot> spots) => spots.Select(spot => spot.Stop).OfType<int>();
}
