using static System.Double;

namespace Roap;

/// <summary>
/// The longest trip from every point of one unbranched chain of legs, by two searches. Along a long cycle it hardly
/// changes, and each stop has its own farthest, so witnesses would take a search for each stop.
/// </summary>
/// <remarks>
/// From x along a chain of length L, the trip to a stop off it is a tent, min(x + a, L - x + b), with a and b its trips
/// from the two ends. The trip to a stop on it is the higher of two tents, one for each way round. Tents that peak
/// ahead of x count by their a, and those behind by their b, so it is enough to sort them into legs by their peaks.
/// </remarks>
internal sealed class ChainProfile(int networkStops, Demand demand)
{
    private readonly double[] fromFirst = new double[networkStops];
    private readonly double[] fromLast = new double[networkStops];
    private double[] x = [];

    // Of the tents that peak before each stop and after the one before: those with the greatest a and the greatest b.
    private (Tent ByA, Tent ByB)[] peaks = [];

    // The greatest a of the tents that peak after each stop, and the greatest b of those that peak before it.
    private double[] ahead = [];
    private double[] behind = [];
    private int guess;

    public List<int> Stops { get; private set; } = [];

    /// <summary>The leg after each stop but the last.</summary>
    public List<int> Legs { get; private set; } = [];

    private double Length => x[Legs.Count];

    /// <summary>Takes up a chain in place of the last one, whose memory it uses again.</summary>
    public ChainProfile Measure(Paths paths, List<int> stops, List<int> legs)
    {
        Stops = stops;
        Legs = legs;
        if (x.Length < stops.Count)
        {
            int size = Math.Min(2 * stops.Count, networkStops + 1);
            x = new double[size];
            ahead = new double[size];
            behind = new double[size];
            peaks = new (Tent, Tent)[size + 1];
        }

        RunningSum along = default;
        for (int k = 0; k < legs.Count; k++)
            x[k + 1] = along.Add(paths.Network.LegAt(legs[k]).Length);
        Array.Fill(peaks, (Tent.None, Tent.None), 0, stops.Count + 1);
        PitchTents(paths);

        behind[0] = peaks[0].ByB.B;
        for (int k = 1; k < stops.Count; k++)
            behind[k] = MaxNative(behind[k - 1], peaks[k].ByB.B);
        ahead[legs.Count] = peaks[stops.Count].ByA.A;
        for (int k = legs.Count - 1; k >= 0; k--)
            ahead[k] = MaxNative(ahead[k + 1], peaks[k + 1].ByA.A);
        return this;
    }

    /// <summary>The longest trip from the stop at a place.</summary>
    public double At(int k) => MaxNative(x[k] + ahead[k], Length - x[k] + behind[k]);

    /// <summary>
    /// A lower bound along the leg after a place. It is exact unless more than two tents that matter peak there.
    /// </summary>
    public double FloorAfter(int k)
    {
        double Least(double a, double b) => MaxNative(MaxNative(x[k] + a, Length - x[k + 1] + b), (a + Length + b) / 2);

        (Tent late, Tent early) = peaks[k + 1];
        double between = Least(MaxNative(ahead[k + 1], early.A), MaxNative(behind[k], late.B));
        return MinNative(between, MinNative(Least(ahead[k], behind[k]), Least(ahead[k + 1], behind[k + 1])));
    }

    private void PitchTents(Paths paths)
    {
        paths.From(Stops[0], fromFirst);
        paths.From(Stops[^1], fromLast);
        double round = Length + fromFirst[Stops[^1]];
        for (int k = 1; k < Legs.Count; k++)
        {
            fromFirst[Stops[k]] = NaN;
            if (demand.IsServed(Stops[k]))
                Pitch(new(-x[k], round + x[k] - Length));
        }

        for (int k = 1; k < Legs.Count; k++)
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
        guess = Bisect.FirstNear(new Exceeds(x, (Length + tent.B - tent.A) / 2), 0, Legs.Count, guess);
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
