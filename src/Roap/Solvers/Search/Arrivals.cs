namespace Roap;

/// <summary>
/// The earliest arrival at each stop by one link. From fixed facilities nothing else about a link matters, so there are
/// n links to think about, and not n².
/// </summary>
internal sealed class Arrivals
{
    private readonly AllowedLinks allowed;
    private readonly StopClusters clusters;
    private readonly Row starts;
    private readonly double[] startsInOrder = [];
    private readonly double[] trips;
    private readonly double pace;

    // No link is shorter than the straight line between two points of the clusters times the one, plus the other.
    private readonly (double Scale, double Offset) least;
    private readonly double horizon;
    private readonly ILookup<int, PricedLink>? listed;

    /// <param name="allowed">The links.</param>
    /// <param name="starts">How soon a link can be entered at each stop.</param>
    /// <param name="trips">The trips to beat.</param>
    /// <param name="horizon">No later arrival gains anything.</param>
    public Arrivals(AllowedLinks allowed, double[] starts, double[] trips, double horizon)
    {
        this.allowed = allowed;
        this.trips = trips;
        this.horizon = Math.BitIncrement(horizon);
        clusters = allowed.Clusters;
        this.starts = new(clusters.Tree, starts);
        listed = allowed
            .Listed?.SelectMany(link => new[] { (Stop: link.Link.From, link), (Stop: link.Link.To, link) })
            .ToLookup(each => each.Stop, each => each.link);
        pace = allowed.Rules.Pace;
        Embedding embedding = clusters.Embedding;
        double factor = allowed.Rules.Factor;
        least = (factor * embedding.LeastShareOfLine, allowed.Rules.Extra - factor * embedding.Rounding);
        if (listed is not null)
            return;
        this.starts.Summarize();
        startsInOrder = Array.ConvertAll(clusters.Tree.Order, stop => starts[stop]);
    }

    /// <summary>Starts at the given stops alone.</summary>
    public static double[] OnlyAt(Source[] sources, int stops)
    {
        var starts = new double[stops];
        Array.Fill(starts, double.PositiveInfinity);
        foreach ((int stop, double spent) in sources)
            starts[stop] = spent;
        return starts;
    }

    /// <summary>The earliest link into each stop at which any gains.</summary>
    public IEnumerable<Arrival> All(Paths paths)
    {
        int[] ends = listed is null ? clusters.Tree.Order : [.. listed.Select(group => group.Key)];
        return Earliest(ends, double.PositiveInfinity, heedsBarriers: true, paths).OfType<Arrival>();
    }

    /// <summary>
    /// For each of some stops, the link within a cost that gets there soonest, if any gains. It uses all cores.
    /// </summary>
    public Arrival?[] Earliest(int[] stops, double dearest, bool heedsBarriers, Paths paths)
    {
        // Rules make a stop some hundred times the work.
        int stopsAPiece = heedsBarriers && allowed.AreFiltered ? 8 : 1024;
        var found = new Arrival?[stops.Length];
        paths.Effort.SpendOnRanges(stops.Length, stopsAPiece, paths.Network.Space.IsThreadSafe, (first, end) =>
        {
            long steps = 0;
            for (int index = first; index < end; index++)
            {
                Query query = Ask(stops[index], dearest, heedsBarriers);

                // The link into the stop before, which lies near, is a good first guess.
                if (listed is null && index > first && found[index - 1] is { } near && near.From != query.Stop)
                    Try(ref query, allowed.Between(near.From, query.Stop));
                Search(ref query);
                found[index] = query.Best;
                steps += 1 + query.Steps;
            }
            return steps;
        });
        return found;
    }

    /// <summary>Adds every link that gets to a stop before a deadline, and gains there.</summary>
    public void AddAll(int stop, double deadline, List<Arrival> found)
    {
        Query query = Ask(stop, double.PositiveInfinity, heedsBarriers: true);
        query = query with { Deadline = Math.Min(deadline, query.Deadline), Found = found };
        Search(ref query);
    }

