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
        foreach (var (a, b, length) in edges)
            D[a, b] = D[b, a] = Math.Min(D[a, b], length);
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
        objective.Kind switch
        {
            ObjectiveKind.Radius => Radius(objective),
            ObjectiveKind.RadiusFromStop => Stops.Min(stop => Eccentricity(stop, objective)),
            ObjectiveKind.RadiusFromFacility => Worst(objective, From(objective.Facilities)),
            ObjectiveKind.Diameter => Served(objective).Max(stop => Eccentricity(stop, objective)),
            ObjectiveKind.Mean => Stops.Min(stop => Mean(objective, From([stop]))),
            ObjectiveKind.MeanFromFacility => Mean(objective, From(objective.Facilities)),
            ObjectiveKind.MeanPairs => MeanPairs(objective),
            _ => throw new NotSupportedException(),
        };

    /// <summary>The least longest trip from any point, for the objective's people.</summary>
    public double Radius(Objective objective)
    {
        double[] worst = [.. Stops.Select(stop => Eccentricity(stop, objective))];
        double best = worst.Min();
        foreach (Link edge in edges.Where(edge => worst[edge.From] + worst[edge.To] - edge.Length < 2 * best))
            best = Math.Min(best, BestOnEdge(edge, objective));
        return best;
    }

    public double[] From(IReadOnlyList<int> sources)
    {
        var trips = new double[n];
        Array.Fill(trips, double.PositiveInfinity);
        foreach (int source in sources)
        {
            for (int stop = 0; stop < n; stop++)
                trips[stop] = Math.Min(trips[stop], D[source, stop]);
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

    /// <summary>The weighted mean, perhaps without one stop.</summary>
    public double Mean(Objective objective, double[] trips, int without = -1)
    {
        double sum = 0,
            people = 0;
        for (int stop = 0; stop < n; stop++)
        {
            sum += Weight(objective, stop) * trips[stop];
            people += stop == without ? 0 : Weight(objective, stop);
        }

        return sum / people;
    }

    private IEnumerable<int> Served(Objective objective) => Stops.Where(stop => Weight(objective, stop) > 0);

    private double MeanPairs(Objective objective)
    {
        double sum = 0,
            pairs = 0;
        for (int a = 0; a < n; a++)
        {
            for (int b = 0; b < a; b++)
            {
                double weight = Weight(objective, a) * Weight(objective, b);
                sum += weight * D[a, b];
                pairs += weight;
            }
        }

        return sum / pairs;
    }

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
