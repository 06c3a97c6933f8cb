using static System.Double;

namespace Roap;

/// <summary>
/// Bounds for the worst trip from fixed facilities, and for the diameter. They watch the trips from the facilities to
/// each witness, or between each two witnesses. Under a link (u, v) of trip d, the trip from s to t is
/// min(D(s, t), D(s, u) + d + D(v, t), D(s, v) + d + D(u, t)), and a cluster's least distances bound that for a cell.
/// </summary>
internal abstract class TripBounds(Inquiry inquiry, WitnessRows rows) : ICellBounds
{
    private readonly List<Witness> witnesses = [];

    // The longest first, and the one that gave the last bound.
    private Watched[] trips = [];
    private int decisive;
    private long cells;

    public int Version { get; private set; }

    protected Paths Paths { get; } = inquiry.Paths;

    protected WitnessRows Rows => rows;

    public double Floor(int a, int b, double trip, double floor, double ceiling)
    {
        cells++;
        int index = 0;
        for (; index < trips.Length && trips[index].Length > floor && floor < ceiling; index++)
        {
            (Witness s, Witness t, double direct) = trips[index];
            (double sToA, double sToB) = s.Least(a, b, cells);
            (double aToT, double bToT) = t.Least(a, b, cells);
            double whole = MinNative(direct, trip + MinNative(sToA + bToT, sToB + aToT));
            if (whole > floor)
                (floor, decisive) = (whole, index);
        }
        if (index > 0)
            trips[decisive].Start.LastUse = trips[decisive].End.LastUse = cells;
        Paths.Effort.Spend(16 + index / 2);
        return floor;
    }

    public abstract Measurement Measure(Link link, double floor, double ceiling, bool mustBeExact);

    /// <summary>The trips to watch among some witnesses.</summary>
    protected abstract IEnumerable<(Witness Start, Witness End)> TripsAmong(List<Witness> all);

    /// <summary>The start and the end of the watched trip that is longest under a link.</summary>
    protected int[] LongestUnder(Link link)
    {
        StopClusters clusters = inquiry.Allowed.Clusters;
        Floor(clusters.Of(link.From), clusters.Of(link.To), link.Length, 0, PositiveInfinity);
        return trips.Length == 0 ? [] : [trips[decisive].Start.Key.Stop, trips[decisive].End.Key.Stop];
    }

    /// <summary>
    /// Adds witnesses. When there are too many, the one that has gone longest without deciding a cell is dropped.
    /// </summary>
    protected void Learn(params RowKey[] keys)
    {
        foreach (RowKey key in keys.Except([.. witnesses.Select(witness => witness.Key)]))
        {
            if (witnesses.Count == rows.MostHeld)
            {
                Witness idle = witnesses.Where(each => !keys.Contains(each.Key)).MinBy(each => each.LastUse)!;
                witnesses.Remove(idle);
                rows.Release(idle.Key);
            }
            witnesses.Add(new(key, rows.Hold(key)) { LastUse = cells });
        }
        trips =
        [
            .. TripsAmong(witnesses)
                .Select(trip => new Watched(trip.Start, trip.End, trip.Start.Row.Distances[trip.End.Key.Stop]))
                .OrderByDescending(trip => trip.Length),
        ];
        decisive = 0;
        Version++;
    }

    private readonly record struct Watched(Witness Start, Witness End, double Length);

    protected sealed class Witness(RowKey key, Row row)
    {
        private long cell;
        private (double A, double B) least;

        public RowKey Key => key;

        public Row Row => row;

        public long LastUse { get; set; }

        /// <summary>The least distances of two clusters, which are looked up once for each cell.</summary>
        public (double A, double B) Least(int a, int b, long number)
        {
            if (cell != number)
                (cell, least) = (number, (row[a].Low, row[b].Low));
            return least;
        }
    }
}

/// <summary>The worst trip from fixed facilities. A witness is a far stop.</summary>
internal sealed class FacilityBounds : TripBounds
{
    private readonly Demand demand;
    private readonly Witness facilities;
    private readonly double[] linked;
    private readonly Site site;

    public FacilityBounds(Inquiry inquiry, WitnessRows rows)
        : base(inquiry, rows)
    {
        Row trips = inquiry.Memory.Recall(() =>
            new Row(inquiry.Allowed.Clusters.Tree, Paths.From(inquiry.Objective.FacilitySources)).Summarize()
        );
        demand = inquiry.Objective.Demand;
        facilities = new(default, trips);
        linked = new double[Paths.Count];
        site = inquiry.Baseline.Site;
        Learn(rows.To(demand.Farthest(trips.Distances)));
    }

    public override Measurement Measure(Link link, double floor, double ceiling, bool mustBeExact)
    {
        facilities.Row.Distances.CopyTo(linked, 0);
        Paths.With(link).Lower(linked, []);
        int farthest = demand.Farthest(linked);
        if (linked[farthest] > Tolerance.Rounding.Above(floor))
            Learn(Rows.To(farthest));
        return new(linked[farthest], site with { Radius = linked[farthest] }, [farthest]);
    }

    protected override IEnumerable<(Witness, Witness)> TripsAmong(List<Witness> all) =>
        all.Select(end => (facilities, end));
}

/// <summary>The longest trip between stops. A witness is the start or the end of a long trip.</summary>
internal sealed class DiameterBounds : TripBounds
{
    private readonly DiameterFinder finder;
    private readonly PairDemand? ownPairs;

    // A tree on which one pass proves a diameter.
    private readonly Tree? tree;

    public DiameterBounds(Inquiry inquiry, WitnessRows rows)
        : base(inquiry, rows)
    {
        Objective objective = inquiry.Objective;
        finder = new(inquiry.Network, objective);
        ownPairs = objective.HasOwnPairs ? objective.PairsIn(inquiry.Network) : null;
        tree =
            Paths.Links is [] && Evaluators.HasFastQueries(inquiry.Network, objective) ? inquiry.Network as Tree : null;
        LearnTrip(inquiry.Baseline.Details?.Witnesses is [_, _] known ? known : inquiry.Baseline.Farthest);
    }

    public override Measurement Measure(Link link, double floor, double ceiling, bool mustBeExact)
    {
        double spoiled = Tolerance.Rounding.Above(floor);
        if (tree is not null)
        {
            Paths.Effort.Spend(2 * Paths.Count);
            double diameter = new LoopedTree(tree, link).Diameter();
            if (diameter <= spoiled)
                return new(diameter, null, []);
        }

        int[] hints = LongestUnder(link);
        Measurement found = Rows.With(link, linked => finder.Find(linked, hints, mustBeExact ? ceiling : spoiled));
        if (found.Value > spoiled)
            LearnTrip(found.Witnesses);
        return found;
    }

    protected override IEnumerable<(Witness, Witness)> TripsAmong(List<Witness> all)
    {
        bool isMutual = ownPairs is null && !Paths.Network.IsDirected;
        return from index in Enumerable.Range(0, all.Count)
               let end = all[index]
               from start in isMutual ? all.Take(index) : all
               where !start.Key.IsInward && end.Key == Rows.To(end.Key.Stop)
               where ownPairs?.Has(start.Key.Stop, end.Key.Stop) != false
               select (start, end);
    }

    private void LearnTrip(IReadOnlyList<int> ends) => Learn(WitnessRows.From(ends[0]), Rows.To(ends[1]));
}
