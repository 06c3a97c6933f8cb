namespace Roap.Tests;

/// <summary>
/// The naive twin of the continuous diameter: legs are split at given points, all shortest paths are found by Floyd and
/// Warshall, and the longest trip is taken over all pairs of edges.
/// </summary>
internal sealed class NaiveContinuous
{
    private readonly List<Leg> edges = [];
    private readonly Dictionary<Spot, int> nodes = [];
    private readonly double[,] d;

    /// <param name="network">A route or a tree.</param>
    /// <param name="link">The link's ends and its length, or null.</param>
    /// <param name="marks">Further points, to measure from.</param>
    public NaiveContinuous(Network network, (Spot Start, Spot End, double Length)? link, params Spot[] marks)
    {
        int count = network.Count;
        Spot[] spots = link is { } ends ? [.. marks, ends.Start, ends.End] : marks;
        void AddEdge(int owner, int from, int to, double length)
        {
            double done = 0;
            foreach (Spot spot in spots.Where(each => each.Edge == owner).Distinct().OrderBy(each => each.Fraction))
            {
                edges.Add(new(from, count, (spot.Fraction - done) * length));
                from = nodes[spot] = count++;
                done = spot.Fraction;
            }

            edges.Add(new(from, to, (1 - done) * length));
        }

        for (int stop = 0; stop < network.Count; stop++)
            AddEdge(stop, network.Parent(stop) < 0 ? stop : network.Parent(stop), stop, network.LegLength(stop));
        if (link is { } built)
            AddEdge(Spot.Link, nodes[built.Start], nodes[built.End], built.Length);

        d = new double[count, count];
        for (int cell = 0; cell < d.Length; cell++)
            d[cell / count, cell % count] = cell / count == cell % count ? 0 : double.PositiveInfinity;
        foreach ((int a, int b, double length) in edges)
            d[a, b] = d[b, a] = Math.Min(d[a, b], length);
        for (int via = 0; via < count; via++)
        {
            for (int a = 0; a < count; a++)
            {
                for (int b = 0; b < count; b++)
                    d[a, b] = Math.Min(d[a, b], d[a, via] + d[via, b]);
            }
        }
    }

    public int this[Spot spot] => nodes[spot];

    public double Distance(int a, int b) => d[a, b];

    public double Eccentricity(int node) =>
        edges.Max(edge => (edge.Length + d[node, edge.From] + d[node, edge.To]) / 2);

    public double Diameter()
    {
        double longest = 0;
        for (int first = 0; first < edges.Count; first++)
        {
            (int a, int b, double w) = edges[first];
            longest = Math.Max(longest, (w + d[a, b]) / 2);
            for (int second = 0; second < first; second++)
            {
                (int c, int e, double z) = edges[second];
                longest = Math.Max(longest, (w + z + Math.Min(d[a, c] + d[b, e], d[a, e] + d[b, c])) / 2);
            }
        }

        return longest;
    }
}

/// <summary>A fraction of the way along the leg that leads to a stop, or along the link.</summary>
internal readonly record struct Spot(int Edge, double Fraction)
{
    public const int Link = -1;

    public static Spot Of(Center point) =>
        point.On == CenterPlace.Stop
            ? new(point.To, 1)
            : new(point.On == CenterPlace.Leg ? point.To : Link, point.Fraction);

    public double[] Position(Network network) =>
        network.Space.Interpolate(network.Parent(Edge) < 0 ? Edge : network.Parent(Edge), Edge, Fraction);
}
