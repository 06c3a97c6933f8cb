using static Roap.QuestionChecks;

namespace Roap;

/// <summary>Turns one question into goals for the solvers, and their links into solutions.</summary>
internal sealed class Planner
{
    /// <summary>The share of a time limit that may go into finding the best stop of the network as it is.</summary>
    private const double BaselineShare = 0.5;

    private static readonly TimeSpan TimeForSeveralLinks = TimeSpan.FromMinutes(1);

    private readonly SearchOptions options;
    private readonly Effort effort;
    private readonly SearchMemory memory;
    private readonly Lazy<Evaluator> evaluator;

    private Planner(Solution baseline, SearchOptions options, Effort effort, SearchMemory? memory)
    {
        Baseline = baseline;
        this.options = options;
        this.effort = effort;
        this.memory = memory ?? new(new(baseline.Network, options.Rules, options.MaxLink));
        evaluator = new(() => Evaluators.For(baseline, effort.CancellationToken));
    }

    public Solution Baseline { get; }

    public AllowedLinks Allowed => memory.Allowed;

    private Network Network => Baseline.Network;

    public static Planner For(
        Network network,
        Objective objective,
        SearchOptions? options,
        CancellationToken cancellationToken
    ) => For(network, objective, options ?? SearchOptions.Default, new Effort(cancellationToken, options?.TimeLimit));

    public static Planner For(Network network, Objective objective, SearchOptions options, Effort effort)
    {
        effort.CancellationToken.ThrowIfCancellationRequested();
        objective = objective.On(network);
        CheckSearch(network, objective, options);

        // Every search of a graph needs its clusters, so a large one builds them beside the baseline.
        var memory = new SearchMemory(new(network, options.Rules, options.MaxLink));
        Solution baseline = default;
        bool isLarge = network is Graph { Count: >= Work.Grain / 4, Space.IsThreadSafe: true };
        Action[] parts =
        [
            () => baseline = Evaluators.Baseline(network, objective, effort, options.TimeLimit * BaselineShare),
            () => _ = memory.Allowed.Clusters,
        ];
        Work.For(isLarge ? 2 : 1, inParallel: true, part => parts[part](), effort.CancellationToken);
        return new(baseline, options, effort, memory);
    }

    /// <summary>
    /// A further question about an answer, by the fastest method, with a limit of so many steps. It goes on from what
    /// the answer's search has learned, so one such question must end before the next begins.
    /// </summary>
    public static Planner After(
        Solution answer,
        SearchOptions? options,
        long steps,
        CancellationToken cancellationToken
    )
    {
        options = ForLinks(options);
        CheckSearch(answer.Network, answer.Objective, options with { TimeLimit = TimeSpan.MaxValue });
        SearchMemory? memory =
            answer.Details?.SearchMemory is SearchMemory kept && kept.Allowed.Are(options) ? kept : null;
        return new(answer.WithoutLink(), options, new(cancellationToken) { MaxSteps = steps }, memory);
    }

    /// <summary>The same links, with nothing that says how to search among them.</summary>
    public static SearchOptions ForLinks(SearchOptions? options) =>
        (options ?? SearchOptions.Default) with
        {
            Ranking = LinkRanking.Gain,
            Method = SearchMethod.Auto,
            TimeLimit = null,
            Sample = null,
            Progress = null,
        };

    public Solution BestLink()
    {
        Require(options.Sample is null, $"Sample is for a trade-off. The best link is always exact.");
        return Best(Allowed, Ranked(options.PreferCheapest && options.Method != SearchMethod.Paper), options.Progress);
    }

    public Solution BestLinks(int most, double budget)
    {
        Require(most >= 1, $"The most links is under 1. Give a count, or int.MaxValue for no limit.");
        Require(budget >= 0, $"The budget is negative or NaN. Give a cost, or infinity for no limit.");
        RequireOneOfMany("several links");

        // Costs that add up to the budget fit it, however their sum rounds. Only lengths have lost digits.
        budget = (options.Rules.HasOnlyPrices ? Tolerance.Noise : Tolerance.Cost).Above(budget);
        if (most == 1)
            return Best(
                Allowed with
                {
                    MaxCost = budget,
                },
                new BestGoal(Baseline.Before, prefersCheapest: true),
                options.Progress
            );
        var inquiry = new PlanInquiry(Baseline, Allowed, effort, Solvers.Run) { MostLinks = most, Budget = budget };
        var solver = new PlanSolver(inquiry, options.TimeLimit ?? TimeForSeveralLinks);
        (Plan plan, Proof proof) = solver.Solve(options.Method == SearchMethod.Exhaustive, options.Progress);
        Solution solution = plan.Links.Length == 0 ? Baseline : plan.Solution.Priced(plan.Links);
        return Marked(solution with { Method = MethodNames.Plans }, proof.IsComplete, proof.Floor);
    }

