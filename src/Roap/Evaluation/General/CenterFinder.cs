using System.Runtime.InteropServices;

namespace Roap;

/// <summary>
/// The center of any network: the stop, or the point, whose longest trip is shortest. The distances from a few far
/// stops, the witnesses, bound every place from below. The place with the least bound is searched from, and if some stop
/// lies farther than its bound, that stop becomes a witness. Roads take about ten searches, and a ring takes n.
/// </summary>
internal sealed class CenterFinder
{
    private const int MostWitnessesKept = 8;

    private readonly Paths paths;
    private readonly Demand demand;
    private readonly double rounding;
    private readonly double[] floors;
    private readonly double[] row;
    private readonly HashSet<int> probed = [];
    private readonly List<int> witnesses = [];
    private Site best;

    private CenterFinder(Paths paths, Demand demand, double ceiling)
    {
        this.paths = paths;
        this.demand = demand;
        rounding = paths.Network.Tolerance / 8;
        floors = new double[paths.Count];
        row = GC.AllocateUninitializedArray<double>(paths.Count);
        best = new(Center.AtStop(paths.Network.Space, 0), ceiling);
    }

    /// <summary>
    /// The center and its radius, or the ceiling if none is below it. The hints are stops with people. The witnesses
    /// that it gives are the last ones that it needed, the hints first.
    /// </summary>
    public static Measurement Find(
        Paths paths,
        Objective objective,
        int[] hints,
        double ceiling = double.PositiveInfinity
    )
    {
        var finder = new CenterFinder(paths, objective.Demand, ceiling);
        foreach (int hint in hints)
            finder.Probe(hint);
        finder.TryStops();
        if (objective.Origin == TripOrigin.Anywhere)
            finder.TryEdges();
        return new(finder.best.Radius, finder.best, [.. finder.witnesses.TakeLast(MostWitnessesKept)]);
    }

    private void Probe(int stop)
    {
        if (!probed.Add(stop))
            return;
        witnesses.Add(stop);
        paths.From(stop, row);
        floors.RaiseTo(row);
    }

    private void TryStops()
    {
        while (true)
        {
            int stop = floors.IndexOfMin();
            if (floors[stop] >= best.Radius - rounding)
                return;
            Try(stop, row);
        }
    }

    /// <summary>Finds a stop's longest trip, and leaves its distances in an array unless that is the one for probes.</summary>
    private void Try(int stop, double[] distances)
    {
        paths.From(stop, distances);
        int farthest = demand.Farthest(distances);
        double radius = distances[farthest];
        if (radius < best.Radius - rounding)
            best = new(Center.AtStop(paths.Network.Space, stop), radius);
        bool isSpoiled = radius > floors[stop] + rounding || witnesses.Count == 0;
        floors[stop] = Math.Max(floors[stop], radius);
        if (isSpoiled)
            Probe(farthest);
    }

    /// <summary>The longest trip changes by at most the way moved, so no point of an edge beats this.</summary>
    private double Floor(Leg edge) => (floors[edge.From] + floors[edge.To] - edge.Length) / 2;

    private void TryEdges()
    {
        List<(int Number, Leg Edge)> open = [];
        for (int number = 0; number < paths.EdgeCount; number++)
        {
            Leg edge = paths.EdgeAt(number);
            if (Floor(edge) < best.Radius - rounding)
                open.Add((number, edge));
        }

        double[]? first = null;
        double[]? second = null;
        while (open.Count > 0)
        {
            (int number, Leg edge) = open.MinBy(each => Floor(each.Edge));
            Try(edge.From, first ??= new double[paths.Count]);
            Try(edge.To, second ??= new double[paths.Count]);
            (double offset, double radius) = BestPoint(first, second, edge.Length);
            if (radius < best.Radius - rounding)
                best = new(paths.PointOn(number, offset), radius);
            open.RemoveAll(each => each.Number == number || Floor(each.Edge) >= best.Radius - rounding);
        }
    }

    /// <summary>A stop nearer to both ends than the farthest from one of them cannot matter, which leaves few to sort.</summary>
    private (double Offset, double Radius) BestPoint(double[] first, double[] second, double length)
    {
        int farFromFirst = demand.Farthest(first);
        int farFromSecond = demand.Farthest(second);
        List<double> fromFirst = [first[farFromFirst], first[farFromSecond]];
        List<double> fromSecond = [second[farFromFirst], second[farFromSecond]];
        for (int stop = 0; stop < first.Length; stop++)
        {
            if (first[stop] <= fromFirst[1] || second[stop] <= fromSecond[0] || !demand.IsServed(stop))
                continue;
            fromFirst.Add(first[stop]);
            fromSecond.Add(second[stop]);
        }

        return EdgeCenter.Find(CollectionsMarshal.AsSpan(fromFirst), CollectionsMarshal.AsSpan(fromSecond), length);
    }
}
