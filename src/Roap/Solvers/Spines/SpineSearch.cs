using static System.Double;

namespace Roap;

/// <summary>
/// The best link for the radius of a tree. The spine is a longest path, or runs from a fixed facility to the stop
/// farthest from it. A cut that leaves both its ends in one piece gains nothing, so the cut is a leg of the spine; and
/// the link enters a piece beside that piece's own center, which lies on the spine too.
/// </summary>
internal sealed class SpineSearch<TMetric>(Spine spine, TMetric metric, CancellationToken cancellationToken)
    where TMetric : struct, IMetric
{
    private readonly Side forward = new(spine, mirrored: false),
        backward = new(spine, mirrored: true);
    private Choice best = Choice.None;

    public Choice Run(ObjectiveKind kind)
    {
        if (kind == ObjectiveKind.Radius)
            CenterAnywhere();
        else if (kind == ObjectiveKind.RadiusFromStop)
            CenterAtAStop();
        else if (spine.Last > 0)
            LinkFrom(spine.Stops[0], 0, 0, forward, backward, 0);
        return best;
    }

    /// <summary>Four candidates a cut, as on a route: O(n).</summary>
    private void CenterAnywhere()
    {
        for (int k = 0; k < spine.Last; k++)
        {
            cancellationToken.Poll(k);
            int other = spine.Last - 1 - k;
            double pieces = MaxNative(forward.Reach[k], backward.Reach[other]);
            for (int i = forward.Middle[k]; i <= Math.Min(forward.Middle[k] + 1, k) && pieces < 2 * best.Radius; i++)
            {
                (int to, double beyond) = Enter(forward.Stop(i), backward, other);
                Consider(forward.Stop(i), to, MaxNative(pieces, forward.Eccentricity(i, k) + beyond) / 2);
            }
        }
    }

    /// <summary>Every stop, on the spine or off it, with a link toward either end: O(n log n).</summary>
    private void CenterAtAStop()
    {
        (int[] places, double[] depths) = spine.Project();
        for (int stop = 0, ahead = 0, behind = 0; stop < places.Length; stop++)
        {
            cancellationToken.Poll(stop);
            ahead = LinkFrom(stop, places[stop], depths[stop], forward, backward, ahead);
            behind = LinkFrom(stop, spine.Last - places[stop], depths[stop], backward, forward, behind);
        }
    }

    /// <summary>
    /// The best link from a center that hangs at a place of the spine. As the cut moves away, the trips that keep to
    /// the legs grow and those by the link shrink, so the best cut is where the two cross. It gives that cut, as a
    /// guess for the next center.
    /// </summary>
    private int LinkFrom(int center, int place, double depth, Side near, Side far, int guess)
    {
        if (place == spine.Last || depth + near.X(place) >= best.Radius)
            return guess;
        var trips = new Crossing(this, center, place, depth, near, far);
        guess = Bisect.FirstNear(trips, place, spine.Last - 1, guess);
        for (int k = Math.Max(place, guess - 1); k <= Math.Min(guess, spine.Last - 1); k++)
        {
            (int to, double beyond) = trips.ByLink(k);
            Consider(center, to, MaxNative(trips.ByLegs(k), beyond));
        }

        return guess;
    }

    /// <summary>
    /// The better way into the piece of a side up to a place: its stop, and the longest trip by that link.
    /// </summary>
    private (int Stop, double Trip) Enter(int from, Side side, int k)
    {
        int i = side.Middle[k],
            next = Math.Min(i + 1, k);
        double first = metric.Distance(from, side.Stop(i)) + side.Eccentricity(i, k);
        double second = metric.Distance(from, side.Stop(next)) + side.Eccentricity(next, k);
        return first <= second ? (side.Stop(i), first) : (side.Stop(next), second);
    }

    private void Consider(int from, int to, double radius)
    {
        if (radius < best.Radius)
            best = new(from, to, radius);
    }

    private readonly struct Crossing(
        SpineSearch<TMetric> search,
        int center,
        int place,
        double depth,
        Side near,
        Side far
    ) : IThreshold
    {
        public double ByLegs(int k) => depth + near.Eccentricity(place, k);

        public (int Stop, double Trip) ByLink(int k) => search.Enter(center, far, far.Reach.Length - 2 - k);

        public bool Holds(int k) => ByLegs(k) >= ByLink(k).Trip;
    }
}
