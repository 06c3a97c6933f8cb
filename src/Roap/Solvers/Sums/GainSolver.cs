namespace Roap;

/// <summary>The best links for a sum of scores from fixed facilities, or from the best stop.</summary>
internal sealed class GainSolver : Solver
{
    /// <summary>
    /// A center is tried with this share of its lag as a head start, which is hardly harder than with none.
    /// </summary>
    private const double ShareOfLag = 0.8;

    public override string Name => MethodNames.Gains;

    public override bool Takes(Inquiry inquiry) =>
        inquiry.Objective is { IsSum: true, Origin: TripOrigin.Facilities or TripOrigin.Stop };

    public override Proof Run(Inquiry inquiry, Proof sofar)
    {
        if (inquiry.Objective.Origin == TripOrigin.Stop)
            return TryEachCenter(inquiry, sofar);
        Source[] facilities = inquiry.Objective.FacilitySources;
        double[] trips = inquiry.Paths.From(facilities);
        EarliestLinks widest = inquiry.Memory.Recall(() =>
        {
            AllowedLinks all = inquiry.Memory.Allowed;
            EarliestLinks? unbarred = all.MayStartAtTheFacilityIfUnbarred() ? Direct(inquiry, facilities, trips) : null;
            return new EarliestLinks(new(all, trips, trips, inquiry.Paths.Horizon), all, unbarred);
        });
        return GainSearch.Of(inquiry, trips, widest).Run(sofar);
    }

    /// <summary>
    /// The links straight from the facilities, which no others beat if a link may as well start at one.
    /// </summary>
    private static EarliestLinks Direct(Inquiry inquiry, Source[] facilities, double[] trips)
    {
        AllowedLinks all = inquiry.Memory.Allowed;
        return new(new(all, Arrivals.OnlyAt(facilities, trips.Length), trips, inquiry.Paths.Horizon), all)
        {
            IsOnlyABound = true,
        };
    }

    /// <summary>
    /// Moving the facility shortens no trip by more than the way moved. So if no link is wanted from a center whose
    /// trips all have a head start, none is from any center within that way of it.
    /// </summary>
    private static Proof TryEachCenter(Inquiry inquiry, Proof sofar)
    {
        // For each center, by how much a head start that was in vain exceeds the way to it.
        var margins = new double[inquiry.Network.Count];
        inquiry.Objective.ClearFloors(margins);
        margins = Array.ConvertAll(margins, floor => floor == 0 ? double.NegativeInfinity : floor);
        bool startsAtFacility = inquiry.Memory.Allowed.MayStartAtTheFacilityIfUnbarred();
        bool isWhole = Effort.Completes(() =>
        {
            for (int center = inquiry.Baseline.Center.From; margins[center] < 0; center = margins.IndexOfMin())
            {
                double[] trips = (inquiry.Paths with { Horizon = double.PositiveInfinity }).From([new(center, 0)]);
                GainSearch Search(double headStart)
                {
                    double[] early = Array.ConvertAll(trips, trip => trip - headStart);
                    EarliestLinks? direct = startsAtFacility ? Direct(inquiry, [new(center, -headStart)], early) : null;
                    return GainSearch.Of(inquiry with { Progress = null }, early, direct);
                }

                // If a link is wanted even with a quarter of the head start, the center is searched as it is.
                double most = HeadStart(inquiry, trips);
                double margin = Array.Find([most, most / 4], start => start > 0 && !Search(start).FindsAny());
                if (margin == 0)
                    Effort.RequireWhole(Search(0).Run(sofar, Describer(inquiry, center)).IsComplete);
                margins.RaiseTo(trips, -1, margin);
                inquiry.Progress?.Report((double)margins.Count(each => each >= 0) / margins.Length);
            }
        });
        double floor = inquiry.Goal.Ceiling(double.PositiveInfinity) + Math.Min(0, margins.Min());
        return sofar.After(isWhole, inquiry.Objective.Scoring.FollowsTrip ? floor : 0);
    }

    /// <summary>The head start with which a center, with no link, makes up most of its lag behind the best.</summary>
    private static double HeadStart(Inquiry inquiry, double[] trips)
    {
        double value = inquiry.Objective.ValueOf(trips);
        double lag = Math.Max(0, value - Tolerance.Value.Above(inquiry.Baseline.After));
        var floors = new double[trips.Length];
        BestStop.RaiseFloors(floors, trips, inquiry.Objective);
        double most = 0;
        for (int stop = 0; stop < trips.Length; stop++)
        {
            if (floors[stop] >= value - ShareOfLag * lag && double.IsFinite(trips[stop]))
                most = Math.Max(most, trips[stop]);
        }
        return most;
    }

    /// <summary>The search has proved that center best for the link, or else has had no time to.</summary>
    private static Func<PricedLink, Solution> Describer(Inquiry inquiry, int center) =>
        link =>
        {
            Paths linked = inquiry.Paths.With(link.Edge) with { Effort = inquiry.Effort.Unlimited() };
            Measurement found = GeneralEvaluator.FromFacilities(linked, inquiry.Objective.From(center));
            return GeneralEvaluator.Judge(inquiry.Baseline, [link.Edge], found);
        };
}
