using System.Numerics;
using System.Runtime.InteropServices;

namespace Roap;

/// <summary>
/// Bounds for the mean trip between stops. A link (u, v) of length d saves the trip from s to t
/// max(0, D(s, t) - D(s, u) - d - D(v, t)), and the least distances of two clusters bound that for a cell. At a single
/// link the bound is the value. Only stops that are nearer to one end by more than the link can gain.
/// </summary>
internal sealed class PairMeanBounds : ICellBounds
{
    private const int StartsAPiece = 320;

    private readonly Effort effort;
    private readonly StopClusters clusters;
    private readonly double before;
    private readonly double pairShares;

    // The stops with people, in the order of their clusters and padded to whole vectors, and their shares.
    private readonly int[] people;
    private readonly double[] shares;

    // Each stop's distances to those, and each node's least and greatest.
    private readonly double[][] table;
    private readonly (double[] Low, double[] High)[] ranges;

    // The trips' starts that can gain, and the vectors of ends that can.
    private readonly List<int> starts = [];
    private readonly List<int> ends = [];

    public PairMeanBounds(Inquiry inquiry)
    {
        Paths paths = inquiry.Paths;
        Demand demand = inquiry.Objective.Demand;
        effort = paths.Effort;
        clusters = inquiry.Allowed.Clusters;
        before = inquiry.Baseline.After;
        pairShares = demand.PairShares(paths.Count);
        people = [.. clusters.Tree.Order.Where(demand.IsServed)];
        shares = new double[(people.Length + Width - 1) / Width * Width];
        table = [.. Enumerable.Range(0, paths.Count).Select(_ => new double[shares.Length])];
        var row = new double[paths.Count];
        for (int person = 0; person < people.Length; person++)
        {
            shares[person] = demand.ShareOf(people[person], paths.Count);
            paths.From(people[person], row);
            for (int stop = 0; stop < row.Length; stop++)
                table[stop][person] = row[stop];
        }

        ranges = new (double[], double[])[clusters.Tree.Count];
    }

    public int Version => 0;

    private static int Width => Vector<double>.Count;

    /// <summary>
    /// No trip saves more than the way from its start to the link's far end does, nor the way back from its end.
    /// </summary>
    public double? RoughFloor(int a, int b, double length)
    {
        effort.Spend(people.Length / 4);
        (double startShare, double startSaving) = Gainers(Range(a).Low, Range(b).High, length, starts, 1);
        (double endShare, double endSaving) = Gainers(Range(b).Low, Range(a).High, length, ends, Width);
        return After(Math.Min(startSaving * endShare, endSaving * startShare));
    }

    public double Floor(int a, int b, double length, double floor, double ceiling)
    {
        double rough = RoughFloor(a, b, length) ?? 0;
        double[] lowA = Range(a).Low;
        double[] lowB = Range(b).Low;
        effort.Spend((long)starts.Count * ends.Count / 16);
        var saved = new double[(starts.Count + StartsAPiece - 1) / StartsAPiece];
        Work.ForRanges(starts.Count, StartsAPiece, (first, end) =>
        {
            foreach (int start in CollectionsMarshal.AsSpan(starts)[first..end])
                saved[first / StartsAPiece] += shares[start] * Saving(table[people[start]], lowA[start] + length, lowB);
        });
        return Math.Max(rough, After(saved.Sum()));
    }

    public (Measurement Found, bool IsExact) Measure(Link link, double floor, double ceiling, bool mustBeExact) =>
        (new(Floor(clusters.Of(link.From), clusters.Of(link.To), link.Length, floor, ceiling), null, []), true);

    private double After(double saved) => before - 2 * saved / pairShares;

    /// <summary>
    /// Lists the people who gain on the way from near to far, in groups of a size, and sums their shares and savings.
    /// </summary>
    private (double Share, double Saving) Gainers(
        double[] near,
        double[] far,
        double length,
        List<int> groups,
        int size
    )
    {
        groups.Clear();
        double share = 0;
        double saved = 0;
        for (int person = 0, listedUpTo = 0; person < people.Length; person++)
        {
            double saving = far[person] - near[person] - length;
            if (saving <= 0)
                continue;
            share += shares[person];
            saved += shares[person] * saving;
            if (person < listedUpTo)
                continue;
            groups.Add(person / size);
            listedUpTo = (groups[^1] + 1) * size;
        }

        return (share, saved);
    }

    /// <summary>What the trips from one start save, given when it gets to the link's far end.</summary>
    private double Saving(double[] trips, double arrival, double[] onward)
    {
        ReadOnlySpan<Vector<double>> direct = MemoryMarshal.Cast<double, Vector<double>>(trips);
        ReadOnlySpan<Vector<double>> rest = MemoryMarshal.Cast<double, Vector<double>>(onward);
        ReadOnlySpan<Vector<double>> weights = MemoryMarshal.Cast<double, Vector<double>>(shares);
        var spent = new Vector<double>(arrival);
        Vector<double> sum = Vector<double>.Zero;
        foreach (int v in CollectionsMarshal.AsSpan(ends))
            sum += weights[v] * Vector.MaxNative(direct[v] - rest[v] - spent, Vector<double>.Zero);
        return Vector.Sum(sum);
    }

    private (double[] Low, double[] High) Range(int cluster)
    {
        if (BoxTree.IsSingle(cluster))
            return (table[clusters.Stop(cluster)], table[clusters.Stop(cluster)]);
        if (ranges[cluster].Low is not null)
            return ranges[cluster];

        (int first, int end) = clusters.Tree.Parts(cluster);
        double[] low = [.. Range(first).Low];
        double[] high = [.. Range(first).High];
        for (int part = first + 1; part < end; part++)
        {
            low.LowerTo(Range(part).Low, 0);
            high.RaiseTo(Range(part).High);
        }

        return ranges[cluster] = (low, high);
    }
}
