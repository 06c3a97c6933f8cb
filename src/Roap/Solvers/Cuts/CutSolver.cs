namespace Roap;

/// <summary>The radius of a route, by <see cref="CutSearch{TMetric}"/>.</summary>
internal sealed class CutSolver : DirectSolver
{
    protected override bool Suits(Inquiry inquiry) =>
        inquiry is { Network: Route, Objective.Origin: TripOrigin.Anywhere };

    protected override Solution Solve<TMetric>(Solution baseline, TMetric metric, CancellationToken cancellationToken)
    {
        Cut best = new CutSearch<TMetric>(((Route)baseline.Network).Odometer, metric).Run(cancellationToken);
        return best.ApplyTo(baseline) with { Method = MethodNames.Cuts };
    }
}
