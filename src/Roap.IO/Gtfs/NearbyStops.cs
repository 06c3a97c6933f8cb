namespace Roap.IO;

/// <summary>
/// A feed without stations has a stop on each side of the street, and nothing that says one can walk between them. This
/// joins stops within <see cref="ReadOptions.Snap"/> by such walks, and warns of namesakes that stay apart.
/// </summary>
internal static class NearbyStops
{
    /// <summary>Stops of one name that are farther apart are no longer a short walk across a junction.</summary>
    private const double NamesakeMeters = 100;

    private const int MostWalksForEachStop = 50;

    /// <summary>Builds a draft with the walks.</summary>
    public static Dataset Build(Draft draft, Reading reading)
    {
        var (space, legs) = (draft.Space, draft.Legs);
        var reach = reading.Options.Snap ?? 0;
        var near = NamesakeMeters * draft.Meter ?? 0;

        // Routes that were picked by name have a stop each at the places that they share.
        var firsts = Places.Firsts(space);
        HashSet<(int, int)> joined = [];
        foreach (var leg in legs.All)
            joined.UnionWith([(firsts[leg.From], firsts[leg.To]), (firsts[leg.To], firsts[leg.From])]);
        var stops = Enumerable.Range(0, space.Count).Where(stop => draft.Lines is null || firsts[stop] == stop);
        List<Leg> walks = [],
            namesakes = [];
        foreach (var pair in Pairs(draft, [.. stops], Math.Max(reach, near), reading.Cancellation))
        {
            var isMerged = pair.Length == 0 && reading.Options.Junctions;
            if (isMerged || joined.Contains((firsts[pair.From], firsts[pair.To])))
                continue;
            if (reading.Options.Snap is not null && pair.Length <= reach)
                walks.Add(pair);
            else if (pair.Length <= near && Spelling.Same(draft.StopNames![pair.From], draft.StopNames[pair.To]))
                namesakes.Add(pair);
            if (walks.Count > MostWalksForEachStop * (long)space.Count)
                throw Refuse.Limit(
                    $"Too many stops lie within {draft.Straight(reach)} of each other. Give a smaller {Option.Snap}."
                );
        }

        if (walks.Count > 0)
            draft.Warnings.Add(
                "joined-stops",
                $"Joined {Wording.Count(walks.Count, "pair")} of nearby stops by a walk. The longest is "
                    + $"{draft.Widest(walks)}."
            );
        draft = WithWalks(draft, walks);
        if (namesakes.Count == 0)
            return draft.Build(reading);
        var step = near / 20;
        var snap = Option.Snap.To(Wording.Length(step * (1 + (int)(namesakes.Max(pair => pair.Length) / step)), null));
        Message cause =
            $"Stops of one name lie close together in {Wording.Count(namesakes.Count, "place")}, and nothing joins "
            + $"them, so the best link may be a walk across the street. The widest gap is "
            + $"{draft.Widest(namesakes)}. To join stops that are so close, give {snap}.";
        draft.Warnings.Add("namesakes", cause);

        // Where the namesakes are all that parts the network, the advice for loose ends would lead astray.
        var pieces = new DisjointSets(space.Count);
        foreach (var (from, to) in joined.Concat(walks.Concat(namesakes).Select(pair => (pair.From, pair.To))))
            pieces.Unite(from, to);
        for (var stop = 0; stop < space.Count; stop++)
            pieces.Unite(stop, firsts[stop]);
        Message? WithCause(Diagnostic refusal) =>
            refusal.Code != "in-pieces" ? null
            : pieces.Count == 1 ? (Message)$"The network is in separate pieces. {cause}"
            : $"{refusal} {cause}";
        return Failures.Restating(() => draft.Build(reading), WithCause);
    }

    // Among lines, a walk is one more line, with two stops of its own.
    private static Draft WithWalks(Draft draft, List<Leg> walks)
    {
        var (space, count) = (draft.Space, draft.Space.Count);
        if (draft.Lines is null || walks.Count == 0)
        {
            walks.ForEach(walk => draft.Legs.Add(new(walk.From, walk.To)));
            return draft;
        }

        int[] stops = [.. Enumerable.Range(0, count), .. walks.SelectMany(walk => new[] { walk.From, walk.To })];
        var lines = walks.Select((_, k) => new Part(PartKind.Points, count + 2 * k, 2)).ToList();
        lines.ForEach(line => draft.Legs.Add(new(line.Start, line.Last)));
        double[] Axis(int axis) => Array.ConvertAll(stops, stop => space.Coordinate(stop, axis));
        return draft with
        {
            Space = space.WithCoordinates(Axis(0), Axis(1)),
            Lines = [.. draft.Lines, .. lines],
            StopNames = Array.ConvertAll(stops, stop => draft.StopNames![stop]),
            Place = stop => draft.Place(stops[stop]),
        };
    }

    // A sweep from south to north. Chords on the sphere, with room for the flattening, rule most pairs out.
    private static IEnumerable<Leg> Pairs(Draft draft, int[] stops, double reach, CancellationToken cancellation)
    {
        const double Flattening = 1.01;
        var space = draft.Space;
        var chord = space.IsGeographic ? Flattening * reach / draft.Meter / SpacePoint.EarthMeters : reach;
        double North(SpacePoint point) => space.IsGeographic ? point.Z : point.Y;
        var points = Array.ConvertAll(stops, stop => (Stop: stop, At: SpacePoint.Of(space, stop)));
        points = [.. points.OrderBy(point => North(point.At))];
        for (var i = 0; i < points.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var j = i + 1; j < points.Length && North(points[j].At) - North(points[i].At) <= chord; j++)
            {
                var (from, to) = (points[i].Stop, points[j].Stop);
                if (points[i].At.DistanceTo(points[j].At) <= chord && space.Distance(from, to) is var d && d <= reach)
                    yield return new Leg(from, to, d);
            }
        }
    }
}
