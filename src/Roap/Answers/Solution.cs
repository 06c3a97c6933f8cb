namespace Roap;

/// <summary>What a network achieves with one link, and the witness: the center and the farthest stops.</summary>
public readonly record struct Solution
{
    internal Solution(Network network, Objective objective, double before, Site site) =>
        (Network, Objective, Before, After, Site, Method) = (
            network,
            objective,
            before,
            before,
            site,
            MethodNames.Query
        );

    /// <summary>The route or tree that was asked about.</summary>
    public Network Network { get; }

    /// <summary>What was measured.</summary>
    public Objective Objective { get; }

    /// <summary>The objective without the link.</summary>
    public double Before { get; }

    /// <summary>The objective with the link.</summary>
    public double After { get; internal init; }

    /// <summary>The link. A search gives null when no link gains anything.</summary>
    public Link? Link { get; internal init; }

    /// <summary>
    /// The longest trip from <see cref="Center"/>. It equals <see cref="After"/>, but for the diameter.
    /// </summary>
    public double Radius => Site.Radius;

    /// <summary>The best place for a facility, given the link. For the diameter, it may be anywhere.</summary>
    public Center Center => Site.Center;

    /// <summary>How the link was found: cuts, paper, reach, bisection, pairs, exhaustive or query.</summary>
    public string Method { get; internal init; }

    /// <summary>
    /// All the stops farthest from the center, in order; for the diameter, two stops farthest apart. It is computed on
    /// each call, in O(n) on a tree.
    /// </summary>
    public IReadOnlyList<int> Farthest => IsDiameter ? Network.FarthestPair(Edge) : Network.FarthestFrom(Center, Edge);

    internal Site Site { get; init; }

    private bool IsDiameter => Objective.Kind == ObjectiveKind.Diameter;

    /// <summary>The link, or a loop at stop 0, which changes nothing.</summary>
    private Link Edge => Link.GetValueOrDefault().Ordered;

    /// <summary>The same objective on the network as it is.</summary>
    public Solution WithoutLink() => Network.Baseline(Objective);

    /// <summary>Each stop's trip from the center; for the diameter, each stop's longest trip to any other.</summary>
    public double[] TripLengths() => IsDiameter ? Network.Eccentricities(Edge) : Trips.Lengths(Network, Center, Edge);

    /// <summary>
    /// A shortest trip to a stop from the center; for the diameter, from the first of <see cref="Farthest"/>.
    /// </summary>
    public Trip TripTo(int stop)
    {
        Network.CheckStop(stop);
        return Trips.Trace(Network, IsDiameter ? Center.AtStop(Network.Space, Farthest[0]) : Center, Edge, stop);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Objective.Kind} from {Before} to {After} with {(Link is { } link ? $"a link from {link.From} to {link.To}" : "no link")}"
        );

    /// <summary>This baseline with a link and the site that it gives.</summary>
    internal Solution With(Link link, Site site) => this with { Link = link, Site = site, After = site.Radius };
}

internal static class MethodNames
{
    public const string Cuts = "cuts",
        Paper = "paper",
        Reach = "reach",
        Bisection = "bisection";
    public const string Pairs = "pairs",
        Exhaustive = "exhaustive",
        Query = "query";
}
