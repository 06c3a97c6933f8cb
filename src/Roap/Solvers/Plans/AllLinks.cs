namespace Roap;

/// <summary>
/// What building every allowed link at once achieves, which no plan beats. Where the count and the budget allow just
/// that, it is the best plan.
/// </summary>
internal static class AllLinks
{
    /// <summary>With more links than these to look at, or to build, the other bounds have to do.</summary>
    private const int MostPairs = 2_000_000,
        MostLinks = 50_000;

    /// <summary>
    /// Proves the value under all the links, unless they are too many. It tries them as a plan if they fit.
    /// </summary>
    public static void Try(PlanInquiry inquiry)
    {
        Network network = inquiry.Network;
        AllowedLinks allowed = inquiry.Affordable([]);
        if (allowed.PairsToTry > MostPairs)
            return;
        PricedLink[] links = [.. allowed.All(inquiry.Effort).Take(MostLinks + 1)];
        if (links.Length > MostLinks)
            return;

        // As legs, the links cost a search nothing extra.
        Leg[] legs = [.. Enumerable.Range(0, network.LegCount).Select(network.LegAt), .. links.Select(AsLeg)];
        LegTrips[]? trips = network.HasOwnTrips
            ? [.. legs.Select((leg, k) => k < network.LegCount ? network.TripsOf(k) : new(leg.Length, leg.Length))]
            : null;
        var whole = new Graph(
            network.Space,
            new Adjacency(network.Count, legs, trips).WithoutRepeats(),
            allowsPieces: true
        );
        Objective objective = inquiry.Objective;
        double value = GeneralEvaluator.Measure(objective.PathsIn(whole, [], inquiry.Effort), objective, []).Value;
        inquiry.Prove(value);

        if (value < inquiry.Target && links.Length <= 16L * inquiry.MostLinks)
        {
            PricedLink[] useful = [.. PlanSearch.Shortcuts(inquiry.PathsWith([]), allowed)];
            if (useful.Length <= inquiry.MostLinks && useful.Sum(link => link.Cost) <= inquiry.Budget)
                inquiry.Try(useful);
        }
    }

    private static Leg AsLeg(PricedLink link) => new(link.Link.From, link.Link.To, link.Trip);
}
