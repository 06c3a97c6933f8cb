namespace Roap;

/// <summary>
/// The links that a search may choose from: the rules, the limits on length and cost, and any that are left out.
/// </summary>
internal sealed record AllowedLinks
{
    private readonly Network network;
    private readonly Lazy<StopClusters> clusters;
    private readonly Lazy<PricedLink[]>? candidates;
    private readonly double maxLength;

    public AllowedLinks(Network network, LinkRules rules, double maxLength)
    {
        this.network = network;
        this.maxLength = Tolerance.Length.Above(maxLength);
        Rules = rules;
        clusters = new(() => new(network));
        bool MayEndAt(int stop) => !rules.Restrictions.Any(rule => rule.BlocksEnd(stop));
        bool[] ends = rules.Restrictions.Count == 0 ? [] : [.. Enumerable.Range(0, network.Count).Select(MayEndAt)];
        ILinkFilter[] filters = rules.Barriers.Any() ? [new BarrierFilter([.. rules.Barriers], clusters)] : [];
        if (ends.Contains(false))
            filters = [new EndsOnlyAt(stop => ends[stop], network.Count, clusters), .. filters];

        // The rules are asked about a candidate once and for all.
        bool IsBuildable(PricedLink link) => link.Link.From != link.Link.To && !filters.Any(each => each.Bars(link));
        Filters = rules.Candidates is null ? filters : [];
        if (rules.Candidates is not null)
            candidates = new(() => [.. rules.Listed(network.Space).Select(link => link.Ordered).Where(IsBuildable)]);
    }

    public LinkRules Rules { get; }

    public double MaxCost { get; init; } = double.PositiveInfinity;

    /// <summary>If set, links end only at so many evenly spread stops.</summary>
    public int? Sample { get; private init; }

    public StopClusters Clusters => clusters.Value;

    /// <summary>Whether they are all the straight links up to <see cref="Longest"/>, among any sample.</summary>
    public bool ArePlain => Rules.AreNone && Filters.Length == (Sample is null ? 0 : 1);

    /// <summary>Whether some links that fit the limits may be barred all the same.</summary>
    public bool AreFiltered => Filters.Length > 0;

    /// <summary>The greatest length of a link that is no candidate.</summary>
    public double Longest => LongestAt(MaxCost);

    /// <summary>The allowed candidates, or null where any two stops may be joined.</summary>
    public IEnumerable<PricedLink>? Listed => candidates?.Value.Where(link => Fits(link) && !Bars(link));

    private ILinkFilter[] Filters { get; init; }

    /// <summary>Whether they come from some options, unless they have been narrowed since.</summary>
    public bool Are(SearchOptions options) =>
        Rules == options.Rules && maxLength == Tolerance.Length.Above(options.MaxLink);

    /// <summary>The same links, less those that a filter bars.</summary>
    public AllowedLinks Without(ILinkFilter filter) => this with { Filters = [filter, .. Filters] };

    public AllowedLinks Sampled(int size)
    {
        if (size >= network.Count)
            return this;
        HashSet<int> ends = [.. Sampling.Spread(network.Count, size)];
        return Without(new EndsOnlyAt(ends.Contains, network.Count, clusters)) with { Sample = size };
    }

    /// <summary>A length that no link within a cost is over, unless it is a candidate.</summary>
    public double LongestAt(double cost)
    {
        cost = Math.Min(cost, MaxCost);
        return Math.Min(maxLength, Rules.FixedCost == 0 ? cost : Math.BitIncrement(cost) - Rules.FixedCost);
    }

    /// <summary>Whether a link's length and cost are within the limits.</summary>
    public bool Fits(in PricedLink link) =>
        link.Link.Length <= maxLength && link.Cost <= MaxCost && double.IsFinite(link.Link.Length);

    /// <summary>The link between two stops, in order, where there are no candidates.</summary>
    public PricedLink Between(int a, int b) => Rules.Measure(network.Space, Math.Min(a, b), Math.Max(a, b));

    /// <summary>A lower bound on the length of the links between two clusters.</summary>
    public double Shortest(int a, int b) => Rules.Factor * Clusters.Gap(a, b) + Rules.Extra;

    /// <summary>Whether a link that fits is barred or left out. It is the slow test, so ask it last.</summary>
    /// <param name="link">The link.</param>
    /// <param name="passed">Links from which these were narrowed, and that are known to have it.</param>
    public bool Bars(in PricedLink link, AllowedLinks? passed = null)
    {
        foreach (ILinkFilter filter in Filters.AsSpan(..^(passed?.Filters.Length ?? 0)))
        {
            if (filter.Bars(link))
                return true;
        }
        return false;
    }

    /// <summary>Whether it is certain that every link between two clusters is barred or left out.</summary>
    public bool BarsAll(int a, int b)
    {
        foreach (ILinkFilter filter in Filters)
        {
            if (filter.BarsAll(a, b))
                return true;
        }
        return false;
    }

    /// <summary>Whether some best link from fixed facilities starts at one. O(n).</summary>
    public bool MayStartAtTheFacility() => !AreFiltered && MayStartAtTheFacilityIfUnbarred();

    /// <summary>
    /// The same if no link were barred or left out. That needs links of any length, and no leg quicker than a link
    /// beside it: a link's start then moves to the facility at no loss.
    /// </summary>
    public bool MayStartAtTheFacilityIfUnbarred() => double.IsInfinity(Longest) && NoLegBeatsALink();

    /// <summary>Whether no way over legs and links is quicker than one link between its ends. O(n).</summary>
    public bool NoLegBeatsALink()
    {
        if (candidates is not null)
            return false;
        Space space = network.Space;
        if (Rules.Factor == 0)
            return space.MeasuresEveryLink || space.Metric == Metric.None;
        bool IsSlow(int leg) =>
            Tolerance.Rounding.Above(network.TripsOf(leg).Least)
            >= Rules.Pace * Rules.Factor * space.Distance(network.LegAt(leg).From, network.LegAt(leg).To);
        return space.IsMetric && Enumerable.Range(0, network.LegCount).All(IsSlow);
    }

    /// <summary>About how many pairs <see cref="All"/> has to look at, judged by a sample of the stops.</summary>
    public double PairsToTry =>
        Listed?.Count()
        ?? Sampling.Spread(network.Count, 16).Average(stop => Near(stop, BoxTree.Root).Count()) * network.Count / 2;

    /// <summary>Every allowed link, in order. It takes time for each pair of stops that are near enough.</summary>
    public IEnumerable<PricedLink> All(Effort effort)
    {
        int[] ends = Sampling.Spread(network.Count, Sample ?? network.Count);
        IEnumerable<PricedLink> From(int from)
        {
            int[] near = double.IsFinite(Longest) && Sample is null ? [.. Near(from, BoxTree.Root).Order()] : ends;
            effort.Spend(16 + near.Length);
            return near.Where(to => to > from).Select(to => Between(from, to));
        }

        return Listed ?? ends.SelectMany(From).Where(link => Fits(link) && !Bars(link));
    }

    /// <summary>The stops of a cluster that a link from a stop may reach, and some beside those.</summary>
    private IEnumerable<int> Near(int from, int cluster)
    {
        if (Shortest(Clusters.Of(from), cluster) > Longest)
            return [];
        int first = Clusters.Tree.Parts(cluster).First;
        return BoxTree.IsSingle(first)
            ? Clusters.Tree.Members(cluster).ToArray()
            : Near(from, first).Concat(Near(from, first + 1));
    }
}
