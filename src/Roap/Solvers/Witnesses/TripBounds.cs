using static System.Double;

namespace Roap;

/// <summary>
/// Bounds for the worst trip from fixed facilities, and for the diameter. A witness is one long trip, from the
/// facilities or from a stop s to a stop t. Under a link (u, v) of length d it is
/// min(D(s, t), D(s, u) + d + D(v, t), D(s, v) + d + D(u, t)), and a cluster's least distances bound that for a cell.
/// </summary>
internal sealed class TripBounds : ICellBounds
{
    private readonly Paths paths;
    private readonly Demand demand;
    private readonly WitnessRows rows;
    private readonly StopClusters clusters;

    // Only for fixed facilities, and only for the diameter.
    private readonly Row? facilities;
    private readonly double[] scratch = [];
    private readonly Site site;
    private readonly DiameterFinder? finder;

    // The one that last ruled out a cell comes first, and the last is dropped when there are too many.
    private readonly List<Witness> witnesses = [];

    public TripBounds(Inquiry inquiry, WitnessRows rows)
    {
        this.rows = rows;
        paths = inquiry.Paths;
        demand = inquiry.Objective.Demand;
        clusters = inquiry.Allowed.Clusters;
        if (inquiry.Objective.Origin == TripOrigin.Facilities)
        {
            facilities = new Row(clusters.Tree, paths.From(inquiry.Objective.FacilitySources)).Summarize();
            scratch = new double[paths.Count];
            site = inquiry.Baseline.Site;
            Learn([demand.Farthest(facilities.Distances)]);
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
        paths.Effort.Spend(4 + witnesses.Count);
        for (int index = 0; index < witnesses.Count; index++)
        {
            Witness witness = witnesses[index];
            if (witness.Length <= floor)
                continue;
            floor = MaxNative(floor, witness.Trip(a, b, length));
            if (floor < ceiling)
                continue;
            witnesses.RemoveAt(index);
            witnesses.Insert(0, witness);
            break;
        }

        return floor;
    }

    public (Measurement Found, bool IsExact) Measure(Link link, double floor, double ceiling, bool mustBeExact)
    {
        double spoiled = floor + paths.Network.Tolerance / 8;
        Measurement found = finder is null ? FromFacilities(link) : Diameter(link, finder, mustBeExact ? ceiling : spoiled);
        if (found.Value > spoiled)
            Learn(found.Witnesses);
        return (found, finder?.IsProven ?? true);
    }

    private Measurement Diameter(Link link, DiameterFinder diameter, double enough)
    {
        int a = clusters.Of(link.From);
        int b = clusters.Of(link.To);
        int[] hints = witnesses.MaxBy(witness => witness.Trip(a, b, link.Length))?.Stops ?? [];
        return rows.With(link, linked => diameter.Find(linked, hints, enough));
    }

    private Measurement FromFacilities(Link link)
    {
        facilities?.Distances.CopyTo(scratch, 0);
        paths.With(link).Lower(scratch, []);
        int farthest = demand.Farthest(scratch);
        return new(scratch[farthest], site with { Radius = scratch[farthest] }, [farthest]);
    }

    private void Learn(int[] stops)
    {
        while (witnesses.SelectMany(witness => witness.Stops).Union(stops).Count() > rows.MostHeld)
        {
            Array.ForEach(witnesses[^1].Stops, rows.Release);
            witnesses.RemoveAt(witnesses.Count - 1);
        }

        Row start = facilities ?? rows.Hold(stops[0]);
        witnesses.Insert(0, new(stops, start, rows.Hold(stops[^1]), start.Distances[stops[^1]]));
        Version++;
    }

    private sealed record Witness(int[] Stops, Row Start, Row End, double Length)
    {
        public double Trip(int a, int b, double link) =>
            MinNative(Length, link + MinNative(Start[a].Low + End[b].Low, Start[b].Low + End[a].Low));
    }
}
