namespace Roap;

// What evaluators and solvers ask of an objective: which trips count, and what they come to.
public readonly partial record struct Objective
{
    internal Demand Demand => Given.Demand;

    /// <summary>Where the trips between stops end, unless they are listed.</summary>
    internal Demand DestinationDemand => Given.Destinations ?? Demand;

    internal Scoring Scoring => new(Score, Limit);

    /// <summary>Whether its value is a weighted sum of the trips' scores.</summary>
    internal bool IsSum =>
        Score switch
        {
            TripScore.Worst => false,
            TripScore.Mean or TripScore.Uncovered => true,
        };

    /// <summary>
    /// Whether it is a worst trip to all stops, from one place or between stops: what the linear methods do.
    /// </summary>
    internal bool IsPlain =>
        Score == TripScore.Worst
        && !IsContinuous
        && Given is { Facilities: null or [_], Demand.ServesEveryStop: true, Sites: null }
        && !HasOwnPairs;

    internal bool IsContinuous => Kind == ObjectiveKind.ContinuousDiameter;

    /// <summary>Whether the trips between stops are other than those between all the people.</summary>
    internal bool HasOwnPairs => Given.Destinations is not null || Given.Journeys is not null;

    /// <summary>For each stop, whether a new facility may go there; null if it may at any.</summary>
    internal bool[]? Sites => Given.Sites;

    internal Source[] FacilitySources => [.. Facilities.Select(stop => new Source(stop, 0))];

    /// <summary>Starts a lower bound for a facility at each stop: 0, or infinity where none may go.</summary>
    internal void ClearFloors(double[] floors)
    {
        Array.Clear(floors);
        for (int stop = 0; stop < Sites?.Length; stop++)
            floors[stop] = Sites[stop] ? 0 : double.PositiveInfinity;
    }

    /// <summary>The paths that its trips take, from the facility outward, and as far as their scores differ.</summary>
    internal Paths PathsIn(Network network, Link[] links, Effort effort) =>
        new(network, links, effort)
        {
            IsReversed = IsTowardFacility && network.IsDirected,
            Horizon = Scoring.Horizon,
            HasFewSearches = Origin == TripOrigin.Facilities,
        };

    /// <summary>Its value, given each stop's trip from the facility.</summary>
    internal double ValueOf(double[] trips) =>
        IsSum ? ValueOf(Demand.Sum(trips, Scoring), trips.Length) : Demand.Worst(trips);

    /// <summary>Its value, given the weighted sum of the scores of the trips to so many stops.</summary>
    internal double ValueOf(double sum, int stops) => ValueOf(sum, Demand.Total(stops), 1);

    /// <summary>Its value, given the weighted sum of the scores of the trips between stops.</summary>
    internal double ValueOf(double sum, PairDemand pairs) => ValueOf(sum, pairs.Total, pairs.Scale);

    /// <summary>
    /// The trips between stops, in O(n). Where lengths do not count, each piece is gathered at one stop.
    /// </summary>
    internal PairDemand PairsIn(Network network)
    {
        int[]? standIn = null;
        if (Scoring.IgnoresLength)
        {
            var firsts = new int?[network.PieceCount];
            standIn = [.. Enumerable.Range(0, network.Count).Select(stop => firsts[network.PieceOf(stop)] ??= stop)];
        }
        return Given.Journeys is { } journeys
            ? PairDemand.Of(journeys)
            : PairDemand.Between(Demand, Given.Destinations, network.Count, standIn);
    }

    /// <summary>The same score and the same people, with the facility fixed at one stop.</summary>
    internal Objective From(int stop) =>
        new(
            KindOf(Score, TripOrigin.Facilities),
            Given with
            {
                Facilities = [stop],
                Sites = null,
                Destinations = null,
                Journeys = null,
            }
        );

    /// <summary>The longest of some trips from one stop.</summary>
    internal static Objective WorstOf(TripsFrom trips, int stops) => RadiusFrom(trips.Start).Only(trips.Ends, stops);

    /// <summary>The same objective for one person at each of some stops.</summary>
    internal Objective Only(IEnumerable<int> served, int stops)
    {
        var weights = new double[stops];
        foreach (int stop in served)
            weights[stop] = 1;
        return WithWeights(weights);
    }

    /// <summary>The worst trip of the same people, from another origin than fixed facilities.</summary>
    internal Objective WorstFrom(TripOrigin origin) =>
        new(
            KindOf(TripScore.Worst, origin),
            origin == TripOrigin.EveryStop ? Given with { Limit = double.PositiveInfinity } : new() { Demand = Demand }
        );

    /// <summary>
    /// The objective as it applies to a network: a leg with trips of its own has no point for a facility, and nor has
    /// any leg if the sites are given.
    /// </summary>
    internal Objective On(Network network) =>
        Origin == TripOrigin.Anywhere && (network.HasOwnTrips || Sites is not null)
            ? new(KindOf(Score, TripOrigin.Stop), settings)
            : this;

    private static ObjectiveKind KindOf(TripScore score, TripOrigin origin) =>
        Array.Find(Enum.GetValues<ObjectiveKind>(), kind => Traits(kind) == (score, origin));

    private double ValueOf(double sum, double totalWeight, double scale) =>
        Unit switch
        {
            ObjectiveUnit.Trip => sum / totalWeight,
            ObjectiveUnit.Weight => sum * scale,
        };
}
