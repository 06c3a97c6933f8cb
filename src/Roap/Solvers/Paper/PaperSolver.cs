namespace Roap;

/// <summary>The radius of a route by the paper's own scans, when they are asked for.</summary>
internal sealed class PaperSolver : DirectSolver
{
    public static Configuration[] Scan(Route route, CancellationToken cancellationToken) =>
        route.Space.Accept(new Scanner(route, cancellationToken));

    protected override bool Suits(Inquiry inquiry) =>
        inquiry is { Network: Route, Objective.Origin: TripOrigin.Anywhere, Method: SearchMethod.Paper };

    protected override Solution Solve<TMetric>(Solution baseline, TMetric metric, CancellationToken cancellationToken)
    {
        var route = (Route)baseline.Network;
        Cut winner = Configuration.Winner(Scan(route, cancellationToken), route.Tolerance).Cut;
        return winner.ApplyTo(baseline) with { Method = MethodNames.Paper };
    }

    private sealed class Scanner(Route route, CancellationToken cancellationToken) : IMetricVisitor<Configuration[]>
    {
        public Configuration[] Visit<TMetric>(TMetric metric)
            where TMetric : struct, IMetric => Configurations<TMetric>.Scan(new(route.X, metric), cancellationToken);
    }
}
