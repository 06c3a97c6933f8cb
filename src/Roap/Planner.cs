using System.Globalization;

namespace Roap;

/// <summary>Checks one question, and picks the fastest exact way to answer it.</summary>
internal sealed class Planner
{
    /// <summary>Near each limit the work takes minutes, since on a tree every query is O(n).</summary>
    private const int MaxExhaustiveRoute = 100_000,
        MaxExhaustiveTree = 3_000,
        MaxSearchedTree = 100_000,
        MaxTradeoffTree = 20_000;

    private readonly Network network;
    private readonly SearchOptions options;
    private readonly Solution baseline;
    private readonly CancellationToken cancellationToken;
    private Evaluator? evaluator;

    public Planner(Network network, Objective objective, SearchOptions? options, CancellationToken cancellationToken)
    {
        (this.network, this.options, this.cancellationToken) = (
            network,
            options ?? SearchOptions.Default,
            cancellationToken
        );
        cancellationToken.ThrowIfCancellationRequested();
        network.CheckObjective(objective);
        Require(this.options.MaxLink >= 0, "MaxLink is negative or NaN. Give a length, or infinity for no limit.");
        Require(this.options.Sample is null or >= 2, "Sample is under 2. A link needs two stops.");
        Require(Enum.IsDefined(this.options.Method), "Method is not a SearchMethod.");
        Require(
            this.options.Method != SearchMethod.Paper
                || (
                    network is Route
                    && objective.Kind != ObjectiveKind.Diameter
                    && double.IsInfinity(this.options.MaxLink)
                ),
            "The paper's method is for the radius of a route, with no budget. Use SearchMethod.Auto."
        );
        baseline = network.Baseline(objective);
    }

    private bool IsExhaustive => options.Method == SearchMethod.Exhaustive;

    private double Budget => options.MaxLink + network.Tolerance;

    private Evaluator Evaluator => evaluator ??= network.CreateEvaluator(baseline.Objective);

    public Solution BestLink()
    {
        Require(options.Sample is null, "Sample is for a trade-off. The best link is always exact.");
        return Best(options.Progress);
    }

    public List<Solution> Tradeoff()
    {
        Require(
            options.Method != SearchMethod.Paper,
            "The paper's method gives one link, not a trade-off. Use SearchMethod.Auto."
        );
        int ends = Math.Min(options.Sample ?? int.MaxValue, network.Count);
        CheckLimit(ends, MaxTradeoffTree, "A trade-off on a tree");
        var frontier = new Frontier(baseline.Before, network.Tolerance, byLength: true);

        // The best link is the last step, and nothing can go below it.
        double floor = 0;
        if (!IsExhaustive && Best(progress: null) is var best)
        {
            floor = best.After;
            if (best.Link is { } link)
                frontier.Offer(link, best.After);
        }

        return Search(frontier, ends, floor, options.Progress);
    }

    private Solution Best(IProgress<double>? progress)
    {
        double floor = 0;
        if (!IsExhaustive && network.Violation is null)
        {
            Solution best = network.Solve(baseline, options.Method, cancellationToken);
            if (best.After >= baseline.Before - network.Tolerance)
                return baseline with { Method = best.Method };
            if (best.Link?.Length <= Budget)
                return best;
            floor = best.After;
        }

        CheckLimit(network.Count, MaxSearchedTree, "A search over the pairs of a tree");
        return Search(
            new Frontier(baseline.Before, network.Tolerance, byLength: false),
            network.Count,
            floor,
            progress
        )[0];
    }

    private List<Solution> Search(Frontier frontier, int ends, double floor, IProgress<double>? progress)
    {
        var search = new PairQuestion(
            Evaluator,
            network.CreateTour(ends),
            frontier,
            Budget,
            floor,
            IsExhaustive,
            progress
        );
        network.Space.Solvers.SearchPairs(search, cancellationToken);
        string method = IsExhaustive ? MethodNames.Exhaustive : MethodNames.Pairs;
        List<Solution> steps = [];
        foreach (Link? step in frontier.Links())
        {
            cancellationToken.ThrowIfCancellationRequested();
            steps.Add(
                (step is { } link ? Evaluator.Evaluate(link.From, link.To, link.Length) : baseline) with
                {
                    Method = method,
                }
            );
        }

        return steps;
    }

    private void CheckLimit(int stops, int treeLimit, string treeWork)
    {
        (int limit, string work, string mend) = (IsExhaustive, network is Tree) switch
        {
            (true, false) => (
                MaxExhaustiveRoute,
                "Trying all pairs of a route",
                "Use the default method, which is exact too."
            ),
            (true, true) => (
                MaxExhaustiveTree,
                "Trying all pairs of a tree",
                "Use the default method, which is exact too."
            ),
            (false, true) => (
                treeLimit,
                treeWork,
                network.Violation is null
                    ? "Simplify the lines, or ask for the best link of any length."
                    : "Simplify the lines, or mend the legs that break the triangle inequality."
            ),
            _ => (int.MaxValue, "", ""),
        };
        if (stops > limit)
            throw new LimitException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{work} is limited to {limit:N0} stops, and this has {stops:N0}. {mend}"
                )
            );
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }
}
