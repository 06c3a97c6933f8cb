namespace Roap.Reports;

/// <summary>Cuts a network into few long lines, for drawing.</summary>
internal static class Trails
{
    private const int MostPaired = 8;

    /// <summary>
    /// Sequences of stops that pass along every leg once, the longest first. A route is one, and a tree has one for
    /// each of its <see cref="Branches"/>. In a graph they run as straight as they can through junctions, as streets
    /// do, so a grid has one for each row and column. O(n log n).
    /// </summary>
    public static IEnumerable<int[]> Of(Network network)
    {
        if (network is Graph)
            return ThroughJunctions(network).OrderByDescending(trail => trail.Length).Select(trail => trail.Stops);
        Branches branches = new(network);
        return branches.Heads.Select(head => branches.Stops(head).ToArray());
    }

    // Leg k has two ends: 2k at its From, and 2k + 1 at its To. A trail that arrives by an end leaves by its partner.
    private static List<(int[] Stops, double Length)> ThroughJunctions(Network network)
    {
        int[] stopOf = new int[2 * network.LegCount];
        for (int leg = 0; leg < network.LegCount; leg++)
            (stopOf[2 * leg], stopOf[2 * leg + 1], _) = network.LegAt(leg);
        int[] partner = Partners(network, stopOf);

        // Open trails start at ends with no partner. The legs that are left then lie on closed ones.
        List<(int[], double)> trails = [];
        bool[] used = new bool[network.LegCount];
        for (int turn = 0; turn < 2 * stopOf.Length; turn++)
        {
            int first = turn % stopOf.Length;
            if (used[first / 2] || (turn == first && partner[first] >= 0))
                continue;
            List<int> stops = [stopOf[first]];
            double length = 0;
            for (int end = first; end >= 0 && !used[end / 2]; end = partner[end ^ 1])
            {
                used[end / 2] = true;
                stops.Add(stopOf[end ^ 1]);
                length += network.LegAt(end / 2).Length;
            }

            trails.Add(([.. stops], length));
        }

        return trails;
    }

    /// <summary>Pairs off the ends at each stop, the most nearly opposite first. One left over gets -1.</summary>
    private static int[] Partners(Network network, int[] stopOf)
    {
        int[] partner = new int[stopOf.Length],
            nextEnd = new int[stopOf.Length],
            firstEnd = new int[network.Count];
        Array.Fill(partner, -1);
        Array.Fill(firstEnd, -1);
        for (int end = 0; end < stopOf.Length; end++)
        {
            nextEnd[end] = firstEnd[stopOf[end]];
            firstEnd[stopOf[end]] = end;
        }

        List<int> open = [];
        for (int stop = 0; stop < network.Count; stop++)
        {
            open.Clear();
            for (int end = firstEnd[stop]; end >= 0; end = nextEnd[end])
                open.Add(end);
            while (open.Count >= 2)
            {
                var (i, j) =
                    open.Count is > 2 and <= MostPaired && network.Space.Dimensions >= 2
                        ? MostOpposite([.. open.Select(end => Heading(network.Space, stopOf[end], stopOf[end ^ 1]))])
                        : (open.Count - 2, open.Count - 1);
                partner[open[i]] = open[j];
                partner[open[j]] = open[i];
                open.RemoveAt(j);
                open.RemoveAt(i);
            }
        }

        return partner;
    }

    private static (int First, int Second) MostOpposite(Point[] headings)
    {
        (int First, int Second) best = (0, 1);
        for (int j = 2; j < headings.Length; j++)
        {
            for (int i = 0; i < j; i++)
            {
                if (headings[i].Dot(headings[j]) < headings[best.First].Dot(headings[best.Second]))
                    best = (i, j);
            }
        }

        return best;
    }

    private static Point Heading(Space space, int from, int to)
    {
        double Step(int axis) => space.Coordinate(to, axis) - space.Coordinate(from, axis);
        Point step = new(Step(0) * (space.IsGeographic ? double.CosPi(space.Coordinate(from, 1) / 180) : 1), Step(1));
        return step.Length > 0 ? step * (1 / step.Length) : step;
    }
}
