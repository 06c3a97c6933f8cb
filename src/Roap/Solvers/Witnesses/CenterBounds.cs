namespace Roap;

/// <summary>
/// Bounds for the radius, where the center is free. The witnesses are far stops, and a cell's bound is the least, over
/// all centers, of the longest trip to one of them: see <see cref="CenterSweep"/>. That needs the way from a center to the
/// link, which is known only for centers that have a row. So the rows of good centers are kept too, as landmarks.
/// </summary>
internal sealed class CenterBounds : ICellBounds
{
    private readonly Paths paths;
    private readonly Objective objective;
    private readonly WitnessRows rows;
    private readonly StopClusters clusters;
    private readonly CenterSweep sweep;

    // The newest last. When there are too many, the oldest is dropped.
    private readonly List<(int Stop, Row Row)> witnesses = [];
    private readonly List<(int Stop, Row Row)> landmarks = [];

    public CenterBounds(Inquiry inquiry, WitnessRows rows)
    {
        this.rows = rows;
        paths = inquiry.Paths;
        objective = inquiry.Objective;
        clusters = inquiry.Allowed.Clusters;
        sweep = new(paths, clusters, objective.Origin == TripOrigin.Anywhere);
        Solution baseline = inquiry.Baseline;
        Learn(witnesses, baseline.Details?.Witnesses ?? [.. baseline.Farthest.Take(2)]);
        Learn(landmarks, [baseline.Center.From]);
    }

    public int Version { get; private set; }

    public double Floor(int a, int b, double length, double floor, double ceiling) =>
        sweep.Floor(a, b, length, floor, ceiling).Radius;

    public double Value(Link link, double floor, double ceiling)
    {
        // The bound may be low only because the best center's way to the link is not known. One search settles that.
        int a = clusters.Of(link.From);
        int b = clusters.Of(link.To);
        if (Learn(landmarks, sweep.Floor(a, b, link.Length, 0, ceiling).Stops()))
            floor = Math.Max(floor, Floor(a, b, link.Length, floor, ceiling));
        if (floor >= ceiling)
            return floor;

        int[] hints = [.. witnesses.Select(witness => witness.Stop)];
        Measurement found = rows.With(link, linked => CenterFinder.Find(linked, objective, hints, ceiling));
        if (found.Value > floor + paths.Network.Tolerance / 8)
            Learn(witnesses, found.Witnesses);
        return found.Value;
    }

    /// <summary>Adds the stops that are new to a list, and tells whether there were any.</summary>
    private bool Learn(List<(int Stop, Row Row)> list, int[] stops)
    {
        int most = list == landmarks ? rows.MostHeld / 4 : rows.MostHeld - rows.MostHeld / 4;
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
