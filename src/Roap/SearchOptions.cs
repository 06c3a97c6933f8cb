namespace Roap;

/// <summary>How <see cref="Network.BestLink"/> and <see cref="Network.Tradeoff"/> search.</summary>
public sealed record SearchOptions
{
    /// <summary>The longest link allowed.</summary>
    public double MaxLink { get; init; } = double.PositiveInfinity;

    /// <summary>The method. Each one is exact.</summary>
    public SearchMethod Method { get; init; }

    /// <summary>
    /// For a quick sketch of a trade-off: links end at no more than this many evenly spread stops. Each step's figures
    /// stay exact, and the last step is still the best link, but a better link may exist between two steps.
    /// </summary>
    public int? Sample { get; init; }

    /// <summary>Told, on the calling thread, how much of a search over pairs is done, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    internal static SearchOptions Default { get; } = new();
}

/// <summary>The ways to find the best link.</summary>
public enum SearchMethod
{
    /// <summary>The fastest exact method for the question.</summary>
    Auto,

    /// <summary>
    /// The scans of Johnson and Wang: for the radius of a route, with no budget. On a route with a
    /// <see cref="Network.Violation"/> they do not hold, and pairs are searched instead.
    /// </summary>
    Paper,

    /// <summary>Every pair of stops, through the query.</summary>
    Exhaustive,
}
