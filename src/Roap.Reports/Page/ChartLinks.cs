namespace Roap.Reports;

/// <summary>
/// The other links that the page lets a reader try: the best at each budget, and one for each pair of stops. The core
/// says how many it can afford. The figures of each link are exact, however few are tried.
/// </summary>
internal sealed class ChartLinks
{
    private const int MaxSteps = 400,
        LeastHeatStops = 10,
        MaxHeatStops = 60;

    /// <summary>No links but the report's own.</summary>
    public ChartLinks(Report report) => (Steps, StepsNote) = Thin(report.Steps ?? []);

    public ChartLinks(Report report, CancellationToken cancellationToken)
        : this(report)
    {
        Solution answer = report.Solution;
        if (!AreOffered(answer))
            return;
        SearchOptions options = report.Options ?? new();
        if (report.Steps is null)
            (Steps, StepsNote) = Sketch(report, options, cancellationToken);

        Network network = answer.Network;
        Stops = HeatStops(answer);
        if (Stops.Length < network.Count)
            PairsNote = $"Sampled: {Stops.Length} of {Numbers.Count(network.Count, "stop")}.";
        (int From, int To)[] pairs = [.. Stops.SelectMany((to, row) => Stops.Take(row).Select(from => (from, to)))];
        if (pairs.Length == 0)
            return;
        Evaluator evaluator = network.CreateEvaluator(answer.Objective, options.Rules, cancellationToken);
        Pairs = new Solution?[pairs.Length];
        Parallel.For(0, pairs.Length, new() { CancellationToken = cancellationToken }, i =>
        {
            var (from, to) = pairs[i];
            Pairs[i] = evaluator.Allows(from, to) ? evaluator.Evaluate(from, to) : null;
        });
    }

    /// <summary>The trade-off, from budget 0 upward; empty if there is none.</summary>
    public Solution[] Steps { get; }

    public string StepsNote { get; }

    /// <summary>The heat map's rows and columns.</summary>
    public int[] Stops { get; } = [];

    /// <summary>The heat map's cells below the diagonal, row by row; null where the rules forbid the link.</summary>
    public Solution?[] Pairs { get; } = [];

    public string PairsNote { get; } = "";

    /// <summary>Both charts are of single links between stops.</summary>
    public static bool AreOffered(Solution answer) =>
        answer.Links.Count <= 1 && answer.Objective.Kind != ObjectiveKind.ContinuousDiameter;

    private static (Solution[], string) Sketch(
        Report report,
        SearchOptions options,
        CancellationToken cancellationToken
    )
    {
        // The chart reaches past the budget, but not on a town's streets, where long links would swamp it.
        Network network = report.Dataset.Network;
        if (!report.Dataset.IsLargeMesh())
            options = options with { MaxLink = double.PositiveInfinity };
        IReadOnlyList<Solution> steps = network.SketchTradeoff(report.Solution, options, cancellationToken);
        var (shown, note) = Thin(steps, report.Solution);
        return (
            shown,
            steps.All(step => step.IsExact) ? note : "Not every link was tried, so a better one may fit a budget."
        );
    }

    private static (Solution[], string) Thin(IReadOnlyList<Solution> steps, Solution? answer = null)
    {
        IEnumerable<int> own = Enumerable.Range(0, steps.Count).Where(step => steps[step].Link == answer?.Link);
        int[] cheap = steps.Count > 0 ? [StepThinning.Bargain(steps)] : [];
        return (
            [.. Sampling.Spread(steps.Count, MaxSteps).Union(own).Union(cheap).Order().Select(step => steps[step])],
            steps.Count > MaxSteps ? $"Thinned from {Numbers.Count(steps.Count, "step")}." : ""
        );
    }

    /// <summary>A sample shows the whole only if the stops have an order, which a graph's have not.</summary>
    private static int[] HeatStops(Solution answer)
    {
        Network network = answer.Network;
        int limit = (int)Math.Min(Math.Sqrt(2.0 * network.AffordableQueries(answer.Objective)), MaxHeatStops);
        if (network.Count <= limit)
            return [.. Enumerable.Range(0, network.Count)];
        if (network is Graph || limit < LeastHeatStops)
            return [];
        int[] ends = answer.Link is { } link ? [link.From, link.To] : [];
        return [.. Sampling.Spread(network.Count, limit - 2).Union(ends).Order()];
    }
}
