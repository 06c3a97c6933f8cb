namespace Roap;

/// <summary>The best links for the mean trip from fixed facilities, or from the best stop.</summary>
internal sealed class MeanSolver : Solver
{
    private const int MaxFreeStops = 30_000;

    public override bool Applies(Inquiry inquiry) =>
        inquiry.Objective is { IsMean: true, Origin: TripOrigin.Facilities or TripOrigin.Stop };

    public override bool Run(Inquiry inquiry)
    {
        inquiry.MethodName = MethodNames.Gains;
        bool startsAtFacility = inquiry.Allowed.MayStartAtTheFacilityIfUnbarred();
        if (inquiry.Objective.Origin == TripOrigin.Stop)
        {
            TryEachCenter(inquiry, startsAtFacility);
            return true;
        }

        Source[] facilities = inquiry.Objective.FacilitySources;
        var search = new GainSearch(inquiry, inquiry.Paths.From(facilities), startsAtFacility ? facilities : null);
        search.Run(new(inquiry.Progress), floor => inquiry.Floor = floor);
        return true;
    }

    /// <summary>Refuses a free facility on a large network, before its first search.</summary>
    public static void CheckLimit(Network network) =>
        LimitException.ThrowIfOver(
            network.Count,
            MaxFreeStops,
            "The best link for the mean trip from a free facility",
            "stops",
            "Fix the facility, or set a time limit to get the best link found by then."
        );

    /// <summary>
    /// Under any link, the mean changes by at most the way that the facility moves. So a center whose links all miss
    /// the goal by some margin rules out every center within that margin of it.
    /// </summary>
    private static void TryEachCenter(Inquiry inquiry, bool startsAtFacility)
    {
        // A center is tried for most of its lag with no link, which is about as easy to prove as no margin at all.
        const double ShareOfLag = 0.8;
        double before = inquiry.Baseline.After;
        double floor = inquiry.Floor;
        var margins = new double[inquiry.Network.Count];
        Array.Fill(margins, double.NegativeInfinity);
        for (int center = inquiry.Baseline.Center.From; margins[center] < 0; center = margins.IndexOfMin())
        {
            Source[] facility = [new(center, 0)];
            double[] trips = inquiry.Paths.From(facility);
            var search = new GainSearch(inquiry, trips, startsAtFacility ? facility : null)
            {
                Floor = floor,
                Margin = Math.Max(0, ShareOfLag * (inquiry.Objective.Demand.Mean(trips) - before)),
            };
            search.Run(new(null), _ => { });
            margins.RaiseTo(trips, -1, search.Margin);
            inquiry.Floor = Math.Max(floor, inquiry.Goal.Ceiling(double.PositiveInfinity) + margins.Min());
            inquiry.Progress?.Report((double)margins.Count(margin => margin >= 0) / margins.Length);
        }
    }
}
