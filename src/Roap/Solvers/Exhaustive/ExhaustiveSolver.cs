namespace Roap;

/// <summary>Evaluates every allowed link, and prunes none.</summary>
internal sealed class ExhaustiveSolver : Solver
{
    public override string Name => MethodNames.Exhaustive;

    public override bool Takes(Inquiry inquiry) => inquiry.Method == SearchMethod.Exhaustive;

    public override Proof Run(Inquiry inquiry, Proof sofar)
    {
        TryAll(inquiry);
        return sofar.After(isWhole: true);
    }

    private static void TryAll(Inquiry inquiry)
    {
        long stops = inquiry.Allowed.Sample ?? inquiry.Network.Count;
        long links = inquiry.Allowed.Rules.Candidates?.Count ?? stops * (stops - 1) / 2;
        if (inquiry.Allowed.Rules.Candidates is null)
            CheckLimit(inquiry, stops);

        Evaluator evaluator = Evaluators.For(inquiry.Baseline, inquiry.Effort.CancellationToken);
        long steps = Evaluators.Steps(inquiry.Network, inquiry.Objective);
        var progress = new ShareProgress(inquiry.Progress);
        foreach (PricedLink link in inquiry.Allowed.All(inquiry.Effort))
        {
            inquiry.Effort.Spend(steps);
            double ceiling = inquiry.Goal.Ceiling(link.Cost);
            double value = evaluator.Value(link.Edge, ceiling);
            if (value < ceiling)
                inquiry.Goal.Offer(new(link, value));
            progress.Settle(1.0 / links);
        }

        progress.End();
    }

    /// <summary>Near each limit the work takes minutes.</summary>
    private static void CheckLimit(Inquiry inquiry, long stops)
    {
        (int limit, string work) = inquiry.Network switch
        {
            Route when inquiry.Objective.IsPlain => (100_000, "Trying all pairs of a route"),
            Tree when inquiry.Objective.IsPlain => (3_000, "Trying all pairs of a tree"),
            _ when inquiry.Objective is { IsSum: true, Origin: not TripOrigin.Facilities } => (
                400,
                "Trying all pairs for this objective"
            ),
            _ => (1_000, "Trying all pairs for this question"),
        };
        Setting method = new Setting("method").To("exhaustive").LeftOut();
        LimitException.ThrowIfOver(stops, limit, work, "stops", $"Leave out {method}; the default is exact too.");
    }
}
