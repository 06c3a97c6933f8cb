using System.Numerics;
using System.Runtime.InteropServices;
using static System.Double;

namespace Roap;

/// <summary>The ranges of clusters in the rows of some witnesses and landmarks, laid out for vectors.</summary>
/// <remarks>
/// A cluster's ranges are its least distances and then its greatest, each padded to whole vectors. The greatest serve
/// only to be subtracted. So they are rounded up, and are infinite where the row's direction gives no bound.
/// </remarks>
internal sealed class WitnessTrips
{
    private const int MostSlots = 4096;

    private readonly HeldRow[] witnesses;

    // The witnesses' rows and then the landmarks', and what is added to their greatest distances.
    private readonly Row[] rows;
    private readonly double[] addedAtCenters;
    private readonly double[] addedAtEnds;
    private readonly int stride;

    // The same few clusters of centers come up for cell after cell, so their ranges are kept side by side in slots.
    private readonly double[] slots;
    private readonly int[] slotOwners;

    /// <summary>It takes over the memory of the one that it replaces.</summary>
    public WitnessTrips(CenterPlaces places, HeldRow[] witnesses, HeldRow[] landmarks, WitnessTrips? replaced)
    {
        (Places, this.witnesses) = (places, witnesses);
        HeldRow[] all = [.. witnesses, .. landmarks];
        rows = Array.ConvertAll(all, each => each.Row);
        addedAtCenters = Array.ConvertAll(all, each => each.Key.IsInward ? PositiveInfinity : 0);
        addedAtEnds = Array.ConvertAll(all, each => places.IsDirected && !each.Key.IsInward ? PositiveInfinity : 0);
        Opposites = Array.ConvertAll(places.IsDirected ? [] : witnesses, witness =>
            witnesses
                .Select((other, index) => (index, Length: witness.Row.Distances[other.Key.Stop]))
                .MaxBy(trip => trip.Length)
        );
        stride = Padded(rows.Length);
        slotOwners = new int[Math.Min(MostSlots, BitOperations.RoundUpToPowerOf2((uint)places.Clusters.Tree.Count))];
        Array.Fill(slotOwners, int.MaxValue);
        int size = CellSize / 2 * slotOwners.Length;
        slots = replaced?.slots.Length >= size ? replaced.slots : new double[size];
        Array.Clear(slots);
        Caps = new double[Padded(Count)];
        Array.Fill(Caps, PositiveInfinity, 0, Count);
    }

    public CenterPlaces Places { get; }

    /// <summary>The number of witnesses.</summary>
    public int Count => witnesses.Length;

    /// <summary>Infinity for each witness, and 0 for the landmarks that share their last vector.</summary>
    public double[] Caps { get; }

    /// <summary>
    /// Each witness's trip to the one farthest from it. One-way legs leave none that bounds a radius.
    /// </summary>
    public (int Other, double Length)[] Opposites { get; }

    /// <summary>About how many steps the trips from one cluster take.</summary>
    public int Steps => 4 + rows.Length / 4;

    /// <summary>The numbers that the ranges of a cell take.</summary>
    public int CellSize => 4 * stride;

    /// <summary>The trips under the links of a cell, whose ranges go into a cleared buffer.</summary>
    public CellTrips Under(int a, int b, double trip, Span<double> buffer)
    {
        Gather(a, buffer[..(2 * stride)], addedAtEnds);
        Gather(b, buffer[(2 * stride)..], addedAtEnds);
        return new(this, a, b, trip, buffer[..(2 * stride)], buffer[(2 * stride)..]);
    }

    /// <inheritdoc cref="CellTrips.LongestBetweenWitnesses"/>
    public double LongestBetweenWitnesses(int a, int b, double trip) =>
        Under(a, b, trip, stackalloc double[CellSize]).LongestBetweenWitnesses();

    /// <summary>The witnesses that lie farthest under a link: from a stop, or else from its better end.</summary>
    public HeldRow[] Farthest(Link link, int? stop, int count)
    {
        (int a, int b) = (Places.Clusters.Of(link.From), Places.Clusters.Of(link.To));
        CellTrips trips = Under(a, b, link.Length, stackalloc double[CellSize]);
        int betterEnd = trips.LongestFrom(a, []) < trips.LongestFrom(b, []) ? a : b;
        var lengths = new double[Caps.Length];
        trips.LongestFrom(stop is null ? betterEnd : Places.Clusters.Of(stop.Value), lengths);
        return [.. witnesses.Index().OrderBy(each => lengths[each.Index]).Select(each => each.Item).TakeLast(count)];
    }

