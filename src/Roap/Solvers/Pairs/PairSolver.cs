namespace Roap;

/// <summary>Budgets, ties, trade-offs and broken tables on a route, by <see cref="PairSearch{TMetric}"/>.</summary>
internal sealed class PairSolver : MetricSolver
{
    public override string Name => MethodNames.Pairs;

    public override bool Takes(Inquiry inquiry) =>
        inquiry is { IsPlain: true, Network: Route { Space.MeasuresEveryLink: true, OutsizedLeg: null } };

    protected override Proof Solve<TMetric>(Inquiry inquiry, Proof sofar, TMetric metric)
    {
        Tour tour = Tour.Along((Route)inquiry.Network, inquiry.Allowed.Sample);
        new PairSearch<TMetric>(inquiry, tour, sofar.Floor, metric).Run();
        return sofar.After(isWhole: true);
    }
}
