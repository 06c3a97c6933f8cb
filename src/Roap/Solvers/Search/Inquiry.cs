namespace Roap;

/// <summary>One question about one more link, as it passes down the list of solvers.</summary>
/// <param name="Baseline">The objective without that link.</param>
/// <param name="Paths">The network, with any links that are already built.</param>
/// <param name="Allowed">The links that may be built.</param>
/// <param name="Goal">Takes the links that are found.</param>
internal sealed record Inquiry(Solution Baseline, Paths Paths, AllowedLinks Allowed, Goal Goal)
{
    public Network Network => Baseline.Network;

    public Objective Objective => Baseline.Objective;

    public Effort Effort => Paths.Effort;

    public SearchMethod Method { get; init; }

    public IProgress<double>? Progress { get; init; }

    /// <summary>What earlier searches on the same paths have learned.</summary>
    public SearchMemory Memory { get; init; } = new(Allowed);

    /// <summary>
    /// Whether it asks for the worst trip to all stops under one straight link, as the linear methods do.
    /// </summary>
    public bool IsPlain => Objective.IsPlain && Allowed.ArePlain && Paths.Links.Length == 0;
}

/// <summary>What solvers have proved. The links that they found are with the goal.</summary>
/// <param name="Floor">A value that no link beats, other than those that the goal has.</param>
internal readonly record struct Proof(double Floor)
{
    /// <summary>The name of the method that found the best value.</summary>
    public string? Method { get; init; }

    /// <summary>Whether the goal has a link of the best value, so that only ties and cheaper links are left.</summary>
    public bool BestValueIsProven { get; init; }

    /// <summary>Whether the goal has all that it wants.</summary>
    public bool IsComplete { get; init; }

    /// <summary>Whether a limit has ended the work.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>The proof after a search that was to settle all the rest, with the floor that it had reached.</summary>
    public Proof After(bool isWhole, double floor = 0) =>
        this with
        {
            Floor = Math.Max(Floor, floor),
            IsComplete = isWhole,
            IsCutShort = !isWhole,
        };
}

/// <summary>
/// What searches among some links keep for later ones among those links, or fewer: for a list, a trade-off or a
/// bargain. It serves one objective on the same paths, and so keeps one value, for that objective's solver.
/// </summary>
internal sealed class SearchMemory(AllowedLinks allowed)
{
    private object? kept;

    public AllowedLinks Allowed => allowed;

    /// <summary>What was kept, or else what is now made, and kept if it may be.</summary>
    public T Recall<T>(Func<T> make, Func<T, bool>? keeps = null)
        where T : class
    {
        T known = kept as T ?? make();
        kept = keeps?.Invoke(known) == false ? null : known;
        return known;
    }

    /// <summary>The rows that the last search has left, unless the collector has taken them.</summary>
    public WeakReference<Stack<Row>> UnusedRows { get; } = new([]);

    /// <summary>The steps that the searches took, by which to judge how long another will.</summary>
    public long Steps { get; set; }
}
