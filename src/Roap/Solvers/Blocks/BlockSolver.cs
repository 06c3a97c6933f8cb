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
            BlockSearch<TMetric> search = inquiry.Objective.Origin switch
            {
                TripOrigin.Anywhere => new CutSearch<TMetric>(baseline, metric, effort, wantsTies),
                TripOrigin.Stop or TripOrigin.Facilities => new CenterSearch<TMetric>(baseline, metric, effort),
                TripOrigin.EveryStop => new RouteDiameterSearch<TMetric>(baseline, metric, effort),
            };

            Solution best = search.Best();
            if (DirectSolver.Settles(inquiry, best with { Method = search.Method }))
                return true;
            if (!wantsTies || search.Cheapest(best, inquiry.Allowed.Longest, inquiry.Effort) is not { } cheapest)
                return false;
            PricedLink link = cheapest.Links[0].Priced;
            if (!inquiry.Allowed.Fits(link))
                return false;
            inquiry.MethodName = search.Method;
            inquiry.Known[link.Link] = cheapest;
            inquiry.Goal.Offer(link, best.After);
            return true;
        }
    }
}
