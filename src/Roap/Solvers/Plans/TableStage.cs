namespace Roap;

/// <summary>
/// Looks for plans in which no link needs another to reach it, from the facilities or from the best plan's center.
/// Where links cannot feed each other, those are all the plans, and it proves bounds too.
/// </summary>
internal sealed class TableStage(PlanInquiry inquiry)
{
    /// <summary>
    /// A network of so many stops has a whole table that takes less time than a few searches for a link.
    /// </summary>
    private const int FewStops = 1000;

    private readonly AllowedLinks allowed = inquiry.Affordable([]);

    // Those of fixed facilities are kept for the next run.
    private TablePlans? tables;

    /// <summary>Whether it is worth a try before any other method.</summary>
    public bool IsQuick => allowed.Listed is not null || inquiry.Network.Count <= FewStops;

    /// <summary>Whether it is known by now that its tables have every plan.</summary>
    public bool HasEveryPlan { get; private set; }

    public void Run(int persistence)
    {
        if (inquiry.Objective.Origin == TripOrigin.EveryStop)
            return;
        if (tables is null || inquiry.Objective.Origin != TripOrigin.Facilities)
            tables = MakeTables();
        foreach ((double floor, Arrival[]? plan) in tables.Below(inquiry.Best.Value, persistence))
        {
            if (HasEveryPlan)
                inquiry.Prove(floor);
            if (plan is not null)
                inquiry.Try([.. plan.Select(arrival => arrival.Link).Distinct()]);
            if (inquiry.IsProven)
                return;
        }
    }

    /// <summary>Starts afresh with ever more persistence, until the best plan is proven or time runs out.</summary>
    public void Persist()
    {
        for (int persistence = 8; persistence > 0 && !inquiry.IsProven; persistence <<= 3)
            Run(persistence);
    }

    private TablePlans MakeTables()
    {
        bool isFixed = inquiry.Objective.Origin == TripOrigin.Facilities;
        Objective objective = isFixed ? inquiry.Objective : inquiry.Objective.From(inquiry.Best.Solution.Center.From);
        Paths paths = inquiry.PathsWith([]);
        var direct = new BestCaseTrips(paths, objective.FacilitySources, allowed, links: 1, inquiry.StartsAtOrigin);
        HasEveryPlan = isFixed && (inquiry.StartsAtOrigin || allowed.Listed?.Any(direct.CanFeed) == false);
        return new(direct.Grouped(inquiry.MostLinks), objective, inquiry.MostLinks);
    }
}
