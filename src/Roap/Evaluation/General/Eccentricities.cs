using System.Runtime.InteropServices;

namespace Roap;

internal static class Eccentricities
{
    /// <summary>
    /// Every stop's longest trip to a stop where trips end, in any network. Searches from far stops give each start a
    /// floor. A search from any x shows that no trip is longer than its way through x, which closes the starts from
    /// which no open goal can be past the floor, and the goals that can be past no open start's. Roads take some
    /// hundred searches.
    /// </summary>
    public static double[] Of(Paths paths, Objective objective)
    {
        Demand ends = objective.DestinationDemand;
        var floors = new double[paths.Count];
        var outward = new double[paths.Count];
        double[] inward = paths.Network.IsDirected ? new double[paths.Count] : outward;
        var chains = new ChainWatch(ends);
        List<int> starts = [.. Enumerable.Range(0, paths.Count)];
        List<int> goals = [.. ends.Served(paths.Count)];

        // The outermost goal raises floors, and the innermost goal and start close the most.
        const int Outermost = 1, Innermost = -1;
        (List<int> Stops, int Sign)[] turns =
            [(goals, Outermost), (goals, Innermost), (starts, Innermost), (goals, Innermost)];
        for (int round = 0; starts.Count > 0 && goals.Count > 0; round++)
        {
            (List<int> among, int sign) = turns[round % turns.Length];
            int next = floors.Greatest(CollectionsMarshal.AsSpan(among), sign);
            paths.From(next, outward);
            if (inward != outward)
                paths.Reversed().From(next, inward);
            if (ends.IsServed(next))
                floors.RaiseTo(inward);
            double reach = outward[outward.Greatest(CollectionsMarshal.AsSpan(goals))];
            floors[next] = Math.Max(floors[next], reach);

            double room = double.PositiveInfinity;
            foreach (int start in starts)
                room = double.MinNative(room, Tolerance.Rounding.Above(floors[start]) - inward[start]);
            goals.RemoveAll(goal => outward[goal] <= room);
            ChainProfile? chain = chains.Note(paths, next, reach);
            for (int k = 0; k < chain?.Stops.Count; k++)
            {
                floors[chain.Stops[k]] = chain.At(k);
                inward[chain.Stops[k]] = double.NegativeInfinity;
            }
            starts.RemoveAll(start => inward[start] + reach <= Tolerance.Rounding.Above(floors[start]));
        }
        return floors;
    }
}
