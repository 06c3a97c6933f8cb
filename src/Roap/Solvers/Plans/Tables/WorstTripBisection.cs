namespace Roap;

/// <summary>
/// Plans and floors for a worst trip, by bisecting its value. To get below a target, links must cover every trip that
/// is now too long. An attempt finds such a cover, or proves that there is none, or does neither.
/// </summary>
/// <param name="groups">The links to choose from.</param>
/// <param name="demand">Whose trips count.</param>
/// <param name="allowance">What a plan may have.</param>
/// <param name="floor">A value that no plan beats. Attempts raise it.</param>
/// <param name="value">The value of the best plan. Attempts lower it.</param>
internal sealed class WorstTripBisection(
    LinkGroups groups,
    Demand demand,
    Allowance allowance,
    double floor,
    double value
)
{
    /// <summary>How often the range of the floor is halved, once the search for plans has ended.</summary>
    private const int RoundsForTheFloor = 8;

    // The least target that an attempt has failed to rule out. No higher one is worth trying for the floor.
    private double unprovable = double.PositiveInfinity;

    public IEnumerable<Advance> Run(int persistence)
    {
        for (double missed = floor; FloorIsBelow(value);)
        {
            double target = (missed + value) / 2;
            Advance advance = Attempt(target, persistence: 0);
            yield return advance;
            if (advance.Plan is null && FloorIsBelow(value))
            {
                // After a miss, it tries harder for any better plan. A miss there ends the search for plans.
                missed = target;
                yield return advance = Attempt(value, persistence);
                if (advance.Plan is null)
                    break;
            }

            // A plan below a target that was missed shows that the miss meant nothing.
            missed = missed < value ? Math.Max(missed, floor) : floor;
        }

        for (int round = 0; round < RoundsForTheFloor && FloorIsBelow(Math.Min(unprovable, value)); round++)
            yield return Attempt((floor + Math.Min(unprovable, value)) / 2, persistence: 0);
    }

    /// <summary>Scores 1 for a trip that is not really below a target. A limit has a tolerance of its own.</summary>
    private static Scoring Missing(double target) =>
        new(TripScore.Uncovered, Tolerance.Value.Below(Tolerance.Value.Below(target)));

    private bool FloorIsBelow(double other) => floor < Tolerance.Value.Below(other);

    private Advance Attempt(double target, int persistence)
    {
        var losses = new TripLosses(groups.Trips, stop => demand.IsServed(stop) ? 1 : 0, Missing(target));
        var search = new TableSearch(ceiling: 1, persistence, groups.Paths.Effort) { SeeksCover = true };
        (double leastUncovered, Arrival[]? cover) = search
            .Run(groups, losses, allowance)
            .FirstOrDefault(each => each.Plan is not null || each.Floor > 0);
        if (cover is not null)
            value = demand.Worst(groups.TripsUnder(cover));

        (double under, double over) = TripsAround(target);
        if (leastUncovered > 0)
            floor = Math.Min(value, Math.Max(target, over));
        else
            unprovable = Math.Min(unprovable, under);
        return new(floor, cover);
    }

    /// <summary>
    /// The nearest trips that any link gives on each side of a target. No plan's worst trip lies between them.
    /// </summary>
    private (double Under, double Over) TripsAround(double target)
    {
        if (!groups.First.All(each => each.Group.IsSingle))
            return (target, target);
        (double under, double over, double horizon) = (0, double.PositiveInfinity, Missing(target).Horizon);
        foreach (double[] some in groups.First.Select(each => each.Trips).Append(groups.Trips))
        {
            foreach (double trip in some)
                (under, over) =
                    trip > horizon ? (under, double.MinNative(over, trip)) : (double.MaxNative(under, trip), over);
        }
        return (under, over);
    }
}
