namespace Roap;

/// <summary>
/// One question about one more link, as it passes down the list of solvers, and what is known so far.
/// </summary>
/// <param name="baseline">The objective without that link.</param>
/// <param name="paths">The network, with any links that are already built.</param>
/// <param name="allowed">The links that may be built.</param>
/// <param name="goal">Takes the links that are found.</param>
internal sealed class Inquiry(Solution baseline, Paths paths, AllowedLinks allowed, Goal goal)
{
    public Solution Baseline => baseline;

    public Paths Paths => paths;

    public AllowedLinks Allowed => allowed;

    public Goal Goal => goal;

    public Network Network => baseline.Network;

    public Objective Objective => baseline.Objective;

    public Effort Effort => paths.Effort;

    public SearchMethod Method { get; init; }

    public IProgress<double>? Progress { get; init; }

    /// <summary>A value that no link beats, other than those that the goal has.</summary>
    public double Floor { get; set; }

    /// <summary>The name of the method that found the best value.</summary>
    public string? MethodName { get; set; }

    /// <summary>The solutions of links that a solver has already worked out, so that they need no evaluation.</summary>
    public Dictionary<Link, Solution> Known { get; } = [];

    /// <summary>
    /// The same for links that a search has measured. The center is left to be found when it is asked for, if it is
    /// missing.
    /// </summary>
    public Dictionary<Link, Measurement> Measured { get; } = [];

    /// <summary>
    /// Whether the question is one of the released kind: the worst trip to all stops, and straight links.
    /// </summary>
    public bool IsPlain => Objective.IsPlain && allowed.ArePlain && paths.Links.Length == 0;
}
