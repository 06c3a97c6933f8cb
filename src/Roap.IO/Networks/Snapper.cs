namespace Roap.IO;

/// <summary>
/// Joins each loose end to the nearest line within reach that the network does not already bring close. Where the
/// nearest point is partway along a leg, it becomes a stop. The gap becomes a leg, so nothing moves.
/// </summary>
internal sealed class Snapper
{
    /// <summary>A point within this many reaches along the network is on the end's own line, or joined to it.</summary>
    private const double CloseReaches = 3;

    /// <summary>How many legs and stops may be looked at, beyond a few for each of the network's.</summary>
    private const long MostSteps = 10_000_000;

    /// <summary>Both ends of a gap may be joined, and a neighbor or two.</summary>
    private const int JoinsPerPiece = 4;

    private readonly LegGraph graph;
    private readonly double reach;
    private readonly Incidence<DraftLeg> adjacency;
    private readonly DisjointSets pieces;
    private readonly List<(int End, Foot Foot)> joins = [];

    // The ways that the joins so far have opened, from a stop to another.
    private readonly Dictionary<int, List<(int To, double Length)>> opened = [];

    /// <summary>Finds the joins, and leaves the graph as it is.</summary>
    /// <param name="graph">The stops and legs.</param>
    /// <param name="reach">How far a loose end may be from a line.</param>
    /// <param name="isAsked">Whether the user has asked for it. If not, only what is surely a slip is joined.</param>
    /// <param name="cancellation">Ends the search.</param>
    public Snapper(LegGraph graph, double reach, bool isAsked, CancellationToken cancellation)
    {
        this.graph = graph;
        this.reach = reach;
        adjacency = graph.Legs.ByStop(graph.Count);
        var topology = graph.Topology;
        pieces = new DisjointSets(topology.Pieces);
        var closesLoops = isAsked || graph.Draft.IsDrawn;
        var steps = MostSteps + 20L * graph.Count;
        foreach (var end in topology.LooseEnds())
        {
            cancellation.ThrowIfCancellationRequested();
            var own = closesLoops ? LegIndex.NoPiece : topology.PieceOf[end];
            var feet = graph.Index.Within(new FlatMap(graph.Space, end), reach, own);
            if (feet.Count == 0)
                continue;
            var along = Explore(end);
            steps -= feet.Count + along.Count;
            if (steps < 0)
                throw TooWide();
            feet.RemoveAll(foot => IsClose(foot, along));
            if (feet.Count == 0)
                continue;
            var nearest = feet.MinBy(foot => (foot.Distance, foot.Leg));
            if (isAsked || IsSlip(end, nearest))
                Join(end, nearest);
        }
    }

    /// <summary>Whether the joins leave one piece.</summary>
    public bool ConnectsAll => pieces.Count == 1;

    /// <summary>Whether most of the joins are between pieces, and few only close loops.</summary>
    public bool IsSparing => joins.Count <= JoinsPerPiece * (graph.Topology.Pieces - pieces.Count);

    /// <summary>A reach across a gap: a little more, rounded up to two digits.</summary>
    public static double ReachAcross(double gap)
    {
        var step = gap > 0 ? Math.Pow(10, Math.Floor(Math.Log10(gap)) - 1) : 0;
        return step > 0 ? step * (Math.Floor(gap / step + 0.01) + 1) : 0;
    }

    public static Setting Advice(double gap) => Option.Snap.To(Wording.Length(ReachAcross(gap), null));

    /// <summary>Adds the joins to the graph, with a warning.</summary>
    public void Apply()
    {
        if (joins.Count == 0)
            return;
        var widest = joins.MaxBy(join => join.Foot.Distance);
        var opening =
            joins.Count == 1
                ? "A loose end was joined to the line beside it. The gap is"
                : $"{Wording.Count(joins.Count)} loose ends were joined to the lines beside them. The widest gap is";
        graph.Warnings.Add(
            "ends-joined",
            $"{opening} {graph.Straight(widest.Foot.Distance)}, from {graph.Locate(widest.End):place}."
        );
        foreach (var onLeg in joins.GroupBy(join => join.Foot.Leg))
            Split(onLeg.Key, onLeg.OrderBy(join => join.Foot.Fraction));
        RepeatedLegs.Remove(graph);
    }

