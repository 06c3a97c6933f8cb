namespace Roap;

/// <summary>
/// A method that finds links. The planner tries each that takes an inquiry, in order, until one completes the proof.
/// </summary>
internal abstract class Solver
{
    /// <summary>What answers call the method.</summary>
    public abstract string Name { get; }

    public abstract bool Takes(Inquiry inquiry);

    /// <summary>Offers links to the goal, and adds to what is proven so far.</summary>
    /// <exception cref="LimitException">The work is past a limit.</exception>
    public abstract Proof Run(Inquiry inquiry, Proof sofar);
}

/// <summary>A solver that is compiled for each metric.</summary>
internal abstract class MetricSolver : Solver
{
    public sealed override Proof Run(Inquiry inquiry, Proof sofar) =>
        inquiry.Network.Space.Accept(new Visitor(this, inquiry, sofar));

    protected abstract Proof Solve<TMetric>(Inquiry inquiry, Proof sofar, TMetric metric)
        where TMetric : struct, IMetric;

    private sealed class Visitor(MetricSolver solver, Inquiry inquiry, Proof sofar) : IMetricVisitor<Proof>
    {
        public Proof Visit<TMetric>(TMetric metric)
            where TMetric : struct, IMetric => solver.Solve(inquiry, sofar, metric);
    }
}

/// <summary>
/// A solver that finds the best link of any length with no search, by the triangle inequality. Where more is asked, a
/// budget or the cheapest of a tie, its answer is the floor from which a search starts. Its linear work ends only on
/// cancellation, so that there is always an answer.
/// </summary>
internal abstract class DirectSolver : MetricSolver
{
    /// <summary>
    /// An outsized leg does no harm if it is about straight, since a link over it is then about as long.
    /// </summary>
    public sealed override bool Takes(Inquiry inquiry) =>
        inquiry is { IsPlain: true, Network: { ObeysTriangleInequality: true } network }
        && Suits(inquiry)
        && (network.OutsizedLeg is not { } leg || leg.Length <= 8 * network.Space.Distance(leg.From, leg.To));

    /// <summary>Offers the best link of any length, which may gain nothing.</summary>
    protected Proof Offer(Inquiry inquiry, Proof sofar, Solution best)
    {
        var proof = new Proof(Math.Max(sofar.Floor, best.After));
        if (best.Link is not { } link || best.After >= inquiry.Goal.Ceiling(0))
            return proof with { Method = Name, IsComplete = true };
        if (!inquiry.Allowed.Fits(new(link)))
            return proof;
        inquiry.Goal.Offer(new(new(link), best.After, () => best));
        inquiry.Goal.Merge();
        return proof with { Method = Name, BestValueIsProven = true, IsComplete = inquiry.Goal.TakesAnyBest };
    }

    protected abstract bool Suits(Inquiry inquiry);
}

/// <summary>
/// A link that a direct solver chose, and the radius that it gives. Where the center is a stop, it is the first.
/// </summary>
internal readonly record struct Choice(int From, int To, double Radius)
{
    public static Choice None => new(0, 0, double.PositiveInfinity);

    public Link LinkIn(Space space) => new Link(From, To, space.Distance(From, To)).Ordered;

    /// <summary>The solution with the center at the first stop.</summary>
    public Solution FromItsStop(Solution baseline) =>
        baseline.With(LinkIn(baseline.Network.Space), new(Center.AtStop(baseline.Network.Space, From), Radius));
}
