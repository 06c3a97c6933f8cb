namespace Roap;

/// <summary>
/// Bounds for the radius, where the center is free. The witnesses are far stops, and a cell's bound is the least, over
/// all centers, of the longest trip to one of them: see <see cref="CenterSweep"/>. That needs the way from a center to
/// the link, which is known only where one of the two has a row. So some centers and ends of links are kept too, as
/// landmarks.
/// </summary>
internal sealed class CenterBounds : ICellBounds
{
    private readonly double rounding;
    private readonly WitnessRows rows;
    private readonly StopClusters clusters;
    private readonly CenterFinder finder;
    private readonly CenterSweep sweep;
    private readonly Row firstCenter;
    private readonly HeldRows witnesses;
    private readonly HeldRows centers;
    private readonly HeldRows ends;

    public CenterBounds(Inquiry inquiry, WitnessRows rows)
    {
        this.rows = rows;
        rounding = inquiry.Network.Tolerance / 8;
        clusters = inquiry.Allowed.Clusters;
        finder = new(inquiry.Network, inquiry.Objective);
        sweep = new(inquiry.Paths, clusters, inquiry.Objective.Origin == TripOrigin.Anywhere);
        firstCenter = rows.Hold(inquiry.Baseline.Center.From);
        witnesses = new(rows, rows.MostHeld * 5 / 8);
        ends = new(rows, Math.Max(1, rows.MostHeld / 8 - 1));
        centers = new(rows, rows.MostHeld / 4);
        Learn(witnesses, inquiry.Baseline.Details?.Witnesses ?? finder.Find(inquiry.Paths, []).Witnesses);
    }

    public int Version { get; private set; }

    /// <summary>Whether only centers on a link, or at or beside its ends, count.</summary>
    public bool KeepsCentersAtTheLink { get; set; }

    public double Floor(int a, int b, double length, double floor, double ceiling) =>
        sweep.Floor(a, b, length, floor, ceiling, KeepsCentersAtTheLink);

    public double? RoughFloor(int a, int b, double length) => sweep.HalfOfATrip(a, b, length);

    public (Measurement Found, bool IsExact) Measure(Link link, double floor, double ceiling, bool mustBeExact)
    {
        // The bound may be low only because the ways to the link are not known. One search, needed anyway, settles
        // that.
        double Bound() => Floor(clusters.Of(link.From), clusters.Of(link.To), link.Length, floor, ceiling);
        Bound();
        int? suspect = sweep.BestStop;
        bool fromIsNear = firstCenter.Distances[link.From] <= firstCenter.Distances[link.To];
        double raised = Learn(ends, [fromIsNear ? link.From : link.To]) ? Bound() : floor;
        if (raised > floor + rounding && suspect is { } center)
            Learn(centers, [center]);
        bool isRuledOut = raised >= ceiling && !KeepsCentersAtTheLink;
        if (isRuledOut || (raised > floor + rounding && !mustBeExact))
            return (new(raised, null, []), false);

        int[] hints = [.. witnesses.All.Select(witness => witness.Stop)];
        Measurement found = rows.With(link, linked => finder.Find(linked, hints, ceiling));
        if (found.Value > raised + rounding)
            Learn(witnesses, found.Witnesses);
        return (found, true);
    }

    /// <summary>Holds the stops that are new, and tells whether there were any.</summary>
    private bool Learn(HeldRows held, int[] stops)
    {
        if (!held.Add(stops))
            return false;
        sweep.Use([.. witnesses.All], [firstCenter, .. centers.All.Concat(ends.All).Select(each => each.Row)]);
        Version++;
        return true;
    }

    /// <summary>The rows of the last so many stops.</summary>
    private sealed class HeldRows(WitnessRows rows, int most)
    {
        public Queue<(int Stop, Row Row)> All { get; } = new();

        public bool Add(int[] stops)
        {
            int[] added = [.. stops.Except(All.Select(each => each.Stop))];
            foreach (int stop in added)
            {
                if (All.Count == most)
                    rows.Release(All.Dequeue().Stop);
                All.Enqueue((stop, rows.Hold(stop)));
            }

            return added.Length > 0;
        }
    }
}
