namespace Roap.IO;

/// <summary>
/// Chains the separate pieces of a route, always joining the two nearest loose ends that may still be joined. It takes
/// about O(k²) for k pieces.
/// </summary>
internal sealed class RouteGaps
{
    private const double LargestShare = 0.01;

    private readonly LegGraph graph;
    private readonly List<Leg> gaps;
    private readonly Leg widest;
    private readonly double length;

    /// <summary>Finds the gaps, and leaves the graph as it is. Its pieces must be paths.</summary>
    public RouteGaps(LegGraph graph, CancellationToken cancellation)
    {
        this.graph = graph;
        gaps = Chain(graph, cancellation);
        widest = gaps.MaxBy(gap => gap.Length);
        length = gaps.Sum(gap => gap.Length);
        foreach (ref var leg in graph.Legs.All)
            length += graph.Space.Distance(leg.From, leg.To);
    }

    public double Widest => widest.Length;

    /// <summary>Whether the gaps are narrow enough to bridge unasked.</summary>
    public bool AreNarrow => Widest <= LargestShare * length;

    /// <summary>The gap between two stops, with its width for its length.</summary>
    public static Leg Between(Space space, int from, int to) => new(from, to, space.Distance(from, to));

    /// <summary>Warns that gaps became legs, unless none has a width.</summary>
    public static void Warn(Draft draft, IEnumerable<Leg> gaps, string where)
    {
        List<Leg> open = [.. gaps.Where(gap => gap.Length > 0)];
        if (open.Count == 0)
            return;
        var opening =
            open.Count == 1
                ? $"A gap {where} became a leg. It is"
                : $"{Wording.Count(open.Count)} gaps {where} became legs. The longest is";
        draft.Warnings.Add("gaps-bridged", $"{opening} {draft.Widest(open)}.");
    }

    /// <summary>Makes each gap a leg, with a warning.</summary>
    public void Apply()
    {
        Warn(graph.ToDraft(), gaps, "between the route's parts");
        if (NearMiss() is { } miss)
            graph.Warnings.Add("near-miss", miss);
        foreach (var (from, to, _) in gaps)
            graph.Legs.Add(new DraftLeg(from, to) { IsGap = true });
        graph.Changed();
    }

    public InputException Refuse() =>
        Pieces.Refusal(
            $"The lines are in {Wording.Count(gaps.Count + 1)} separate pieces, with a gap of {graph.Straight(Widest)} "
                + $"from {graph.Locate(widest.From):place} to {graph.Locate(widest.To)}. That is over 1% of the "
                + $"length, {graph.Straight(length)}. {(NearMiss() is { } miss ? (Message)$"{miss} " : null)}Give "
                + $"{Option.AllowGaps} to make each gap a leg"
        );

    // A junction that was not snapped: a loose end far closer to another line than the gap at that end is wide.
    private Message? NearMiss()
    {
        (int End, Foot? Foot) best = (-1, null);
        foreach (var gap in gaps)
        {
            foreach (var end in (ReadOnlySpan<int>)[gap.From, gap.To])
            {
                var reach = Math.Min(gap.Length / 10, best.Foot?.Distance ?? double.MaxValue);
                var foot = graph.NearestOutside(end, reach);
                if (foot is { } at && (at.Fraction is > 0 and < 1 || !graph.Topology.IsLooseEnd(graph.NearerEnd(at))))
                    best = (end, foot);
            }
        }

        return best.Foot is not { } nearest
            ? null
            : (Message)(
                $"The end at {graph.Locate(best.End):place} nearly meets the leg from "
                + $"{graph.Locate(graph.Legs[nearest.Leg].From)}. If that is a junction, give "
                + $"{Snapper.Advice(nearest.Distance)}."
            );
    }

    private static List<Leg> Chain(LegGraph graph, CancellationToken cancellation)
    {
        var ends = graph.Topology.LooseEnds();
        var points = Array.ConvertAll(ends, end => SpacePoint.Of(graph.Space, end));
        var degrees = Array.ConvertAll(ends, end => graph.Topology.Degrees[end]);
        var pieceOf = Array.ConvertAll(ends, end => graph.Topology.PieceOf[end]);
        var pieces = new DisjointSets(graph.Topology.Pieces);

        // Each end waits with its nearest partner. Partners only ever drop out, so a stale entry is a lower bound.
        var queue = new PriorityQueue<(int End, int Partner), (double, int)>();
        bool MayJoin(int i, int j) => degrees[j] < 2 && pieces.Find(pieceOf[i]) != pieces.Find(pieceOf[j]);
        void Enqueue(int i)
        {
            cancellation.ThrowIfCancellationRequested();
            var own = points[i];
            (int End, double Square) nearest = (-1, double.PositiveInfinity);
            for (var j = 0; j < points.Length; j++)
            {
                var square = own.SquareTo(points[j]);
                if ((square < nearest.Square || nearest.End < 0) && MayJoin(i, j))
                    nearest = (j, square);
            }

            if (nearest.End >= 0)
                queue.Enqueue((i, nearest.End), (nearest.Square, i));
        }

        for (var i = 0; i < ends.Length; i++)
            Enqueue(i);
        List<Leg> gaps = [];
        while (pieces.Count > 1)
        {
            var (i, j) = queue.Dequeue();
            if (degrees[i] < 2 && MayJoin(i, j))
            {
                pieces.Unite(pieceOf[i], pieceOf[j]);
                degrees[i]++;
                degrees[j]++;
                gaps.Add(Between(graph.Space, ends[i], ends[j]));
            }

            if (degrees[i] < 2)
                Enqueue(i);
        }

        return gaps;
    }
}
