namespace Roap.Tests;

/// <summary>
/// The naive twin of every solver: all shortest paths by Floyd and Warshall, then the best point of each edge.
/// </summary>
internal sealed class BruteForce
{
    private readonly int n;
    private readonly List<Link> edges;

    public BruteForce(Network network, Link? link)
    {
        n = network.Count;
        edges =
        [
            .. Enumerable
                .Range(0, network.LegCount)
                .Select(network.LegAt)
                .Select(l => new Link(l.From, l.To, l.Length)),
        ];
        if (link is { } extra)
            edges.Add(extra);
        D = new double[n, n];
        foreach (var (a, b) in from a in Stops from b in Stops where a != b select (a, b))
            D[a, b] = double.PositiveInfinity;
        foreach (var (index, (a, b, length)) in edges.Index())
        {
            var (forward, backward) = index < network.LegCount ? network.TripsOf(index) : new(length, length);
            D[a, b] = Math.Min(D[a, b], forward);
            D[b, a] = Math.Min(D[b, a], backward);
        }
        for (int k = 0; k < n; k++)
        {
            for (int a = 0; a < n; a++)
            {
                for (int b = 0; b < n; b++)
                    D[a, b] = Math.Min(D[a, b], D[a, k] + D[k, b]);
            }
        }
    }

    private BruteForce(BruteForce old, Link link)
    {
        n = old.n;
        edges = [.. old.edges, link];
        D = new double[n, n];
        var (u, v, length) = link;
        for (int a = 0; a < n; a++)
        {
            for (int b = 0; b < n; b++)
                D[a, b] = Math.Min(
                    old.D[a, b],
                    length + Math.Min(old.D[a, u] + old.D[v, b], old.D[a, v] + old.D[u, b])
                );
        }
    }

    public double[,] D { get; }

    public double Diameter
    {
        get
        {
            double longest = 0;
            foreach (double trip in D)
                longest = Math.Max(longest, trip);
            return longest;
        }
    }

    private IEnumerable<int> Stops => Enumerable.Range(0, n);

    public static IEnumerable<Link> AllLinks(Network network) =>
        from b in Enumerable.Range(0, network.Count)
        from a in Enumerable.Range(0, b)
        select new Link(a, b, network.Space.Distance(a, b));

    /// <summary>Every link with its value. No link at all has length 0.</summary>
    public static List<(double Length, double Value)> Table(Network network, Objective objective)
    {
        var truth = new BruteForce(network, null);
        return
        [
            (0, truth.Value(objective)),
            .. AllLinks(network).Select(l => (l.Length, truth.With(l).Value(objective))),
        ];
    }

    public static double Weight(Objective objective, int stop) => objective.Weights?[stop] ?? 1;

    public BruteForce With(params IEnumerable<Link> links) => links.Aggregate(this, (truth, link) => new(truth, link));

    public double Eccentricity(int stop, Objective objective = default) => Worst(objective, From([stop]));

    public double Value(Objective objective) =>
        objective.Origin switch
        {
            TripOrigin.Anywhere => Radius(objective),
            TripOrigin.Stop => Stops.Where(stop => objective.Sites?[stop] != false).Min(stop => At(objective, [stop])),
            TripOrigin.Facilities => At(objective, objective.Facilities),
            TripOrigin.EveryStop => Score(
                objective,
                Pairs(objective).Select(pair => (D[pair.From, pair.To], pair.Count))
            ),
        };

    /// <summary>The value with facilities at some stops.</summary>
    public double At(Objective objective, IReadOnlyList<int> facilities) =>
        Score(
            objective,
            From(facilities, objective.IsTowardFacility).Select((trip, stop) => (trip, Weight(objective, stop)))
        );

    /// <summary>The trips between stops, some with a weight of 0.</summary>
    public IEnumerable<Journey> Pairs(Objective objective)
    {
        IEnumerable<Journey> All()
        {
            for (int a = 0; a < n; a++)
            {
                for (int b = 0; b < n; b++)
                    yield return new(
                        a,
                        b,
                        Weight(objective, a) * (objective.Destinations?[b] ?? (a == b ? 0 : Weight(objective, b)))
                    );
            }
        }
        return objective.Journeys ?? All();
    }

    public static double Score(Objective objective, IEnumerable<(double Trip, double Weight)> trips)
    {
        double worst = 0,
            sum = 0,
            total = 0,
            beyond = 0;
        foreach (var (trip, weight) in trips)
        {
            if (weight == 0)
                continue;
            worst = Math.Max(worst, trip);
            sum += weight * Math.Min(trip, objective.Limit);
            total += weight;
            beyond += trip > objective.Limit * (1 + 1e-12) || double.IsInfinity(trip) ? weight : 0;
        }
        return objective.Score switch
        {
            TripScore.Worst => worst,
            TripScore.Mean => total > 0 ? sum / total : 0,
            TripScore.Uncovered => beyond,
        };
    }

    /// <summary>The least longest trip from any point, for the objective's people.</summary>
    public double Radius(Objective objective)
    {
        double[] worst = [.. Stops.Select(stop => Eccentricity(stop, objective))];
        double best = worst.Min();
        foreach (Link edge in edges.Where(edge => worst[edge.From] + worst[edge.To] - edge.Length < 2 * best))
            best = Math.Min(best, BestOnEdge(edge, objective));
        return best;
    }

    public double[] From(IReadOnlyList<int> sources, bool isToward = false)
    {
        var trips = new double[n];
        Array.Fill(trips, double.PositiveInfinity);
        foreach (int source in sources)
        {
            for (int stop = 0; stop < n; stop++)
                trips[stop] = Math.Min(trips[stop], isToward ? D[stop, source] : D[source, stop]);
        }

        return trips;
    }

    public double[] Trips(Link edge, double offset) =>
        [.. Stops.Select(s => Math.Min(offset + D[edge.From, s], edge.Length - offset + D[edge.To, s]))];

    public double Worst(Objective objective, double[] trips)
    {
        double worst = 0;
        for (int stop = 0; stop < n; stop++)
            worst = Weight(objective, stop) > 0 ? Math.Max(worst, trips[stop]) : worst;
        return worst;
    }

    private IEnumerable<int> Served(Objective objective) => Stops.Where(stop => Weight(objective, stop) > 0);

    /// <summary>Serve the k stops nearest one end through that end, and the rest through the other.</summary>
    private double BestOnEdge(Link edge, Objective objective)
    {
        int[] order = [.. Served(objective).OrderBy(s => D[edge.From, s])];
        double best = double.PositiveInfinity,
            far = 0;
        for (int k = order.Length - 1; k > 0; k--)
        {
            far = Math.Max(far, D[edge.To, order[k]]);
            double near = D[edge.From, order[k - 1]],
                offset = Math.Clamp((far + edge.Length - near) / 2, 0, edge.Length);
            best = Math.Min(best, Math.Max(near + offset, far + edge.Length - offset));
        }

        return best;
    }
}
