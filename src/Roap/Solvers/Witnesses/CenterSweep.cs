using static System.Double;

namespace Roap;

/// <summary>
/// A lower bound on the radius under any link of one cell: the least, over all centers, of the longest trip to a
/// witness. Clusters of centers are split, nearest to the best first, while they could hold a better one.
/// </summary>
/// <remarks>
/// From a center c, the trip to t is min(D(c, t), D(c, u) + d + D(v, t), and the other way round). All of that is in the
/// witnesses' rows but D(c, u). Each row s bounds it by |D(s, c) - D(s, u)|, and so does the straight line, scaled by the
/// least ratio of an edge to its own. The sweep goes down to single stops and their edges, since a bound that falls just
/// short of a tie would rule nothing out.
/// </remarks>
internal sealed class CenterSweep
{
    private readonly Effort effort;
    private readonly StopClusters clusters;
    private readonly double straightness = 1e6;

    // Only where the center may be on an edge: the edges, and half the longest that meets each cluster.
    private readonly Adjacency? edges;
    private readonly Row? halfEdges;

    // The witnesses' rows and then the landmarks', and each witness's trip to the one farthest from it.
    private Row[] rows = [];
    private (int Other, double Length)[] opposites = [];

    // The cell in hand, each row's ranges in its two clusters, and the best center so far.
    private (int A, int B, double Length, double Floor) cell;
    private (double Low, double High)[] atA = [];
    private (double Low, double High)[] atB = [];
    private Place best;

    public CenterSweep(Paths paths, StopClusters clusters, bool onEdgesToo)
    {
        effort = paths.Effort;
        this.clusters = clusters;
        var all = new Leg[paths.EdgeCount];
        var halves = new double[paths.Count];
        for (int edge = 0; edge < all.Length; edge++)
        {
            (int from, int to, double length) = all[edge] = paths.EdgeAt(edge);
            double chord = clusters.Chord(clusters.Of(from), clusters.Of(to));
            if (length < straightness * chord)
                straightness = length / chord;
            halves[from] = MaxNative(halves[from], length / 2);
            halves[to] = MaxNative(halves[to], length / 2);
        }

        if (!onEdgesToo)
            return;
        edges = new(paths.Count, all);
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

    /// <inheritdoc cref="ICellBounds.Floor"/>
    public Place Floor(int a, int b, double length, double floor, double ceiling)
    {
        effort.Spend(2 * rows.Length);
        for (int row = 0; row < rows.Length; row++)
            (atA[row], atB[row]) = (rows[row][a], rows[row][b]);

        // No radius is under half of a trip between two witnesses. That settles most cells.
        for (int s = 0; s < Witnesses; s++)
        {
            (int t, double direct) = opposites[s];
            double byLink = length + MinNative(atA[s].Low + atB[t].Low, atB[s].Low + atA[t].Low);
            floor = MaxNative(floor, MinNative(direct, byLink) / 2);
        }

        if (floor >= ceiling)
            return new(floor);
        cell = (a, b, length, floor);
        best = new(ceiling);
        if (edges is not null)
            TryTheLink();
        Visit(BoxTree.Root, NegativeInfinity);
        return best with { Radius = MaxNative(best.Radius, floor) };
    }

    private void Visit(int centers, double floor)
    {
        if (floor >= best.Radius || best.Radius <= cell.Floor)
            return;
        if (BoxTree.IsSingle(centers))
        {
            if (edges is null)
                best = new(floor, clusters.Stop(centers));
            else
                TryEdges(centers, edges);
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
        if (fromHere < best.Radius)
            best = new(fromHere, stop);
        foreach (int number in all.At(stop))
        {
            Leg edge = all.Legs[number];
            int other = edge.Other(stop);
            if ((fromHere + Trips(clusters.Of(other), second) - edge.Length) / 2 >= best.Radius)
                continue;
            here.CopyTo(first);
            double radius = EdgeCenter.Find(first, second, edge.Length).Radius;
            if (radius < best.Radius)
                best = new(radius, stop, other);
        }
    }

    private void TryTheLink()
    {
        Span<double> first = stackalloc double[Witnesses];
        Span<double> second = stackalloc double[Witnesses];
        for (int t = 0; t < Witnesses; t++)
            (first[t], second[t]) = (atA[t].Low, atB[t].Low);
        best = new(MinNative(best.Radius, EdgeCenter.Find(first, second, cell.Length).Radius));
    }

    /// <summary>A bound, and the stop or the edge that gives it, if it is not on the link.</summary>
    public readonly record struct Place(double Radius, int Stop = -1, int Other = -1)
    {
        public int[] Stops() => [.. new[] { Stop, Other }.Where(stop => stop >= 0)];
    }
}
