namespace Roap;

/// <summary>
/// The best links for the mean trip from fixed facilities: a best-first branch and bound over clusters of the link's far
/// end. Each stop has one link that gets there soonest. Building those of a whole cluster at once bounds each of them,
/// and takes one search, which stops wherever it no longer gains.
/// </summary>
internal sealed class GainSearch
{
    /// <summary>Barriers are slow to ask, and larger clusters are bounded well enough without them.</summary>
    private const int MostStopsHeedingBarriers = 64;

    private readonly Inquiry inquiry;
    private readonly BoxTree tree;
    private readonly double[] trips;
    private readonly double[] lowered;
    private readonly Arrivals arrivals;
    private readonly Arrivals? fromFacilities;
    private readonly PriorityQueue<(int Cluster, double Dearest, double Share), double> heap = new();

    // By position in the tree: each stop's earliest link, as far as it is known.
    private readonly Arrival?[] earliest;
    private readonly Knowledge[] knowledge;

    /// <param name="inquiry">The question.</param>
    /// <param name="trips">Each stop's trip from the facilities.</param>
    /// <param name="facilities">The facilities, if a link of any cost may as well start at one.</param>
    /// <param name="starts">How soon a link can be entered at each stop, if that is sooner than the trips say.</param>
    public GainSearch(Inquiry inquiry, double[] trips, Source[]? facilities, double[]? starts = null)
    {
        this.inquiry = inquiry;
        this.trips = trips;
        tree = inquiry.Allowed.Clusters.Tree;
        lowered = new double[trips.Length];
        earliest = new Arrival?[trips.Length];
        knowledge = new Knowledge[trips.Length];
        double rounding = inquiry.Network.Tolerance / 8;
        arrivals = new(inquiry.Allowed, starts ?? trips, trips, rounding);
        if (facilities is not null)
            fromFacilities = new(inquiry.Allowed, Arrivals.OnlyAt(facilities, trips.Length), trips, rounding);
        Floor = inquiry.Floor;
    }

    private enum Knowledge : byte
    {
        None,
        IgnoresBarriers,
        Whole,
    }

    /// <summary>A value that no link beats.</summary>
    public double Floor { get; init; }

    /// <summary>By how much to try to prove that all links miss the goal. It falls to what is true.</summary>
    public double Margin { get; set; }

    /// <summary>Offers the goal its links, and tells as it goes the value that no other link beats.</summary>
    public void Run(ShareProgress progress, Action<double> proven)
    {
        heap.Enqueue((BoxTree.Root, double.PositiveInfinity, 1), Floor);
        while (heap.TryDequeue(out (int Cluster, double Dearest, double Share) next, out double floor))
        {
            proven(floor);
            double dearest = Math.Min(next.Dearest, inquiry.Goal.Dearest(floor - Margin));
            (int first, int end) = BoxTree.IsSingle(next.Cluster)
                ? (next.Cluster, next.Cluster + 1)
                : tree.Parts(next.Cluster);
            for (int part = first; part < end; part++)
            {
                if (dearest < 0 || !Visit(part, dearest, floor, next.Share / (end - first)))
                    progress.Settle(next.Share / (end - first));
            }
        }

        progress.End();
    }

    /// <summary>Bounds a cluster and queues it, unless no link into it gains.</summary>
    private bool Visit(int cluster, double dearest, double floor, double share)
    {
        Source[] sources = Sources(cluster, dearest);
        if (sources.Length == 0)
            return false;
        trips.CopyTo(lowered, 0);
        inquiry.Paths.Lower(lowered, sources);
        double value = inquiry.Objective.Demand.Mean(lowered);
        if (BoxTree.IsSingle(cluster) && earliest[~cluster] is { Link: var link })
        {
            // The stop's cheaper links come later, and gain no more.
            if (value < inquiry.Goal.Ceiling(link.Cost))
                inquiry.Goal.Offer(link, value);
            inquiry.Goal.Merge();
            Margin = Math.Clamp(value - inquiry.Goal.Ceiling(link.Cost), 0, Margin);
            dearest = Math.BitDecrement(link.Cost);
        }

        heap.Enqueue((cluster, dearest, share), Math.Max(floor, value));
        return true;
    }

    /// <summary>The earliest arrivals in a cluster. A cost only falls on the way down, so most are known already.</summary>
    private Source[] Sources(int cluster, double dearest)
    {
        (int first, int end) = tree.Range(cluster);
        Knowledge needed = end - first <= MostStopsHeedingBarriers ? Knowledge.Whole : Knowledge.IgnoresBarriers;
        Arrivals finder = double.IsFinite(dearest) ? arrivals : fromFacilities ?? arrivals;
        List<int> stale = [];
        for (int position = first; position < end; position++)
        {
            bool holds =
                knowledge[position] != Knowledge.None
                && (
                    earliest[position] is not { Link: var link }
                    || (link.Cost <= dearest && (knowledge[position] >= needed || !inquiry.Allowed.Bars(link)))
                );
            if (!holds)
                stale.Add(position);
            knowledge[position] = needed;
        }

        int[] stops = [.. stale.Select(position => tree.Order[position])];
        Arrival?[] found = finder.Earliest(stops, dearest, needed == Knowledge.Whole, inquiry.Paths);
        for (int index = 0; index < found.Length; index++)
            earliest[stale[index]] = found[index];

        List<Source> sources = [];
        for (int position = first; position < end; position++)
        {
            if (earliest[position] is { } arrival)
                sources.Add(arrival.At);
        }

        return [.. sources];
    }
}
