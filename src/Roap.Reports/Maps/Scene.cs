namespace Roap.Reports;

/// <summary>One solution as it is shown on a <see cref="Drawing"/>.</summary>
internal sealed class Scene(Drawing drawing, Solution solution)
{
    public Solution Solution { get; } = solution;

    /// <summary>The link's course from its first stop to its second; empty where there is no link.</summary>
    public List<Point> Link { get; } = solution.Link is { } link ? drawing.Layout.Link(link.From, link.To) : [];

    /// <summary>Null for the diameter, which has no facility.</summary>
    public Point? Facility { get; } =
        solution.Objective.Kind == ObjectiveKind.Diameter ? null : drawing.Layout.Center(solution.Center);

    /// <summary>Traces the longest trips, given <see cref="Solution.TripLengths"/>. O(n).</summary>
    public Trace[] Traces(double[] tripLengths) =>
        [
            .. LongestTrips
                .Of(drawing.Network, Solution, tripLengths)
                .Select(trip => new Trace(
                    Facility is null ? trip.Stops[0] : null,
                    trip.Stops[^1],
                    trip.Length,
                    [.. Strokes(trip)]
                )),
        ];

    /// <summary>The stops to mark as farthest: the ends of the traced trips first, and a dozen at most.</summary>
    public int[] Farthest(Trace[] traces)
    {
        IReadOnlyList<int> tied = traces.Length > 0 ? Solution.Farthest : [];
        return [.. traces.Select(trace => trace.To).Intersect(tied).Union(tied).Take(12)];
    }

    public IEnumerable<Point> Course(Stroke stroke)
    {
        IReadOnlyList<Point> line = stroke.OnLink ? Link : drawing.Points;
        return [stroke.Head, .. line.Take(stroke.End).Skip(stroke.Start), stroke.Tail];
    }

    private IEnumerable<Stroke> Strokes(Trip trip)
    {
        IReadOnlyList<int> stops = trip.Stops;
        Center center = Solution.Center;
        if (Facility is { } facility && center.On == CenterPlace.Leg)
            yield return drawing.PartOfLeg(center.To, facility, back: stops[0] == center.From);
        else if (Facility is { } onLink && center.On == CenterPlace.Link)
            yield return PartOfLink(onLink, back: stops[0] == Solution.Link!.Value.From);

        if (trip.UsesLink)
            yield return new(Link[0], 1, Link.Count - 1, Link[^1], OnLink: true);

        (int, int)? crossed = trip.UsesLink && Solution.Link is { } link ? (link.From, link.To) : null;
        bool IsLink(int a, int b) => (a, b) == crossed || (b, a) == crossed;
        IEnumerable<int> legs = Enumerable
            .Range(1, stops.Count - 1)
            .Where(i => !IsLink(stops[i - 1], stops[i]))
            .Select(i => drawing.Network.Parent(stops[i]) == stops[i - 1] ? stops[i] : stops[i - 1]);
        foreach (Stroke stroke in drawing.Along(legs))
            yield return stroke;
    }

    private Stroke PartOfLink(Point from, bool back)
    {
        int next = Stroke.SegmentNearest(from, Link, 0, Link.Count - 1) + 1;
        return back
            ? new(Link[0], 1, next, from, OnLink: true)
            : new(from, next, Link.Count - 1, Link[^1], OnLink: true);
    }
}

/// <summary>A trip to draw. It starts at the facility, unless <paramref name="From"/> names a stop.</summary>
internal sealed record Trace(int? From, int To, double Length, Stroke[] Strokes);
