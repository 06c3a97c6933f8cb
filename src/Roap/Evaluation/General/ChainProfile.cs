using static System.Double;

namespace Roap;

/// <summary>
/// The longest trip from every point of one unbranched chain of legs, by two searches. Along a long cycle it hardly
/// changes, and each stop has its own farthest, so witnesses would take a search for each stop.
/// </summary>
/// <remarks>
/// From x along a chain of length L, the trip to a stop off it is a tent, min(x + a, L - x + b), with a and b its trips
/// from the two ends. The trip to a stop on it is the higher of two tents, one for each way round. Tents that peak ahead
/// of x count by their a, and those behind by their b, so it is enough to sort them into legs by their peaks.
/// </remarks>
internal sealed class ChainProfile
{
    private readonly double[] x;

    // Of the tents that peak before each stop and after the one before: those with the greatest a and the greatest b.
    private readonly (Tent ByA, Tent ByB)[] peaks;

    // The greatest a of the tents that peak after each stop, and the greatest b of those that peak before it.
    private readonly double[] ahead;
    private readonly double[] behind;
    private int guess;

    public ChainProfile(Paths paths, Demand demand, List<int> stops, List<int> legs, double[] scratch, double[] otherScratch)
    {
        Stops = stops;
        Legs = legs;
        x = new double[stops.Count];
        for (int k = 1; k < x.Length; k++)
            x[k] = x[k - 1] + paths.Network.LegAt(legs[k - 1]).Length;
        peaks = new (Tent, Tent)[x.Length + 1];
        Array.Fill(peaks, (Tent.None, Tent.None));
        PitchTents(paths, demand, scratch, otherScratch);

        ahead = new double[x.Length];
        behind = new double[x.Length];
        ahead[^1] = peaks[^1].ByA.A;
        behind[0] = peaks[0].ByB.B;
        for (int k = 1; k < x.Length; k++)
        {
            ahead[^(k + 1)] = MaxNative(ahead[^k], peaks[^(k + 1)].ByA.A);
            behind[k] = MaxNative(behind[k - 1], peaks[k].ByB.B);
        }
    }

    public List<int> Stops { get; }

    /// <summary>The leg after each stop but the last.</summary>
    public List<int> Legs { get; }

    private double Length => x[^1];

    /// <summary>The longest trip from the stop at a place.</summary>
    public double At(int k) => MaxNative(x[k] + ahead[k], Length - x[k] + behind[k]);

    /// <summary>A lower bound along the leg after a place. It is exact unless more than two tents that matter peak there.</summary>
    public double FloorAfter(int k)
    {
        double Least(double a, double b) => MaxNative(MaxNative(x[k] + a, Length - x[k + 1] + b), (a + Length + b) / 2);

        (Tent late, Tent early) = peaks[k + 1];
        double between = Least(MaxNative(ahead[k + 1], early.A), MaxNative(behind[k], late.B));
        return MinNative(between, MinNative(Least(ahead[k], behind[k]), Least(ahead[k + 1], behind[k + 1])));
    }

    private void PitchTents(Paths paths, Demand demand, double[] fromFirst, double[] fromLast)
    {
        paths.From(Stops[0], fromFirst);
        paths.From(Stops[^1], fromLast);
        double round = Length + fromFirst[Stops[^1]];
        for (int k = 1; k < x.Length - 1; k++)
        {
            fromFirst[Stops[k]] = NaN;
            if (demand.IsServed(Stops[k]))
                Pitch(new(-x[k], round + x[k] - Length));
        }

        for (int k = 1; k < x.Length - 1; k++)
        {
            if (demand.IsServed(Stops[k]))
                Pitch(new(round - x[k], x[k] - Length));
        }

        for (int stop = 0; stop < fromFirst.Length; stop++)
        {
            if (!IsNaN(fromFirst[stop]) && demand.IsServed(stop))
                Pitch(new(fromFirst[stop], fromLast[stop]));
        }
    }

    private void Pitch(Tent tent)
    {
        guess = Bisect.FirstNear(new Exceeds(x, (Length + tent.B - tent.A) / 2), 0, x.Length - 1, guess);
        if (tent.A > peaks[guess].ByA.A)
            peaks[guess].ByA = tent;
        if (tent.B > peaks[guess].ByB.B)
            peaks[guess].ByB = tent;
    }

    private readonly record struct Tent(double A, double B)
    {
        public static Tent None => new(NegativeInfinity, NegativeInfinity);
    }
}
