namespace Roap;

/// <summary>
/// Bounds for the radius, where the center is free. The witnesses are far stops, and a cell's bound is the least, over
/// all centers, of the longest trip to one of them: see <see cref="CenterSweep"/>. That needs the way from a center to the
/// link, which is known only where one of them has a row. So good centers and the near ends of good links are kept
/// too, as landmarks.
/// </summary>
internal sealed class CenterBounds : ICellBounds
{
    private readonly Paths paths;
    private readonly CenterFinder finder;
    private readonly WitnessRows rows;
    private readonly StopClusters clusters;
    private readonly CenterSweep sweep;
    private readonly double[] fromCenter;

    // The newest last. When there are too many, the oldest is dropped.
    private readonly List<(int Stop, Row Row)> witnesses = [];
    private readonly List<(int Stop, Row Row)> landmarks = [];

    public CenterBounds(Inquiry inquiry, WitnessRows rows)
    {
        this.rows = rows;
        paths = inquiry.Paths;
        finder = new(paths.Network, inquiry.Objective);
        clusters = inquiry.Allowed.Clusters;
        sweep = new(paths, clusters, inquiry.Objective.Origin == TripOrigin.Anywhere);
        Solution baseline = inquiry.Baseline;
        Learn(witnesses, baseline.Details?.Witnesses ?? finder.Find(paths, []).Witnesses);
        Learn(landmarks, [baseline.Center.From]);
        fromCenter = [.. landmarks[0].Row.Distances];
    }

    public int Version { get; private set; }

    public double Floor(int a, int b, double length, double floor, double ceiling) =>
        sweep.Floor(a, b, length, floor, ceiling);

    public double? RoughFloor(int a, int b, double length) => sweep.HalfOfATrip(a, b, length);

    public (Measurement Found, bool IsExact) Measure(Link link, double floor, double ceiling, bool mustBeExact)
    {
        // The bound may be low only because the ways to the link are not known. One search, needed anyway, settles that.
        double rounding = paths.Network.Tolerance / 8;
        if (Learn(landmarks, [fromCenter[link.From] <= fromCenter[link.To] ? link.From : link.To]))
        {
            double raised = Floor(clusters.Of(link.From), clusters.Of(link.To), link.Length, floor, ceiling);
            if (raised >= ceiling || (raised > floor + rounding && !mustBeExact))
                return (new(raised, null, []), false);
        }

        int[] hints = [.. witnesses.Select(witness => witness.Stop)];
        Measurement found = rows.With(link, linked => finder.Find(linked, hints, ceiling));
        if (found.Value > floor + rounding)
            Learn(witnesses, found.Witnesses);
        if (found.Value < ceiling && found.Site is { Center: { On: not CenterPlace.Link } center })
            Learn(landmarks, [center.From]);
        return (found, true);
    }

    /// <summary>Adds the stops that are new to a list, and tells whether there were any.</summary>
    private bool Learn(List<(int Stop, Row Row)> list, int[] stops)
    {
        int most = list == landmarks ? rows.MostHeld / 3 : rows.MostHeld - rows.MostHeld / 3;
        int[] added = [.. stops.Except(list.Select(each => each.Stop))];
        foreach (int stop in added)
        {
            if (list.Count == most)
            {
                rows.Release(list[0].Stop);
                list.RemoveAt(0);
            }

            list.Add((stop, rows.Hold(stop)));
        }

        if (added.Length == 0)
            return false;
        sweep.Use([.. witnesses], [.. landmarks.Select(each => each.Row)]);
        Version++;
        return true;
    }
}
