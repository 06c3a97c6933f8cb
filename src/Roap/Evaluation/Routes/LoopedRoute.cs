using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// Farthest stops on a route with one link, given in order. From any point, the farthest stop is an end of the route,
/// or one of the two stops around the opposite point of the loop.
/// </summary>
internal readonly struct LoopedRoute(Chainage x, Link link)
{
    public Loop Loop { get; } = new(x[link.From], x[link.To], link.Length);

    /// <summary>The stop farthest from a stop, in O(log n).</summary>
    public (int Stop, double Distance) FarthestFrom(int stop) =>
        Farthest(x[stop], x.LastWithin(Loop.Opposite(x[stop]), link.From, link.To));

    /// <summary>The same for stop after stop, in amortized O(1): the guess follows the opposite point.</summary>
    public (int Stop, double Distance) FarthestFrom(int stop, ref int guess)
    {
        guess = Bisect.FirstNear(new Exceeds(x.Values, Loop.Opposite(x[stop])), link.From + 1, link.To, guess);
        return Farthest(x[stop], guess - 1);
    }

    /// <summary>Every stop's longest trip, in O(n).</summary>
    public double[] Eccentricities()
    {
        var eccentricities = new double[x.Last + 1];
        for (int stop = 0, guess = link.From; stop <= x.Last; stop++)
            eccentricities[stop] = FarthestFrom(stop, ref guess).Distance;
        return eccentricities;
    }

    /// <summary>The longest trip that starts at an end of the route, as its two stops and its length.</summary>
    public Link LongestFromAnEnd()
    {
        (int Stop, double Distance) first = FarthestFrom(0),
            last = FarthestFrom(x.Last);
        return first.Distance >= last.Distance
            ? new(0, first.Stop, first.Distance)
            : new(last.Stop, x.Last, last.Distance);
    }

    /// <summary>The longest trip of all, or one that reaches the ceiling.</summary>
    public Link Diameter(double ceiling)
    {
        // Any other longest trip lies within the loop, and is at most half of it. A trip from an end beats that unless
        // both tails are shorter than half a leg, so the scan seldom runs.
        Link longest = LongestFromAnEnd();
        double limit = Math.Min(ceiling, Math.Min(Loop.Half, Loop.End - Loop.Start));
        for (int stop = link.From + 1, guess = stop; stop < link.To && longest.Length < limit; stop++)
        {
            (int other, double distance) = FarthestFrom(stop, ref guess);
            if (distance > longest.Length)
                longest = new(stop, other, distance);
        }

        return longest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Stop, double Distance) Farthest(double from, int beforeOpposite)
    {
        (int Stop, double Distance) farthest = (0, Loop.Trip(from, 0));
        Consider(ref farthest, from, x.Last);
        Consider(ref farthest, from, beforeOpposite);
        Consider(ref farthest, from, Math.Min(beforeOpposite + 1, link.To));
        return farthest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider(ref (int Stop, double Distance) farthest, double from, int stop)
    {
        double distance = Loop.Trip(from, x[stop]);
        if (distance > farthest.Distance)
            farthest = (stop, distance);
    }
}
