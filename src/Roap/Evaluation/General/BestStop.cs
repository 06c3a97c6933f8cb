namespace Roap;

/// <summary>
/// The stop for a facility that gives the least sum of scores, in any network and O(n) memory. Moving the facility
/// shortens no trip by more than the way moved, so one search rules out the stops around it that cannot make up the
/// difference. Roads take about √n searches.
/// </summary>
internal static class BestStop
{
    public static Measurement Find(Paths paths, Objective objective, TimeSpan? patience)
    {
        paths = paths.ForSearches(2 * (int)Math.Sqrt(paths.Count)) with { Horizon = double.PositiveInfinity };
        var floors = new double[paths.Count];
        var row = new double[paths.Count];
        objective.ClearFloors(floors);
        bool isMutual = !paths.Network.IsDirected && double.IsInfinity(objective.Scoring.Horizon);
        var best = new Measurement(double.PositiveInfinity, null, []);
        for (int stop; floors[stop = floors.IndexOfMin()] < Tolerance.Rounding.Below(best.Value);)
        {
            if (best.Site is not null && paths.Effort.Elapsed > patience)
                return best with { IsProven = false };
            paths.From(stop, row);
            double value = floors[stop] = objective.ValueOf(row);
            if (value < Tolerance.Rounding.Below(best.Value))
                best = new(value, new(Center.AtStop(paths.Network.Space, stop), objective.Demand.Worst(row)), []);
            RaiseFloors(floors, row, objective);

            // A mean from far away is at least the way here, less the mean from here.
            if (isMutual)
                floors.RaiseTo(row, Tolerance.Rounding.Below(1), -value);
        }
        return best;
    }

    /// <summary>
    /// Raises each stop's floor to what the trips from one facility would score, if each were shorter by the way from
    /// there to that stop.
    /// </summary>
    public static void RaiseFloors(double[] floors, double[] trips, Objective objective)
    {
        if (objective.Scoring.FollowsTrip)
        {
            floors.RaiseTo(trips, -Tolerance.Rounding.Above(1), objective.ValueOf(trips));
            return;
        }

        // The trips in order, and the weight of each with all that come after it.
        int[] stops = objective.Demand.Served(trips.Length);
        double[] sorted = Array.ConvertAll(stops, stop => trips[stop]);
        Array.Sort(sorted, stops);
        var beyond = new double[stops.Length + 1];
        for (int index = stops.Length - 1; index >= 0; index--)
            beyond[index] = beyond[index + 1] + objective.Demand.WeightOf(stops[index]);
        for (int stop = 0; stop < trips.Length; stop++)
        {
            double reach = Math.Min(Tolerance.Value.Above(objective.Scoring.Horizon + trips[stop]), double.MaxValue);
            if (double.IsFinite(trips[stop]))
                floors[stop] = Math.Max(
                    floors[stop],
                    beyond[Bisect.First(new Exceeds(sorted, reach), 0, stops.Length - 1)]
                );
        }
    }
}
