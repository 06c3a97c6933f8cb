namespace Roap;

/// <summary>
/// The best links for the mean trip from fixed facilities: a best-first branch and bound over clusters of the link's
/// far end. Each stop has one link that gets there soonest. Building those of a whole cluster at once bounds each of
/// them, and takes one search, which stops wherever it no longer gains.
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
    private readonly PriorityQueue<Branch, double> heap = new();

    // By position in the tree: each stop's earliest link, as far as it is known.
    private readonly Arrival?[] earliest;
    private readonly Knowledge[] knowledge;

    /// <param name="inquiry">The question.</param>
    /// <param name="trips">Each stop's trip from the facilities.</param>
    /// <param name="facilities">
    /// The facilities, if a link may as well start at one while costs and barriers do not count.
    /// </param>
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
        heap.Enqueue(new(BoxTree.Root, double.PositiveInfinity, Floor, 1), Floor);
        List<Branch> parts = [];
        for (bool dives = true; heap.TryDequeue(out Branch next, out double priority);)
        {
            if (!double.IsNegativeInfinity(priority))
                proven(next.Floor);
            next = next with { Dearest = Math.Min(next.Dearest, inquiry.Goal.Dearest(next.Floor - Margin)) };
            bool isSingle = BoxTree.IsSingle(next.Cluster);
            (int first, int end) = isSingle ? (next.Cluster, next.Cluster + 1) : tree.Parts(next.Cluster);
            parts.Clear();
            for (int part = first; part < end && next.Dearest >= 0; part++)
            {
                if (Bound(next with { Cluster = part, Share = next.Share / (end - first) }) is { } branch)
                    parts.Add(branch);
            }

            // It first follows the best part down to a link, so that a search that is cut short has one.
            dives &= parts.Count > 0 && !BoxTree.IsSingle(first);
            foreach (Branch part in parts)
                heap.Enqueue(
                    part,
                    dives && part == parts.MinBy(each => each.Floor) ? double.NegativeInfinity : part.Floor
                );
            progress.Settle(next.Share * (end - first - parts.Count) / (end - first));
        }

        progress.End();
    }

    /// <summary>Raises a branch's floor, unless no link into it gains.</summary>
    private Branch? Bound(Branch branch)
    {
        Source[] sources = Sources(branch.Cluster, branch.Dearest);
        if (sources.Length == 0)
            return null;
        trips.CopyTo(lowered, 0);
        inquiry.Paths.Lower(lowered, sources);
        double value = inquiry.Objective.Demand.Mean(lowered);
        branch = branch with { Floor = Math.Max(branch.Floor, value) };
        if (!BoxTree.IsSingle(branch.Cluster) || earliest[~branch.Cluster] is not { Link: var link })
            return branch;

        if (value < inquiry.Goal.Ceiling(link.Cost))
            inquiry.Goal.Offer(link, value);
        inquiry.Goal.Merge();
        Margin = Math.Clamp(value - inquiry.Goal.Ceiling(link.Cost), 0, Margin);

        // The stop's cheaper links arrive later, and gain no more.
        return branch with
        {
            Dearest = Math.BitDecrement(link.Cost),
        };
    }

    /// <summary>
    /// The earliest arrivals in a cluster. Limits only tighten on the way down, so most are known already.
    /// </summary>
    private Source[] Sources(int cluster, double dearest)
    {
        (int first, int end) = tree.Range(cluster);
        if (knowledge[first] == Knowledge.None && fromFacilities is not null)
            Find(
                fromFacilities,
                [.. Enumerable.Range(first, end - first)],
                double.PositiveInfinity,
                Knowledge.IgnoresBarriers
            );

        Knowledge needed = end - first <= MostStopsHeedingBarriers ? Knowledge.Whole : Knowledge.IgnoresBarriers;
        List<int> stale = [];
        for (int position = first; position < end; position++)
        {
            bool isStale = earliest[position] is { Link: var link }
                ? link.Cost > dearest || (knowledge[position] < needed && inquiry.Allowed.Bars(link))
                : knowledge[position] == Knowledge.None;
            if (isStale)
                stale.Add(position);
            knowledge[position] = needed;
        }

        Find(arrivals, stale, dearest, needed);
        List<Source> sources = [];
        for (int position = first; position < end; position++)
        {
            if (earliest[position] is { } arrival)
                sources.Add(arrival.At);
        }

        return [.. sources];
    }

    private void Find(Arrivals finder, List<int> positions, double dearest, Knowledge gained)
    {
        int[] stops = [.. positions.Select(position => tree.Order[position])];
        Arrival?[] found = finder.Earliest(stops, dearest, gained == Knowledge.Whole, inquiry.Paths);
        for (int index = 0; index < found.Length; index++)
        {
            earliest[positions[index]] = found[index];
            knowledge[positions[index]] = gained;
        }
    }

    /// <summary>
    /// The links into a cluster up to a cost, a value that none of them beats, and their share of the work.
    /// </summary>
    private readonly record struct Branch(int Cluster, double Dearest, double Floor, double Share);
}
