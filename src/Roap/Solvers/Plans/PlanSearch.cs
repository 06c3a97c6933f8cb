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

    // Whether no branch has been left out.
    private bool isWhole = true;

    /// <summary>Whether to try every allowed plan, and prune none.</summary>
    public bool IsExhaustive { get; init; }

    /// <summary>Searches all plans, and proves the best one unless some step had too many branches.</summary>
    /// <param name="knownFloors">Where the facility is at the best stop, a bound for each.</param>
    public void Run(IReadOnlyList<double>? knownFloors)
    {
        if (knownFloors is null || IsExhaustive)
        {
            Visit(inquiry.Objective, [], []);
            inquiry.Prove(isWhole ? inquiry.Best.Value : 0);
            return;
        }

        double[] floorsByCenter = [.. knownFloors];
        foreach (int center in Enumerable.Range(0, floorsByCenter.Length).OrderBy(stop => floorsByCenter[stop]))
        {
            if (floorsByCenter[center] >= inquiry.Target)
                break;
            Visit(inquiry.Objective.From(center), [], []);
            floorsByCenter[center] = isWhole ? inquiry.Best.Value : floorsByCenter[center];
            inquiry.Prove(floorsByCenter.Min());
        }
        inquiry.Prove(floorsByCenter.Min());
    }

    private void Visit(Objective objective, PricedLink[] built, ImmutableHashSet<PricedLink> seen)
    {
        Paths paths = inquiry.PathsWith(built);
        if (GeneralEvaluator.Measure(paths, objective, []).Value < inquiry.Target)
            inquiry.Try(built);
        AllowedLinks allowed = inquiry.Affordable(built);
        if (allowed.Listed is not null)
            allowed = allowed.Without(new NoneOf(seen));
        int left = LinksLeft(built, allowed);
        if (left == 0 || inquiry.IsProven)
            return;
        if (left == 1 && !IsExhaustive && allowed.Listed is null)
        {
            if (inquiry.BestAddition(built, objective, allowed, inquiry.Best.Value) is { } last)
                inquiry.Try([.. built, last]);
            return;
        }

        bool followsTables =
            !IsExhaustive && allowed.Listed is not null && objective is { IsSum: true, Origin: TripOrigin.Facilities };
        IEnumerable<PricedLink> branches = followsTables
            ? Promising(objective, paths, allowed, left)
            : Limited(Branches(objective, paths, allowed, left));
        foreach (PricedLink link in branches.Where(link => !seen.Contains(link)))
        {
            seen = seen.Add(link);
            Visit(objective, [.. built, link], seen);
        }
    }

    private List<PricedLink> Limited(List<PricedLink> branches)
    {
        isWhole &= branches.Count <= MostBranches;
        return branches;
    }

    /// <summary>
    /// A link of a plan that would be better if every link had its best feeders, again and again without the earlier
    /// ones, until no such plan is left.
    /// </summary>
    private IEnumerable<PricedLink> Promising(Objective objective, Paths paths, AllowedLinks allowed, int left)
    {
        for (HashSet<PricedLink> given = []; ;)
        {
            AllowedLinks rest = allowed.Without(new NoneOf(given));
            var bestCase = new BestCaseTrips(paths, objective.FacilitySources, rest, left, startsAtOrigin: false);
            Advance end = new TablePlans(bestCase.Grouped(left), objective, left)
                .Below(inquiry.Best.Value, persistence: int.MaxValue)
                .FirstOrDefault(advance => advance.Plan is not null || advance.Floor >= inquiry.Target);
            if (end.Floor >= inquiry.Target && end.Plan is null)
                yield break;

            // Tables that are too large settle nothing, and then any link will do.
            if (!rest.All(inquiry.Effort).Any())
                yield break;
            PricedLink link = end.Plan is [var first, ..] ? first.Link : rest.All(inquiry.Effort).First();
            given.Add(link);
            yield return link;
        }
    }

    /// <summary>How many more links the count allows, and the budget buys.</summary>
    private int LinksLeft(PricedLink[] built, AllowedLinks allowed)
    {
        int left = inquiry.MostLinks - built.Length;
        double leastCost = allowed.Rules.Extra + allowed.Rules.FixedCost;
        if (allowed.Listed is not { } listed)
            return (int)Math.Min(left, leastCost > 0 ? allowed.MaxCost / leastCost : left);
        double spent = 0;
        return listed.Select(link => link.Cost).Order().Take(left).Count(cost => (spent += cost) <= allowed.MaxCost);
    }

    /// <summary>Links of which a plan must add one to beat the best.</summary>
    private List<PricedLink> Branches(Objective objective, Paths paths, AllowedLinks allowed, int left)
    {
        if (IsExhaustive)
            return [.. allowed.All(inquiry.Effort).Take(MostBranches + 1)];
        if (objective.Origin == TripOrigin.Facilities)
        {
            var bestCase = new BestCaseTrips(paths, objective.FacilitySources, allowed, left, inquiry.StartsAtOrigin);
            return objective.IsSum
                ? FirstLinks(bestCase, paths, allowed)
                : LastLinks(bestCase, objective, inquiry.Target, left) ?? Shortcuts(paths, allowed);
        }

        if (objective.IsSum)
            return Shortcuts(paths, allowed);

        // Every trip from a stop with people must be within the diameter, and within twice the radius.
        double target = inquiry.Target * (objective.Origin == TripOrigin.Anywhere ? 2 : 1);
        int start = DiameterFinder.FarthestPair(paths, objective)[0];
        var fromStart = new BestCaseTrips(paths, [new(start, 0)], allowed, left, startsAtOrigin: false);
        return LastLinks(fromStart, inquiry.TripsFrom(start), target, left) ?? Shortcuts(paths, allowed);
    }

    /// <summary>A trip that is too long needs a last new link. Null if no trip is too long.</summary>
    private static List<PricedLink>? LastLinks(BestCaseTrips bestCase, Objective objective, double target, int left) =>
        bestCase.RulesOut(objective.Demand, target, left, out int? hardest) ? []
        : hardest is { } stop ? bestCase.LastLinks(stop, target, MostBranches)
        : null;

    /// <summary>
    /// Some new link is entered with no other's help. Unless costs count, it may as well be the earliest into its stop.
    /// </summary>
    private List<PricedLink> FirstLinks(BestCaseTrips bestCase, Paths paths, AllowedLinks allowed)
    {
        if (inquiry.Objective.ValueOf(bestCase.Shortest) >= inquiry.Target)
            return [];
        var arrivals = new Arrivals(allowed, bestCase.Trips, bestCase.Trips, paths.Horizon);
        List<Arrival> found = [.. arrivals.All(paths)];
        if (double.IsFinite(inquiry.Budget))
        {
            int[] ends = [.. found.Select(arrival => arrival.At.Stop)];
            found.Clear();
            foreach (int end in ends.TakeWhile(_ => found.Count <= MostBranches))
                arrivals.AddAll(end, double.PositiveInfinity, found);
        }

        return [.. found.OrderBy(each => each.At.Spent - bestCase.Trips[each.At.Stop]).Select(each => each.Link)];
    }

    private static List<PricedLink> Shortcuts(Paths paths, AllowedLinks allowed) =>
        Shortcuts(paths, allowed.All(paths.Effort));

    /// <summary>Each link that is shorter than the way between its ends, the one that saves most first.</summary>
    public static List<PricedLink> Shortcuts(Paths paths, IEnumerable<PricedLink> links)
    {
        List<(PricedLink Link, double Saving)> found = [];
        var outward = new double[paths.Count];
        double[] inward = paths.Network.IsDirected ? new double[paths.Count] : outward;
        int searched = -1;
        foreach (PricedLink link in links.TakeWhile(_ => found.Count <= MostBranches))
        {
            if (link.Link.From != searched)
            {
                paths.From(searched = link.Link.From, outward);
                if (inward != outward)
                    paths.Reversed().From(searched, inward);
            }
            double way = Math.Max(outward[link.Link.To], inward[link.Link.To]);
            if (link.Trip < Tolerance.Rounding.Below(way))
                found.Add((link, way - link.Trip));
        }
        return [.. found.OrderByDescending(each => each.Saving).Select(each => each.Link)];
    }
}
