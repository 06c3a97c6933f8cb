using System.Numerics;
using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>A run of up to 2^Level consecutive stops of a tour.</summary>
/// <param name="Level">Its height in the hierarchy.</param>
/// <param name="First">Its first index in the tour.</param>
/// <param name="Last">Its last index.</param>
/// <param name="Along">How far its stops lie from the middle one along the legs, at most.</param>
/// <param name="Shift">How much a link's length changes when its end moves from the middle to another, at most.</param>
internal readonly record struct Cluster(int Level, int First, int Last, double Along, double Shift)
{
    public int Middle => (First + Last) >>> 1;

    public int Size => Last - First + 1;
}

/// <summary>
/// A tour halved again and again. It is built with O(n) shifts, which hold without the triangle inequality.
/// </summary>
internal sealed class Clusters
{
    private readonly Tour tour;
    private readonly double[][] shifts;

    /// <summary>
    /// Below this level, the way along the legs stands in for the shift, which spares most of the building.
    /// </summary>
    private readonly int firstLevel;

    public Clusters(Network network, Tour tour, CancellationToken cancellationToken)
    {
        this.tour = tour;
        shifts = new double[BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)tour.Count)) + 1][];
        firstLevel = network.ObeysTriangleInequality && tour.Count == network.Count ? 3 : 1;
        for (int level = firstLevel; level < shifts.Length; level++)
        {
            shifts[level] = new double[((tour.Count - 1) >> level) + 1];
            Work.ForRanges(
                shifts[level].Length,
                network.Space.IsMetric ? Work.Grain / 4 : 16,
                (first, end) =>
                {
                    for (int index = first; index < end; index++)
                        shifts[level][index] = Shift(network, At(level, index << level));
                },
                network.Space.IsThreadSafe,
                cancellationToken
            );
        }
    }

    public Cluster Root => At(shifts.Length - 1, 0);

    /// <summary>The two parts of a cluster of two stops or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Cluster First, Cluster Second) Split(in Cluster cluster)
    {
        int level = BitOperations.Log2((uint)(cluster.Last - cluster.First));
        return (At(level, cluster.First), At(level, cluster.First + (1 << level)));
    }

    /// <summary>A cluster's shift, from those of its two parts.</summary>
    private double Shift(Network network, Cluster whole)
    {
        double Within(Cluster part) =>
            part.Shift + (part.Middle == whole.Middle ? 0 : network.Space.Shift(tour[whole.Middle], tour[part.Middle]));

        int level = whole.Level - 1;
        int second = whole.First + (1 << level);
        double shift = Math.Max(Within(At(level, whole.First)), second <= whole.Last ? Within(At(level, second)) : 0);
        return network.ObeysTriangleInequality ? Math.Min(shift, whole.Along) : shift;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cluster At(int level, int first)
    {
        int last = (int)Math.Min(first + (1L << level), tour.Count) - 1,
            middle = (first + last) >>> 1;
        double along = double.MaxNative(tour.Walked(first, middle), tour.Walked(middle, last));
        return new(level, first, last, along, level < firstLevel ? along : shifts[level][first >> level]);
    }
}
