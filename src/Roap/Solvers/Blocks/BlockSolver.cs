namespace Roap;

/// <summary>Every worst trip on a route, with the cheapest of a tie, by a <see cref="BlockSearch{TMetric}"/>.</summary>
internal sealed class BlockSolver : Solver
{
    public override bool Applies(Inquiry inquiry) =>
        inquiry is { IsPlain: true, Network: Route { ObeysTriangleInequality: true } };

    public override bool Run(Inquiry inquiry) => inquiry.Network.Space.Accept(new Visitor(inquiry));

    private sealed class Visitor(Inquiry inquiry) : IMetricVisitor<bool>
    {
        public bool Visit<TMetric>(TMetric metric)
            where TMetric : struct, IMetric
        {
            // The linear part of the work ends only on cancellation, so that there is always an answer.
            Solution baseline = inquiry.Baseline;
            var effort = new Effort(inquiry.Effort.CancellationToken);
            bool wantsTies = inquiry.Goal.TakesCheapestBest && inquiry.Allowed.Sample is null;
            (BlockSearch<TMetric> search, string method) = inquiry.Objective.Origin switch
            {
                TripOrigin.Anywhere => (
                    (BlockSearch<TMetric>)new CutSearch<TMetric>(baseline, metric, effort, wantsTies),
                    MethodNames.Cuts
                ),
                TripOrigin.Stop or TripOrigin.Facilities => (
                    new CenterSearch<TMetric>(baseline, metric, effort),
                    MethodNames.Reach
                ),
                TripOrigin.EveryStop => (new RouteDiameterSearch<TMetric>(baseline, metric, effort), MethodNames.Bisection),
            };

            Solution best = search.Best();
            if (DirectSolver.Settles(inquiry, best with { Method = method }))
                return true;
            if (!wantsTies || inquiry.Known.Count == 0 || search.Cheapest(best, inquiry.Effort) is not { } cheapest)
                return false;
            inquiry.Known[cheapest.Links[0].Link] = cheapest;
            inquiry.Goal.Offer(cheapest.Links[0].Priced, best.After);
            return true;
        }
    }
}
