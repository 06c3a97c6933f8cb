namespace Roap;

/// <summary>
/// A method that finds links. The planner tries each that applies, in order, until one settles the inquiry.
/// </summary>
internal abstract class Solver
{
    public abstract bool Applies(Inquiry inquiry);

    /// <summary>Offers links to the goal, and tells whether it has all that it wants.</summary>
    /// <exception cref="LimitException">The work is past a limit.</exception>
    public abstract bool Run(Inquiry inquiry);
}

/// <summary>
/// A solver that finds the best link of any length with no search, by the triangle inequality. Where more is asked, a
/// budget or the cheapest of a tie, its answer is the floor from which a search starts.
/// </summary>
internal abstract class DirectSolver : Solver
{
    public sealed override bool Applies(Inquiry inquiry) =>
        inquiry.IsPlain && inquiry.Network.ObeysTriangleInequality && Suits(inquiry);

    public sealed override bool Run(Inquiry inquiry) =>
        Settles(inquiry, inquiry.Network.Space.Accept(new Visitor(this, inquiry)));

    /// <summary>Offers the best link of any length, and tells whether the goal wants no more.</summary>
    public static bool Settles(Inquiry inquiry, Solution best)
    {
        inquiry.Floor = Math.Max(inquiry.Floor, best.After);
        if (best.Link is not { } link || best.After >= inquiry.Goal.Ceiling(0))
        {
            inquiry.MethodName = best.Method;
            return true;
        }

        if (!inquiry.Allowed.Fits(new(link)))
            return false;
        inquiry.MethodName = best.Method;
        inquiry.Known[link] = best;
        inquiry.Goal.Offer(new(link), best.After);
        inquiry.Goal.Merge();
        return inquiry.Goal.TakesAnyBest;
    }

    protected abstract bool Suits(Inquiry inquiry);

    /// <summary>The best link, which may gain nothing, with the method's name.</summary>
    protected abstract Solution Solve<TMetric>(Solution baseline, TMetric metric, CancellationToken cancellationToken)
        where TMetric : struct, IMetric;

    private sealed class Visitor(DirectSolver solver, Inquiry inquiry) : IMetricVisitor<Solution>
    {
        public Solution Visit<TMetric>(TMetric metric)
            where TMetric : struct, IMetric => solver.Solve(inquiry.Baseline, metric, inquiry.Effort.CancellationToken);
    }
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
