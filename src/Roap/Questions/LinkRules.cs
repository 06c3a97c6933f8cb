namespace Roap;

/// <summary>
/// What may be built, and how long a link is. By default, any two stops may be joined by a straight link.
/// </summary>
public sealed record LinkRules
{
    /// <summary>The only links that may be built, or null for any.</summary>
    public IReadOnlyList<Candidate>? Candidates { get; init; }

    /// <summary>What a link may not touch.</summary>
    public IBarrier? Barrier { get; init; }

    /// <summary>
    /// A link's length is this times the straight line, plus <see cref="Extra"/>: a detour, or the time for a unit of
    /// distance. With 0, stops need no coordinates.
    /// </summary>
    public double Factor { get; init; } = 1;

    /// <summary>What every link adds to its length, such as a time to board.</summary>
    public double Extra { get; init; }

    internal static LinkRules None { get; } = new();

    /// <summary>
    /// The link between two stops, as long as the rules make it. Its length is infinite where they give none.
    /// </summary>
    internal PricedLink Measure(Space space, int from, int to)
    {
        double straight = Factor == 0 && space.Metric == Metric.None ? 0 : space.Distance(from, to);
        double length = double.IsFinite(straight) ? Factor * straight + Extra : straight;
        return new(new(from, to, length), length);
    }

    /// <summary>The candidates in order, with their lengths and costs.</summary>
    internal IEnumerable<PricedLink> Listed(Space space) =>
        (Candidates ?? []).Select(
            (candidate, index) =>
            {
                double length = candidate.Length ?? Measure(space, candidate.From, candidate.To).Link.Length;
                return new PricedLink(new(candidate.From, candidate.To, length), candidate.Cost ?? length, index);
            }
        );

    /// <summary>Refuses rules that do not fit a network.</summary>
    internal void Check(Network network)
    {
        if (!Space.IsLength(Factor) || !Space.IsLength(Extra))
            throw new ArgumentException("Factor or Extra is negative or not finite. Give numbers of 0 or more.");
        foreach ((int from, int to, double? length, double? cost) in Candidates ?? [])
        {
            network.CheckStop(from);
            network.CheckStop(to);
            if (!Space.IsLength(length ?? 0))
                throw Space.NotALength(new(from), new(to), length ?? 0);
            if (!Space.IsLength(cost ?? 0))
                throw new NetworkException(
                    $"The cost from {new StopNumber(from)} to {new StopNumber(to)} is {cost}. Give a finite cost that is not negative."
                );
        }
    }
}

/// <summary>A link that could be built.</summary>
/// <param name="From">The stop at one end.</param>
/// <param name="To">The stop at the other end.</param>
/// <param name="Length">Its length. By default, the rules measure it.</param>
/// <param name="Cost">Its cost, in any unit. By default, its length.</param>
public readonly record struct Candidate(int From, int To, double? Length = null, double? Cost = null);

/// <summary>Tells which links cannot be built. It may be called from several threads at once.</summary>
public interface IBarrier
{
    /// <summary>Whether the link between two stops cannot be built. The order of the stops must not matter.</summary>
    bool Blocks(int from, int to);

    /// <summary>
    /// Whether every link from within one distance of a stop to within another distance of a second stop is blocked.
    /// It only saves time, so false is always safe.
    /// </summary>
    bool BlocksAll(int from, double fromRadius, int to, double toRadius) => false;
}

/// <summary>A link with its cost, and its place among the candidates if it has one.</summary>
internal readonly record struct PricedLink(Link Link, double Cost, int? Candidate = null)
{
    /// <summary>A link that costs its length.</summary>
    public PricedLink(Link link)
        : this(link, link.Length) { }

    public PricedLink Ordered => this with { Link = Link.Ordered };
}
