namespace Roap;

/// <summary>
/// Bounds for the radius, where the center is free. The witnesses are far stops, and a cell's bound is the least, over
/// all centers, of the longest trip to one of them: see <see cref="CenterSweep"/>.
/// </summary>
/// <param name="known">The witnesses, which it adds to.</param>
/// <param name="onlyAtTheLink">Whether only centers on a link, or at or beside its ends, count.</param>
internal sealed class CenterBounds(CenterWitnesses known, bool onlyAtTheLink) : ICellBounds
{
    public int Version => known.Version;

    /// <summary>Fewer sites, if any are found. They are worth finding once the effort is at so many steps.</summary>
    public (long Steps, Lazy<StopSet?> Sites)? FewerSites { get; init; }

    public double Floor(int a, int b, double trip, double floor, double ceiling) =>
        Sweep(a, b, trip, floor, ceiling).Floor;

    /// <summary>No radius is under half of a trip between two witnesses. That settles most cells.</summary>
    public double? RoughFloor(int a, int b, double trip, double ceiling)
    {
        known.Places.Effort.Spend(4 * known.Trips.Steps);
        return known.Trips.LongestBetweenWitnesses(a, b, trip) / 2;
    }

    public Measurement Measure(Link link, double floor, double ceiling, bool mustBeExact)
    {
        (int a, int b) = (known.Places.Clusters.Of(link.From), known.Places.Clusters.Of(link.To));
        int? suspect = onlyAtTheLink ? null : Sweep(a, b, link.Length, floor, ceiling).Center;

        // The bound may be low only because the way from a center to the link is not known. A search from the link's
        // end, which is needed anyway, settles that.
        double raised = !onlyAtTheLink && known.AddEndOf(link) ? Floor(a, b, link.Length, floor, ceiling) : floor;
        bool hasRisen = raised > Tolerance.Rounding.Above(floor);
        if (hasRisen && suspect is { } center)
            known.AddCenter(center);
        if (hasRisen && (raised >= ceiling || !mustBeExact))
            return new(raised, null, []) { IsProven = false };

        Measurement found = known.FindCenter(link, suspect, ceiling);
        if (found.Value > Tolerance.Rounding.Above(raised))
            known.AddWitnesses(found.Witnesses);
        return found;
    }

    private (double Floor, int? Center) Sweep(int a, int b, double trip, double floor, double ceiling)
    {
        StopSet? fewerSites = known.Places.Effort.Spent > FewerSites?.Steps ? FewerSites.Value.Sites.Value : null;
        known.Places.Effort.Spend(4 * known.Trips.Steps);
        CellTrips trips = known.Trips.Under(a, b, trip, stackalloc double[known.Trips.CellSize]);
        floor = double.MaxNative(floor, trips.LongestBetweenWitnesses() / 2);
        if (floor >= ceiling)
            return (floor, null);
        var sweep = new CenterSweep(known.Places, trips, floor, ceiling) { Sites = fewerSites ?? known.Places.Sites };
        return sweep.Run(onlyAtTheLink);
    }
}
