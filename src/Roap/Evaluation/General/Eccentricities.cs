namespace Roap;

internal static class Eccentricities
{
    /// <summary>
    /// Every stop's longest trip to a stop with people, in any network. A search from x settles each stop whose longest
    /// trip passes x, so the most central of those left is taken next. Roads take about √n searches.
    /// </summary>
    public static double[] Of(Paths paths, Demand demand)
    {
        double rounding = paths.Network.Tolerance / 8;
        var floors = new double[paths.Count];
        var row = new double[paths.Count];
        var farRow = new double[paths.Count];
        var chains = new ChainWatch(demand);
        HashSet<int> probed = [];
        List<int> open = [.. Enumerable.Range(0, paths.Count)];
        while (open.Count > 0)
        {
            int next = open.MinBy(stop => floors[stop]);
            paths.From(next, row);
            int farthest = demand.Farthest(row);
            double reach = row[farthest];
            floors[next] = Math.Max(floors[next], reach);
            if (probed.Add(farthest))
            {
                paths.From(farthest, farRow);
                floors.RaiseTo(farRow);
            }

            ChainProfile? chain = chains.Note(paths, next);
            for (int k = 0; k < chain?.Stops.Count; k++)
            {
                floors[chain.Stops[k]] = chain.At(k);
                row[chain.Stops[k]] = double.NegativeInfinity;
            }

            open.RemoveAll(stop => row[stop] + reach <= floors[stop] + rounding);
        }

        return floors;
    }
}
