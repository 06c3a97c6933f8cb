namespace Roap;

/// <summary>
/// Proves values that no plan beats. Each is kept as it is found, since time may run out at any moment.
/// </summary>
internal sealed class PlanBounds(PlanInquiry inquiry)
{
    private const int Bisections = 12;

    private readonly AllowedLinks allowed = inquiry.Affordable([]);
    private double floor;

    /// <summary>Where the facility is at the best stop: a bound for each stop.</summary>
    public double[]? ByCenter { get; } =
        inquiry.Objective.Origin == TripOrigin.Stop ? new double[inquiry.Network.Count] : null;

    public double Floor => Math.Max(floor, ByCenter?.Min() ?? 0);

    private Demand Demand => inquiry.Objective.Demand;

    public void Run()
    {
        Paths paths = inquiry.PathsWith([]);
        if (inquiry.Objective.Origin == TripOrigin.Facilities)
            From(paths, inquiry.Objective.FacilitySources, inquiry.Target, proven => floor = proven);
        else if (!inquiry.Objective.IsMean)
            BoundFarPair(paths);
        else if (inquiry.Objective.Origin == TripOrigin.EveryStop)
            BoundPairs(paths);
        if (ByCenter is not null)
            BoundCenters(paths, ByCenter);
    }

    /// <summary>
    /// A value changes by at most the way that the facility moves, so each center bounds those around it.
    /// </summary>
    private void BoundCenters(Paths paths, double[] floors)
    {
        HashSet<int> done = [];
        for (int center = inquiry.Best.Solution.Center.From; done.Add(center); center = floors.IndexOfMin())
        {
            if (floors[center] >= inquiry.Target)
                return;
            double[] around = paths.From([new(center, 0)]);
            From(paths, [new(center, 0)], double.PositiveInfinity, proven => floors.RaiseTo(around, -1, proven));
        }
    }

    /// <summary>Every trip from a stop with people is within the diameter, and within twice the radius.</summary>
    private void BoundFarPair(Paths paths)
    {
        double scale = inquiry.Objective.Origin == TripOrigin.EveryStop ? 1 : 2;
        int[] worstNow = DiameterFinder.FarthestPair(inquiry.PathsWith(inquiry.Best.Links), Demand);
        foreach (int stop in DiameterFinder.FarthestPair(paths, Demand).Union(worstNow))
            From(paths, [new(stop, 0)], scale * inquiry.Target, proven => floor = Math.Max(floor, proven / scale));
    }

    private void BoundPairs(Paths paths)
    {
        double sum = 0;
        double pairShares = Demand.PairShares(paths.Count);
        foreach (int stop in Demand.Served(paths.Count))
        {
            sum += Demand.ShareOf(stop, paths.Count) * Demand.Mean(Look(paths, [new(stop, 0)]).Shortest);
            floor = sum / pairShares;
        }
    }

    /// <summary>Proves rising bounds on the trips from one origin. It need not go past the ceiling.</summary>
    private void From(Paths paths, Source[] origin, double ceiling, Action<double> proven)
    {
        Outlook outlook = Look(paths, origin);
        double low = inquiry.Objective.IsMean ? Demand.Mean(outlook.Shortest) : Demand.Worst(outlook.Shortest);
        proven(low);
        if (inquiry.Objective.IsMean)
        {
            proven(Math.Max(low, AfterTheBestGains(paths, outlook)));
            return;
        }

        double high = Math.Min(ceiling, Demand.Worst(outlook.Trips));
        for (int round = 0; round < Bisections && low < high; round++)
        {
            double target = round == 0 ? high : (low + high) / 2;
            if (outlook.RulesOut(Demand, target, inquiry.MostLinks, out _))
                proven(low = target);
            else
                high = target;
        }
    }

    /// <summary>Each trip gains by its last new link, so k links gain at most k times what any last link can.</summary>
    private double AfterTheBestGains(Paths paths, Outlook outlook)
    {
        double before = Demand.Mean(outlook.Trips);
        var goal = new BestGoal(before, inquiry.Network.Tolerance, prefersCheapest: false);
        var search = new GainSearch(new(inquiry.Baseline, paths, allowed, goal), outlook.Trips, null, outlook.Starts);
        search.Run(new(null), _ => { });
        return before - inquiry.MostLinks * (before - goal.Value);
    }

    private Outlook Look(Paths paths, Source[] origin) =>
        new(paths, origin, allowed, inquiry.MostLinks, inquiry.StartsAtOrigin);
}
