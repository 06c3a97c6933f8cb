namespace Roap;

/// <summary>
/// What may be built, and a link's length, trip and cost. By default, any two stops may be joined by a straight link,
/// whose trip and cost are its length.
/// </summary>
public sealed record LinkRules
{
    /// <summary>The only links that may be built, or null for any.</summary>
    public IReadOnlyList<Candidate>? Candidates { get; init; }

    /// <summary>What a link may not touch.</summary>
    public IBarrier? Barrier { get; init; }

    /// <summary>
    /// What else a link must keep to, candidates too. They are asked in order, so put the quick ones first.
    /// </summary>
    public IReadOnlyList<ILinkRule> Restrictions { get; init; } = [];

    /// <summary>
    /// A link's length is this times the straight line, plus <see cref="Extra"/>: a detour, or the time for a unit of
    /// distance. With 0, stops need no coordinates.
    /// </summary>
    public double Factor { get; init; } = 1;

    /// <summary>What every link adds to its length, such as a time to board.</summary>
    public double Extra { get; init; }

    /// <summary>A link's trip for each unit of its length, such as 12 minutes a kilometer.</summary>
    public double Pace { get; init; } = 1;

    /// <summary>What every link adds to its cost.</summary>
    public double FixedCost { get; init; }

    internal static LinkRules None { get; } = new();

    /// <summary>Whether they are the default ones.</summary>
    internal bool AreNone =>
        this == None || (Restrictions.Count == 0 && this with { Restrictions = None.Restrictions } == None);

    /// <summary>Whether every cost is given as such, with no length in it.</summary>
    internal bool HasOnlyPrices => Candidates?.All(candidate => candidate.Cost is not null) == true;

    /// <summary>All that can bar a link.</summary>
    internal IEnumerable<IBarrier> Barriers => Barrier is null ? Restrictions : Restrictions.Append(Barrier);

    /// <summary>A link with the trip and the cost that its length gives it.</summary>
    internal PricedLink Price(Link link) => new(link, Pace * link.Length, link.Length + FixedCost);

    /// <summary>
    /// The link between two stops, as long as the rules make it. Its length is infinite where they give none.
    /// </summary>
    internal PricedLink Measure(Space space, int from, int to)
    {
        double straight = Factor == 0 && space.Metric == Metric.None ? 0 : space.Distance(from, to);
        return Price(new(from, to, double.IsFinite(straight) ? Factor * straight + Extra : straight));
    }

    /// <summary>The candidates in order, with their lengths, trips and costs.</summary>
    internal IEnumerable<PricedLink> Listed(Space space) =>
        (Candidates ?? []).Select(
            (candidate, index) =>
            {
                (int from, int to, double? given, double? cost) = candidate;
                var link = new Link(from, to, given ?? Measure(space, from, to).Link.Length);
                return new PricedLink(
                    link,
                    candidate.Trip ?? Price(link).Trip,
                    (cost ?? link.Length) + FixedCost,
                    index
                );
            }
        );

    /// <summary>Refuses rules that do not fit a network.</summary>
    internal void Check(Network network)
    {
        if (!Space.IsLength(Factor) || !Space.IsLength(Extra))
            throw new ArgumentException("Factor or Extra is negative or not finite. Give numbers of 0 or more.");
        if (!Space.IsLength(Pace) || !Space.IsLength(FixedCost))
            throw new ArgumentException("Pace or FixedCost is negative or not finite. Give numbers of 0 or more.");
        foreach (Candidate candidate in Candidates ?? [])
        {
            (int from, int to, double? length, double? cost) = candidate;
            network.CheckStop(from);
            network.CheckStop(to);
            foreach (double measure in (ReadOnlySpan<double>)[length ?? 0, candidate.Trip ?? 0])
                LegChecks.Length(network.Space, from, to, measure);
            if (!Space.IsLength(cost ?? 0))
                throw new NetworkException(
                    $"The cost from {new StopNumber(from)} to {new StopNumber(to)} is {cost}. "
                        + $"Give a number from 0 to 1e150."
                );
        }
    }
}

/// <summary>A link that could be built.</summary>
/// <param name="From">The stop at one end.</param>
/// <param name="To">The stop at the other end.</param>
/// <param name="Length">Its length. By default, the rules measure it.</param>
/// <param name="Cost">Its cost, in any unit. By default, its length.</param>
public readonly record struct Candidate(int From, int To, double? Length = null, double? Cost = null)
{
    /// <summary>The trip along it. By default, its length times <see cref="LinkRules.Pace"/>.</summary>
    public double? Trip { get; init; }
}

/// <summary>A link with its trip and its cost, and its place among the candidates if it has one.</summary>
internal readonly record struct PricedLink(Link Link, double Trip, double Cost, int? Candidate = null)
{
    /// <summary>A link whose trip and cost are its length.</summary>
    public PricedLink(Link link)
        : this(link, link.Length, link.Length) { }

    /// <summary>The link as <see cref="Paths"/> take it, with its trip for its length.</summary>
    public Link Edge => Link with { Length = Trip };

    public PricedLink Ordered => this with { Link = Link.Ordered };
}
