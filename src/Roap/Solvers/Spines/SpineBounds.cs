using System.Numerics;
using static System.Double;
using Best = (double Radius, int Stop);

namespace Roap;

/// <summary>
/// The radius of a tree under the links of a cell, in about O(log n); at a single link it is exact. It is half the
/// least diameter of a spanning tree, which cuts a leg of the spine from s to t. With P and Q the diameters of the two
/// pieces, that is max(P, Q, max(D(s, u), P - L + D(t, u)) + d + max(D(t, v), Q - L + D(s, v))). From a stop
/// it is up to half a leg more, so each cut that could give a single link's best stop is looked at.
/// </summary>
internal sealed class SpineBounds : ICellBounds
{
    private readonly Effort effort;
    private readonly StopClusters clusters;
    private readonly double spineLength;
    private readonly Row fromStart;
    private readonly Row fromEnd;
    private readonly Space space;
    private readonly SpineCenters? stops;

    // For ranges of cuts: the two pieces' diameters, and their radii from a stop if the center is at one.
    private readonly Pieces[] cuts;
    private readonly Pieces[] fromStops = [];

    public SpineBounds(Inquiry inquiry)
    {
        var tree = (Tree)inquiry.Network;
        Spine spine = tree.LongestPath;
        effort = inquiry.Effort;
        clusters = inquiry.Allowed.Clusters;
        spineLength = spine.Length;
        space = tree.Space;
        stops = inquiry.Objective.Origin == TripOrigin.Stop ? new(spine) : null;
        fromStart = new Row(clusters.Tree, tree.DistancesFrom(spine.Stops[0])).Summarize();
        fromEnd = new Row(clusters.Tree, tree.DistancesFrom(spine.Stops[^1])).Summarize();

        (Side left, Side right) = (new(spine, mirrored: false), new(spine, mirrored: true));
        int last = spine.Last - 1;
        cuts = InRanges(last + 1, k => new(left.Reach[k], right.Reach[last - k]));
        if (stops is not null)
            fromStops = InRanges(last + 1, k => new(left.RadiusFromAStop(k), right.RadiusFromAStop(last - k)));
    }

    public int Version => 0;

    public bool MeasuresQuickly => true;

    public double Floor(int a, int b, double trip, double floor, double ceiling) =>
        Least(a, b, trip, ceiling, seeksStop: false).Radius;

    public Measurement Measure(Link link, double floor, double ceiling, bool mustBeExact)
    {
        (int a, int b) = (clusters.Of(link.From), clusters.Of(link.To));
        (double radius, int stop) = Least(a, b, link.Length, ceiling, seeksStop: stops is not null);
        return new(radius, stops is null ? null : new(Center.AtStop(space, stop), radius), []);
    }

    /// <summary>Ranges of cuts, halved again and again from index 1. Single cuts come last.</summary>
    private static Pieces[] InRanges(int count, Func<int, Pieces> ofCut)
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)count + 1);
        Pieces[] ranges = GC.AllocateUninitializedArray<Pieces>(2 * size);
        for (int k = 0; k < size; k++)
            ranges[size + k] = k < count ? ofCut(k) : new(PositiveInfinity, PositiveInfinity);
        for (int range = size - 1; range > 0; range--)
            ranges[range] = ranges[2 * range].OrLess(ranges[2 * range + 1]);
        return ranges;
    }

    /// <summary>The least radius below the ceiling, with its stop if that was looked for.</summary>
    private Best Least(int a, int b, double trip, double ceiling, bool seeksStop)
    {
        effort.Spend(seeksStop ? 256 : 24);
        Best least = (stops is null ? MinNative(spineLength / 2, ceiling) : ceiling, 0);
        foreach ((int u, int v) in (ReadOnlySpan<(int, int)>)[(a, b), (b, a)])
        {
            var arms = new Arms(
                fromStart[u].Low,
                fromEnd[u].Low - spineLength,
                trip,
                fromEnd[v].Low,
                fromStart[v].Low - spineLength,
                seeksStop ? new Link(clusters.Stop(u), clusters.Stop(v), trip) : null
            );
            Lower(ref least, 1, Radius(1, arms, least.Radius), arms);
        }
        return least;
    }

    private void Lower(ref Best least, int range, in Best bound, in Arms arms)
    {
        if (bound.Radius >= Tolerance.Rounding.Below(least.Radius))
            return;
        if (range >= cuts.Length / 2)
        {
            least = bound;
            return;
        }

        (Best first, Best second) = (Radius(2 * range, arms, least.Radius), Radius(2 * range + 1, arms, least.Radius));
        bool isFirstBetter = first.Radius <= second.Radius;
        Lower(ref least, isFirstBetter ? 2 * range : 2 * range + 1, isFirstBetter ? first : second, arms);
        Lower(ref least, isFirstBetter ? 2 * range + 1 : 2 * range, isFirstBetter ? second : first, arms);
    }

    /// <summary>A bound for a range of cuts, exact for one cut of one link. It need not pass a ceiling.</summary>
    private Best Radius(int range, in Arms arms, double ceiling)
    {
        (double p, double q, double sum) = cuts[range];
        double inP = MaxNative(arms.ToStart, p + arms.BeyondP);
        double inQ = MaxNative(arms.ToEnd, q + arms.BeyondQ);
        double across = arms.Trip + MaxNative(inP + inQ, sum + arms.BeyondP + arms.BeyondQ);
        double radius = MaxNative(MaxNative(p, q), across) / 2;

        // A stop serves its own piece, and the other by the whole link.
        if (stops is not null)
        {
            double inEither = MinNative(
                MaxNative(fromStops[range].P, arms.Trip + inQ),
                MaxNative(fromStops[range].Q, arms.Trip + inP)
            );
            radius = MaxNative(radius, inEither);
        }
        if (radius >= ceiling || arms.Link is not { } link)
            return (radius, 0);
        int size = cuts.Length / 2 >> BitOperations.Log2((uint)range);
        int first = range * size - cuts.Length / 2;
        (double fromAStop, int stop) = stops!.Under(link, first, first + size - 1, p, q);
        return (MaxNative(radius, fromAStop), stop);
    }

    /// <summary>
    /// The ways to the spine's ends, and what those to the pieces' other ends add to P and Q. The link itself is given
    /// where its best stop is wanted.
    /// </summary>
    private readonly record struct Arms(
        double ToStart,
        double BeyondP,
        double Trip,
        double ToEnd,
        double BeyondQ,
        Link? Link
    );

    /// <summary>The least of a figure for each of the two pieces, and of its sum.</summary>
    private readonly record struct Pieces(double P, double Q, double Sum)
    {
        public Pieces(double p, double q)
            : this(p, q, p + q) { }

        public Pieces OrLess(Pieces other) =>
            new(MinNative(P, other.P), MinNative(Q, other.Q), MinNative(Sum, other.Sum));
    }
}