    // Meters are easily given where kilometers are meant.
    private InputException TooWide()
    {
        var five = Wording.Length(5 * graph.Draft.Meter ?? 0, null);
        Message? example = graph.Draft.Meter is null ? null : (Message)$": 5 m is {Option.Snap.To(five)}";
        return Refuse.Limit(
            $"Within {graph.Straight(reach)} of the loose ends lies too much of the network. Give a smaller "
                + $"{Option.Snap}{example}."
        );
    }

    // Within one piece, two vertices at one place were kept apart on purpose, and a line may end beneath a bridge.
    private bool IsSlip(int end, Foot foot)
    {
        var leg = graph.Legs[foot.Leg];
        if (graph.Topology.PieceOf[end] != graph.Topology.PieceOf[leg.From])
            return true;
        return foot.Fraction is 0 or 1
            ? graph.Space.Distance(end, graph.NearerEnd(foot)) > 0
            : leg.IsOffGround == graph.Legs[adjacency.At(end)[0]].IsOffGround;
    }

    private void Split(int index, IEnumerable<(int End, Foot Foot)> onLeg)
    {
        var leg = graph.Legs[index];
        var straight = graph.Space.Distance(leg.From, leg.To);
        List<(int Stop, double Fraction)> cuts = [(leg.From, 0)];
        foreach (var (end, foot) in onLeg)
        {
            // A stop hardly farther than the foot serves in its place, and an end that lies on the leg is its own foot.
            var slack = Math.Max(foot.Distance, 1e-9 * straight);
            var target = leg.To;
            if ((1 - foot.Fraction) * straight > slack)
            {
                if ((foot.Fraction - cuts[^1].Fraction) * straight > slack)
                    cuts.Add(
                        (foot.Distance <= 1e-9 * straight ? end : graph.AddStopOn(leg, foot.Fraction), foot.Fraction)
                    );
                target = cuts[^1].Stop;
            }

            graph.Legs.Add(new DraftLeg(end, target) { IsGap = true });
        }

        if (cuts.Count > 1)
            graph.Cut(index, cuts.Skip(1));
    }

    private void Join(int end, Foot foot)
    {
        joins.Add((end, foot));
        pieces.Unite(graph.Topology.PieceOf[end], graph.Topology.PieceOf[graph.Legs[foot.Leg].From]);
        foreach (var (stop, length) in graph.EndsFrom(foot))
        {
            Open(end, stop, foot.Distance + length);
            Open(stop, end, foot.Distance + length);
        }
    }

    private void Open(int from, int to, double length)
    {
        if (!opened.TryGetValue(from, out var ways))
            opened[from] = ways = [];
        ways.Add((to, length));
    }

    private bool IsClose(Foot foot, Dictionary<int, double> along) =>
        graph.EndsFrom(foot)
            .Any(end => along.TryGetValue(end.Stop, out var way) && way + end.Length <= CloseReaches * reach);

    // Dijkstra's search, as far as counts as close.
    private Dictionary<int, double> Explore(int end)
    {
        Dictionary<int, double> along = [];
        var queue = new PriorityQueue<int, double>([(end, 0)]);
        while (queue.TryDequeue(out var stop, out var distance) && distance <= CloseReaches * reach)
        {
            if (!along.TryAdd(stop, distance))
                continue;
            foreach (var leg in adjacency.At(stop))
            {
                var other = graph.Legs[leg].Other(stop);
                queue.Enqueue(other, distance + graph.Space.Distance(stop, other));
            }

            foreach (var (other, length) in opened.GetValueOrDefault(stop) ?? [])
                queue.Enqueue(other, distance + length);
        }

        return along;
    }
}
