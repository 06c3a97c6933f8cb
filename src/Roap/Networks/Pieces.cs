namespace Roap;

/// <summary>Finds the sets of stops that can all reach each other, by Kosaraju's two passes, in O(n + m).</summary>
internal static class Pieces
{
    /// <summary>
    /// Each stop's piece. The piece with the most stops is 0, and among equals the first stop decides.
    /// </summary>
    public static int[] Find(Adjacency adjacency)
    {
        var pieces = new int[adjacency.Stops];
        Array.Fill(pieces, -1);
        List<(int Size, int First)> found = [];
        var pending = new Stack<int>();

        // Of the stops that are left, the one finished last is reached from its own piece alone.
        foreach (
            int root in adjacency.Trips is null ? Enumerable.Range(0, pieces.Length) : LastFinishedFirst(adjacency)
        )
        {
            if (pieces[root] >= 0)
                continue;
            (int size, int first) = (0, root);
            pieces[root] = found.Count;
            for (pending.Push(root); pending.TryPop(out int stop); size++)
            {
                first = Math.Min(first, stop);
                foreach (int leg in adjacency.At(stop))
                {
                    int earlier = adjacency.Legs[leg].Other(stop);
                    if (pieces[earlier] >= 0 || double.IsInfinity(adjacency.TripsFrom(stop, leg).Backward))
                        continue;
                    pieces[earlier] = found.Count;
                    pending.Push(earlier);
                }
            }
            found.Add((size, first));
        }

        var ranks = new int[found.Count];
        int rank = 0;
        foreach (int piece in Enumerable.Range(0, found.Count).OrderBy(each => (-found[each].Size, found[each].First)))
            ranks[piece] = rank++;
        return Array.ConvertAll(pieces, piece => ranks[piece]);
    }

    /// <summary>The refusal of a network in which no trip leads from one stop to another.</summary>
    public static NetworkException Refusal(int from, int to) =>
        new(
            $"The network is in several pieces: no legs lead from {new StopNumber(from)} to {new StopNumber(to)}. "
                + $"Join the pieces, or keep one."
        );

    /// <summary>The stops as a depth-first search along the legs finishes them, in reverse.</summary>
    private static Stack<int> LastFinishedFirst(Adjacency adjacency)
    {
        var finished = new Stack<int>(adjacency.Stops);
        var isSeen = new bool[adjacency.Stops];
        var way = new Stack<(int Stop, int LegsTried)>();
        for (int root = 0; root >= 0 && root < isSeen.Length; root = Array.IndexOf(isSeen, false, root))
        {
            isSeen[root] = true;
            for (way.Push((root, 0)); way.TryPop(out (int Stop, int LegsTried) at);)
            {
                if (at.LegsTried == adjacency.At(at.Stop).Length)
                {
                    finished.Push(at.Stop);
                    continue;
                }
                way.Push((at.Stop, at.LegsTried + 1));
                int leg = adjacency.At(at.Stop)[at.LegsTried];
                int next = adjacency.Legs[leg].Other(at.Stop);
                if (isSeen[next] || double.IsInfinity(adjacency.TripsFrom(at.Stop, leg).Forward))
                    continue;
                isSeen[next] = true;
                way.Push((next, 0));
            }
        }
        return finished;
    }
}
