namespace Roap;

/// <summary>The diameter of a route or a tree, by <see cref="DiameterSearch{TMetric}"/>.</summary>
internal sealed class DiameterSolver : DirectSolver
{
    protected override bool Suits(Inquiry inquiry) =>
        inquiry is { Network: Route or Tree, Objective.Origin: TripOrigin.EveryStop };

    protected override Solution Solve<TMetric>(Solution baseline, TMetric metric, CancellationToken cancellationToken)
    {
        DiameterSearch<TMetric> search;
        if (baseline.Network is Tree { LongestPath: var spine })
        {
            search = new(spine.X, spine.Stops, metric, new SpineFarPairs(spine));
        }
        else
        {
            double[] x = ((Route)baseline.Network).X;
            search = new(x, null, metric, new RouteFarPairs(x));
        }

        Link link = search.Run(cancellationToken) ?? default;
        return Evaluators.For(baseline, cancellationToken).Judge(link) with { Method = MethodNames.Bisection };
    }
}
