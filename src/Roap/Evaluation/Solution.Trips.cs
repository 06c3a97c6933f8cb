namespace Roap;

// What a solution works out when it is asked: its trips.
public readonly partial record struct Solution
{
    /// <summary>
    /// All the stops with people that are farthest from the facility, in order; with no facility, two that are farthest
    /// apart. It is computed on each call, in O(n) on a tree.
    /// </summary>
    public IReadOnlyList<int> Farthest =>
        Network is null ? []
        : HasFacility ? FarthestFromFacility()
        : Objective.IsContinuous ? [.. FarthestPoints.Select(point => point.NearestStop)]
        : FarthestPair();

    /// <summary>
    /// The points of <see cref="Farthest"/>. For the continuous diameter, the second may lie along a leg or the link,
    /// and <see cref="Farthest"/> has the nearer stop of that edge.
    /// </summary>
    public IReadOnlyList<Center> FarthestPoints
    {
        get
        {
            if (Objective.IsContinuous)
                return ContinuousTrips.Of(this).FarthestPoints();
            Network network = Network;
            return [.. Farthest.Select(stop => Center.AtStop(network.Space, stop))];
        }
    }

    internal Link[] BuiltLinks => [.. Links.Select(each => each.Link)];

    private bool HasFacility => Objective.Origin != TripOrigin.EveryStop;

    /// <summary>Whether the fast queries of a route or a tree can tell about it.</summary>
    private bool HasOneCycle => Objective.IsPlain && Network is not Graph && !(Details?.Links?.Length > 1);

    /// <summary>The link, or a loop at stop 0, which changes nothing.</summary>
    private Link Edge => Link.GetValueOrDefault().Ordered;

    private Paths Paths => new(Asked, BuiltLinks, Effort.Unlimited);

    private Network Asked =>
        Network ?? throw new InvalidOperationException("This solution is empty. Ask a network for one.");

    private Source[] Origins =>
        Objective.Origin switch
        {
            TripOrigin.Anywhere or TripOrigin.Stop => Center.Exits,
            TripOrigin.Facilities => Objective.FacilitySources,
            TripOrigin.EveryStop => [new(Farthest[0], 0)],
        };

    /// <summary>The same objective on the network as it is.</summary>
    public Solution WithoutLink() => Details?.Baseline ?? Evaluators.Baseline(Asked, Objective, CancellationToken.None);

    /// <summary>
    /// Each stop's trip from the center, or from the nearest facility. For the diameter, it is the stop's longest trip
    /// to any stop with people, and for the mean between stops, its mean trip to the people at the others.
    /// </summary>
    public double[] TripLengths() =>
        Network switch
        {
            null => [],
            _ when HasFacility => Paths.From(Origins),
            _ when Objective.IsContinuous => ContinuousTrips.Of(this).Eccentricities(),
            Route route when HasOneCycle => new LoopedRoute(route.Chainage, Edge).Eccentricities(),
            Tree tree when HasOneCycle => new LoopedTree(tree, Edge).Eccentricities(),
            _ => [.. Details?.Trips?.Value ?? []],
        };

    /// <summary>
    /// A shortest trip to a stop from the center, or from the nearest facility; with no facility, from the first of
    /// <see cref="Farthest"/>. Each call searches the whole network.
    /// </summary>
    public Trip TripTo(int stop)
    {
        Asked.CheckStop(stop);
        if (Objective.IsContinuous)
            return ContinuousTrips.Of(this).TripTo(stop);
        (List<int> stops, bool usesLink, double length) = Paths.Trace(Origins, stop);
        return new(stops, usesLink, length);
    }

    /// <summary>
    /// The trips that explain the answer. With no facility, it is the one between the farthest pair. Else they are the
    /// longest from the facility, and the longest that sets out another way: the second longest of all would mostly be
    /// the first again, less its last leg.
    /// </summary>
    public IReadOnlyList<Trip> LongestTrips()
    {
        if (Network is null || After <= Network.Tolerance)
            return [];
        if (!HasFacility)
            return [Objective.IsContinuous ? ContinuousTrips.Of(this).LongestTrip() : TripTo(Farthest[^1])];

        double rounding = 8 * Network.Tolerance;
        double[] trips = TripLengths();
        Trip longest = TripTo(Objective.Demand.Farthest(trips));
        int gate = longest.Stops.FirstOrDefault(stop => trips[stop] > rounding, longest.Stops[^1]);
        double[] byGate = Paths.From([new(gate, trips[gate])]);
        for (int stop = 0; stop < trips.Length; stop++)
        {
            if (trips[stop] >= byGate[stop] - rounding)
                trips[stop] = 0;
        }

        int other = Objective.Demand.Farthest(trips);
        return trips[other] > rounding ? [longest, TripTo(other)] : [longest];
    }

    /// <summary>For each of <see cref="Links"/>, how much worse <see cref="After"/> is without it.</summary>
    public double[] Contributions()
    {
        Link[] links = BuiltLinks;
        if (links.Length < 2)
            return links.Length == 0 ? [] : [Before - After];
        Evaluator evaluator = Evaluators.For(WithoutLink(), CancellationToken.None);
        var contributions = new double[links.Length];
        for (int left = 0; left < links.Length; left++)
        {
            double loss = evaluator.Evaluate([.. links[..left], .. links[(left + 1)..]]).After - After;
            contributions[left] = loss > Network.Tolerance ? loss : 0;
        }

        return contributions;
    }

    /// <summary>
    /// Who gains, by <see cref="TripLengths"/> with and without the links. If the center moves, others may lose.
    /// </summary>
    public Benefit Benefit()
    {
        double[] before = WithoutLink().TripLengths();
        double[] after = TripLengths();
        double people = 0,
            allPeople = 0,
            saved = 0,
            most = 0;
        for (int stop = 0; stop < after.Length; stop++)
        {
            double weight = Objective.Demand.WeightOf(stop);
            double saving = before[stop] - after[stop];
            allPeople += weight;
            if (weight == 0 || saving <= Network.Tolerance)
                continue;
            people += weight;
            saved += weight * saving;
            most = Math.Max(most, saving);
        }

        return new(people, allPeople, people > 0 ? saved / people : 0, most);
    }

    private int[] FarthestFromFacility()
    {
        if (HasOneCycle && Network is Route route)
            return FarthestStops.Find(route, new Cursor(route.Odometer), Center, Edge);
        double[] trips = TripLengths();
        Demand demand = Objective.Demand;
        double threshold = demand.Worst(trips) - Network.Tolerance;
        return [.. Enumerable.Range(0, trips.Length).Where(stop => trips[stop] >= threshold && demand.IsServed(stop))];
    }

    private int[] FarthestPair()
    {
        if (!HasOneCycle)
        {
            bool isKnown = Objective.Kind == ObjectiveKind.Diameter;
            return [.. (isKnown ? Details?.Witnesses : null) ?? DiameterFinder.FarthestPair(Paths, Objective.Demand)];
        }

        if (Network is Route route)
        {
            Link pair = new LoopedRoute(route.Chainage, Edge).Diameter(double.PositiveInfinity).Ordered;
            return [pair.From, pair.To];
        }

        int a = TripLengths().IndexOfMax();
        int b = Paths.From([new(a, 0)]).IndexOfMax();
        return [Math.Min(a, b), Math.Max(a, b)];
    }
}
