using static Roap.QuestionChecks;

namespace Roap;

/// <summary>Turns one question into goals for the solvers, and their links into solutions.</summary>
internal sealed class Planner
{
    private static readonly TimeSpan TimeForSeveralLinks = TimeSpan.FromMinutes(1);

    private readonly SearchOptions options;
    private readonly Effort effort;
    private Evaluator? evaluator;

    public Planner(Network network, Objective objective, SearchOptions? options, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        this.options = options ?? SearchOptions.Default;
        Check(network, objective, this.options);
        effort = new(cancellationToken) { TimeLimit = this.options.TimeLimit };
        Baseline = Evaluators.Baseline(network, objective, cancellationToken);
        Allowed = new(network, this.options.Rules, this.options.MaxLink);
    }

    /// <summary>A further question about an answer, with a limit of so many steps.</summary>
    public Planner(Solution answer, SearchOptions? options, long steps, CancellationToken cancellationToken)
    {
        options ??= SearchOptions.Default;
        this.options = new() { MaxLink = options.MaxLink, Rules = options.Rules };
        Check(answer.Network, answer.Objective, this.options);
        effort = new(cancellationToken) { MaxSteps = steps };
        Baseline = answer.WithoutLink();
        Allowed = new(answer.Network, options.Rules, options.MaxLink);
    }

    public Solution Baseline { get; }

    public AllowedLinks Allowed { get; }

    private Network Network => Baseline.Network;

    private Evaluator Evaluator => evaluator ??= Evaluators.For(Baseline, effort.CancellationToken);

    public Solution BestLink()
    {
        Require(options.Sample is null, "Sample is for a trade-off. The best link is always exact.");
        return Best(Allowed, options.PreferCheapest && options.Method != SearchMethod.Paper, options.Progress);
    }

    public Solution BestLinks(int most, double budget)
    {
        Require(most >= 1, "The most links is under 1. Give a count, or int.MaxValue for no limit.");
        Require(budget >= 0, "The budget is negative or NaN. Give a cost, or infinity for no limit.");
        RequireOneOfMany("several links");

        // Costs that add up to the budget fit it, however their sum rounds.
        budget *= 1 + 1e-12;
        if (most == 1)
            return Best(Allowed with { MaxCost = budget }, prefersCheapest: true, options.Progress);

        var inquiry = new PlanInquiry(Baseline, Allowed, effort, Solvers.Run) { MostLinks = most, Budget = budget };
        (PricedLink[] links, double? bound) = PlanSolver.Solve(
            inquiry,
            options.TimeLimit ?? TimeForSeveralLinks,
            options.Method == SearchMethod.Exhaustive,
            options.Progress
        );
        Solution plan = Evaluator.Judge(links) with { Method = MethodNames.Plans };
        return bound is { } floor ? plan.Unproven(floor) : plan;
    }

    public List<Solution> TopLinks(int count, double? apart)
    {
        Require(count >= 1, "The count is under 1. Ask for one link or more.");
        Require(apart is null or >= 0, "The distance apart is negative or NaN. Give a length, or 0 to skip no link.");
        RequireOneOfMany("a list of links");
        var spacing = new Spacing(Network, Allowed, apart);
        List<Solution> top = [];
        for (AllowedLinks links = Allowed; top.Count < count;)
        {
            Solution next = Best(links, prefersCheapest: true, progress: null);
            if (next.Link is null)
                break;
            top.Add(next);
            options.Progress?.Report((double)top.Count / count);
            if (!next.IsExact || top.Count == count)
                break;
            links = spacing.AwayFrom(next.Links[0].Priced, links);
        }

        return top;
    }

    public List<Solution> Tradeoff()
    {
        ContinuousChecks.RefuseMany(Baseline.Objective, "a trade-off");
        Require(
            options.Method != SearchMethod.Paper,
            "The paper's method gives one link, not a trade-off. Use SearchMethod.Auto."
        );
        var frontier = new Frontier(Baseline.Before, Network.Tolerance);
        Inquiry inquiry = Ask(Allowed.Sampled(options.Sample ?? int.MaxValue), frontier, options.Progress);

        // The best link is the last step, and nothing can go below it.
        if (options.Method != SearchMethod.Exhaustive)
        {
            Solution best = Best(Allowed, prefersCheapest: false, progress: null);
            inquiry.Floor = best.Bound;
            if (best.Link is not null)
                frontier.Offer(best.Links[0].Priced, best.After);
            frontier.Merge();
        }

        return Answers(inquiry, Completes(inquiry));
    }

    public Solution Best(AllowedLinks links, bool prefersCheapest, IProgress<double>? progress)
    {
        var goal = new BestGoal(Baseline.Before, Network.Tolerance, prefersCheapest);
        Inquiry inquiry = Ask(links, goal, progress);
        bool isProven = Completes(inquiry) || inquiry.Floor >= goal.Value - Network.Tolerance;
        return Answers(inquiry, isProven)[0];
    }

    public Inquiry Ask(AllowedLinks links, Goal goal, IProgress<double>? progress = null) =>
        new(Baseline, new(Network, [], effort), links, goal) { Method = options.Method, Progress = progress };

    public static bool Completes(Inquiry inquiry) => Effort.Completes(() => Solvers.Run(inquiry));

    /// <summary>Evaluates the goal's links, or some of them.</summary>
    public List<Solution> Answers(Inquiry inquiry, bool isProven, IEnumerable<PricedLink?>? some = null)
    {
        PricedLink?[] links = [.. some ?? inquiry.Goal.Links()];
        var answers = new Solution[links.Length];
        if (links.Length > 1)
            _ = Evaluator;
        Work.ForRanges(
            links.Length,
            Math.Max(8, links.Length / 64),
            (first, end) =>
            {
                for (int index = first; index < end; index++)
                    answers[index] = Answer(inquiry, links[index], isProven);
            },
            cancellationToken: effort.CancellationToken
        );
        return [.. answers];
    }

    private Solution Answer(Inquiry inquiry, PricedLink? found, bool isProven)
    {
        Solution solution = found is { } link ? Evaluate(inquiry, link) : Baseline;
        solution = solution with { Method = inquiry.MethodName ?? MethodNames.Witnesses };
        return isProven ? solution : solution.Unproven(inquiry.Floor);
    }

    private Solution Evaluate(Inquiry inquiry, PricedLink link)
    {
        if (inquiry.Known.TryGetValue(link.Link, out Solution known))
            return known;
        return inquiry.Measured.TryGetValue(link.Link, out Measurement measured)
            ? GeneralEvaluator.Judge(Baseline, [link.Link], measured).Priced([link])
            : Evaluator.Judge([link]);
    }

    private void RequireOneOfMany(string what)
    {
        ContinuousChecks.RefuseMany(Baseline.Objective, what);
        Require(options.Sample is null, $"Sample is for a trade-off, not for {what}.");
        Require(
            options.Method != SearchMethod.Paper,
            $"The paper's method gives one link, not {what}. Use SearchMethod.Auto."
        );
    }
}
