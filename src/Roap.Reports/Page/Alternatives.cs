namespace Roap.Reports;

/// <summary>
/// The other links that the page lets a reader try: the best at each budget, and one for each pair of stops. Both are
/// complete on small networks. On large ones they come from a sample of the stops, sized so that the work takes
/// seconds at most; the figures of each link are exact all the same.
/// </summary>
internal sealed class Alternatives
{
    private const int MaxSteps = 400,
        MaxHeatStops = 60,
        MaxWholeRoute = 3000,
        RouteSample = 1000;

    public Alternatives(Report report, CancellationToken cancellationToken)
    {
        Network network = report.Dataset.Network;
        Solution answer = report.Solution;

        SearchOptions? sampled = report.Steps is null ? Sample(network) : null;
        IReadOnlyList<Solution> steps = report.Steps ?? network.Tradeoff(answer.Objective, sampled, cancellationToken);
        Solution[] shown = [.. Sampling.Evenly(steps.Count, MaxSteps).Select(i => steps[i])];
        Steps = report.IsQuery ? shown : Merge(shown, answer, network.Tolerance);
        StepsNote =
            sampled?.Sample is { } size
                ? $"Sampled from links among {Captions.Count(size, "stop")}, so a better one may fit a budget."
            : steps.Count > MaxSteps ? $"Thinned from {Captions.Count(steps.Count, "step")}."
            : "";

        int[] ends = answer.Link is { } link ? [link.From, link.To] : [];
        int limit = Math.Clamp(AffordableStops(network), 10, MaxHeatStops);
        Stops = [.. Sampling.Evenly(network.Count, network.Count <= limit ? limit : limit - 2).Union(ends).Order()];
        PairsNote =
            Stops.Length < network.Count ? $"Sampled: {Stops.Length} of {Captions.Count(network.Count, "stop")}." : "";

        Evaluator evaluator = network.CreateEvaluator(answer.Objective);
        Link Between(int from, int to) => new(from, to, network.Space.Distance(from, to));
        Link[] pairs = [.. Stops.SelectMany((to, row) => Stops.Take(row).Select(from => Between(from, to)))];
        Pairs = new Solution[pairs.Length];
        Parallel.For(0, pairs.Length, new() { CancellationToken = cancellationToken }, i =>
            Pairs[i] = evaluator.Evaluate(pairs[i].From, pairs[i].To, pairs[i].Length)
        );
    }

    /// <summary>The trade-off, from budget 0 upward.</summary>
    public Solution[] Steps { get; }

    public string StepsNote { get; }

    /// <summary>The heat map's rows and columns.</summary>
    public int[] Stops { get; }

    /// <summary>The heat map's cells below the diagonal, row by row.</summary>
    public Solution[] Pairs { get; }

    public string PairsNote { get; }

    /// <summary>Among how many stops all pairs can be tried. It depends on no clock, so a page never varies.</summary>
    private static int AffordableStops(Network network) =>
        network is Tree ? Math.Max(6, (int)Math.Sqrt(6e7 / network.Count)) // Each link takes a pass over the whole tree.
        : network.Count <= MaxWholeRoute ? MaxWholeRoute
        : RouteSample;

    /// <summary>The options for a sampled trade-off, or null where the whole one is within reach.</summary>
    private static SearchOptions? Sample(Network network)
    {
        int stops = AffordableStops(network);
        if (network.Count <= stops)
            return null;

        // The default method first finds the best link of all, which a violation turns into a search of every stop.
        return network.Violation is null
            ? new() { Sample = stops }
            : new() { Sample = Math.Min(stops, 200), Method = SearchMethod.Exhaustive };
    }

    /// <summary>Makes the answer a step, in place of those that it beats: a sample may have missed it.</summary>
    private static Solution[] Merge(Solution[] steps, Solution answer, double tolerance)
    {
        static double Cost(Solution step) => step.Link?.Length ?? 0;
        IEnumerable<Solution> cheaper = steps.Where(step =>
            Cost(step) < Cost(answer) && step.After > answer.After + tolerance
        );
        return [.. cheaper, answer, .. steps.Where(step => step.After < answer.After - tolerance)];
    }
}
