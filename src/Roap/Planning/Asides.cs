namespace Roap;

/// <summary>
/// What a report adds to an answer, if it takes little time. The limits count steps and read no clock, so a report
/// never varies.
/// </summary>
internal static class Asides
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
        // Beside a linear solver, any search is slow.
        bool wasLinear = best.Network is not Graph && best.Objective.IsPlain;
        int mostStops = wasLinear ? MaxLinearBargainStops : MaxBargainStops;
        bool isQuick = best.Network.Count <= mostStops && AffordableQueries(best.Network, best.Objective) >= 4;
        if (!isQuick || best.Links.Count != 1 || best.Cost == 0 || !CanSearch(best, options))
            return null;

        var planner = new Planner(best, options, StepsASecond / 2, cancellationToken);
        double tolerance = best.Network.Tolerance;
        double enough = best.Before - BargainGain * (best.Before - best.After);
        var goal = new BestGoal(
            Math.Min(best.Before, enough + 2 * tolerance),
            tolerance,
            prefersCheapest: true,
            enough
        );
        Inquiry inquiry = planner.Ask(planner.Allowed with { MaxCost = BargainCost * best.Cost }, goal);
        inquiry.Floor = enough;
        return Planner.Completes(inquiry) && goal.Link is not null ? planner.Answers(inquiry, isProven: true)[0] : null;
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

        var planner = new Planner(answer, options, StepsASecond, cancellationToken);
        Inquiry inquiry = planner.Ask(planner.Allowed, Start(answer, 0));
        bool isSampled = inquiry is { IsPlain: true, Network: Route { Count: > MaxWholeRoute } };
        if (isSampled)
            inquiry = planner.Ask(planner.Allowed.Sampled(RouteSample), inquiry.Goal);
        bool isWhole = Planner.Completes(inquiry) && !isSampled;
        PricedLink?[] links = [.. inquiry.Goal.Links()];
        if (!isWhole && !isSampled && links[^1] is { Cost: > 0 } dearest)
        {
            planner = new(answer, options, 2 * StepsASecond, cancellationToken);
            inquiry = planner.Ask(
                planner.Allowed with
                {
                    MaxCost = dearest.Cost,
                },
                Start(answer, dearest.Cost / SketchBudgets)
            );
            Planner.Completes(inquiry);
            links = [.. inquiry.Goal.Links(), dearest];
        }

        isWhole &= links.Length <= mostSteps;
        IEnumerable<PricedLink?> some = Sampling
            .Spread(links.Length, Math.Min(links.Length, mostSteps))
            .Select(i => links[i]);
        IEnumerable<Solution> steps = planner.Answers(inquiry, isWhole, some);
        if (!isWhole && IsAStep(answer))
            steps = steps.Prepend(answer.Unproven(0));
        return Staircase(steps, answer.Network.Tolerance);
    }

    private static bool CanSearch(Solution answer, SearchOptions? options)
    {
        try
        {
            QuestionChecks.Check(answer.Network, answer.Objective, new() { Rules = options?.Rules ?? LinkRules.None });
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
        var frontier = new Frontier(answer.Before, answer.Network.Tolerance, grain);
        if (IsAStep(answer))
            frontier.Offer(answer.Links[0].Priced, answer.After);
        frontier.Merge();
        return frontier;
    }

    private static List<Solution> Staircase(IEnumerable<Solution> steps, double tolerance)
    {
        List<Solution> kept = [];
        foreach (Solution step in steps.OrderBy(step => (step.Cost, step.After)))
        {
            if (kept.Count == 0 || step.After < kept[^1].After - tolerance)
                kept.Add(step);
        }

        return kept;
    }
}
