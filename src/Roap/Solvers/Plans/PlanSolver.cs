namespace Roap;

/// <summary>
/// The best set of links within a count and a budget. The problem is NP-hard, so it finds a good plan, then proves a
/// bound, and then searches for the best plan, until that is proven or time runs out.
/// </summary>
/// <remarks>Each stage may take a share of the time that is left, so one that ends early leaves more.</remarks>
internal sealed class PlanSolver(PlanInquiry inquiry, TimeSpan timeLimit)
{
    private readonly PlanBuilder builder = new(inquiry);
    private readonly TableStage tables = new(inquiry);
    private readonly PlanBounds bounds = new(inquiry);

    /// <summary>The best plan that it finds, and what it proves of the others.</summary>
    public (Plan Plan, Proof Proof) Solve(bool isExhaustive, IProgress<double>? progress)
    {
        if (progress is not null)
            inquiry.Effort.Progress = elapsed => progress.Report(Math.Min(1, elapsed / timeLimit));
        if (isExhaustive || !TryBuildingEveryLink())
            Search(isExhaustive);
        progress?.Report(1);
        return (inquiry.Best, new(inquiry.Floor) { IsComplete = inquiry.IsProven });
    }

    /// <summary>
    /// Bounds all plans by building every link, and tells whether that fits, and was rid of its idle links in time.
    /// Those go dearest first, so no link that stays can be replaced by a cheaper one, and nothing is left to do.
    /// </summary>
    private bool TryBuildingEveryLink()
    {
        PricedLink[]? all = null;
        Run(share: 0.1, () => all = AllLinks.Bound(inquiry));
        if (all is not null)
            Run(share: 0.5, () => inquiry.Try(all));
        return all is not null && inquiry.IsProven;
    }

    private void Search(bool isExhaustive)
    {
        if (!isExhaustive)
        {
            FindAGoodPlan();
            ProveABound();
        }

        var search = new PlanSearch(inquiry) { IsExhaustive = isExhaustive };
        if (tables.HasEveryPlan)
            UnlessProven(share: 0.9, tables.Persist);
        else
            UnlessProven(share: 0.8, () => search.Run(bounds.ByCenter));
        Run(share: 1, builder.Economize);
    }

    private void FindAGoodPlan()
    {
        if (tables.IsQuick)
            UnlessProven(share: 0.5, () => tables.Run(persistence: 1));

        // No plan may be worse than adding links one by one, so that has nearly all the time that is left.
        PricedLink[] added = [];
        UnlessProven(share: 0.9, () => added = builder.AddOneByOne());
        UnlessProven(share: 1, () => inquiry.Try(added));
        if (!tables.HasEveryPlan)
            UnlessProven(share: 0.25, builder.Improve);

        // A facility that is not fixed may have moved since the tables were made.
        if (!tables.IsQuick || inquiry.Objective.Origin != TripOrigin.Facilities)
            UnlessProven(share: 0.15, () => tables.Run(persistence: 1));
    }

    /// <summary>The bound lets links feed each other, so it also finds chains of links that are worth a try.</summary>
    private void ProveABound()
    {
        if (tables.HasEveryPlan)
            return;
        UnlessProven(share: 0.75, bounds.Run);
        if (bounds.FromFacilities is { } bestCase)
            UnlessProven(share: 0.8, () => builder.TryChains(bestCase));
    }

    private void UnlessProven(double share, Action stage)
    {
        if (!inquiry.IsProven)
            Run(share, stage);
    }

    private void Run(double share, Action stage) =>
        inquiry.Effort.RunUntil(inquiry.Effort.Elapsed * (1 - share) + timeLimit * share, stage);
}
