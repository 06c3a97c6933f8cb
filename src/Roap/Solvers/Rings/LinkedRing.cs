using static System.Double;

namespace Roap;

/// <summary>The places first..last of a circle. The first is in the first lap; the last may be in the next.</summary>
internal readonly record struct Arc(int First, int Last);

/// <summary>
/// A circle with a link, whose ends part it into a shorter and a longer arc. Each arc starts where the other ends. The
/// figures are lower bounds, which are mostly exact, and need not rise past a ceiling.
/// </summary>
internal readonly struct LinkedRing(
    Chainage x,
    LongestLegs gaps,
    Arc shorter,
    Arc longer,
    double link,
    double widestGap
)
{
    /// <summary>
    /// Half the least diameter of a spanning tree, which drops the link, or else a leg of each arc. For each leg of one
    /// arc the best of the other is found at once, if the trip between that other's two arms is left out.
    /// </summary>
    /// <param name="ceiling">Where to stop.</param>
    /// <param name="ranges">How many ranges of legs to tell apart, which moves the bound by a leg at most.</param>
    public double Radius(double ceiling, int ranges)
    {
        double around = Length(shorter) + Length(longer);
        double least = MinNative(2 * ceiling, around - widestGap);
        if (shorter.First == shorter.Last || longer.First == longer.Last)
            return least / 2;
        double byLonger = LeastDiameter(longer, shorter, 0, least, ranges);
        return (byLonger < least && ranges > 0 ? LeastDiameter(shorter, longer, byLonger, least, ranges) : byLonger)
            / 2;
    }

    /// <summary>
    /// The longest trip from the shorter arc. The link does not help those that start within half its length of the
    /// middle, and helps those beside them only in part.
    /// </summary>
    public double LongestFromTheShorterArc(OppositeTrips opposites)
    {
        double helped = MaxNative(0, Length(shorter) - link) / 2;
        int before = x.LastWithin(x[shorter.First] + helped, shorter.First, shorter.Last);
        int last = x.LastWithin(x[shorter.Last] - helped, before, shorter.Last);
        double atTheEdges = MaxNative(
            MaxNative(FromTheShorterArc(before), FromTheShorterArc(last)),
            FromTheShorterArc(Math.Min(last + 1, shorter.Last))
        );
        return last - before < 2
            ? atTheEdges
            : MaxNative(atTheEdges, FromTheShorterArc(opposites.LongestIn(new(before + 1, last - 1))));
    }

    /// <summary>
    /// The longest of so many trips within the longer arc, which are half of its cycle with the link at most. A trip
    /// comes near that if it falls short of half the circle by half of what the link saves.
    /// </summary>
    public double LongestWithinTheLongerArc(OppositeTrips opposites, double ceiling, int tries)
    {
        double saving = MaxNative(0, Length(shorter) - link);
        double cycle = Length(longer) + Length(shorter) - saving;
        double longest = 0;
        foreach (int place in opposites.FallingShortBy(saving / 2, cycle / 2 < ceiling ? Math.Min(tries, 8) : tries))
        {
            int start = place < longer.First ? place + x.Values.Length / 2 : place;
            if (start <= longer.Last)
                longest = MaxNative(longest, FarthestOnTheLongerArc(-x[start], cycle + x[start]));
            if (longest >= ceiling)
                break;
        }
        return longest;
    }

    private double Length(Arc arc) => x[arc.Last] - x[arc.First];

    private double FromTheShorterArc(int start)
    {
        (double back, double ahead) = (x[start] - x[shorter.First], x[shorter.Last] - x[start]);
        return FarthestOnTheLongerArc(
            MinNative(ahead, back + link) - x[longer.First],
            MinNative(back, ahead + link) + x[longer.Last]
        );
    }

    /// <summary>The longest trip to a place y of the longer arc, where that is min(rising + y, falling - y).</summary>
    private double FarthestOnTheLongerArc(double rising, double falling)
    {
        int before = x.LastWithin((falling - rising) / 2, longer.First, longer.Last);
        int after = Math.Min(before + 1, longer.Last);
        return MaxNative(
            MinNative(rising + x[before], falling - x[before]),
            MinNative(rising + x[after], falling - x[after])
        );
    }

    /// <summary>
    /// The least diameter over the legs of an arc, held between what is known and what is best so far.
    /// </summary>
    private double LeastDiameter(Arc arc, Arc other, double known, double best, int ranges)
    {
        var legs = new Arc(arc.First, arc.Last - 1);
        Descend(arc, other, legs, Floor(arc, other, legs.First, legs.Last), known, ref best, ref ranges);
        return MaxNative(best, known);
    }

    /// <summary>
    /// Lowers the least diameter to that of a range of legs, or to its bound once ranges have run out.
    /// </summary>
    private void Descend(Arc arc, Arc other, Arc legs, double bound, double known, ref double best, ref int ranges)
    {
        if (bound >= best || best <= known)
            return;
        if (legs.First == legs.Last || ranges-- <= 0)
        {
            best = bound;
            return;
        }
        int middle = (legs.First + legs.Last) / 2;
        (Arc Legs, double Bound) one = (new(legs.First, middle), Floor(arc, other, legs.First, middle));
        (Arc Legs, double Bound) two = (new(middle + 1, legs.Last), Floor(arc, other, middle + 1, legs.Last));
        if (two.Bound < one.Bound)
            (one, two) = (two, one);
        Descend(arc, other, one.Legs, one.Bound, known, ref best, ref ranges);
        Descend(arc, other, two.Legs, two.Bound, known, ref best, ref ranges);
    }

    /// <summary>
    /// A bound for the trees that drop one of the legs first..last of an arc, which leaves it two arms. The other arc
    /// is best cut where the trips from its own two arms are equal.
    /// </summary>
    private double Floor(Arc arc, Arc other, int first, int last)
    {
        double early = x[first] - x[arc.First];
        double late = x[arc.Last] - x[last + 1];
        double beyondStart = MaxNative(late, link + early) - x[other.First];
        double beyondEnd = MaxNative(early, link + late) + x[other.Last];
        int cut = x.LastWithin((beyondEnd - beyondStart) / 2, other.First, other.Last - 1);
        double acrossTheLink = Length(arc) - gaps.Length(gaps.In(first, last)) + link;
        return MaxNative(acrossTheLink, MaxNative(beyondStart + x[cut], beyondEnd - x[cut + 1]));
    }
}
