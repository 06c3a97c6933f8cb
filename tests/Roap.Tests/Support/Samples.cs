namespace Roap.Tests;

/// <summary>
/// Seeded networks full of ties: small grids, repeated stops and straight lines, at scales from 1e-9 to 1e9.
/// </summary>
internal static class Samples
{
    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static Objective Objective(Random random, Network network) =>
        random.Pick(
            Roap.Objective.Radius,
            Roap.Objective.RadiusFromStop,
            Roap.Objective.Diameter,
            Roap.Objective.RadiusFrom(random.Next(network.Count))
        );

    public static (double[] X, double[] Y) Points(Random random, int n)
    {
        double[] x = new double[n],
            y = new double[n];
        int shape = random.Next(7),
            size = random.Pick(2, 3, 5, 10, 1000);
        double turn = 2 + 7 * random.NextDouble(),
            heading = 0;
        for (int k = 0; k < n; k++)
        {
            heading += (random.NextDouble() - 0.5) * (shape == 4 ? 6 : 14 / Math.Sqrt(n));
            double step = shape == 6 ? random.Next(3) : Math.Pow(1 - random.NextDouble(), -1 / 1.3);
            (x[k], y[k]) = shape switch
            {
                0 or 1 => (random.Next(size), random.Next(size)),
                2 => (random.Next(size), 0),
                3 => (Math.Cos(turn * k / n), Math.Sin(turn * k / n)),
                _ => k == 0 ? (0, 0) : (x[k - 1] + step * Math.Cos(heading), y[k - 1] + step * Math.Sin(heading)),
            };
        }

        double scale = random.Pick(1, 1, 0.1, 1e-9, 1e-3, 1e9, 1 / 3.0);
        return (Array.ConvertAll(x, v => v * scale), Array.ConvertAll(y, v => v * scale));
    }

    public static Space Space(Random random, int n)
    {
        var (x, y) = Points(random, n);
        double reach = Math.Max(1e-300, x.Concat(y).Max(Math.Abs));
        double degrees = random.Pick(0.01, 1, 90) / reach;
        return random.Next(10) switch
        {
            0 => Roap.Space.Euclidean(x, y, [.. x.Reverse()]),
            1 => Roap.Space.Sphere([.. x.Select(v => v / reach * 180)], [.. y.Select(v => v / reach * 90)]),
            8 or 9 => Roap.Space.Wgs84(
                [.. x.Select(v => 179.5 + 2 * v * degrees)],
                [.. y.Select(v => Math.Clamp(v * degrees, -90, 90))]
            ),
            < 5 => Roap.Space.Manhattan(x, y),
            _ => Roap.Space.Euclidean(x, y),
        };
    }

    /// <summary>A route that keeps the triangle inequality, with straight or winding legs.</summary>
    public static Route Route(Random random, int n)
    {
        Space space = Space(random, n);
        return new(
            space,
            random.Next(3) > 0
                ? null
                : [.. Enumerable.Range(1, n - 1).Select(k => space.Distance(k - 1, k) * random.Pick(1, 1.5, 4))]
        );
    }

    /// <summary>A tree in a shuffled order, from a bare path to a bush.</summary>
    public static Tree Tree(Random random, int n, Space space = null)
    {
        bool isTable = space is not null;
        space ??= Space(random, n);
        int[] order = [.. Enumerable.Range(0, n)],
            parents = new int[n];
        if (random.Next(2) == 0)
            random.Shuffle(order);
        double branching = random.Pick(0, 0.1, 0.4, 1);
        for (int k = 0; k < n; k++)
            parents[order[k]] = k == 0 ? -1 : order[random.NextDouble() < branching ? random.Next(k) : k - 1];
        bool winds = !isTable && random.Next(3) == 0;
        return new(
            space,
            parents,
            winds ? [.. parents.Select((p, k) => p < 0 ? 0 : space.Distance(p, k) * random.Pick(1, 1.5, 4))] : null
        );
    }

    /// <summary>A table or measured legs that mostly break the triangle inequality.</summary>
    public static Network Broken(Random random, int n)
    {
        if (random.Next(3) == 0)
        {
            Space space = Space(random, n);
            return new Route(
                space,
                [.. Enumerable.Range(1, n - 1).Select(k => space.Distance(k - 1, k) * random.Pick(1, 1, 0.9, 0, 3))]
            );
        }

        var table = new double[n, n];
        for (int a = 0; a < n; a++)
        {
            for (int b = 0; b < a; b++)
                table[a, b] = table[b, a] = random.Next(a == b + 1 ? 9 : 4 * n);
        }

        return random.Next(3) == 0 ? Tree(random, n, Roap.Space.Table(table)) : new Route(Roap.Space.Table(table));
    }

    /// <summary>
    /// A tree with more legs, a ring or an even grid. Legs may wind, or be shorter than the straight line.
    /// </summary>
    public static Graph Graph(Random random, int n)
    {
        int shape = random.Next(6),
            width = (int)Math.Sqrt(n);
        var stops = Enumerable.Range(0, n);
        Space placed = shape switch
        {
            0 => Roap.Space.Euclidean(
                [.. stops.Select(k => Math.Cos(Math.Tau * k / n))],
                [.. stops.Select(k => Math.Sin(Math.Tau * k / n))]
            ),
            1 => Roap.Space.Euclidean(
                [.. stops.Select(k => (double)(k % width))],
                [.. stops.Select(k => (double)(k / width))]
            ),
            _ => Space(random, n),
        };
        int Near(int k) => Enumerable.Range(0, k).MinBy(other => placed.Distance(other, k) * random.Pick(1, 1, 3));
        List<(int A, int B)> pairs = shape switch
        {
            0 => [.. stops.Select(k => (k, (k + 1) % n))],
            1 =>
            [
                .. stops.Where(k => k % width > 0).Select(k => (k - 1, k)),
                .. stops.Skip(width).Select(k => (k - width, k)),
            ],
            _ =>
            [
                .. stops
                    .Skip(1)
                    .Select(k =>
                        (
                            shape == 2 ? k - 1
                            : shape == 3 ? random.Next(k)
                            : Near(k),
                            k
                        )
                    ),
            ],
        };
        for (int extra = shape < 2 || n < 2 ? 0 : random.Next(2 + n / 3); extra > 0; extra--)
        {
            int stop = random.Next(1, n);
            pairs.Add((stop, random.Pick(Near(stop), random.Next(n))));
        }

        double[] windings = random.Pick<double[]>([1], [1], [1, 1.5, 3], [0, 0.4, 1, 2]);
        return new(
            placed,
            [.. pairs.Select(p => new Leg(p.A, p.B, placed.Distance(p.A, p.B) * random.Pick(windings)))]
        );
    }

    public static Network Network(Random random, string kind, int n) =>
        kind switch
        {
            "route" => Route(random, n),
            "tree" => Tree(random, n),
            "graph" => Graph(random, n),
            _ => Broken(random, n),
        };
}
