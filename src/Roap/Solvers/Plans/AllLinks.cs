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
    /// Proves the value under all the links, unless they are too many. It gives those that shorten any way, if they
    /// gain and fit in one plan.
    /// </summary>
    public static PricedLink[]? Bound(PlanInquiry inquiry)
    {
        AllowedLinks allowed = inquiry.Affordable([]);
        if (allowed.PairsToTry > MostPairs)
            return null;
        PricedLink[] links = [.. allowed.All(inquiry.Effort).Take(MostLinks + 1)];
        if (links.Length > MostLinks)
            return null;
        Paths whole = inquiry.PathsWith(links).WithLinksAsLegs();
        double value = GeneralEvaluator.Measure(whole, inquiry.Objective, []).Value;
        inquiry.Prove(value);
        if (value >= inquiry.Target || links.Length > 16L * inquiry.MostLinks)
            return null;
        PricedLink[] useful = [.. PlanSearch.Shortcuts(inquiry.PathsWith([]), links)];
        return useful.Length <= inquiry.MostLinks && useful.Sum(link => link.Cost) <= inquiry.Budget ? useful : null;
    }
}
