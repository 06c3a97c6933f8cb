using System.Collections.Immutable;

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
        this.maxLength = maxLength + network.Tolerance;
        Rules = rules;
        clusters = new(() => new(network));
        if (rules.Candidates is not null)
            candidates = new(() => [.. rules.Listed(network.Space).Select(link => link.Ordered).Where(IsBuildable)]);
    }

    public LinkRules Rules { get; }

    public double MaxCost { get; init; } = double.PositiveInfinity;

    /// <summary>If set, links end only at so many evenly spread stops.</summary>
    public int? Sample { get; private init; }

    /// <summary>Links that are left out one by one, in order.</summary>
    public ImmutableHashSet<PricedLink> Skipped { get; init; } = [];

    /// <summary>Links from one set to the other are left out.</summary>
    public ImmutableList<(StopSet A, StopSet B)> SkippedBetween { get; init; } = [];

    public StopClusters Clusters => clusters.Value;

    /// <summary>Whether they are all the straight links up to <see cref="Longest"/>.</summary>
    public bool ArePlain => Rules == LinkRules.None && Skipped.IsEmpty && SkippedBetween.IsEmpty;

    /// <summary>The greatest length of a link that costs its length.</summary>
    public double Longest => Math.Min(maxLength, MaxCost);

    /// <summary>The allowed candidates, or null where any two stops may be joined.</summary>
    public IEnumerable<PricedLink>? Listed => candidates?.Value.Where(link => Fits(link) && !IsSkipped(link));

    private Lazy<StopSet>? Ends { get; init; }

    public AllowedLinks Sampled(int size) =>
        size >= network.Count
            ? this
            : this with
            {
                Sample = size,
                Ends = new(() => new(Clusters, Sampling.Spread(network.Count, size))),
            };

    /// <summary>Whether a link's length and cost are within the limits.</summary>
    public bool Fits(PricedLink link) =>
        link.Link.Length <= maxLength && link.Cost <= MaxCost && double.IsFinite(link.Link.Length);

    /// <summary>The link between two stops, in order, where there are no candidates.</summary>
    public PricedLink Between(int a, int b) => Rules.Measure(network.Space, Math.Min(a, b), Math.Max(a, b));

    /// <summary>A lower bound on the length, and so the cost, of the links between two clusters.</summary>
    public double Shortest(int a, int b) => Rules.Factor * Clusters.Gap(a, b) + Rules.Extra;

    /// <summary>Whether a link that fits is barred or left out. It is the slow test, so ask it last.</summary>
    public bool Bars(PricedLink link) =>
        link.Candidate is null && (IsSkipped(link) || Rules.Barrier?.Blocks(link.Link.From, link.Link.To) == true);

    /// <summary>Whether it is certain that every link between two clusters is barred or left out.</summary>
    public bool BarsAll(int a, int b)
    {
        if (SkipsAll(a, b))
            return true;
        if (Rules.Barrier is not { } barrier || a == b)
            return false;
        (int from, double fromRadius) = Clusters.Ball(a);
        (int to, double toRadius) = Clusters.Ball(b);
        return double.IsFinite(fromRadius + toRadius) && barrier.BlocksAll(from, fromRadius, to, toRadius);
    }

    /// <summary>Whether some best link from fixed facilities starts at one. O(n).</summary>
    public bool MayStartAtTheFacility() =>
        Rules.Barrier is null
        && Sample is null
        && Skipped.IsEmpty
        && SkippedBetween.IsEmpty
        && MayStartAtTheFacilityIfUnbarred();

    /// <summary>
    /// The same if no link were barred or left out. That needs links of any length, and no leg shorter than a link
    /// beside it: a link's start then moves to the facility at no loss.
    /// </summary>
    public bool MayStartAtTheFacilityIfUnbarred()
    {
        if (candidates is not null || double.IsFinite(Longest))
            return false;
        Space space = network.Space;
        if (Rules.Factor == 0)
            return space.MeasuresEveryLink || space.Metric == Metric.None;
        double excess = 0;
        for (int leg = 0; leg < network.LegCount && space.IsMetric; leg++)
        {
            (int from, int to, double length) = network.LegAt(leg);
            excess += Math.Max(0, Rules.Factor * space.Distance(from, to) - length);
        }

        return space.IsMetric && excess <= network.Tolerance / 8;
    }

    /// <summary>Every allowed link, in O(n²).</summary>
    public IEnumerable<PricedLink> All()
    {
        int[] ends = Sampling.Spread(network.Count, Sample ?? network.Count);
        return Listed
            ?? ends.SelectMany((from, index) => ends.Skip(index + 1).Select(to => Between(from, to)))
                .Where(link => Fits(link) && !Bars(link));
    }

    private bool IsBuildable(PricedLink link) =>
        link.Link.From != link.Link.To && Rules.Barrier?.Blocks(link.Link.From, link.Link.To) != true;

    private bool IsSkipped(PricedLink link) =>
        (!Skipped.IsEmpty && Skipped.Contains(link))
        || (
            (Ends is not null || !SkippedBetween.IsEmpty)
            && SkipsAll(Clusters.Of(link.Link.From), Clusters.Of(link.Link.To))
        );

    private bool SkipsAll(int a, int b) =>
        (Ends?.Value is { } ends && !(ends.HasAnyOf(a) && ends.HasAnyOf(b)))
        || (
            !SkippedBetween.IsEmpty
            && SkippedBetween.Exists(sets =>
                (sets.A.HasAllOf(a) && sets.B.HasAllOf(b)) || (sets.A.HasAllOf(b) && sets.B.HasAllOf(a))
            )
        );
}
