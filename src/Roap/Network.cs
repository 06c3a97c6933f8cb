namespace Roap;

/// <summary>
/// Stops joined by legs, with one way between any two: a <see cref="Route"/> or a <see cref="Tree"/>. It never changes,
/// and is safe to use from several threads.
/// </summary>
public abstract class Network
{
    private protected Network(Space space)
    {
        ArgumentNullException.ThrowIfNull(space);
        space.CheckStop(0);
        Space = space;
    }

    /// <summary>The stops, and the lengths of links between them.</summary>
    public Space Space { get; }

    /// <summary>The number of stops.</summary>
    public int Count => Space.Count;

    /// <summary>The sum of the legs.</summary>
    public double Length { get; private set; }

    /// <summary>
    /// The worst breach of the triangle inequality along a leg, if there is one. Answers are exact all the same, but
    /// come from a search over pairs in place of the linear solvers.
    /// </summary>
    public TriangleViolation? Violation { get; private set; }

    /// <summary>Two lengths closer than this count as equal. It is 1e-12 of <see cref="Length"/>.</summary>
    public double Tolerance => Length * 1e-12;

    /// <summary>
    /// The stop from which a leg leads to this one: the one before on a route. It is -1 for the root.
    /// </summary>
    public abstract int Parent(int stop);

    /// <summary>The length of the leg from a stop's parent to the stop; 0 for the root.</summary>
    public abstract double LegLength(int stop);

    /// <summary>The distance between two stops along the legs. The first call takes O(n).</summary>
    public abstract double Along(int a, int b);

    /// <summary>
    /// The link that makes the objective least. With no budget it takes O(n) for a route's radius, and O(n log n) at
    /// most for the rest. Among links that tie, the same input always gives the same one.
    /// </summary>
    /// <exception cref="ArgumentException">The options are meaningless for this question.</exception>
    /// <exception cref="LimitException">The question needs a search over too many pairs.</exception>
    public Solution BestLink(
        Objective objective = default,
        SearchOptions? options = null,
        CancellationToken cancellationToken = default
    ) => new Planner(this, objective, options, cancellationToken).BestLink();

    /// <summary>
    /// The best link at every budget. The first step is the best at budget 0, and each later one has a longer link and
    /// a smaller <see cref="Solution.After"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The options are meaningless for this question.</exception>
    /// <exception cref="LimitException">The question needs a search over too many pairs.</exception>
    public IReadOnlyList<Solution> Tradeoff(
        Objective objective = default,
        SearchOptions? options = null,
        CancellationToken cancellationToken = default
    ) => new Planner(this, objective, options, cancellationToken).Tradeoff();

    /// <summary>Prepares, in O(n), to tell what any given link achieves.</summary>
    public Evaluator CreateEvaluator(Objective objective = default)
    {
        CheckObjective(objective);
        return NewEvaluator(objective);
    }

    internal void CheckStop(int stop)
    {
        if ((uint)stop >= (uint)Count)
            throw new ArgumentOutOfRangeException(nameof(stop), stop, $"Stops run from 0 to {Count - 1}.");
    }

    internal void CheckObjective(Objective objective) => CheckStop(objective.Facility ?? 0);

    /// <summary>The objective with no link.</summary>
    internal abstract Solution Baseline(Objective objective);

    /// <summary>
    /// The best link of any length, given that there is no <see cref="Violation"/>. It may gain nothing.
    /// </summary>
    internal abstract Solution Solve(Solution baseline, SearchMethod method, CancellationToken cancellationToken);

    /// <summary>Up to so many stops, evenly spread, in an order that keeps neighbors together.</summary>
    internal abstract Tour CreateTour(int maxStops);

    /// <summary>The stops passed along the legs from a to b, both included.</summary>
    internal abstract IEnumerable<int> Walk(int a, int b);

    /// <summary>Each stop's distance along the legs from the best of the sources.</summary>
    internal abstract double[] DistancesFrom(ReadOnlySpan<Source> sources);

    /// <summary>Each stop's longest trip, given a link in order.</summary>
    internal abstract double[] Eccentricities(Link link);

    internal abstract int[] FarthestFrom(Center center, Link link);

    internal abstract int[] FarthestPair(Link link);

    private protected abstract Evaluator NewEvaluator(Objective objective);

    /// <summary>The best link for the diameter among the stops of a path, which are null for a route.</summary>
    private protected Solution SolveDiameter(
        double[] x,
        int[]? stops,
        IFarPairs farPairs,
        CancellationToken cancellationToken
    )
    {
        Link link = Space.Solvers.BisectDiameter(x, stops, farPairs, cancellationToken) ?? default;
        return NewEvaluator(Objective.Diameter).Evaluate(link.From, link.To) with { Method = MethodNames.Bisection };
    }

    /// <summary>Ends construction, once the legs are known.</summary>
    private protected void Measured(double length, bool legsWereGiven, CancellationToken cancellationToken)
    {
        LegChecks.Scale(Space, length);
        Length = length;
        if (legsWereGiven || !Space.IsMetric)
            Violation = LegChecks.WorstViolation(this, cancellationToken);
    }
}
