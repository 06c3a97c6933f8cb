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

    // Ranges of cuts, halved again and again from index 1: the least P, Q and P + Q in each. Single cuts come last.
    private readonly (double P, double Q, double Sum)[] cuts;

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

        double[] left = new Side(spine, mirrored: false).Reach;
        double[] right = new Side(spine, mirrored: true).Reach;
        cuts = new (double, double, double)[2 * BitOperations.RoundUpToPowerOf2((uint)spine.Last + 1)];
        Array.Fill(cuts, (PositiveInfinity, PositiveInfinity, PositiveInfinity));
        for (int k = 0; k < spine.Last; k++)
            cuts[cuts.Length / 2 + k] = (left[k], right[spine.Last - 1 - k], left[k] + right[spine.Last - 1 - k]);
        for (int range = cuts.Length / 2 - 1; range > 0; range--)
        {
            var (first, second) = (cuts[2 * range], cuts[2 * range + 1]);
            cuts[range] = (
                MinNative(first.P, second.P),
                MinNative(first.Q, second.Q),
                MinNative(first.Sum, second.Sum)
            );
        }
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

    /// <summary>The least radius below the ceiling, with its stop if that was looked for.</summary>
    private Best Least(int a, int b, double trip, double ceiling, bool seeksStop)
    {
        effort.Spend(seeksStop ? 256 : 24);
        Best least = (seeksStop ? ceiling : MinNative(spineLength / 2, ceiling), 0);
        foreach ((int u, int v) in (ReadOnlySpan<(int, int)>)[(a, b), (b, a)])
        {
            var arms = new Arms(
                fromStart[u].Low + trip,
                fromEnd[u].Low - spineLength + trip,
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

    /// <summary>A bound for a range of cuts, which is exact for one cut, and need not rise past a ceiling.</summary>
    private Best Radius(int range, in Arms arms, double ceiling)
    {
        (double p, double q, double sum) = cuts[range];
        double across = MaxNative(arms.ToStart, p + arms.BeyondP) + MaxNative(arms.ToEnd, q + arms.BeyondQ);
        double radius = MaxNative(MaxNative(p, q), MaxNative(across, sum + arms.BeyondP + arms.BeyondQ)) / 2;
        if (radius >= ceiling || arms.Link is not { } link)
            return (radius, 0);
        int size = cuts.Length / 2 >> BitOperations.Log2((uint)range);
        int first = range * size - cuts.Length / 2;
        (double fromAStop, int stop) = stops!.Under(link, first, first + size - 1, p, q);
        return (MaxNative(radius, fromAStop), stop);
    }

    /// <summary>
    /// The ways to the spine's ends, and what those to the pieces' other ends add to P and Q. The link's trip is in
    /// the first two. The link itself is given where its best stop is wanted.
    /// </summary>
    private readonly record struct Arms(double ToStart, double BeyondP, double ToEnd, double BeyondQ, Link? Link);
}
