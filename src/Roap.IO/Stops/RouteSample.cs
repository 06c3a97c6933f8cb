namespace Roap.IO;

/// <summary>
/// Measures how well the order of some stops suits their places, from a sample spread over all of them.
/// </summary>
internal sealed class RouteSample
{
    private const int MostLegs = 2048,
        MostStops = 400;

    public RouteSample(Space space)
    {
        double Distance(int from, int to) => SpacePoint.Distance(space, from, to);
        var legs = Spread(space.Count - 1, MostLegs);
        double squares = 0,
            turns = 0;
        foreach (var leg in legs)
        {
            var length = Distance(leg, leg + 1);
            MeanLeg += length / legs.Length;
            squares += length * length;

            // By the law of cosines, this is the dot product of two legs.
            if (leg + 2 < space.Count)
                turns += (Square(Distance(leg, leg + 2)) - length * length - Square(Distance(leg + 1, leg + 2))) / 2;
        }

        var stops = Spread(space.Count, MostStops);
        var points = space.Dimensions < 2 ? null : Array.ConvertAll(stops, stop => SpacePoint.Of(space, stop));
        var (tree, meanPair) = Span(stops.Length, (i, j) =>
            points?[i].DistanceTo(points[j]) ?? Distance(stops[i], stops[j])
        );

        // A tree over k times the points is at most about √k times as long, as when they fill an area.
        Detour = MeanLeg * (space.Count - 1) / (tree * Math.Sqrt((double)space.Count / stops.Length));
        Stride = MeanLeg / meanPair;
        Unevenness = Math.Sqrt(squares / legs.Length) / MeanLeg;
        Persistence = turns / squares;
    }

    /// <summary>The mean leg, as <see cref="SpacePoint"/> measures.</summary>
    public double MeanLeg { get; }

    /// <summary>
    /// The route's length over that of the shortest tree through its stops; if sampled, an underestimate.
    /// </summary>
    public double Detour { get; }

    /// <summary>The mean leg over the mean distance between any two stops: about 1 in a random order.</summary>
    public double Stride { get; }

    /// <summary>The legs' root mean square over their mean: 1 if they are alike, and 2 if a few are leaps.</summary>
    public double Unevenness { get; }

    /// <summary>
    /// How far a leg keeps the direction of the one before: near 1 on a smooth line, 0 on a random walk, and -0.5 in a
    /// random order.
    /// </summary>
    public double Persistence { get; }

    private static double Square(double value) => value * value;

    private static int[] Spread(int count, int most)
    {
        var taken = Math.Min(count, most);
        return [.. Enumerable.Range(0, taken).Select(i => (int)((long)i * count / taken))];
    }

    // Prim's algorithm, which looks at every pair once.
    private static (double Tree, double MeanPair) Span(int count, Func<int, int, double> between)
    {
        int[] points = [.. Enumerable.Range(0, count)];
        var nearest = new double[points.Length];
        Array.Fill(nearest, double.PositiveInfinity);
        double tree = 0,
            pairs = 0;
        for (var left = points.Length - 1; left > 0; left--)
        {
            var best = 0;
            for (var i = 0; i < left; i++)
            {
                var distance = between(points[i], points[left]);
                pairs += distance;
                nearest[i] = Math.Min(nearest[i], distance);
                if (nearest[i] < nearest[best])
                    best = i;
            }

            tree += nearest[best];
            (points[best], points[left - 1]) = (points[left - 1], points[best]);
            nearest[best] = nearest[left - 1];
        }

        return (tree, 2 * pairs / points.Length / (points.Length - 1));
    }
}
