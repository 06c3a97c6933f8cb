namespace Roap.Benchmarks;

/// <summary>Seeded networks with cycles, of about a given number of stops.</summary>
internal static class Towns
{
    public const int LegsAStreet = BendsAStreet + 1;

    private const double Block = 0.15;
    private const int BendsAStreet = 4;

    /// <summary>
    /// Streets on a jittered grid: dense downtown, dead ends in the outskirts, and a river with few bridges. As in
    /// OpenStreetMap, most stops only carry a bend, and there is about one cycle for 14 stops.
    /// </summary>
    public static Layout Roads(int stops, bool onEarth)
    {
        var random = new Random(1);
        int side = Math.Max(3, (int)Math.Round(Math.Sqrt(stops / (1 + 1.48 * BendsAStreet))));
        double Jitter(double share) => (random.NextDouble() - 0.5) * share * Block;
        List<double> x = [.. Enumerable.Range(0, side * side).Select(k => k % side * Block + Jitter(0.7))];
        List<double> y = [.. Enumerable.Range(0, side * side).Select(k => k / side * Block + Jitter(0.7))];
        List<(int, int)> legs = [];
        foreach ((int from, int to) in Streets(side, random))
        {
            int previous = from;
            for (int bend = 1; bend <= BendsAStreet; bend++)
            {
                double share = bend / (BendsAStreet + 1.0);
                legs.Add((previous, x.Count));
                previous = x.Count;
                x.Add(double.Lerp(x[from], x[to], share) + Jitter(0.1));
                y.Add(double.Lerp(y[from], y[to], share) + Jitter(0.1));
            }

            legs.Add((previous, to));
        }

        return Layout.Of("Roads", [.. x], [.. y], legs, onEarth);
    }

    /// <summary>A circle of even legs, on which every stop is as far out as any other.</summary>
    public static Layout Ring(int stops, bool onEarth)
    {
        double[] turns = [.. Enumerable.Range(0, stops).Select(k => Math.Tau * k / stops)];
        return Layout.Of(
            "Ring",
            Array.ConvertAll(turns, turn => 10 * Math.Cos(turn)),
            Array.ConvertAll(turns, turn => 10 * Math.Sin(turn)),
            Enumerable.Range(0, stops).Select(k => (k, (k + 1) % stops)),
            onEarth
        );
    }

    /// <summary>A lake's shore, with bays of every size and uneven legs.</summary>
    public static Layout Loop(int stops, bool onEarth)
    {
        var random = new Random(1);
        double[] phases = [.. Enumerable.Range(0, 9).Select(_ => Math.Tau * random.NextDouble())];
        double Reach(double turn) =>
            6
            + phases.Select((phase, k) => 1.5 * Math.Pow(k + 1, -1.2) * Math.Sin((2 + 3 * k * k) * turn + phase)).Sum();
        double[] turns =
        [
            .. Enumerable.Range(0, stops).Select(k => Math.Tau * (k + 0.7 * random.NextDouble()) / stops),
        ];
        return Layout.Of(
            "Loop",
            Array.ConvertAll(turns, turn => Reach(turn) * Math.Cos(turn)),
            Array.ConvertAll(turns, turn => Reach(turn) * Math.Sin(turn)),
            Enumerable.Range(0, stops).Select(k => (k, (k + 1) % stops)),
            onEarth
        );
    }

    /// <summary>An even grid, on which most shortest paths tie.</summary>
    public static Layout Grid(int stops, bool onEarth)
    {
        int side = (int)Math.Round(Math.Sqrt(stops));
        double[] x = [.. Enumerable.Range(0, side * side).Select(k => k % side * 0.125)];
        double[] y = [.. Enumerable.Range(0, side * side).Select(k => k / side * 0.125)];
        return Layout.Of("Grid", x, y, Neighbors(side), onEarth);
    }

    private static IEnumerable<(int From, int To)> Neighbors(int side)
    {
        for (int k = 0; k < side * side; k++)
        {
            if (k % side < side - 1)
                yield return (k, k + 1);
            if (k / side < side - 1)
                yield return (k, k + side);
        }
    }

    /// <summary>
    /// A random spanning tree by Kruskal's method, and more of the other streets the nearer to downtown.
    /// </summary>
    private static IEnumerable<(int From, int To)> Streets(int side, Random random)
    {
        bool IsNorth(int k) => k / side > side * (0.4 + 0.12 * Math.Sin(9.0 * (k % side) / side));
        bool Bridges((int From, int To) street) => IsNorth(street.From) != IsNorth(street.To);
        int[] pieces = [.. Enumerable.Range(0, side * side)];
        int PieceOf(int k)
        {
            while (pieces[k] != k)
                k = pieces[k] = pieces[pieces[k]];
            return k;
        }

        List<(int From, int To)> streets = [];
        foreach ((int from, int to) in Neighbors(side).OrderBy(each => random.NextDouble() + (Bridges(each) ? 1 : 0)))
        {
            double fromDowntown = double.Hypot((double)(from % side) / side - 0.5, (double)(from / side) / side - 0.5);
            double chance = Bridges((from, to)) ? Math.Min(0.1, 4.0 / side) : 1.05 - 1.5 * fromDowntown;
            if (PieceOf(from) != PieceOf(to) || random.NextDouble() < chance)
                streets.Add((from, to));
            pieces[PieceOf(from)] = PieceOf(to);
        }

        return streets.Order();
    }
}
