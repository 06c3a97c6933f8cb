using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Roap;

/// <summary>
/// Who travels: the people at each stop. It finds the worst of their trips, and adds up their scores.
/// </summary>
internal sealed class Demand
{
    // The stops that have people; null where all have.
    private readonly int[]? served;
    private readonly double total;

    public Demand(IReadOnlyList<double> weights)
    {
        ArgumentNullException.ThrowIfNull(weights);
        Weights = [.. weights];
        int bad = Array.FindIndex(Weights, weight => !Space.IsLength(weight));
        if (bad >= 0)
            throw new NetworkException(
                $"The weight of {new StopNumber(bad)} is {Weights[bad]}. Give a number from 0 to 1e150."
            );
        total = Weights.Sum();
        if (total == 0)
            throw new NetworkException($"Every weight is 0, so nobody travels. Give some stop a weight above 0.");
        served = Weights.Contains(0) ? [.. Enumerable.Range(0, Weights.Length).Where(IsServed)] : null;
    }

    private Demand() { }

    /// <summary>One person at each stop.</summary>
    public static Demand Everyone { get; } = new();

    public double[]? Weights { get; }

    public bool ServesEveryStop => served is null;

    public double WeightOf(int stop) => Weights?[stop] ?? 1;

    public double Total(int stops) => Weights is null ? stops : total;

    public bool IsServed(int stop) => WeightOf(stop) > 0;

    /// <summary>The stops with people, in a new array.</summary>
    public int[] Served(int stops) => [.. served ?? Enumerable.Range(0, stops)];

    /// <summary>The first of the stops with people that have the longest trip.</summary>
    public int Farthest(double[] trips) => served is null ? trips.IndexOfMax() : trips.Greatest(served);

    public double Worst(double[] trips) => trips[Farthest(trips)];

    /// <summary>
    /// The weighted sum of the trips' scores. It goes block by block in fixed lanes, so that every machine rounds
    /// alike.
    /// </summary>
    public double Sum(double[] trips, Scoring scoring)
    {
        const int Block = 1024;
        double sum = 0;
        for (int first = 0; first < trips.Length; first += Block)
            sum += Sum(trips, scoring, first..Math.Min(trips.Length, first + Block));
        return sum;
    }

    /// <summary>The same for one block of stops.</summary>
    public double Sum(double[] allTrips, Scoring scoring, Range stops)
    {
        ReadOnlySpan<double> trips = allTrips.AsSpan(stops);
        ReadOnlySpan<double> weights = Weights is null ? [] : Weights.AsSpan(stops);
        ReadOnlySpan<Vector256<double>> fours = MemoryMarshal.Cast<double, Vector256<double>>(trips);
        ReadOnlySpan<Vector256<double>> weightFours = MemoryMarshal.Cast<double, Vector256<double>>(weights);
        Vector256<double> lanes = default;
        for (int v = 0; v < fours.Length; v++)
            lanes += weights.IsEmpty ? scoring.Of(fours[v]) : scoring.Of(fours[v]) * weightFours[v];
        double sum = Vector128.Sum(lanes.GetLower() + lanes.GetUpper());
        for (int index = trips.Length & ~3; index < trips.Length; index++)
            sum += scoring.Of(trips[index]) * (weights.IsEmpty ? 1 : weights[index]);
        return sum;
    }
}
