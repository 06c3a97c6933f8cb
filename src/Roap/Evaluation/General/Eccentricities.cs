namespace Roap;

internal static class Eccentricities
{
    /// <summary>
    /// Every stop's longest trip to a stop with people, in any network. Searches from far stops give each start a
    /// floor. A search from any x shows that no trip is longer than its way through x, which closes the starts from
    /// which no open goal can be past the floor, and the goals that can be past no open start's. Roads take some
    /// hundred searches.
    /// </summary>
    public static double[] Of(Paths paths, Demand demand)
    {
        double rounding = paths.Network.Tolerance / 8;
        var floors = new double[paths.Count];
        var row = new double[paths.Count];
        var chains = new ChainWatch(demand);
        List<int> starts = [.. Enumerable.Range(0, paths.Count)];
        List<int> goals = [.. demand.Served(paths.Count)];
        for (int round = 0; starts.Count > 0 && goals.Count > 0; round++)
        {
            // The outermost goal raises floors, and the innermost goal and start close the most.
            int next = (round % 4) switch
            {
                0 => Pick(goals, floors, 1),
                2 => Pick(starts, floors, -1),
                _ => Pick(goals, floors, -1),
            };
            paths.From(next, row);
            if (demand.IsServed(next))
                floors.RaiseTo(row);
            double reach = row[Pick(goals, row, 1)];
            floors[next] = Math.Max(floors[next], reach);

            double room = double.PositiveInfinity;
            foreach (int start in starts)
                room = double.MinNative(room, floors[start] - row[start]);
            goals.RemoveAll(goal => row[goal] <= room + rounding);

            ChainProfile? chain = chains.Note(paths, next);
            for (int k = 0; k < chain?.Stops.Count; k++)
            {
                floors[chain.Stops[k]] = chain.At(k);
                row[chain.Stops[k]] = double.NegativeInfinity;
            }

            starts.RemoveAll(start => row[start] + reach <= floors[start] + rounding);
        }

        return floors;
    }

    /// <summary>The first of some stops whose value, times a sign, is greatest.</summary>
    private static int Pick(List<int> stops, double[] values, int sign)
    {
        int best = stops[0];
        foreach (int stop in stops)
        {
            if (sign * values[stop] > sign * values[best])
                best = stop;
        }

        return best;
    }
}