    /// <summary>The ranges of a cluster of centers, until the next call.</summary>
    public ReadOnlySpan<double> RangesOf(int centers)
    {
        int slot = centers & (slotOwners.Length - 1);
        Span<double> ranges = slots.AsSpan(2 * stride * slot, 2 * stride);
        if (slotOwners[slot] != centers)
            Gather(slotOwners[slot] = centers, ranges, addedAtCenters);
        return ranges;
    }

    private static int Padded(int count) =>
        (count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    private void Gather(int cluster, Span<double> ranges, double[] added)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            (double low, double high) = rows[row][cluster];
            (ranges[row], ranges[stride + row]) = (low, Tolerance.Rounding.Above(high) + added[row]);
        }
    }
}

/// <summary>Lower bounds on the trips from a cluster of centers to each witness, under any link of one cell.</summary>
/// <remarks>
/// From a center c, the trip to t is min(D(c, t), D(c, u) + d + D(v, t), and the other way round). All of that is in
/// the witnesses' rows but D(c, u). A row to s bounds it by D(c, s) - D(u, s), a row from s by D(s, u) - D(s, c), and
/// so does the straight line at the least pace of any edge.
/// </remarks>
internal readonly ref struct CellTrips(
    WitnessTrips known,
    int a,
    int b,
    double trip,
    ReadOnlySpan<double> atA,
    ReadOnlySpan<double> atB
)
{
    private readonly ReadOnlySpan<double> atA = atA;
    private readonly ReadOnlySpan<double> atB = atB;

    public int A => a;

    public int B => b;

    public double Trip => trip;

    public int Count => known.Count;

    public int PaddedCount => known.Caps.Length;

    public int Steps => known.Steps;

    public ReadOnlySpan<double> FromA => atA[..Count];

    public ReadOnlySpan<double> FromB => atB[..Count];

    /// <summary>A lower bound on the longest trip between two witnesses.</summary>
    public double LongestBetweenWitnesses()
    {
        double longest = 0;
        for (int s = 0; s < known.Opposites.Length; s++)
        {
            (int t, double direct) = known.Opposites[s];
            longest = MaxNative(longest, MinNative(direct, trip + MinNative(atA[s] + atB[t], atB[s] + atA[t])));
        }
        return longest;
    }

    /// <summary>
    /// The longest of the trips from some centers. It writes each of them too, unless the span is empty.
    /// </summary>
    public double LongestFrom(int centers, scoped Span<double> each)
    {
        ReadOnlySpan<Vector<double>> c = Vectors(known.RangesOf(centers));
        ReadOnlySpan<Vector<double>> u = Vectors(atA);
        ReadOnlySpan<Vector<double>> v = Vectors(atB);
        CenterPlaces places = known.Places;
        var toA = new Vector<double>(places.LeastPace * places.Clusters.Chord(centers, a));
        var toB = new Vector<double>(places.LeastPace * places.Clusters.Chord(centers, b));
        for (int low = 0, high = c.Length / 2; high < c.Length; low++, high++)
        {
            toA = Vector.MaxNative(toA, Vector.MaxNative(c[low] - u[high], u[low] - c[high]));
            toB = Vector.MaxNative(toB, Vector.MaxNative(c[low] - v[high], v[low] - c[high]));
        }

        var overToB = new Vector<double>(Greatest(toA) + trip);
        var overToA = new Vector<double>(Greatest(toB) + trip);
        Span<Vector<double>> found = MemoryMarshal.Cast<double, Vector<double>>(each);
        ReadOnlySpan<Vector<double>> caps = Vectors(known.Caps);
        Vector<double> longest = Vector<double>.Zero;
        for (int t = 0; t < caps.Length; t++)
        {
            Vector<double> byLink = Vector.MinNative(overToB + v[t], overToA + u[t]);
            Vector<double> trips = Vector.MinNative(Vector.MinNative(c[t], caps[t]), byLink);
            longest = Vector.MaxNative(longest, trips);
            if (t < found.Length)
                found[t] = trips;
        }
        return Greatest(longest);
    }

    private static ReadOnlySpan<Vector<double>> Vectors(ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    private static double Greatest(Vector<double> lanes)
    {
        double greatest = lanes[0];
        for (int lane = 1; lane < Vector<double>.Count; lane++)
            greatest = MaxNative(greatest, lanes[lane]);
        return greatest;
    }
}
