using System.Numerics;
using System.Runtime.InteropServices;
using static System.Double;

namespace Roap;

/// <summary>Lower bounds on the trips from a cluster of centers to each witness, under any link of one cell.</summary>
/// <remarks>
/// From a center c, the trip to t is min(D(c, t), D(c, u) + d + D(v, t), and the other way round). All of that is in
/// the witnesses' rows but D(c, u). Each row s bounds it by |D(s, c) - D(s, u)|, and so does the straight line, scaled
/// by the least ratio of an edge to its own.
/// </remarks>
internal sealed class WitnessTrips
{
    private const int MostSlots = 4096;

    private readonly StopClusters clusters;
    private readonly double straightness;

    // The witnesses' rows and then the landmarks', and each witness's trip to the one farthest from it.
    private readonly Row[] rows;
    private readonly (int Other, double Length)[] opposites;

    // A cluster's ranges in all rows: the least values and then the greatest, each padded to whole vectors. The same
    // few clusters of centers come up for cell after cell, so theirs are kept side by side in slots.
    private readonly int stride;
    private readonly double[] slots;
    private readonly int[] slotOwners;

    // The cell in hand, the ranges of its clusters, and the trips from the centers last asked about.
    private readonly double[] atA;
    private readonly double[] atB;
    private readonly double[] trips;
    private (int A, int B, double Length) cell;

    // Where the trips' last vector holds landmarks too, it leaves them out.
    private readonly double[] caps;

    /// <summary>It takes over the memory of the one that it replaces.</summary>
    public WitnessTrips(
        StopClusters clusters,
        double straightness,
        (int Stop, Row Row)[] witnesses,
        Row[] landmarks,
        WitnessTrips? replaced
    )
    {
        this.clusters = clusters;
        this.straightness = straightness;
        rows = [.. witnesses.Select(witness => witness.Row), .. landmarks];
        opposites = Array.ConvertAll(witnesses, witness =>
            witnesses
                .Select((other, index) => (index, Length: witness.Row.Distances[other.Stop]))
                .MaxBy(trip => trip.Length)
        );
        stride = Padded(rows.Length);
        slotOwners = new int[Math.Min(MostSlots, BitOperations.RoundUpToPowerOf2((uint)clusters.Tree.Count))];
        Array.Fill(slotOwners, int.MaxValue);
        int size = 2 * stride * slotOwners.Length;
        slots = replaced?.slots.Length >= size ? replaced.slots : new double[size];
        Array.Clear(slots);
        atA = new double[2 * stride];
        atB = new double[2 * stride];
        trips = new double[Padded(Count)];
        caps = new double[trips.Length];
        Array.Fill(caps, PositiveInfinity, 0, Count);
    }

    /// <summary>The number of witnesses.</summary>
    public int Count => opposites.Length;

    /// <summary>About how many steps a call takes.</summary>
    public int Steps => 4 + rows.Length / 4;

    /// <summary>The trips of the last call of <see cref="LongestFrom"/>.</summary>
    public ReadOnlySpan<double> Last => trips.AsSpan(0, Count);

    public ReadOnlySpan<double> FromA => atA.AsSpan(0, Count);

    public ReadOnlySpan<double> FromB => atB.AsSpan(0, Count);

    /// <summary>
    /// Takes up a cell, and gives a lower bound on the longest trip between two witnesses under its links.
    /// </summary>
    public double Begin(int a, int b, double length)
    {
        cell = (a, b, length);
        Gather(a, atA);
        Gather(b, atB);
        double longest = 0;
        for (int s = 0; s < Count; s++)
        {
            (int t, double direct) = opposites[s];
            longest = MaxNative(longest, MinNative(direct, length + MinNative(atA[s] + atB[t], atB[s] + atA[t])));
        }

        return longest;
    }

    public double LongestFrom(int centers)
    {
        int slot = centers & (slotOwners.Length - 1);
        Span<double> ranges = slots.AsSpan(2 * stride * slot, 2 * stride);
        if (slotOwners[slot] != centers)
            Gather(slotOwners[slot] = centers, ranges);

        Span<Vector<double>> c = Vectors(ranges);
        Span<Vector<double>> a = Vectors(atA);
        Span<Vector<double>> b = Vectors(atB);
        var toA = new Vector<double>(straightness * clusters.Chord(centers, cell.A));
        var toB = new Vector<double>(straightness * clusters.Chord(centers, cell.B));
        for (int low = 0, high = c.Length / 2; high < c.Length; low++, high++)
        {
            toA = Vector.MaxNative(toA, Vector.MaxNative(c[low] - a[high], a[low] - c[high]));
            toB = Vector.MaxNative(toB, Vector.MaxNative(c[low] - b[high], b[low] - c[high]));
        }

        var overToB = new Vector<double>(Greatest(toA) + cell.Length);
        var overToA = new Vector<double>(Greatest(toB) + cell.Length);
        Span<Vector<double>> found = Vectors(trips);
        Span<Vector<double>> most = Vectors(caps);
        Vector<double> longest = Vector<double>.Zero;
        for (int t = 0; t < found.Length; t++)
        {
            Vector<double> byLink = Vector.MinNative(overToB + b[t], overToA + a[t]);
            found[t] = Vector.MinNative(Vector.MinNative(c[t], most[t]), byLink);
            longest = Vector.MaxNative(longest, found[t]);
        }

        return Greatest(longest);
    }

    private static int Padded(int count) =>
        (count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    private static Span<Vector<double>> Vectors(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    private static double Greatest(Vector<double> lanes)
    {
        double greatest = lanes[0];
        for (int lane = 1; lane < Vector<double>.Count; lane++)
            greatest = MaxNative(greatest, lanes[lane]);
        return greatest;
    }

    private void Gather(int cluster, Span<double> ranges)
    {
        for (int row = 0; row < rows.Length; row++)
            (ranges[row], ranges[stride + row]) = rows[row][cluster];
    }
}
