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
            .. Stops
                .Where(s => network.Parent(s) >= 0)
                .Select(s => new Link(network.Parent(s), s, network.LegLength(s))),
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

    public double[,] D { get; }

    private IEnumerable<int> Stops => Enumerable.Range(0, n);

    public static IEnumerable<Link> AllLinks(Network network) =>
        from b in Enumerable.Range(0, network.Count)
        from a in Enumerable.Range(0, b)
        select new Link(a, b, network.Space.Distance(a, b));

    /// <summary>Every link with its value. No link at all has length 0.</summary>
    public static List<(double Length, double Value)> Table(Network network, Objective objective) =>
        [
            (0, new BruteForce(network, null).Value(objective)),
            .. AllLinks(network).Select(l => (l.Length, new BruteForce(network, l).Value(objective))),
        ];

    public double Eccentricity(int stop) => Stops.Max(other => D[stop, other]);

    public double Value(Objective objective) =>
        objective.Kind switch
        {
            ObjectiveKind.Diameter => Stops.Max(Eccentricity),
            ObjectiveKind.RadiusFromStop => Stops.Min(Eccentricity),
            ObjectiveKind.RadiusFromFacility => Eccentricity(objective.Facility.Value),
            _ => edges.Select(BestOnEdge).Append(Stops.Min(Eccentricity)).Min(),
        };

    public double[] Trips(Link edge, double offset) =>
        [.. Stops.Select(s => Math.Min(offset + D[edge.From, s], edge.Length - offset + D[edge.To, s]))];

    /// <summary>Serve the k stops nearest one end through that end, and the rest through the other.</summary>
    private double BestOnEdge(Link edge)
    {
        int[] order = [.. Stops.OrderBy(s => D[edge.From, s])];
        double best = double.PositiveInfinity,
            far = 0;
        for (int k = n - 1; k > 0; k--)
        {
            far = Math.Max(far, D[edge.To, order[k]]);
            double near = D[edge.From, order[k - 1]],
                offset = Math.Clamp((far + edge.Length - near) / 2, 0, edge.Length);
            best = Math.Min(best, Math.Max(near + offset, far + edge.Length - offset));
        }

        return best;
    }
}
