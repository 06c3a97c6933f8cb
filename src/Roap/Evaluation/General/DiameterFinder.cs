namespace Roap;

/// <summary>
/// The longest trip between stops, in any network, by bounding eccentricities as Takes and Kosters do in "Determining
/// the diameter of small world networks" (2011). A search from x shows that no trip from s is longer than D(s, x) plus
/// the longest from x, and likewise for the trips that end at s. A stop that cannot start, or end, a longer trip than
/// the best known is closed, and no longer counts for the others. Roads take some dozens of searches, and the worst
/// case n. Listed journeys take a search for each start.
/// </summary>
/// <remarks>One finder serves many searches of one network, one at a time.</remarks>
internal sealed class DiameterFinder
{
    /// <summary>So many searches mostly find the longest trip. The rest only prove it.</summary>
    private const int SearchesToFind = 4;

    /// <summary>
    /// The first searches go from the outermost stops, and after so many, every other goes from within.
    /// </summary>
    private const int SearchesOutward = 3;

    private readonly PairDemand? journeys;
    private readonly ChainWatch? chains;

    // Where every trip has a twin the other way, the ends are the starts, and the two rows are one.
    private readonly OpenStops starts;
    private readonly OpenStops ends;
    private readonly double[] outward;
    private readonly double[] inward;

    // About how long each stop's longest trip is, to tell central stops.
    private readonly double[] floors;
    private Link longest;

    public DiameterFinder(Network network, Objective objective)
    {
        journeys = objective.Journeys is null ? null : objective.PairsIn(network);
        bool isMutual = !network.IsDirected && !objective.HasOwnPairs;
        chains = isMutual ? new(objective.Demand) : null;
        starts = new(objective.Demand, network.Count);
        ends = isMutual ? starts : new(objective.DestinationDemand, network.Count);
        outward = new double[network.Count];
        inward = network.IsDirected ? new double[network.Count] : outward;
        floors = new double[network.Count];
    }

    private bool IsOpen => starts.Count > 0 && ends.Count > 0;

    /// <summary>A trip that is no longer than this is of no interest.</summary>
    private double Known => Tolerance.Rounding.Above(longest.Length);

    /// <summary>The start and the end of a longest trip.</summary>
    public static int[] FarthestPair(Paths paths, Objective objective) =>
        new DiameterFinder(paths.Network, objective.WorstFrom(TripOrigin.EveryStop))
            .Find(paths with { Horizon = double.PositiveInfinity }, [])
            .Witnesses;

    /// <summary>The longest trip, with its start and its end.</summary>
    /// <param name="paths">The network and its links.</param>
    /// <param name="hints">Stops to search from first.</param>
    /// <param name="enough">A trip longer than this will do, and needs no proof.</param>
    public Measurement Find(Paths paths, int[] hints, double enough = double.PositiveInfinity)
    {
        if (journeys is not null)
            return LongestJourney(paths, journeys, hints, enough);
        starts.Reset();
        ends.Reset();
        Array.Clear(floors);
        chains?.Reset();
        longest = new(starts.Outermost, ends.Outermost, 0);
        foreach (int hint in hints.TakeWhile(_ => IsOpen))
            Probe(paths, hint);
        for (int searches = 0; IsOpen && (searches < SearchesToFind || longest.Length <= enough); searches++)
        {
            // Starts and ends take turns of two searches.
            (int turn, int step) = Math.DivRem(searches, 2);
            bool goesInward = step == 1 && hints.Length + searches >= SearchesOutward;
            Probe(paths, (goesInward ? Gateway() : null) ?? (int.IsEvenInteger(turn) ? starts : ends).Outermost);
        }
        Link pair = starts == ends ? longest.Ordered : longest;
        return new(pair.Length, null, [pair.From, pair.To]) { IsProven = !IsOpen };
    }

    private Measurement LongestJourney(Paths paths, PairDemand pairs, int[] hints, double enough)
    {
        var found = new Measurement(-1, null, []);
        foreach (TripsFrom trips in pairs.Starts.OrderBy(each => !hints.Contains(each.Start)))
        {
            if (found.Value > enough)
                return found with { IsProven = false };
            paths.From(trips.Start, outward);
            int end = outward.Greatest(trips.Ends);
            if (outward[end] > found.Value)
                found = new(outward[end], null, [trips.Start, end]);
        }
        return found;
    }

    /// <summary>
    /// The most central stop whose search could close the last one searched from, and so the stops around that.
    /// </summary>
    private int? Gateway()
    {
        (int? best, double least, double known) = (null, double.PositiveInfinity, Known);
        for (int stop = 0; stop < outward.Length; stop++)
        {
            if (floors[stop] < least && outward[stop] + floors[stop] <= known && outward[stop] > 0)
                (best, least) = (stop, floors[stop]);
        }
        return best;
    }

    private void Probe(Paths paths, int stop)
    {
        paths.From(stop, outward);
        if (inward != outward)
            paths.Reversed().From(stop, inward);
        int end = ends.Farthest(outward);
        int start = starts == ends ? end : starts.Farthest(inward);
        (double reach, double lead) = (outward[end], inward[start]);
        if (starts.Demand.IsServed(stop) && reach > longest.Length)
            longest = new(stop, end, reach);
        if (ends.Demand.IsServed(stop) && lead > longest.Length)
            longest = new(start, stop, lead);
        floors.RaiseTo(outward);
        floors.RaiseTo(outward, -1, reach);
        starts.Close(inward, reach, Known);
        if (ends != starts)
            ends.Close(outward, lead, Known);
        if (!IsOpen || chains?.Note(paths, stop, longest.Length) is not { } chain)
            return;
        Array.Fill(outward, double.PositiveInfinity);
        for (int k = 0; k < chain.Stops.Count; k++)
            outward[chain.Stops[k]] = chain.At(k);
        starts.Close(outward, 0, Known);
    }

    /// <summary>
    /// The stops that could still start a longer trip, or end one, each with an upper bound on its longest.
    /// </summary>
    private sealed class OpenStops(Demand demand, int stops)
    {
        private readonly int[] all = demand.Served(stops);
        private readonly int[] open = new int[stops];
        private readonly double[] ceilings = new double[stops];

        public Demand Demand => demand;

        public int Count { get; private set; }

        /// <summary>The one that could have the longest trip.</summary>
        public int Outermost => open[ceilings.AsSpan(0, Count).IndexOf(Extrema.Max(ceilings.AsSpan(0, Count)))];

        public void Reset()
        {
            all.CopyTo(open, 0);
            Count = all.Length;
            Array.Fill(ceilings, double.PositiveInfinity);
        }

        public int Farthest(double[] row) => row.Greatest(open.AsSpan(0, Count));

        /// <summary>Takes each stop's entry of a row, plus an offset, as a bound on its longest trip.</summary>
        public void Close(double[] row, double offset, double known)
        {
            int kept = 0;
            for (int index = 0; index < Count; index++)
            {
                double ceiling = double.MinNative(ceilings[index], row[open[index]] + offset);
                if (ceiling <= known)
                    continue;
                open[kept] = open[index];
                ceilings[kept++] = ceiling;
            }
            Count = kept;
        }
    }
}
