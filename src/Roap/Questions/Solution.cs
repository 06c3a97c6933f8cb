namespace Roap;

/// <summary>What a network achieves with some links, and the witness: the center and the farthest stops.</summary>
public readonly partial record struct Solution
{
    internal Solution(Network network, Objective objective, double before, Site site)
    {
        Network = network;
        Objective = objective;
        Before = before;
        After = before;
        Site = site;
        Method = MethodNames.Query;
    }

    /// <summary>The network that was asked about.</summary>
    public Network Network { get; }

    /// <summary>What was measured.</summary>
    public Objective Objective { get; }

    /// <summary>The objective without the links.</summary>
    public double Before { get; }

    /// <summary>The objective with the links.</summary>
    public double After { get; internal init; }

    /// <summary>The link; of several, the first. A search gives null when no link gains anything.</summary>
    public Link? Link { get; internal init; }

    /// <summary>All the links, with their costs.</summary>
    public IReadOnlyList<PlannedLink> Links =>
        Details?.Links ?? (Link is { } link ? [PlannedLink.Between(Network.Space, new(link))] : []);

    /// <summary>The cost of all the links.</summary>
    public double Cost => Details?.Links?.Sum(link => link.Cost) ?? Link?.Length ?? 0;

    /// <summary>
    /// Whether it is proven that no allowed answer is better. It is false after a limit ended a search, and for a
    /// bargain or a step of a sampled trade-off.
    /// </summary>
    public bool IsExact => Details?.Bound is null;

    /// <summary>
    /// A value that no allowed answer can beat. It equals <see cref="After"/> for an exact answer, also where that is
    /// the best for its cost, which dearer links may go below.
    /// </summary>
    public double Bound => Details?.Bound ?? After;

    /// <summary>The longest trip from <see cref="Center"/>. For a radius, it equals <see cref="After"/>.</summary>
    public double Radius => KnownSite.Radius;

    /// <summary>
    /// The best place for a facility, given the links; of several that exist, the first. Where the objective has no
    /// facility, it is the point whose longest trip is shortest.
    /// </summary>
    public Center Center => KnownSite.Center;

    /// <summary>
    /// How the links were found: cuts, paper, reach, bisection, continuous, pairs, witnesses, gains, plans, exhaustive
    /// or query.
    /// </summary>
    public string Method { get; internal init; }

    internal Site Site { get; init; }

    internal SolutionDetails? Details { get; init; }

    private CancellationToken CancellationToken => Details?.CancellationToken ?? default;

    private Site KnownSite => Details?.Site?.Get(CancellationToken) ?? Site;

    /// <summary>
    /// The same solution, whose members stop on cancellation. Those that work out trips, and the center of an objective
    /// that has no facility, may take many searches.
    /// </summary>
    public Solution WithCancellation(CancellationToken cancellationToken) =>
        this with
        {
            Details = (Details ?? new()) with { CancellationToken = cancellationToken },
        };

    /// <inheritdoc/>
    public override string ToString()
    {
        IEnumerable<string> links = Links.Select(each => $"a link from {each.Link.From} to {each.Link.To}");
        return FormattableString.Invariant(
            $"{Objective.Kind} from {Before} to {After} with {string.Join(" and ", links.DefaultIfEmpty("no link"))}"
        );
    }

    /// <summary>This baseline with a link and the site that it gives.</summary>
    internal Solution With(Link link, Site site) => this with { Link = link, Site = site, After = site.Radius };

    /// <summary>The same answer, with the lengths and costs of its links.</summary>
    internal Solution Priced(IReadOnlyList<PricedLink> links)
    {
        if (Details?.Links is null ? links is [var only] && only == new PricedLink(only.Link) : Objective.IsContinuous)
            return this;
        Space space = Network.Space;
        PlannedLink[] planned = [.. links.Select(link => PlannedLink.Between(space, link))];
        return this with
        {
            Link = planned.FirstOrDefault()?.Link,
            Details = (Details ?? new()) with { Links = planned },
        };
    }

    /// <summary>The same answer, as a later one of a list.</summary>
    internal Solution AsRunnerUp() => this with { Details = (Details ?? new()) with { IsRunnerUp = true } };

    /// <summary>The same answer, where it is only proven that no other is below a bound.</summary>
    internal Solution Unproven(double bound) =>
        this with
        {
            Details = (Details ?? new()) with { Bound = Math.Min(bound, After) },
        };
}

/// <summary>A center with its longest trip.</summary>
internal readonly record struct Site(Center Center, double Radius);

/// <summary>What only some solutions have. The queries of a route do without it, and so allocate nothing.</summary>
internal sealed record SolutionDetails
{
    /// <summary>The links, unless there is just one that costs its length.</summary>
    public PlannedLink[]? Links { get; init; }

    /// <summary>Null for an exact answer.</summary>
    public double? Bound { get; init; }

    /// <summary>Whether better links were left out of its search.</summary>
    public bool IsRunnerUp { get; init; }

    /// <summary>The answer with no link, where that takes long to find again.</summary>
    public Solution? Baseline { get; init; }

    /// <summary>The center, where the objective has none of its own.</summary>
    public Memo<Site>? Site { get; init; }

    /// <summary>Each stop's trip, where that takes many searches.</summary>
    public Memo<double[]>? Trips { get; init; }

    /// <summary>Stops that set the value: for the diameter, the start and the end of a longest trip.</summary>
    public int[] Witnesses { get; init; } = [];

    /// <summary>What the search has learned that spares work in a further search about this answer.</summary>
    public object? SearchMemory { get; init; }

    public CancellationToken CancellationToken { get; init; }
}

internal static class MethodNames
{
    public const string Cuts = "cuts",
        Paper = "paper",
        Reach = "reach",
        Bisection = "bisection",
        Continuous = "continuous",
        Pairs = "pairs",
        Witnesses = "witnesses",
        Gains = "gains",
        Plans = "plans",
        Exhaustive = "exhaustive",
        Query = "query";
}
