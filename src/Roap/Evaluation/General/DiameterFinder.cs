namespace Roap;

/// <summary>
/// The longest trip between stops with people, in any network, by bounding eccentricities as Takes and Kosters do in
/// "Determining the diameter of small world networks" (2011). A search from x shows that no trip from s is longer than
/// D(s, x) plus the longest from x. A stop that cannot end a longer trip than the best known is closed, and is then no
/// goal for the others either. Roads take some dozens of searches, and the worst case n.
/// </summary>
/// <remarks>One finder serves many searches of one network, one at a time.</remarks>
internal sealed class DiameterFinder(Network network, Demand demand)
{
    /// <summary>So many searches mostly find the longest trip. The rest only prove it.</summary>
    private const int RoundsToFind = 4;

    private readonly int[] served = demand.Served(network.Count);
    private readonly double[] row = new double[network.Count];

    // The open stops, an upper bound on the longest trip of each of those, and a lower bound for every stop.
    private readonly int[] open = new int[network.Count];
    private readonly double[] ceilings = new double[network.Count];
    private readonly double[] floors = new double[network.Count];
    private readonly ChainWatch chains = new(demand);
    private int count;
    private Link longest;

    /// <summary>Whether the last trip found was proven to be the longest.</summary>
    public bool IsProven => count == 0;

    public static int[] FarthestPair(Paths paths, Demand demand) =>
        new DiameterFinder(paths.Network, demand).Find(paths, []).Witnesses;

    /// <summary>The diameter and its two stops.</summary>
    /// <param name="paths">The network and its links.</param>
    /// <param name="hints">Stops to search from first.</param>
    /// <param name="enough">A trip longer than this will do, and needs no proof.</param>
    public Measurement Find(Paths paths, int[] hints, double enough = double.PositiveInfinity)
    {
        served.CopyTo(open, 0);
        count = served.Length;
        Array.Fill(ceilings, double.PositiveInfinity);
        Array.Clear(floors);
        chains.Reset();
        longest = new(open[0], open[0], 0);
        for (int round = -hints.Length; count > 0 && (round < RoundsToFind || longest.Length <= enough); round++)
        {
            bool goesInward = round >= 3 - hints.Length && round % 2 == 1;
            Probe(
                paths,
                round < 0 ? hints[hints.Length + round]
                    : goesInward ? Gateway()
                    : Outermost()
            );
        }

        Link pair = longest.Ordered;
        return new(pair.Length, null, [pair.From, pair.To]);
    }

    /// <summary>The open stop that could have the longest trip.</summary>
    private int Outermost()
    {
        int best = 0;
        for (int index = 1; index < count; index++)
        {
            if (ceilings[index] > ceilings[best])
                best = index;
        }

        return open[best];
    }

    /// <summary>
    /// The most central stop whose search could close the last one searched from, and so the stops around that.
    /// </summary>
    private int Gateway()
    {
        double enough = longest.Length + network.Tolerance / 8;
        int best = -1;
        double least = double.PositiveInfinity;
        for (int stop = 0; stop < row.Length; stop++)
        {
            if (floors[stop] < least && row[stop] + floors[stop] <= enough && row[stop] > 0)
                (best, least) = (stop, floors[stop]);
        }

        return best < 0 ? Outermost() : best;
    }

    private void Probe(Paths paths, int stop)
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
        Close(reach);
        if (count == 0 || chains.Note(paths, stop) is not { } chain)
            return;
        Array.Fill(row, double.PositiveInfinity);
        for (int k = 0; k < chain.Stops.Count; k++)
            row[chain.Stops[k]] = chain.At(k);
        Close(0);
    }

    /// <summary>Takes each stop's entry of the row, plus an offset, as a bound on its longest trip.</summary>
    private void Close(double offset)
    {
        double enough = longest.Length + network.Tolerance / 8;
        int kept = 0;
        for (int index = 0; index < count; index++)
        {
            double ceiling = double.MinNative(ceilings[index], row[open[index]] + offset);
            if (ceiling <= enough)
                continue;
            open[kept] = open[index];
            ceilings[kept++] = ceiling;
        }

        count = kept;
    }
}