    private Query Ask(int stop, double dearest, bool heedsBarriers) =>
        new(stop, clusters.Of(stop), dearest, allowed.LongestAt(dearest), heedsBarriers)
        {
            Deadline = Math.Min(horizon, Tolerance.Rounding.Below(trips[stop])),
        };

    private void Search(ref Query query)
    {
        if (listed is null)
        {
            Visit(ref query, BoxTree.Root, Floor(query, BoxTree.Root));
            return;
        }

        foreach (PricedLink link in listed[query.Stop])
            Try(ref query, link);
    }

    private double Floor(in Query query, int cluster)
    {
        double start = starts[cluster].Low;
        if (start >= query.Deadline)
            return start;
        double length = allowed.Shortest(cluster, query.Cluster);
        return length <= query.Longest ? start + pace * length : double.PositiveInfinity;
    }

    private void Visit(ref Query query, int cluster, double floor)
    {
        query.Steps += query.WasBarred ? 16 : 2;
        if (floor >= query.Deadline)
            return;

        // Only once a link has proved to be barred is it worth asking about whole clusters.
        if (query.WasBarred && !clusters.Tree.Holds(cluster, query.Cluster) && allowed.BarsAll(cluster, query.Cluster))
            return;
        (int first, _) = clusters.Tree.Parts(cluster);
        if (BoxTree.IsSingle(first))
        {
            VisitLeaf(ref query, cluster);
            return;
        }

        double one = Floor(query, first);
        double other = Floor(query, first + 1);
        Visit(ref query, one <= other ? first : first + 1, Math.Min(one, other));
        Visit(ref query, one <= other ? first + 1 : first, Math.Max(one, other));
    }

    /// <summary>Most of the time goes here, so a few sums rule out a stop before any call is made for it.</summary>
    private void VisitLeaf(ref Query query, int leaf)
    {
        (int first, int end) = clusters.Tree.Range(leaf);
        query.Steps += (end - first) * (query.WasBarred ? 16 : 2);
        ReadOnlySpan<Point3> points = clusters.Tree.Points;
        (double x, double y, double z) = points[~query.Cluster];
        for (int position = first; position < end; position++)
        {
            ref readonly Point3 point = ref points[position];
            (double dx, double dy, double dz) = (point.X - x, point.Y - y, point.Z - z);
            double length = least.Scale * Math.Sqrt(dx * dx + dy * dy + dz * dz) + least.Offset;
            if (length > query.Longest || startsInOrder[position] + pace * length >= query.Deadline)
                continue;
            if (~position != query.Cluster && Floor(query, ~position) < query.Deadline)
                Try(ref query, allowed.Between(clusters.Stop(~position), query.Stop));
        }
    }

    private void Try(ref Query query, PricedLink link)
    {
        int from = link.Link.From == query.Stop ? link.Link.To : link.Link.From;
        double spent = starts.Distances[from] + link.Trip;
        if (spent >= query.Deadline || link.Cost > query.Dearest || !allowed.Fits(link))
            return;
        if (query.HeedsBarriers && allowed.Bars(link))
        {
            query.WasBarred = true;
            return;
        }

        query.Best = new(link, new(query.Stop, spent));
        if (query.Found is null)
            query.Deadline = spent;
        else
            query.Found.Add(query.Best.Value);
    }

    private record struct Query(int Stop, int Cluster, double Dearest, double Longest, bool HeedsBarriers)
    {
        /// <summary>What an arrival must be before.</summary>
        public double Deadline { get; set; }

        /// <summary>Takes every link that is in time, if all are wanted and not just the earliest.</summary>
        public List<Arrival>? Found { get; init; }

        public Arrival? Best { get; set; }

        public bool WasBarred { get; set; }

        public long Steps { get; set; }
    }
}

/// <summary>A link, and when it gets to its far end.</summary>
internal readonly record struct Arrival(PricedLink Link, Source At)
{
    public int From => Link.Link.From == At.Stop ? Link.Link.To : Link.Link.From;
}
