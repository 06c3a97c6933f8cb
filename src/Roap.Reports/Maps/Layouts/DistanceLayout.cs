namespace Roap.Reports;

/// <summary>
/// A diagram of a graph whose stops have no place on a plane, in which stops that are near by the legs lie near each
/// other. It is Brandes and Pich's pivot scaling: the two main axes of the squared distances to a few far-flung stops.
/// </summary>
internal sealed class DistanceLayout : Layout
{
    private const int MaxPivots = 16;

    private readonly Point[] stops;

    public DistanceLayout(Dataset dataset)
        : base(dataset)
    {
        double[][] table = SquaredDistances(dataset.Network);
        table = Array.ConvertAll(table, Centered);
        for (int stop = 0; stop < Space.Count; stop++)
        {
            double mean = table.Average(row => row[stop]);
            foreach (double[] row in table)
                row[stop] -= mean;
        }

        double[] x = TakeMainAxis(table),
            y = TakeMainAxis(table);
        stops = [.. x.Zip(y, (across, down) => new Point(across, down))];
    }

    public override string Note => "A diagram, not a map: stops that are near by the legs are drawn near each other.";

    public override bool IsToScale => false;

    public override Point Stop(int stop) => stops[stop];

    public override Point At(Center place) =>
        stops[place.From] + (stops[place.To] - stops[place.From]) * place.Fraction;

    /// <summary>
    /// A row for each pivot, in shares of the network's length. Each is the farthest from those before.
    /// </summary>
    private static double[][] SquaredDistances(Network network)
    {
        double[][] table = new double[Math.Min(MaxPivots, network.Count)][];
        double[] nearest = [.. Enumerable.Repeat(double.PositiveInfinity, network.Count)];
        for (int row = 0; row < table.Length; row++)
        {
            int pivot = Array.IndexOf(nearest, nearest.Max());
            double[] trips = network.DistancesFrom(pivot);

            // Other pieces lie somewhat beyond the farthest stop that can be reached.
            double beyond = 1.5 * trips.Where(double.IsFinite).Append(network.Length / network.Count).Max();
            trips = Array.ConvertAll(trips, trip => double.IsFinite(trip) ? trip : beyond);
            table[row] = Array.ConvertAll(trips, trip => trip > 0 ? Math.Pow(trip / network.Length, 2) : 0);
            nearest = [.. nearest.Zip(trips, Math.Min)];
        }

        return table;
    }

    /// <summary>
    /// Finds the direction in which the rows vary most, by power iteration, and takes it out of them.
    /// </summary>
    private static double[] TakeMainAxis(double[][] table)
    {
        double[][] products = [.. table.Select(a => table.Select(b => Dot(a, b)).ToArray())];
        double[] mix = [.. table.Select((_, row) => Math.Sin(row + 1))];
        for (int round = 0; round < 100; round++)
            mix = Unit([.. products.Select(row => Dot(row, mix))]);

        double[] axis = new double[table[0].Length];
        for (int stop = 0; stop < axis.Length; stop++)
        {
            for (int row = 0; row < table.Length; row++)
                axis[stop] += table[row][stop] * mix[row];
            for (int row = 0; row < table.Length; row++)
                table[row][stop] -= axis[stop] * mix[row];
        }

        // The table holds squares, so an axis's spread is the root of its weight.
        double weight = Math.Sqrt(Dot(axis, axis));
        return Array.ConvertAll(Unit(axis), value => value * Math.Sqrt(weight));
    }

    private static double[] Unit(double[] vector)
    {
        double length = Math.Sqrt(Dot(vector, vector));
        return Array.ConvertAll(vector, value => length > 0 ? value / length : 0);
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private static double[] Centered(double[] row)
    {
        double mean = row.Average();
        return Array.ConvertAll(row, value => value - mean);
    }
}
