namespace Roap;

// The paper's intermediate results, for readers of the paper.
public sealed partial class Route
{
    /// <summary>Lemma 1 of the paper: λ and j for every stop, in O(n).</summary>
    /// <exception cref="InvalidOperationException">The route has a <see cref="Network.Violation"/>.</exception>
    public IReadOnlyList<Reach> Reaches(CancellationToken cancellationToken = default)
    {
        RequireTriangleInequality();
        return ReachSolver.Scan(this, cancellationToken);
    }

    /// <summary>The best candidate of each of the paper's configurations, and which one wins, in O(n).</summary>
    /// <exception cref="InvalidOperationException">The route has a <see cref="Network.Violation"/>.</exception>
    public IReadOnlyList<PaperCandidate> PaperCandidates(CancellationToken cancellationToken = default)
    {
        RequireTriangleInequality();
        return PaperCandidate.List(this, PaperSolver.Scan(this, cancellationToken));
    }

    private void RequireTriangleInequality()
    {
        if (!ObeysTriangleInequality)
            throw new InvalidOperationException(
                "The paper's scans need every link's length and the triangle inequality, which this route lacks. "
                    + "See Violation."
            );
    }
}
