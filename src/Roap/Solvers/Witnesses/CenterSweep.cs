using static System.Double;

namespace Roap;

/// <summary>
/// A lower bound on the radius under any link of one cell: the least, over all centers, of the longest trip to a
/// witness. Clusters of centers are split, nearest to the best first, while they could hold a better one.
/// </summary>
/// <remarks>
/// From a center c, the trip to t is min(D(c, t), D(c, u) + d + D(v, t), and the other way round). All of that is in the
/// witnesses' rows but D(c, u). Each row s bounds it by |D(s, c) - D(s, u)|, and so does the straight line, scaled by the
/// least ratio of an edge to its own. Centers need not be much finer than the cell, unless the bound is near the
/// ceiling. There the sweep goes down to single stops and their edges, since a bound just short of a tie rules nothing out.
/// </remarks>
internal sealed class CenterSweep
{
    private readonly Effort effort;
    private readonly StopClusters clusters;
    private readonly double straightness = 1e6;

    /// <summary>The usual length of edges for a unit of a cluster's size.</summary>
    private readonly double scale = 1;

    // Only where the center may be on an edge: the edges, and half the longest that meets each cluster.
    private readonly Adjacency? edges;
    private readonly Row? halfEdges;

    // The witnesses' rows and then the landmarks', and each witness's trip to the one farthest from it.
    private Row[] rows = [];
    private (int Other, double Length)[] opposites = [];

    // The cell in hand, each row's ranges in its two clusters, and the least bound so far.
    private (int A, int B, double Length, double Floor, double Ceiling, double Grain) cell;
    private (double Low, double High)[] atA = [];
    private (double Low, double High)[] atB = [];
    private double best;

    public CenterSweep(Paths paths, StopClusters clusters, bool onEdgesToo)
    {
        effort = paths.Effort;
        this.clusters = clusters;
        Leg[] all = paths.Network.Adjacency.Legs;
        if (paths.Links.Length > 0)
            all = [.. Enumerable.Range(0, paths.EdgeCount).Select(paths.EdgeAt)];
        var halves = new double[paths.Count];
        double chords = 0;
        foreach ((int from, int to, double length) in all)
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
        if (!onEdgesToo)
            return;
        edges = paths.Links.Length == 0 ? paths.Network.Adjacency : new(paths.Count, all);
        halfEdges = new Row(clusters.Tree, halves).Summarize();
    }

    private int Witnesses => opposites.Length;

    public void Use((int Stop, Row Row)[] witnesses, Row[] landmarks)
    {
        rows = [.. witnesses.Select(witness => witness.Row), .. landmarks];
        opposites = Array.ConvertAll(witnesses, witness =>
            witnesses.Select((other, index) => (index, Length: witness.Row.Distances[other.Stop])).MaxBy(trip => trip.Length)
        );
        atA = new (double, double)[rows.Length];
        atB = new (double, double)[rows.Length];
    }

    /// <summary>No radius is under half of a trip between two witnesses. That settles most cells.</summary>
    public double HalfOfATrip(int a, int b, double length)
    {
        effort.Spend(2 * rows.Length);
        for (int row = 0; row < rows.Length; row++)
            (atA[row], atB[row]) = (rows[row][a], rows[row][b]);
        double longest = 0;
        for (int s = 0; s < Witnesses; s++)
        {
            (int t, double direct) = opposites[s];
            double byLink = length + MinNative(atA[s].Low + atB[t].Low, atB[s].Low + atA[t].Low);
            longest = MaxNative(longest, MinNative(direct, byLink));
        }

        return longest / 2;
    }

    /// <inheritdoc cref="ICellBounds.Floor"/>
    public double Floor(int a, int b, double length, double floor, double ceiling)
    {
        floor = MaxNative(floor, HalfOfATrip(a, b, length));
        if (floor >= ceiling)
            return floor;
        cell = (a, b, length, floor, ceiling, MaxNative(clusters.Size(a), clusters.Size(b)) / 2);
        best = ceiling;
        if (edges is not null)
            TryTheLink();
        Visit(BoxTree.Root, NegativeInfinity);
        return MaxNative(best, floor);
    }

    private void Visit(int centers, double floor)
    {
        if (floor >= best || best <= cell.Floor)
            return;
        if (BoxTree.IsSingle(centers))
        {
            if (edges is null)
                best = floor;
            else
                TryEdges(centers, edges);
            return;
        }

        double size = clusters.Size(centers);
        if (size < cell.Grain && floor + 2 * size * scale < cell.Ceiling)
        {
            best = floor;
            return;
        }

        (int first, int end) = clusters.Tree.Parts(centers);
        Span<double> floors = stackalloc double[end - first];
        int least = 0;
        for (int part = 0; part < floors.Length; part++)
        {
            floors[part] = FloorAt(first + part);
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

    private double FloorAt(int centers)
    {
        Span<double> trips = stackalloc double[Witnesses];
        return Trips(centers, trips) - (halfEdges?[centers].High ?? 0);
    }

    /// <summary>Writes a lower bound on the trip to each witness from a cluster, and gives the greatest.</summary>
    private double Trips(int centers, Span<double> trips)
    {
        effort.Spend(rows.Length / 2);
        double toA = straightness * clusters.Chord(centers, cell.A);
        double toB = straightness * clusters.Chord(centers, cell.B);
        for (int row = 0; row < rows.Length; row++)
        {
            (double low, double high) = rows[row][centers];
            toA = MaxNative(toA, MaxNative(low - atA[row].High, atA[row].Low - high));
            toB = MaxNative(toB, MaxNative(low - atB[row].High, atB[row].Low - high));
            if (row < trips.Length)
                trips[row] = low;
        }

        double longest = 0;
        for (int t = 0; t < trips.Length; t++)
        {
            trips[t] = MinNative(trips[t], cell.Length + MinNative(toA + atB[t].Low, toB + atA[t].Low));
            longest = MaxNative(longest, trips[t]);
        }

        return longest;
    }

    private void TryEdges(int center, Adjacency all)
    {
        int stop = clusters.Stop(center);
        Span<double> here = stackalloc double[Witnesses];
        Span<double> first = stackalloc double[Witnesses];
        Span<double> second = stackalloc double[Witnesses];
        double fromHere = Trips(center, here);
        best = MinNative(best, fromHere);
        foreach (int number in all.At(stop))
        {
            Leg edge = all.Legs[number];
            int other = edge.Other(stop);
            if ((fromHere + Trips(clusters.Of(other), second) - edge.Length) / 2 >= best)
                continue;
            here.CopyTo(first);
            best = MinNative(best, EdgeCenter.Find(first, second, edge.Length).Radius);
        }
    }

    private void TryTheLink()
    {
        Span<double> first = stackalloc double[Witnesses];
        Span<double> second = stackalloc double[Witnesses];
        for (int t = 0; t < Witnesses; t++)
            (first[t], second[t]) = (atA[t].Low, atB[t].Low);
        best = MinNative(best, EdgeCenter.Find(first, second, cell.Length).Radius);
    }
}
