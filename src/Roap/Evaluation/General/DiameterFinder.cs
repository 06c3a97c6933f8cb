namespace Roap;

/// <summary>
/// The longest trip between stops with people, in any network, by bounding eccentricities as Takes and Kosters do in
/// "Determining the diameter of small world networks" (2011). A search from x shows that no trip from s is longer than
/// D(s, x) plus the longest from x. A stop that cannot end a longer trip than the best known is closed, and is then no
/// goal for the others either. Roads take some dozens of searches, and a ring takes n / 2.
/// </summary>
internal sealed class DiameterFinder
{
    private readonly Paths paths;
    private readonly Demand demand;
    private readonly double[] row;

    // The open stops, and bounds on the longest trip of each of those and of every stop.
    private readonly int[] open;
    private readonly double[] ceilings;
    private readonly double[] floors;
    private int count;
    private Link longest;

    private DiameterFinder(Paths paths, Demand demand)
    {
        this.paths = paths;
        this.demand = demand;
        row = GC.AllocateUninitializedArray<double>(paths.Count);
        open = demand.Served(paths.Count);
        count = open.Length;
        ceilings = GC.AllocateUninitializedArray<double>(count);
        Array.Fill(ceilings, double.PositiveInfinity);
        floors = new double[paths.Count];
        longest = new(open[0], open[0], 0);
    }

    /// <summary>The diameter and its two stops, or a trip that reaches the ceiling. The hints are searched from first.</summary>
    public static Measurement Find(
        Paths paths,
        Demand demand,
        int[]? hints = null,
        double ceiling = double.PositiveInfinity
    )
    {
        var finder = new DiameterFinder(paths, demand);
        hints ??= [];
        for (int round = -hints.Length; finder.count > 0 && finder.longest.Length < ceiling; round++)
            finder.Probe(round < 0 ? hints[hints.Length + round] : finder.Pick(round));
        Link pair = finder.longest.Ordered;
        return new(pair.Length, null, [pair.From, pair.To]);
    }

    /// <summary>
    /// Every stop's longest trip to a stop with people. A search from x settles each stop whose longest trip passes x,
    /// so the most central of those left is taken next.
    /// </summary>
    public static double[] Eccentricities(Paths paths, Demand demand)
    {
        double rounding = paths.Network.Tolerance / 8;
        var floors = new double[paths.Count];
        var row = new double[paths.Count];
        var farRow = new double[paths.Count];
        HashSet<int> probed = [];
        int[] open = [.. Enumerable.Range(0, paths.Count)];
        for (int count = open.Length, next = 0; count > 0;)
        {
            paths.From(next, row);
            int farthest = demand.Farthest(row);
            floors[next] = Math.Max(floors[next], row[farthest]);
            if (probed.Add(farthest))
            {
                paths.From(farthest, farRow);
                floors.RaiseTo(farRow);
            }

            int kept = 0;
            foreach (int stop in open.AsSpan(0, count))
            {
                if (row[stop] + row[farthest] <= floors[stop] + rounding)
                    continue;
                if (kept == 0 || floors[stop] < floors[next])
                    next = stop;
                open[kept++] = stop;
            }

            count = kept;
        }

        return floors;
    }

    /// <summary>Far stops raise the best trip, and central ones close others. They take turns.</summary>
    private int Pick(int round)
    {
        if (round is 1 or 3)
            return floors.IndexOfMin();
        int best = 0;
        for (int index = 1; index < count; index++)
        {
            if (round % 2 == 0 ? ceilings[index] > ceilings[best] : floors[open[index]] < floors[open[best]])
                best = index;
        }

        return open[best];
    }

    private void Probe(int stop)
    {
        paths.From(stop, row);
        int farthest = open[0];
        foreach (int other in open.AsSpan(0, count))
        {
            if (row[other] > row[farthest])
                farthest = other;
        }

        double reach = row[farthest];
        if (demand.IsServed(stop) && reach > longest.Length)
            longest = new(stop, farthest, reach);
        floors.RaiseTo(row);
        floors.RaiseTo(row, -1, reach);

        double enough = longest.Length + paths.Network.Tolerance / 8;
        int kept = 0;
        for (int index = 0; index < count; index++)
        {
            double ceiling = double.MinNative(ceilings[index], row[open[index]] + reach);
            if (ceiling <= enough)
                continue;
            open[kept] = open[index];
            ceilings[kept++] = ceiling;
        }

        count = kept;
    }
}
