namespace Roap.Benchmarks;

public enum Shape
{
    /// <summary>Each leg heads anywhere.</summary>
    Walk,

    /// <summary>The heading drifts by about four radians over the whole route, as a river's does.</summary>
    Meander,

    /// <summary>
    /// The heading is forgotten in about 200 legs, as a hiker's is, so the route often crosses itself.
    /// </summary>
    Trail,

    /// <summary>Three quarters of a circle. Most cuts tie, so little can be pruned.</summary>
    Arc,

    /// <summary>Random points of a square. Short links abound, the worst case for a trade-off.</summary>
    Scatter,

    /// <summary>A nearly straight line, on which no link gains much.</summary>
    Straight,
}

public enum TreeShape
{
    /// <summary>A long trunk, with one stop in a thousand starting a new branch from a recent stop.</summary>
    Deep,

    /// <summary>Each stop joins a random earlier one.</summary>
    Bushy,

    /// <summary>A path with one short leg hanging from each stop.</summary>
    Caterpillar,
}

/// <summary>Seeded routes and trees. Legs are 0.5 to 1.5 long, but on the scatter.</summary>
internal static class Shapes
{
    /// <summary>Whether an input lies on the Earth: first not, then so.</summary>
    public static readonly bool[] Surfaces = [false, true];

    public static Space Place(double[] x, double[] y, bool onEarth)
    {
        if (!onEarth)
            return Space.Euclidean(x, y);
        (double[] longitudes, double[] latitudes) = Track(x, y);
        return Space.Wgs84(longitudes, latitudes);
    }

    public static (double[] X, double[] Y) Points(Shape shape, int n)
    {
        var random = new Random(1);
        double[] x = new double[n],
            y = new double[n];
        double heading = 0,
            turn = shape switch
            {
                Shape.Walk => 3,
                Shape.Trail => 0.1,
                Shape.Meander => 4 / Math.Sqrt(n),
                _ => 0.1 / Math.Sqrt(n),
            };
        for (int k = 0; k < n; k++)
        {
            heading += turn * Gaussian(random);
            (x[k], y[k]) = shape switch
            {
                Shape.Arc => (n / 4.0 * Math.Cos(1.5 * Math.PI * k / n), n / 4.0 * Math.Sin(1.5 * Math.PI * k / n)),
                Shape.Scatter => (random.NextDouble(), random.NextDouble()),
                _ => k == 0 ? (0, 0) : Step(random, x[k - 1], y[k - 1], heading),
            };
        }

        return (x, y);
    }

    /// <summary>The same shape as a GPS track in mid-latitudes, with legs of about half a meter.</summary>
    public static (double[] Longitudes, double[] Latitudes) Track(double[] x, double[] y) =>
        (Array.ConvertAll(x, value => 10 + value * 5e-6), Array.ConvertAll(y, value => 40 + value * 4e-6));

    public static (double[] X, double[] Y, int[] Parents) Tree(TreeShape shape, int n)
    {
        var random = new Random(1);
        double[] x = new double[n],
            y = new double[n],
            headings = new double[n];
        var parents = new int[n];
        parents[0] = -1;
        for (int k = 1; k < n; k++)
        {
            int parent = parents[k] = shape switch
            {
                TreeShape.Deep => random.Next(1000) == 0 ? Math.Max(0, k - 1 - random.Next(500)) : k - 1,
                TreeShape.Bushy => random.Next(k),
                _ => (k - 1) / 2 * 2,
            };
            bool turnsAnywhere = shape == TreeShape.Bushy || (shape == TreeShape.Caterpillar && k % 2 == 1);
            headings[k] = headings[parent] + Gaussian(random) * (turnsAnywhere ? 3 : 6 / Math.Sqrt(n));
            (x[k], y[k]) = Step(random, x[parent], y[parent], headings[k]);
        }

        return (x, y, parents);
    }

    private static (double X, double Y) Step(Random random, double x, double y, double heading)
    {
        double length = 0.5 + random.NextDouble();
        return (x + length * Math.Cos(heading), y + length * Math.Sin(heading));
    }

    private static double Gaussian(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
}
