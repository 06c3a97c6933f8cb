using static System.Double;

namespace Roap;

/// <summary>
/// A lower bound on the radius under any link of one cell: the least, over all centers, of the longest trip to a
/// witness. Clusters of centers are split, the most promising first, while they could hold a better one.
/// </summary>
/// <remarks>
/// Centers need not be much finer than the cell, unless the bound is near the ceiling. There the sweep goes down to
/// single stops and their edges, since a bound just short of a tie rules nothing out.
/// </remarks>
internal sealed class CenterSweep
{
    private readonly Effort effort;
    private readonly StopClusters clusters;

    // The least and the usual length of an edge for a unit of the straight line.
    private readonly double straightness = 1e6;
    private readonly double scale = 1;

    // Only where the center may be on an edge: the edges, and half the longest that meets each cluster.
    private readonly Adjacency? edges;
    private readonly Row? halfEdges;

    // The limits for the cell in hand, and the least bound so far.
    private (double Floor, double Ceiling, double Grain) limits;
    private double best;
    private WitnessTrips trips;

    public CenterSweep(Paths paths, StopClusters clusters, bool onEdgesToo)
    {
        effort = paths.Effort;
        this.clusters = clusters;
        Adjacency all =
            paths.Links.Length == 0
                ? paths.Network.Adjacency
                : new(paths.Count, [.. Enumerable.Range(0, paths.EdgeCount).Select(paths.EdgeAt)]);
        var halves = new double[paths.Count];
        double chords = 0;
        foreach ((int from, int to, double length) in all.Legs)
        {
            double chord = clusters.Chord(clusters.Of(from), clusters.Of(to));
            chords += chord;
            if (length < straightness * chord)
                straightness = length / chord;
            halves[from] = MaxNative(halves[from], length / 2);
            halves[to] = MaxNative(halves[to], length / 2);
        }

        if (chords > 0)
            scale = paths.Network.Length / chords;
        trips = new(clusters, straightness, [], [], null);
        if (!onEdgesToo)
            return;
        edges = all;
        halfEdges = new Row(clusters.Tree, halves).Summarize();
    }

    /// <summary>The stop at or beside which the last sweep found its bound, if it got down to one.</summary>
    public int? BestStop { get; private set; }

    public void Use((int Stop, Row Row)[] witnesses, Row[] landmarks) =>
        trips = new(clusters, straightness, witnesses, landmarks, trips);

    /// <summary>No radius is under half of a trip between two witnesses. That settles most cells.</summary>
    public double HalfOfATrip(int a, int b, double length)
    {
        effort.Spend(4 * trips.Steps);
        return trips.Begin(a, b, length) / 2;
    }

    /// <inheritdoc cref="ICellBounds.Floor"/>
    public double Floor(int a, int b, double length, double floor, double ceiling, bool onlyAtTheLink)
    {
        BestStop = null;
        floor = MaxNative(floor, HalfOfATrip(a, b, length));
        if (floor >= ceiling)
            return floor;
        limits = (floor, ceiling, MaxNative(clusters.Size(a), clusters.Size(b)) / 2);
        best = edges is null ? ceiling : MinNative(ceiling, BestOnEdge(trips.FromA, trips.FromB, length));
        if (onlyAtTheLink)
            best = MinNative(best, MinNative(AtOrBeside(a), AtOrBeside(b)));
        else
            Visit(BoxTree.Root, NegativeInfinity);
        return MaxNative(best, floor);
    }

    private static double BestOnEdge(ReadOnlySpan<double> fromFirst, ReadOnlySpan<double> fromSecond, double length)
    {
        Span<double> first = stackalloc double[fromFirst.Length];
        Span<double> second = stackalloc double[fromFirst.Length];
        fromFirst.CopyTo(first);
        fromSecond.CopyTo(second);
        return EdgeCenter.Find(first, second, length).Radius;
    }

    private double AtOrBeside(int centers) =>
        BoxTree.IsSingle(centers) && edges is not null
            ? BestAround(centers, edges)
            : trips.LongestFrom(centers) - 2 * (halfEdges?[centers].High ?? 0);

    private void Visit(int centers, double floor)
    {
        if (floor >= best || best <= limits.Floor)
            return;
        if (BoxTree.IsSingle(centers))
        {
            double radius = edges is null ? floor : BestAround(centers, edges);
            if (radius < best)
                (best, BestStop) = (radius, clusters.Stop(centers));
            return;
        }

        double size = clusters.Size(centers);
        if (size < limits.Grain && floor + 2 * size * scale < limits.Ceiling)
        {
            best = floor;
            return;
        }

        (int first, int end) = clusters.Tree.Parts(centers);
        effort.Spend((end - first) * trips.Steps);
        Span<double> floors = stackalloc double[end - first];
        int least = 0;
        for (int part = 0; part < floors.Length; part++)
        {
            floors[part] = trips.LongestFrom(first + part) - (halfEdges?[first + part].High ?? 0);
            if (floors[part] < floors[least])
                least = part;
        }

        Visit(first + least, floors[least]);
        for (int part = 0; part < floors.Length; part++)
        {
            if (part != least)
                Visit(first + part, floors[part]);
        }
    }

    /// <summary>The least bound at a stop or on one of its edges.</summary>
    private double BestAround(int center, Adjacency all)
    {
        int stop = clusters.Stop(center);
        double fromHere = trips.LongestFrom(center);
        double least = fromHere;
        Span<double> here = stackalloc double[trips.Count];
        trips.Last.CopyTo(here);
        foreach (int number in all.At(stop))
        {
            effort.Spend(trips.Steps);
            Leg edge = all.Legs[number];
            double fromThere = trips.LongestFrom(clusters.Of(edge.Other(stop)));
            if ((fromHere + fromThere - edge.Length) / 2 < MinNative(best, least))
                least = MinNative(least, BestOnEdge(here, trips.Last, edge.Length));
        }

        return least;
    }
}
