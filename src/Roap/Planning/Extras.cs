namespace Roap;

/// <summary>
/// What a report adds to an answer, if it takes little time: a cheaper link, and a sketch of the trade-off. The limits
/// count steps and read no clock, so a report never varies.
/// </summary>
internal static class Extras
{
    /// <summary>About a second.</summary>
    private const long StepsASecond = 60_000_000;

    private const double BargainGain = 0.8,
        BargainCost = 2.0 / 3;
    private const int MaxBargainStops = 300_000,
        MaxLinearBargainStops = 30_000,
        MaxWholeRoute = 3000,
        RouteSample = 1000,
        SketchBudgets = 24;

    public static int AffordableQueries(Network network, Objective objective) =>
        (int)(StepsASecond / Evaluators.Steps(network, objective));

    public static Solution? Bargain(Solution best, SearchOptions? options, CancellationToken cancellationToken)
    {
        // Beside a linear solver, any search is slow. After a search, another may take as long again.
        bool wasLinear = best.Network is not Graph && best.Objective.IsPlain;
        var memory = best.Details?.SearchMemory as SearchMemory;
        bool isQuick =
            best.Network.Count <= (wasLinear ? MaxLinearBargainStops : MaxBargainStops)
            && (memory is not null || AffordableQueries(best.Network, best.Objective) >= 4);
        if (!isQuick || best.Links.Count != 1 || best.Cost == 0 || !CanSearch(best, options))
            return null;

        double enough = best.Before - BargainGain * (best.Before - best.After);
        double start = Math.Min(best.Before, enough + 2 * Tolerance.Value.Of(enough));
        var goal = new BestGoal(start, prefersCheapest: true, enough);
        lock (memory ?? new object())
        {
            long steps = StepsASecond / 2 + (best.Objective.IsSum ? memory?.Steps ?? 0 : 0);
            var planner = Planner.After(best, options, steps, cancellationToken);
            Proof proof = Solvers.Run(
                planner.Ask(planner.Allowed with { MaxCost = BargainCost * best.Cost }, goal),
                enough
            );

            // It is the cheapest with that gain, which does not make it the best at its cost.
            var proven = new Proof(BoundsAllLinks(best, options) ? best.Bound : 0) { Method = proof.Method };
            return proof.IsComplete && goal.Best is not null ? planner.Answers(goal.Findings(), proven)[0] : null;
        }
    }

    /// <summary>
    /// The whole trade-off if it is quick, else that of a sample of a route's stops, or of some even budgets.
    /// </summary>
    public static List<Solution> Sketch(Solution answer, SearchOptions? options, CancellationToken cancellationToken)
    {
        List<Solution> known = answer.Link is null ? [answer] : [answer.WithoutLink(), answer];
        int mostSteps = 2 * AffordableQueries(answer.Network, answer.Objective);
        if (mostSteps < 4 || !CanSearch(answer, options))
            return known.ConvertAll(step => step.Unproven(0));
        lock (answer.Details?.SearchMemory ?? new object())
            return Sketch(answer, options, mostSteps, cancellationToken);
    }

    private static List<Solution> Sketch(
        Solution answer,
        SearchOptions? options,
        int mostSteps,
        CancellationToken cancellationToken
    )
    {
        var planner = Planner.After(answer, options, StepsASecond, cancellationToken);
        Inquiry inquiry = planner.Ask(planner.Allowed, Start(answer, 0));
        bool isSampled = inquiry is { IsPlain: true, Network: Route { Count: > MaxWholeRoute } };
        Proof proof = Solvers.Run(
            isSampled ? inquiry with { Allowed = planner.Allowed.Sampled(RouteSample) } : inquiry
        );
        Finding?[] found = [.. inquiry.Goal.Findings()];
        if (!proof.IsComplete && !isSampled && found[^1] is { Link.Cost: > 0 and var dearest })
        {
            planner = Planner.After(answer, options, 2 * StepsASecond, cancellationToken);
            Frontier coarse = Start(answer, dearest / SketchBudgets);
            Solvers.Run(planner.Ask(planner.Allowed with { MaxCost = dearest }, coarse));
            found = [.. coarse.Findings(), found[^1]];
        }

        bool isWhole = proof.IsComplete && !isSampled && found.Length <= mostSteps;
        IEnumerable<Solution> steps = planner.Answers(
            Sampling.Spread(found.Length, Math.Min(found.Length, mostSteps)).Select(index => found[index]),
            isWhole ? proof : new(0) { Method = proof.Method }
        );
        if (!isWhole && IsAStep(answer))
            steps = steps.Prepend(answer.Unproven(0));
        return Staircase(steps);
    }

    /// <summary>Whether an answer comes from a search for the most gain among all the allowed links.</summary>
    private static bool BoundsAllLinks(Solution answer, SearchOptions? options) =>
        IsAStep(answer) && answer.Details?.IsRunnerUp != true && options?.Ranking != LinkRanking.Value;

    private static bool CanSearch(Solution answer, SearchOptions? options)
    {
        try
        {
            QuestionChecks.CheckSearch(answer.Network, answer.Objective, Planner.ForLinks(options));
            return !answer.Objective.IsContinuous;
        }
        catch (Exception error) when (error is LimitException or ArgumentException)
        {
            return false;
        }
    }

    /// <summary>A link that was given may have any length, so only one that was found counts.</summary>
    private static bool IsAStep(Solution answer) => answer.Method != MethodNames.Query && answer.Links.Count == 1;

    private static Frontier Start(Solution answer, double grain)
    {
        var frontier = new Frontier(answer.Before, grain);
        if (IsAStep(answer))
            frontier.Offer(new(answer.Links[0].Priced, answer.After));
        frontier.Merge();
        return frontier;
    }

    private static List<Solution> Staircase(IEnumerable<Solution> steps)
    {
        List<Solution> kept = [];
        foreach (Solution step in steps.OrderBy(step => (step.Cost, step.After)))
        {
            if (kept.Count == 0 || step.After < Tolerance.Value.Below(kept[^1].After))
                kept.Add(step);
        }
        return kept;
    }
}
