namespace Roap.IO;

/// <summary>Joins lines at the places that two or more of them share. A line does not join itself.</summary>
internal static class LineJoiner
{
    /// <param name="draft">The lines.</param>
    /// <param name="firsts">For each vertex, the first at its place.</param>
    public static LegGraph Join(Draft draft, int[] firsts)
    {
        var lines = draft.Lines!;
        var copies = Copies(draft, lines, firsts);
        List<Part> parts = [.. lines.Where(line => !copies[line.Start])];
        var isShared = new bool[firsts.Length];
        var hasEnd = new bool[firsts.Length];
        foreach (var part in parts)
        {
            for (var vertex = part.Start; vertex <= part.Last; vertex++)
                isShared[firsts[vertex]] |= firsts[vertex] < part.Start;
            hasEnd[firsts[part.Start]] = hasEnd[firsts[part.Last]] = true;
        }

        // The vertices of a copy go to those they repeat, for the sake of their names.
        int[] Leaders(bool endsOnly)
        {
            var leaders = (int[])firsts.Clone();
            foreach (var part in parts)
            {
                for (var vertex = part.Start; vertex <= part.Last; vertex++)
                {
                    if (!isShared[firsts[vertex]] || (endsOnly && !hasEnd[firsts[vertex]]))
                        leaders[vertex] = vertex;
                }
            }

            return leaders;
        }

        foreach (ref var leg in draft.Legs.All)
            leg.To = copies[leg.From] ? leg.From : leg.To;
        draft.Legs.RemoveVoid();

        // Joining changes the legs, so a second try needs its own.
        var leaders = Leaders(endsOnly: false);
        var spare = BranchOnlyOnTheWay(draft.Legs, leaders, hasEnd) ? draft with { Legs = draft.Legs.Copy() } : null;
        var graph = Connect(draft, leaders, out var repeated);
        if (repeated >= 0)
            draft.Warnings.Add(
                "drawn-twice",
                $"Some legs are drawn twice and count once, as at {graph.Locate(repeated):place}."
            );

        // Lines that follow on from each other, end to end, are a route even where they cross on the way.
        if (spare is not null && repeated < 0 && graph.Topology is { HasCycle: true, Pieces: 1 })
        {
            var chain = Connect(spare, Leaders(endsOnly: true), out _);
            if (chain.Topology is { Pieces: 1, Branch: < 0 })
                graph = chain;
        }

        if (graph.Topology is { HasCycle: true, Branch: < 0, Pieces: 1 })
            OpenRing(graph);
        return graph;
    }

    // Whether three or more legs would meet somewhere, but never where a line ends.
    private static bool BranchOnlyOnTheWay(LegList legs, int[] leaders, bool[] hasEnd)
    {
        var degrees = new int[leaders.Length];
        foreach (ref var leg in legs.All)
        {
            var (from, to) = (leaders[leg.From], leaders[leg.To]);
            if (from != to)
                (degrees[from], degrees[to]) = (degrees[from] + 1, degrees[to] + 1);
        }

        var branches = Enumerable.Range(0, leaders.Length).Where(vertex => degrees[vertex] > 2);
        return branches.Any() && !branches.Any(vertex => hasEnd[vertex]);
    }

    private static LegGraph Connect(Draft draft, int[] leaders, out int repeated)
    {
        var graph = new LegGraph(draft);
        graph.Merge(leaders);
        repeated = RepeatedLegs.Remove(graph);
        return graph;
    }

    // The first stop comes again as the last.
    private static void OpenRing(LegGraph graph)
    {
        var last = graph.AddStop(0, graph.Space.Interpolate(0, 0, 0), isCopy: true);
        ref var closing = ref graph.Legs[graph.Legs.ByStop(graph.Count).At(0)[1]];
        closing = closing.From == 0 ? closing with { From = last } : closing with { To = last };
        graph.Changed();
    }

    // The same line twice, as a copy or for the way back, would otherwise close a ring of twice the length. This
    // marks the vertices of each such line.
    private static bool[] Copies(Draft draft, IReadOnlyList<Part> lines, int[] firsts)
    {
        bool Same(Part a, Part b) =>
            a.Count == b.Count
            && (
                firsts.AsSpan(a.Start, a.Count).SequenceEqual(firsts.AsSpan(b.Start, b.Count))
                || Enumerable.Range(0, a.Count).All(i => firsts[a.Start + i] == firsts[b.Last - i])
            );
        int Hash(Part part)
        {
            var sum = 0;
            foreach (var first in firsts.AsSpan(part.Start, part.Count))
                sum += HashCode.Combine(first);
            return sum;
        }

        var seen = new HashSet<Part>(lines.Count, EqualityComparer<Part>.Create(Same, Hash));
        List<Part> copies = [.. lines.Where(line => !seen.Add(line))];
        if (copies.Find(copy => copy.Count > 1) is { Count: > 1 } example)
            draft.Warnings.Add(
                "drawn-twice",
                $"Some lines are drawn twice and count once, as from {draft.Locate(example.Start):place}."
            );
        var marks = new bool[firsts.Length];
        copies.ForEach(copy => marks.AsSpan(copy.Start, copy.Count).Fill(true));
        return marks;
    }
}
