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
internal ref struct CenterSweep(CenterPlaces places, CellTrips trips, double floor, double ceiling)
{
    private readonly CellTrips trips = trips;
    private readonly StopClusters clusters = places.Clusters;
    private readonly double grain = MaxNative(places.Clusters.Size(trips.A), places.Clusters.Size(trips.B)) / 2;

    // The least bound so far, and the stop at or beside which it was found.
    private double best = PositiveInfinity;
    private int? bestStop;

    /// <summary>The only stops at or beside which a center counts, or null for all.</summary>
    public StopSet? Sites { get; init; }

    /// <summary>The bound, and the stop at or beside which it was found, if the sweep got down to one.</summary>
    public (double Floor, int? Center) Run(bool onlyAtTheLink)
    {
        best = places.Edges is null ? ceiling : MinNative(ceiling, BestOnEdge(trips.FromA, trips.FromB, trips.Trip));
        if (onlyAtTheLink)
            best = MinNative(best, MinNative(AtOrBeside(trips.A), AtOrBeside(trips.B)));
        else
            Visit(BoxTree.Root, NegativeInfinity);
        return (MaxNative(best, floor), bestStop);
    }

    private static double BestOnEdge(
        scoped ReadOnlySpan<double> fromFirst,
        scoped ReadOnlySpan<double> fromSecond,
        double length
    )
    {
        Span<double> first = stackalloc double[fromFirst.Length];
        Span<double> second = stackalloc double[fromFirst.Length];
        fromFirst.CopyTo(first);
        fromSecond.CopyTo(second);
        return EdgeCenter.Find(first, second, length).Radius;
    }

    /// <summary>The bound for the centers at or beside some stops.</summary>
    public readonly double AtOrBeside(int centers) =>
        BoxTree.IsSingle(centers) && places.Edges is { } edges
            ? BestAround(centers, edges)
            : trips.LongestFrom(centers, []) - 2 * places.ReachOf(centers);

    private void Visit(int centers, double bound)
    {
        if (bound >= best || best <= floor)
            return;
        if (BoxTree.IsSingle(centers))
        {
            double radius = places.Edges is { } edges ? BestAround(centers, edges) : bound;
            if (radius < best)
                (best, bestStop) = (radius, clusters.Stop(centers));
            return;
        }
        double size = clusters.Size(centers);
        if (size < grain && bound + 2 * size * places.UsualPace < ceiling)
        {
            best = bound;
            return;
        }

        (int first, int end) = clusters.Tree.Parts(centers);
        places.Effort.Spend((end - first) * trips.Steps);
        Span<double> bounds = stackalloc double[end - first];
        int least = 0;
        for (int part = 0; part < bounds.Length; part++)
        {
            bounds[part] = Sites?.HasAnyOf(first + part) != false
                ? trips.LongestFrom(first + part, []) - places.ReachOf(first + part)
                : PositiveInfinity;
            if (bounds[part] < bounds[least])
                least = part;
        }
        Visit(first + least, bounds[least]);
        for (int part = 0; part < bounds.Length; part++)
        {
            if (part != least)
                Visit(first + part, bounds[part]);
        }
    }

    /// <summary>The least bound at a stop or on one of its edges.</summary>
    private readonly double BestAround(int center, Adjacency edges)
    {
        int stop = clusters.Stop(center);
        Span<double> here = stackalloc double[trips.PaddedCount];
        Span<double> there = stackalloc double[trips.PaddedCount];
        double fromHere = trips.LongestFrom(center, here);
        double least = fromHere;
        foreach (int number in edges.At(stop))
        {
            places.Effort.Spend(trips.Steps);
            Leg edge = edges.Legs[number];
            double fromThere = trips.LongestFrom(clusters.Of(edge.Other(stop)), there);
            if ((fromHere + fromThere - edge.Length) / 2 < MinNative(MinNative(best, ceiling), least))
                least = MinNative(least, BestOnEdge(here[..trips.Count], there[..trips.Count], edge.Length));
        }
        return least;
    }
}
