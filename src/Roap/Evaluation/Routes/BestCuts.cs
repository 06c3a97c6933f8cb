using System.Runtime.CompilerServices;
using static System.Double;

namespace Roap;

/// <summary>
/// The best cut under any link in order, in O(log n): the least D(k, i, j) over the cuts k. It is the query of Section
/// 4 of the paper, with its cases folded into that one formula. It needs no triangle inequality.
/// </summary>
/// <param name="x">The distances along the route.</param>
/// <param name="length">The route's length.</param>
/// <param name="longestLeg">Gives a longest leg of first..last.</param>
internal sealed class BestCuts<TRuler>(TRuler x, double length, Func<int, int, int> longestLeg)
    where TRuler : IRuler
{
    public Cut Under(Link link)
    {
        (int i, int j, double d) = link;
        double xi = x[i],
            xj = x[j],
            tail = length - xj;
        Cut best = Cut.NoLink(length);
        if (d >= xj - xi)
            return best;

        // From some cut on, the left piece is the longest path, and only grows: the first such cut is the best of them.
        // That needs a left tail longer than the link and the right tail together. The mirror image is alike.
        // Each guess solves its test as if legs had no length.
        int low = i,
            high = j - 1;
        if (xi >= d + tail)
        {
            int guess = x.LastWithin(MaxNative(MaxNative(xi + d + tail, xj + d - xi), (xi + d + xj) / 2));
            high = Bisect.FirstNear(new LeftPieceLeads(x, xi, xj, d, tail), low, high, guess) - 1;
            Try(ref best, link, Math.Min(high + 1, j - 1));
        }
        else if (tail >= d + xi)
        {
            int guess = x.LastWithin(MinNative(MinNative(xj - d - xi, tail - d + xi), (xj - d + xi) / 2));
            low = Bisect.FirstNear(new RightPieceTrails(x, xi, xj, d, tail), low, high, guess);
            Try(ref best, link, Math.Max(low - 1, i));
        }

        if (low > high)
            return best;

        // On the cuts that remain, the path across the link is the longest. It shrinks up to cut p, while the left
        // tail is the left arm. It grows from cut q, where the right tail is the right arm. Between the two it is the
        // loop less the leg that is cut.
        int p = Math.Clamp(x.LastWithin(2 * xi), low, high);
        Try(ref best, link, p);
        if (x[p + 1] >= xj - tail)
            return best;
        int q = Math.Clamp(x.LastWithin(xj - tail), p, high);
        Try(ref best, link, q);
        if (p + 1 < q)
            Try(ref best, link, longestLeg(p + 1, q - 1));
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Try(ref Cut best, Link link, int k)
    {
        double diameter = Cut.Measure(x[link.From], x[k], x[k + 1], x[link.To], length, link.Length);
        if (diameter < best.Diameter)
            best = new(k, link.From, link.To, diameter);
    }

    private readonly struct LeftPieceLeads(TRuler x, double xi, double xj, double d, double tail) : IThreshold
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Holds(int k) => MinNative(x[k] - xi, xi) >= d + MaxNative(xj - x[k + 1], tail);
    }

    private readonly struct RightPieceTrails(TRuler x, double xi, double xj, double d, double tail) : IThreshold
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Holds(int k) => MinNative(xj - x[k + 1], tail) < d + MaxNative(x[k] - xi, xi);
    }
}
