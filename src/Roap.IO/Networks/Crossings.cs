namespace Roap.IO;

/// <summary>
/// Finds where lines on the ground cross with no vertex in common. Each such place is a missed junction or a bridge.
/// </summary>
internal sealed class Crossings
{
    /// <summary>How many pairs of legs may be compared, beyond a few for each leg.</summary>
    private const long MostSteps = 50_000_000;

    /// <summary>Points within this share of a leg, or of the lines' extent, are one but for rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly LegGraph graph;
    private readonly List<(Foot First, Foot Second)> found = [];
    private readonly bool areAll;
    private readonly int pieces,
        piecesIfJoined;
    private readonly Message? cause;

    /// <summary>Finds the crossings, and leaves the graph as it is.</summary>
    public Crossings(LegGraph graph, Reading reading)
    {
        this.graph = graph;
        var (legs, topology) = (graph.Legs, graph.Topology);
        var reach = Pieces.Reach(graph, reading.Options);
        var sets = new DisjointSets(pieces = topology.Pieces);
        var steps = MostSteps + 20L * legs.Count;

        // Unasked, a line that passes over itself is taken as drawn, and a loose end is left to be snapped.
        bool Counts(Foot first, Foot second) =>
            reading.Options.JoinCrossings
            || !(legs[first.Leg].Source == legs[second.Leg].Source || IsAtEnd(first, reach) || IsAtEnd(second, reach));
        bool Exceeds(int a, int b)
        {
            reading.Cancellation.ThrowIfCancellationRequested();
            if (Meet(Math.Min(a, b), Math.Max(a, b)) is var (first, second) && Counts(first, second))
            {
                found.Add((first, second));
                sets.Unite(topology.PieceOf[legs[a].From], topology.PieceOf[legs[b].From]);
            }

            return --steps < 0 || found.Count > Limits.AddedStops;
        }

        areAll = !graph.Index.Boxes.SearchPairs(Exceeds);
        found.Sort((a, b) => (a.First.Leg, a.Second.Leg).CompareTo((b.First.Leg, b.Second.Leg)));
        piecesIfJoined = sets.Count;
        if (found.Count == 0 || reading.Options.JoinCrossings)
            return;
        var (x, y) = PointOf(found[0].First);
        var count = found.DistinctBy(crossing => Key(crossing.First)).Count();
        var line = graph.Draft.Lines![legs[found[0].Second.Leg].Source];
        cause =
            $"cross with no shared vertex in {(areAll ? "" : "at least ")}{Wording.Count(count, "place")}, as at "
            + $"{Wording.Position(x, y, graph.Space.IsGeographic)} on {graph.Draft.Place(line.Start):place}";
    }

    public Diagnostic? Warning =>
        cause is null
            ? null
            : new(
                "lines-cross",
                $"Lines {cause}. No junction was made there, which is right for a bridge. If they meet, give "
                    + $"{Option.JoinCrossings}."
            );

    /// <summary>
    /// The refusal of pieces with the crossings between them as its cause, or null if there are none.
    /// </summary>
    public InputException? Explain(InputException refusal) =>
        piecesIfJoined == pieces ? null
        : piecesIfJoined > 1 ? refusal.Restated($"{Warning} {refusal.Diagnostic}")
        : Pieces.Refusal(
            $"The lines are in {Wording.Count(pieces)} separate pieces, which {cause}. Give {Option.JoinCrossings} to "
                + $"make junctions there"
        );

    /// <summary>
    /// Makes a junction of each crossing. Where one of the lines has a vertex there, that is the stop.
    /// </summary>
    public void Join()
    {
        if (!areAll)
            throw Refuse.Limit($"The lines cross too often for {Option.JoinCrossings.LeftOut()}. Keep fewer of them.");
        Dictionary<(long, long), int> stops = [];
        foreach (var foot in Feet().Where(foot => VertexAt(foot) >= 0))
            stops.TryAdd(Key(foot), VertexAt(foot));
        List<(Foot Foot, int Stop)> cuts = [];
        foreach (var (first, second) in found)
        {
            var stop = Math.Max(VertexAt(first), VertexAt(second));
            if (stop < 0 && !stops.TryGetValue(Key(first), out stop))
                stop = stops[Key(first)] = graph.AddStopOn(graph.Legs[first.Leg], first.Fraction);
            cuts.AddRange(new[] { first, second }.Where(foot => VertexAt(foot) < 0).Select(foot => (foot, stop)));
        }

        foreach (var onLeg in cuts.GroupBy(cut => cut.Foot.Leg))
            graph.Cut(
                onLeg.Key,
                onLeg
                    .Select(cut => (cut.Stop, cut.Foot.Fraction))
                    .DistinctBy(cut => cut.Stop)
                    .OrderBy(cut => cut.Fraction)
            );
        RepeatedLegs.Remove(graph);
    }

    private IEnumerable<Foot> Feet() => found.SelectMany(crossing => new[] { crossing.First, crossing.Second });

    private (Foot, Foot)? Meet(int leg, int other)
    {
        ref readonly DraftLeg a = ref graph.Legs[leg],
            b = ref graph.Legs[other];
        if (a.IsOffGround || b.IsOffGround || a.From == b.From || a.From == b.To || a.To == b.From || a.To == b.To)
            return null;
        var (first, second) = (graph.Chord(leg), graph.Chord(other));
        if (!first.Touches(second))
            return null;

        // Two vertices at one place were kept apart on purpose.
        var feet = (new Foot(leg, first.ShareAt(second), 0), new Foot(other, second.ShareAt(first), 0));
        return VertexAt(feet.Item1) >= 0 && VertexAt(feet.Item2) >= 0 ? null : feet;
    }

    private (double X, double Y) PointOf(Foot foot) => graph.Chord(foot.Leg).At(foot.Fraction);

    // Where three lines cross, each pair's point has the same key.
    private (long, long) Key(Foot foot)
    {
        var (all, (x, y)) = (graph.Index.Boxes.All, PointOf(foot));
        var step = Rounding * Math.Max(all.Width, all.Height);
        return ((long)Math.Round((x - all.Left) / step), (long)Math.Round((y - all.Bottom) / step));
    }

    private int VertexAt(Foot foot) => foot.Fraction is <= Rounding or >= 1 - Rounding ? graph.NearerEnd(foot) : -1;

    private bool IsAtEnd(Foot foot, double reach) =>
        graph.EndsFrom(foot).Any(end => graph.Topology.IsLooseEnd(end.Stop) && end.Length <= reach);
}
