using System.Collections.Immutable;

namespace Roap;

/// <summary>
/// The exact search for several links: depth first, with the last link left to the search for one. At each step it
/// lists links of which any better plan must have one, and tries each. A link whose plans have all been seen is left
/// out of its later siblings', so no plan is seen twice.
/// </summary>
internal sealed class PlanSearch(PlanInquiry inquiry)
{
    /// <summary>
    /// A step with more branches could never be finished. It takes the first, and the search proves nothing.
    /// </summary>
    private const int MostBranches = 100_000;

    /// <summary>Whether to try every allowed plan, and prune none.</summary>
    public bool IsExhaustive { get; init; }

    /// <summary>Whether no branch has been left out.</summary>
    public bool IsWhole { get; private set; } = true;

    /// <summary>
    /// Searches all plans. Where the facility is at the best stop, it raises each stop's bound as it is done.
    /// </summary>
    public void Run(double[]? floorsByCenter)
    {
        if (floorsByCenter is null || IsExhaustive)
        {
            Visit(inquiry.Objective, [], []);
            return;
        }

        foreach (int center in Enumerable.Range(0, floorsByCenter.Length).OrderBy(stop => floorsByCenter[stop]))
        {
            if (floorsByCenter[center] < inquiry.Target)
                Visit(inquiry.Objective.From(center), [], []);
            if (IsWhole)
                floorsByCenter[center] = Math.Max(floorsByCenter[center], inquiry.Target);
        }
    }

    private void Visit(Objective objective, PricedLink[] built, ImmutableHashSet<PricedLink> seen)
    {
        Paths paths = inquiry.PathsWith(built);
        if (GeneralEvaluator.Measure(paths, objective, []).Value < inquiry.Target)
            inquiry.Try(built);
        AllowedLinks allowed = inquiry.Affordable(built);
        if (allowed.Listed is not null)
            allowed = allowed with { Skipped = seen };
        int left = LinksLeft(built, allowed);
        if (left == 0)
            return;
        if (left == 1 && !IsExhaustive && allowed.Listed is null)
        {
            if (inquiry.BestAddition(built, objective, allowed, inquiry.Best.Value) is { } last)
                inquiry.Try([.. built, last]);
            return;
        }

        List<PricedLink> branches = Branches(objective, paths, allowed, left);
        IsWhole &= branches.Count <= MostBranches;
        foreach (PricedLink link in branches.Where(link => !seen.Contains(link)))
        {
            seen = seen.Add(link);
            Visit(objective, [.. built, link], seen);
        }
    }

    /// <summary>How many more links the count allows, and the budget buys.</summary>
    private int LinksLeft(PricedLink[] built, AllowedLinks allowed)
    {
        int left = inquiry.MostLinks - built.Length;
        if (allowed.Listed is not { } listed)
            return (int)Math.Min(left, allowed.Rules.Extra > 0 ? allowed.MaxCost / allowed.Rules.Extra : left);
        double spent = 0;
        return listed.Select(link => link.Cost).Order().Take(left).Count(cost => (spent += cost) <= allowed.MaxCost);
    }

    /// <summary>Links of which a plan must add one to beat the best.</summary>
    private List<PricedLink> Branches(Objective objective, Paths paths, AllowedLinks allowed, int left)
    {
        if (IsExhaustive)
            return [.. allowed.All().Take(MostBranches + 1)];
        if (objective.Origin == TripOrigin.Facilities)
        {
            var outlook = new Outlook(paths, objective.FacilitySources, allowed, left, inquiry.StartsAtOrigin);
            return objective.IsMean
                ? FirstLinks(outlook, paths, allowed)
                : LastLinks(outlook, inquiry.Target, left) ?? Shortcuts(paths, allowed);
        }

        if (objective.IsMean)
            return Shortcuts(paths, allowed);

        // Every trip from a stop with people must be within the diameter, and within twice the radius.
        double target = inquiry.Target * (objective.Origin == TripOrigin.Anywhere ? 2 : 1);
        int start = DiameterFinder.FarthestPair(paths, objective.Demand)[0];
        return LastLinks(new(paths, [new(start, 0)], allowed, left, startsAtOrigin: false), target, left)
            ?? Shortcuts(paths, allowed);
    }

    /// <summary>A trip that is too long needs a last new link. Null if no trip is too long.</summary>
    private List<PricedLink>? LastLinks(Outlook outlook, double target, int left) =>
        outlook.RulesOut(inquiry.Objective.Demand, target, left, out int? hardest) ? []
        : hardest is { } stop ? outlook.LastLinks(stop, target, MostBranches)
        : null;

    /// <summary>
    /// Some new link is entered with no other's help. Unless costs count, it may as well be the earliest into its stop.
    /// </summary>
    private List<PricedLink> FirstLinks(Outlook outlook, Paths paths, AllowedLinks allowed)
    {
        if (inquiry.Objective.Demand.Mean(outlook.Shortest) >= inquiry.Target)
            return [];
        var arrivals = new Arrivals(allowed, outlook.Trips, outlook.Trips, inquiry.Network.Tolerance / 8);
        List<Arrival> found = [.. arrivals.All(paths)];
        if (double.IsFinite(inquiry.Budget))
        {
            int[] ends = [.. found.Select(arrival => arrival.At.Stop)];
            found.Clear();
            foreach (int end in ends.TakeWhile(_ => found.Count <= MostBranches))
                arrivals.AddAll(end, double.PositiveInfinity, found);
        }

        return [.. found.OrderBy(each => each.At.Spent - outlook.Trips[each.At.Stop]).Select(each => each.Link)];
    }

    /// <summary>Every link that is shorter than the way between its ends, the one that saves most first.</summary>
    private static List<PricedLink> Shortcuts(Paths paths, AllowedLinks allowed)
    {
        List<(PricedLink Link, double Saving)> found = [];
        var along = new double[paths.Count];
        int searched = -1;
        foreach (PricedLink link in allowed.All().TakeWhile(_ => found.Count <= MostBranches))
        {
            if (link.Link.From != searched)
                paths.From(searched = link.Link.From, along);
            double saving = along[link.Link.To] - link.Link.Length;
            if (saving > paths.Network.Tolerance / 8)
                found.Add((link, saving));
        }

        return [.. found.OrderByDescending(each => each.Saving).Select(each => each.Link)];
    }
}
