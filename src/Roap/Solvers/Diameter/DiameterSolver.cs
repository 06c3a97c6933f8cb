namespace Roap;

/// <summary>The diameter of a tree, by <see cref="DiameterSearch{TMetric}"/>.</summary>
internal sealed class DiameterSolver : DirectSolver
{
    protected override bool Suits(Inquiry inquiry) =>
        inquiry is { Network: Tree, Objective.Origin: TripOrigin.EveryStop };

    protected override Solution Solve<TMetric>(Solution baseline, TMetric metric, CancellationToken cancellationToken)
    {
        Spine spine = ((Tree)baseline.Network).LongestPath;
        var search = new DiameterSearch<TMetric>(spine.X, spine.Stops, metric, new SpineFarPairs(spine));
        Link link = search.Run(cancellationToken) ?? default;
        return Evaluators.For(baseline, cancellationToken).Judge(link) with { Method = MethodNames.Bisection };
    }
}
