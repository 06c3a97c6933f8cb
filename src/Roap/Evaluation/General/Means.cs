namespace Roap;

/// <summary>Mean trips in any network, in O(n) memory.</summary>
internal static class Means
{
    /// <summary>
    /// The stop with the least mean trip. A mean changes by at most the way moved, so one search rules out the stops
    /// around it that cannot make up the difference. Roads take about √n searches.
    /// </summary>
    public static Measurement BestStop(Paths paths, Demand demand)
    {
        double rounding = paths.Network.Tolerance / 8;
        var floors = new double[paths.Count];
        var row = new double[paths.Count];
        var best = new Measurement(double.PositiveInfinity, null, []);
        for (int stop = 0; floors[stop] < best.Value - rounding; stop = floors.IndexOfMin())
        {
            paths.From(stop, row);
            double mean = demand.Mean(row);
            if (mean < best.Value - rounding)
                best = new(mean, new(Center.AtStop(paths.Network.Space, stop), demand.Worst(row)), []);
            floors.RaiseTo(row, -1, mean);
            floors.RaiseTo(row, 1, -mean);
        }

        return best;
    }

    /// <summary>The mean trip between two different stops, by a search from each that has people.</summary>
    public static Measurement BetweenStops(Paths paths, Demand demand)
    {
        var row = new double[paths.Count];
        double sum = 0;
        foreach (int stop in demand.Served(paths.Count))
        {
            paths.From(stop, row);
            sum += demand.ShareOf(stop, paths.Count) * demand.Mean(row);
        }

        return new(sum / demand.PairShares(paths.Count), null, []);
    }

    /// <summary>Each stop's mean trip to the people at the other stops.</summary>
    public static double[] FromEachStop(Paths paths, Demand demand)
    {
        var row = new double[paths.Count];
        var sums = new double[paths.Count];
        var others = new double[paths.Count];
        foreach (int goal in demand.Served(paths.Count))
        {
            paths.From(goal, row);
            double share = demand.ShareOf(goal, paths.Count);
            for (int stop = 0; stop < row.Length; stop++)
            {
                sums[stop] += share * row[stop];
                others[stop] += stop == goal ? 0 : share;
            }
        }

        return [.. sums.Zip(others, (sum, share) => sum / share)];
    }
}
