using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Roap;

/// <summary>Who travels: the people at each stop. It finds the worst and the mean of their trips.</summary>
internal sealed class Demand
{
    // Each stop's share of all the people, and the stops that have any; null where all stops are alike.
    private readonly double[]? shares;
    private readonly int[]? served;

    public Demand(IReadOnlyList<double> weights)
    {
        ArgumentNullException.ThrowIfNull(weights);
        Weights = [.. weights];
        int bad = Array.FindIndex(Weights, weight => !Space.IsLength(weight));
        if (bad >= 0)
            throw new NetworkException(
                $"The weight of {new StopNumber(bad)} is {Weights[bad]}. Give a number from 0 to 1e150."
            );
        double total = Weights.Sum();
        if (total == 0)
            throw new NetworkException($"Every weight is 0, so nobody travels. Give some stop a weight above 0.");
        shares = Array.ConvertAll(Weights, weight => weight / total);
        served = Weights.Contains(0) ? [.. Enumerable.Range(0, Weights.Length).Where(IsServed)] : null;
    }

    private Demand() { }

    /// <summary>One person at each stop.</summary>
    public static Demand Everyone { get; } = new();

    public double[]? Weights { get; }

    public bool ServesEveryStop => served is null;

    public double WeightOf(int stop) => Weights?[stop] ?? 1;

    public double ShareOf(int stop, int stops) => shares?[stop] ?? 1.0 / stops;

    public bool IsServed(int stop) => WeightOf(stop) > 0;

    /// <summary>The stops with people, in a new array.</summary>
    public int[] Served(int stops) => [.. served ?? Enumerable.Range(0, stops)];

    /// <summary>The first of the stops with people that have the longest trip.</summary>
    public int Farthest(double[] trips)
    {
        if (served is null)
            return trips.IndexOfMax();
        int farthest = served[0];
        foreach (int stop in served)
        {
            if (trips[stop] > trips[farthest])
                farthest = stop;
        }

        return farthest;
    }

    public double Worst(double[] trips) => trips[Farthest(trips)];

    /// <summary>The weighted mean. It sums block by block in fixed lanes, so that every machine rounds alike.</summary>
    public double Mean(double[] trips)
    {
        const int Block = 1024;
        double sum = 0;
        for (int first = 0; first < trips.Length; first += Block)
        {
            int count = Math.Min(Block, trips.Length - first);
            sum += Sum(trips.AsSpan(first, count), shares is null ? [] : shares.AsSpan(first, count));
        }

        return shares is null ? sum / trips.Length : sum;
    }

    /// <summary>The sum of the products of the shares of two different stops, over ordered pairs.</summary>
    public double PairShares(int stops)
    {
        double earlier = 0;
        double sum = 0;
        for (int stop = 0; stop < stops; stop++)
        {
            sum += 2 * earlier * ShareOf(stop, stops);
            earlier += ShareOf(stop, stops);
        }

        return sum;
    }

    private static double Sum(ReadOnlySpan<double> values, ReadOnlySpan<double> factors)
    {
        ReadOnlySpan<Vector128<double>> pairs = MemoryMarshal.Cast<double, Vector128<double>>(values);
        ReadOnlySpan<Vector128<double>> factorPairs = MemoryMarshal.Cast<double, Vector128<double>>(factors);
        Vector128<double> even = default;
        Vector128<double> odd = default;
        for (int v = 1; v < pairs.Length; v += 2)
        {
            even += factors.IsEmpty ? pairs[v - 1] : pairs[v - 1] * factorPairs[v - 1];
            odd += factors.IsEmpty ? pairs[v] : pairs[v] * factorPairs[v];
        }

        double sum = Vector128.Sum(even + odd);
        for (int index = values.Length & ~3; index < values.Length; index++)
            sum += values[index] * (factors.IsEmpty ? 1 : factors[index]);
        return sum;
    }
}
