namespace Roap;

/// <summary>Budgets, ties, trade-offs and broken tables on a route, by <see cref="PairSearch{TMetric}"/>.</summary>
internal sealed class PairSolver : Solver
{
    public override bool Applies(Inquiry inquiry) =>
        inquiry is { IsPlain: true, Network: Route { Space.MeasuresEveryLink: true } };

    public override bool Run(Inquiry inquiry)
    {
        inquiry.MethodName ??= MethodNames.Pairs;
        return inquiry.Network.Space.Accept(new Visitor(inquiry));
    }

    private sealed class Visitor(Inquiry inquiry) : IMetricVisitor<bool>
    {
        public bool Visit<TMetric>(TMetric metric)
            where TMetric : struct, IMetric
        {
            new PairSearch<TMetric>(inquiry, metric).Run();
            return true;
        }
    }
}
