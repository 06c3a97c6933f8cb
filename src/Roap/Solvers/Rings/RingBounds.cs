using static System.Double;

namespace Roap;

/// <summary>
/// The radius or the diameter of a <see cref="Ring"/> under the links of a cell, from below, in about O(1). A link
/// between the middles of the two clusters, shortened by their spreads, stands in for any of them on every trip.
/// </summary>
internal sealed class RingBounds : IShapeBounds
{
    /// <summary>The longest trips are so nearly alike that some dozens mostly hold one that is long enough.</summary>
    private const int QuickTries = 24;

    private readonly Effort effort;
    private readonly StopClusters clusters;
    private readonly Row depths;

    // Each stop's place, and the same where the circle is cut at its other side, for the clusters that span the cut.
    private readonly Row places;
    private readonly Row turnedPlaces;

    // The places of the stops with people and no depth, in order, twice round the circle.
    private readonly Chainage x;
    private readonly int count;
    private readonly LongestLegs gaps;
    private readonly double widestGap;

    // For the diameter.
    private readonly OppositeTrips? opposites;

    // The trip along a link between two places, if no way between them can be shorter.
    private readonly Func<int, int, double>? straight;

    private RingBounds(Inquiry inquiry, Ring ring, int[] stops)
    {
        Network network = inquiry.Network;
        Objective objective = inquiry.Objective;
        effort = inquiry.Effort;
        clusters = inquiry.Allowed.Clusters;
        places = new Row(clusters.Tree, ring.Places).Summarize();
        double Turned(double place) => place < ring.Length / 2 ? place + ring.Length : place;
        turnedPlaces = new Row(clusters.Tree, Array.ConvertAll(ring.Places, Turned)).Summarize();
        depths = new Row(clusters.Tree, ring.Depths).Summarize();
        double[] once = Array.ConvertAll(stops, stop => ring.Places[stop]);
        count = once.Length;
        x = new([.. once, .. once.Select(place => place + ring.Length)]);
        gaps = new(x.Values);
        widestGap = gaps.Length(gaps.In(0, count - 1));
        opposites = objective.Origin == TripOrigin.EveryStop ? new(x, ring.Length) : null;
        bool isPlain = Enumerable.Range(0, network.Count).All(stop => network.Adjacency.At(stop).Length == 2);
        IsTight = isPlain && objective is { Demand.ServesEveryStop: true, Origin: not TripOrigin.Stop };
        AllowedLinks allowed = inquiry.Allowed;
        double rounding = clusters.Embedding.Rounding * allowed.Rules.Factor * allowed.Rules.Pace;
        if (opposites is not null && isPlain && allowed.NoLegBeatsALink())
            straight = (from, to) => allowed.Between(stops[from % count], stops[to % count]).Trip - rounding;
    }

    public bool IsTight { get; }

    /// <summary>The bounds for a question, if its network is mostly one long cycle that has people.</summary>
    public static RingBounds? For(Inquiry inquiry)
    {
        if (
            inquiry.Objective is not { Origin: not TripOrigin.Facilities, HasOwnPairs: false }
            || Ring.Of(inquiry.Paths) is not { } ring
        )
            return null;
        IEnumerable<int> served = inquiry
            .Objective.Demand.Served(ring.Places.Length)
            .Where(stop => ring.Depths[stop] == 0);
        int[] stops = [.. served.OrderBy(stop => ring.Places[stop])];
        return stops.Length > 2 ? new(inquiry, ring, stops) : null;
    }

    public double Floor(int a, int b, double trip, double ceiling) => Floor(a, b, trip, ceiling, QuickTries);

    /// <summary>It tries all starts or ranges, which mostly ends long before a search of the network would.</summary>
    public Measurement? Measure(Link link, double ceiling)
    {
        double floor = Floor(clusters.Of(link.From), clusters.Of(link.To), link.Length, ceiling, count);
        return floor >= ceiling ? new(floor, null, []) { IsProven = false } : null;
    }

    private double Floor(int a, int b, double trip, double ceiling, int tries)
    {
        effort.Spend(32);
        (End start, End end) = (Middle(a), Middle(b));
        if (Length(From(start.Place, end.Place)) > Length(From(end.Place, start.Place)))
            (start, end) = (end, start);
        Arc shorter = From(start.Place, end.Place);
        Arc longer = Rest(shorter);

        // A trip below 0 is taken as 0, and the shortfall comes off the longest trip.
        double spreads = start.Spread + end.Spread;
        double standIn = trip + depths[a].Low + depths[b].Low - spreads;
        double owed = MaxNative(0, -standIn);
        var linked = new LinkedRing(x, gaps, shorter, longer, standIn + owed, widestGap);
        bool isFine = spreads <= 8 * x.Length / count;
        if (opposites is null)
            return linked.Radius(ceiling + owed / 2, isFine ? 4 * tries : 0) - owed / 2;

        double floor = linked.LongestFromTheShorterArc(opposites) - owed;
        if (floor >= ceiling)
            return floor;
        return spreads > 0 && Beyond(start, end) is { } beyond
            ? MaxNative(floor, beyond.LongestWithinTheLongerArc(opposites, ceiling, tries))
            : MaxNative(floor, linked.LongestWithinTheLongerArc(opposites, ceiling + owed, tries) - owed);
    }

    /// <summary>
    /// The arc that lies beyond the clusters at both ends of a shorter one, with a straight link between its own ends.
    /// No link of the cell does more for the trips within that arc. On a gentle bend, all that a link saves is less
    /// than a leg, so this is far closer than one that is shortened by the spreads.
    /// </summary>
    private LinkedRing? Beyond(End start, End end)
    {
        Arc shorter = From(start.Place, end.Place);
        Arc longer = Rest(shorter);
        int first = x.LastWithin(x[longer.First] + MaxNative(end.Spread, start.Spread - Length(shorter))) + 1;
        int last = x.LastWithin(x[longer.Last] - MaxNative(start.Spread, end.Spread - Length(shorter))) - 1;
        if (straight is null || first >= last)
            return null;
        Arc beyond = From(first % count, last % count);
        return new(x, gaps, Rest(beyond), beyond, straight(first, last), widestGap);
    }

    /// <summary>The arc from one place of the first lap onward to another.</summary>
    private Arc From(int first, int last) => new(first, last < first ? last + count : last);

    /// <summary>The rest of the circle.</summary>
    private Arc Rest(Arc arc) =>
        arc.Last < count ? new(arc.Last, arc.First + count) : new(arc.Last - count, arc.First);

    private double Length(Arc arc) => x[arc.Last] - x[arc.First];

    /// <summary>
    /// A place with people near the middle of a cluster, and how far from it the cluster's stops lie.
    /// </summary>
    private End Middle(int cluster)
    {
        (double low, double high) = places[cluster];
        if (high - low > x.Length / 4)
            (low, high) = turnedPlaces[cluster];
        int place = x.LastWithin((low + high) / 2);
        return new(place % count, MaxNative(x[place] - low, high - x[place]));
    }

    private readonly record struct End(int Place, double Spread);
}
