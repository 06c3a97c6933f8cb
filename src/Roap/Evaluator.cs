namespace Roap;

/// <summary>
/// Tells what any given link achieves. It is safe to call from several threads. On a route a call allocates nothing
/// and takes O(log n); for the diameter or a center at a stop it takes up to O(n) when the link's loop holds nearly the
/// whole route. On a tree a call takes O(n).
/// </summary>
public abstract class Evaluator
{
    private protected Evaluator(Network network, Objective objective) =>
        (Network, Baseline) = (network, network.Baseline(objective));

    internal Network Network { get; }

    internal Solution Baseline { get; }

    /// <summary>What a link between two stops achieves. The stops may come in either order.</summary>
    public Solution Evaluate(int from, int to)
    {
        Network.CheckStop(from);
        Network.CheckStop(to);
        return Evaluate(from, to, Network.Space.Distance(from, to));
    }

    /// <summary>What a link of a given length achieves: any length, also one below the straight line.</summary>
    /// <exception cref="NetworkException">The length is negative or not finite.</exception>
    public Solution Evaluate(int from, int to, double length)
    {
        Network.CheckStop(from);
        Network.CheckStop(to);
        if (!Space.IsLength(length))
            throw NetworkException.NotALength(new(from), new(to), length);

        var link = new Link(from, to, length);
        if (from == to)
            return Baseline with { Link = link };
        Site site = Locate(link.Ordered);
        Solution solution = Baseline.With(
            link,
            site.Radius < Baseline.Radius - Network.Tolerance ? site : Baseline.Site
        );
        if (Baseline.Objective.Kind != ObjectiveKind.Diameter)
            return solution;
        double diameter = Value(link.Ordered, double.PositiveInfinity);
        return solution with { After = diameter < Baseline.Before - Network.Tolerance ? diameter : Baseline.Before };
    }

    /// <summary>
    /// The objective under a link in order: exact if it is below the ceiling, else a lower bound from there up.
    /// </summary>
    internal abstract double Value(Link link, double ceiling);

    /// <summary>
    /// A lower bound on <see cref="Value"/>, for where that is slow. It need not rise past the ceiling.
    /// </summary>
    internal virtual double Floor(Link link, double ceiling) => Value(link, ceiling);

    /// <summary>A lower bound for any link that shortens no trip by more than the saving.</summary>
    internal virtual double FloorAfterSaving(double saving) => Baseline.Before - saving;

    /// <summary>The center and the radius under a link in order.</summary>
    internal abstract Site Locate(Link link);
}
