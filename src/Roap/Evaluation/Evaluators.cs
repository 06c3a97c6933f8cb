namespace Roap;

/// <summary>Picks the fastest way to evaluate an objective on a network.</summary>
internal static class Evaluators
{
    /// <summary>The objective with no link.</summary>
    public static Solution Baseline(Network network, Objective objective, CancellationToken cancellationToken) =>
        network switch
        {
            Route route when objective.IsPlain || objective.IsContinuous => RouteQuery.BaselineOf(route, objective),
            Tree tree when objective.IsPlain || objective.IsContinuous => TreeQuery.BaselineOf(tree, objective),
            _ => GeneralEvaluator.BaselineOf(new(network, [], new(cancellationToken)), objective),
        };

    public static Evaluator For(Solution baseline, CancellationToken cancellationToken) =>
        baseline.Network switch
        {
            _ when baseline.Objective.IsContinuous => new ContinuousQuery(baseline),
            Route route when baseline.Objective.IsPlain => RouteQuery.For(route, baseline),
            Tree tree when baseline.Objective.IsPlain => new TreeQuery(tree, baseline),
            _ => new GeneralEvaluator(baseline, cancellationToken),
        };

    /// <summary>About how many steps of an <see cref="Effort"/> one evaluation takes, on networks like roads.</summary>
    public static long Steps(Network network, Objective objective)
    {
        long stops = network.Count;
        if (objective.IsPlain && network is not Graph)
            return network is Route ? 16 : 2 * stops;
        return stops
            * objective.Kind switch
            {
                ObjectiveKind.RadiusFromFacility or ObjectiveKind.MeanFromFacility => 1,
                ObjectiveKind.ContinuousDiameter => 16,
                ObjectiveKind.Radius or ObjectiveKind.RadiusFromStop or ObjectiveKind.Diameter => 16,
                ObjectiveKind.Mean => 2 * (long)Math.Sqrt(stops),
                ObjectiveKind.MeanPairs => objective.Demand.Served(network.Count).Length,
            };
    }
}