    public List<Solution> TopLinks(int count, double? apart)
    {
        Require(count >= 1, $"The count is under 1. Ask for one link or more.");
        Require(apart is null or >= 0, $"The distance apart is negative or NaN. Give a length, or 0 to skip no link.");
        RequireOneOfMany("a list of links");
        var spacing = new Spacing(Network, Allowed, apart);
        HelpedTrips? helped =
            apart is null && options.Rules.Candidates is null ? new(Baseline, effort.Unlimited()) : null;
        int passesLeft = (int)Math.Min(int.MaxValue, HelpedTrips.MostPassesALink * (long)count);
        List<Solution> top = [];
        for (AllowedLinks links = Allowed; top.Count < count && passesLeft >= 0;)
        {
            Solution next = Best(links, Ranked(prefersCheapest: true), progress: null);
            if (next.Link is null)
                break;
            if (count > 1 && helped?.TryAdd(next) == false)
                passesLeft--;
            else
                top.Add(top.Count == 0 ? next : next.AsRunnerUp());
            options.Progress?.Report((double)top.Count / count);
            if (!next.IsExact || top.Count == count)
                break;
            links = spacing.AwayFrom(next.Links[0].Priced, links);
        }
        return top;
    }

    public List<Solution> Tradeoff()
    {
        CheckMany(Baseline.Objective, options, "a trade-off");
        var frontier = new Frontier(Baseline.Before);
        AllowedLinks links = Allowed.Sampled(options.Sample ?? int.MaxValue);

        // The best link is the last step, and nothing can go below it.
        var best = new BestGoal(Baseline.Before, prefersCheapest: false);
        double floor = 0;
        if (options.Method != SearchMethod.Exhaustive)
        {
            Proof first = Solvers.Run(Ask(Allowed, best));
            floor = first.IsComplete ? best.Value : Math.Min(first.Floor, best.Value);
            if (best.Best is { } found)
                frontier.Offer(found);
            frontier.Merge();
        }
        Proof proof = Solvers.Run(Ask(links, frontier, options.Progress), floor);

        // Among a sample, a search proves nothing about the other links.
        return Answers(frontier.Findings(), links.Sample is null ? proof : new(floor) { Method = proof.Method });
    }

    private Goal Ranked(bool prefersCheapest) =>
        options.Ranking switch
        {
            LinkRanking.Gain => new BestGoal(Baseline.Before, prefersCheapest),
            LinkRanking.Value => new ValueGoal(Baseline.Before),
        };

    public Solution Best(AllowedLinks links, Goal goal, IProgress<double>? progress)
    {
        Proof proof = Solvers.Run(Ask(links, goal, progress));
        Solution best = Answers(goal.Findings(), proof)[0];

        // A floor on values says nothing about the gain for a cost.
        if (goal is ValueGoal && !proof.IsComplete)
            best = best.Unproven(0);

        // A route or a tree is quick to search anew, and the other methods learn nothing.
        if (options.Method != SearchMethod.Auto || Evaluators.HasFastQueries(Network, Baseline.Objective))
            return best;
        memory.Steps = Math.Max(memory.Steps, effort.Spent);
        return best with { Details = (best.Details ?? new()) with { SearchMemory = memory } };
    }

    public Inquiry Ask(AllowedLinks links, Goal goal, IProgress<double>? progress = null) =>
        new(Baseline, Baseline.Objective.PathsIn(Network, [], effort), links, goal)
        {
            Method = options.Method,
            Progress = progress,
            Memory = memory,
        };

    /// <summary>
    /// The solutions of some links. Unless the proof is complete, only those that meet its floor are exact.
    /// </summary>
    public List<Solution> Answers(IEnumerable<Finding?> findings, Proof proof)
    {
        Finding?[] found = [.. findings];
        var answers = new Solution[found.Length];
        Work.ForRanges(
            found.Length,
            Math.Max(8, found.Length / 64),
            (first, end) =>
            {
                for (int index = first; index < end; index++)
                {
                    Solution solution = Describe(found[index]) with { Method = proof.Method ?? MethodNames.Witnesses };
                    bool isProven = proof.IsComplete || proof.Floor >= Tolerance.Value.Below(solution.After);
                    answers[index] = Marked(solution, isProven, proof.Floor);
                }
            },
            cancellationToken: effort.CancellationToken
        );
        return [.. answers];
    }

    private Solution Describe(Finding? finding) =>
        finding is not { Link: var link } found ? Baseline
        : found.Describe is { } describe ? describe().Priced([link])
        : evaluator.Value.Judge([link]);

    /// <summary>No answer is exact if the value before it is not.</summary>
    private Solution Marked(Solution solution, bool isProven, double floor) =>
        isProven && Baseline.IsExact ? solution : solution.Unproven(isProven ? solution.After : floor);

    private void RequireOneOfMany(string what)
    {
        CheckMany(Baseline.Objective, options, what);
        Require(options.Sample is null, $"Sample is for a trade-off, not for {what}.");
    }
}
