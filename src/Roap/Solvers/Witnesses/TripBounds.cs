using static System.Double;

namespace Roap;

/// <summary>
/// Bounds for the worst trip from fixed facilities, and for the diameter. They watch the trips from the facilities to
/// each witness, or between each two witnesses. Under a link (u, v) of length d, the trip from s to t is
/// min(D(s, t), D(s, u) + d + D(v, t), D(s, v) + d + D(u, t)), and a cluster's least distances bound that for a cell.
/// </summary>
internal sealed class TripBounds : ICellBounds
{
    private readonly Paths paths;
    private readonly Demand demand;
    private readonly WitnessRows rows;
    private readonly StopClusters clusters;
    private readonly List<Witness> witnesses = [];

    // Only for fixed facilities, and only for the diameter.
    private readonly Witness? facilities;
    private readonly double[] scratch = [];
    private readonly Site site;
    private readonly DiameterFinder? finder;

    // The longest first, and the one that gave the last bound.
    private Watched[] trips = [];
    private int decisive;
    private long cells;

    public TripBounds(Inquiry inquiry, WitnessRows rows)
    {
        this.rows = rows;
        paths = inquiry.Paths;
        demand = inquiry.Objective.Demand;
        clusters = inquiry.Allowed.Clusters;
        if (inquiry.Objective.Origin == TripOrigin.Facilities)
        {
            double[] distances = paths.From(inquiry.Objective.FacilitySources);
            facilities = new(-1, new Row(clusters.Tree, distances).Summarize());
            scratch = new double[paths.Count];
            site = inquiry.Baseline.Site;
            Learn([demand.Farthest(distances)]);
        }
        else
        {
            finder = new(paths.Network, demand);
            Learn(inquiry.Baseline.Details?.Witnesses ?? [.. inquiry.Baseline.Farthest]);
        }
    }

    public int Version { get; private set; }

    public double Floor(int a, int b, double length, double floor, double ceiling)
    {
        cells++;
        int index = 0;
        for (; index < trips.Length && trips[index].Length > floor && floor < ceiling; index++)
        {
            (Witness s, Witness t, double direct) = trips[index];
            (double sToA, double sToB) = s.To(a, b, cells);
            (double tToA, double tToB) = t.To(a, b, cells);
            double trip = MinNative(direct, length + MinNative(sToA + tToB, sToB + tToA));
            if (trip > floor)
                (floor, decisive) = (trip, index);
        }

        if (index > 0)
            trips[decisive].Start.LastUse = trips[decisive].End.LastUse = cells;
        paths.Effort.Spend(16 + index / 2);
        return floor;
    }

    public (Measurement Found, bool IsExact) Measure(Link link, double floor, double ceiling, bool mustBeExact)
    {
        double spoiled = floor + paths.Network.Tolerance / 8;

        // On a tree, one pass proves a diameter.
        if (finder is not null && demand.ServesEveryStop && paths is { Network: Tree tree, Links: [] })
        {
            paths.Effort.Spend(2 * paths.Count);
            double diameter = new LoopedTree(tree, link).Diameter();
            if (diameter <= spoiled)
                return (new(diameter, null, []), true);
        }

        Measurement found = finder is null
            ? FromFacilities(link)
            : Diameter(link, finder, mustBeExact ? ceiling : spoiled);
        if (found.Value > spoiled)
            Learn(found.Witnesses);
        return (found, finder?.IsProven ?? true);
    }

    private Measurement Diameter(Link link, DiameterFinder diameter, double enough)
    {
        Floor(clusters.Of(link.From), clusters.Of(link.To), link.Length, 0, PositiveInfinity);
        int[] hints = trips.Length == 0 ? [] : [trips[decisive].Start.Stop, trips[decisive].End.Stop];
        return rows.With(link, linked => diameter.Find(linked, hints, enough));
    }

    private Measurement FromFacilities(Link link)
    {
        facilities?.Row.Distances.CopyTo(scratch, 0);
        paths.With(link).Lower(scratch, []);
        int farthest = demand.Farthest(scratch);
        return new(scratch[farthest], site with { Radius = scratch[farthest] }, [farthest]);
    }

    /// <summary>
    /// Adds witnesses. When there are too many, the one that has gone longest without deciding a cell is dropped.
    /// </summary>
    private void Learn(int[] stops)
    {
        foreach (int stop in stops.Except([.. witnesses.Select(witness => witness.Stop)]))
        {
            if (witnesses.Count == rows.MostHeld)
            {
                Witness idle = witnesses
                    .Where(witness => !stops.Contains(witness.Stop))
                    .MinBy(witness => witness.LastUse)!;
                witnesses.Remove(idle);
                rows.Release(idle.Stop);
            }

            witnesses.Add(new(stop, rows.Hold(stop)) { LastUse = cells });
        }

        IEnumerable<Watched> all =
            from index in Enumerable.Range(0, witnesses.Count)
            from start in facilities is null ? witnesses.Take(index) : [facilities]
            select new Watched(start, witnesses[index], start.Row.Distances[witnesses[index].Stop]);
        trips = [.. all.OrderByDescending(trip => trip.Length)];
        decisive = 0;
        Version++;
    }

    private readonly record struct Watched(Witness Start, Witness End, double Length);

    private sealed class Witness(int stop, Row row)
    {
        private long cell;
        private (double A, double B) least;

        public int Stop => stop;

        public Row Row => row;

        public long LastUse { get; set; }

        /// <summary>The least distances to two clusters, which are looked up once for each cell.</summary>
        public (double A, double B) To(int a, int b, long number)
        {
            if (cell != number)
                (cell, least) = (number, (row[a].Low, row[b].Low));
            return least;
        }
    }
}
