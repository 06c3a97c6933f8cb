using System.Runtime.InteropServices;

namespace Roap.IO;

/// <summary>
/// Joins lines into a route or a tree: at the vertices they share, then across gaps between their ends.
/// </summary>
internal static class Joiner
{
    private const double LargestGap = 0.01;

    public static Course Join(
        Sketch sketch,
        List<Part> parts,
        bool allowGaps,
        List<string> warnings,
        CancellationToken cancellation
    )
    {
        // One line is a route as it stands, even where it touches or crosses itself.
        if (parts.Count == 1)
            return new Course(null, null, null);
        parts = WithoutCopies(sketch, parts, warnings);
        var places = Survey(sketch, parts);
        cancellation.ThrowIfCancellationRequested();

        // So are lines that follow on from each other, end to end, and only cross on the way.
        var graph = Connect(sketch, parts, places, endsOnly: false);
        if (
            graph is { Cycle: >= 0, Branch: >= 0, Doubled: < 0 }
            && Connect(sketch, parts, places, endsOnly: true) is { Pieces: 1, Branch: < 0 } chain
        )
        {
            warnings.Add(
                $"The route passes {sketch.Describe(graph.Branch)} more than once. No junction was made there."
            );
            return Walk(chain, sketch, parts, warnings);
        }

        if (graph is { Cycle: >= 0, Branch: < 0, Pieces: > 1 })
        {
            throw Misfit(
                $"The lines are in {Wording.Count(graph.Pieces)} separate pieces, and one is a cycle with "
                    + $"no end to join, through {sketch.Describe(graph.Cycle)}."
            );
        }

        if (graph is { Cycle: >= 0, Branch: >= 0 })
        {
            throw Misfit(
                $"The lines form a cycle, which closes at {sketch.Describe(graph.Cycle)}. A "
                    + "network must be a tree: remove a line, or cut one."
            );
        }

        if (graph.Pieces > 1)
            Bridge(graph, sketch, parts, allowGaps, warnings, cancellation);
        if (graph.Doubled >= 0)
            warnings.Add($"Some legs are drawn twice and count once, as at {sketch.Describe(graph.Doubled)}.");
        return Walk(graph, sketch, parts, warnings);
    }

    private static InputException Misfit(string message) => new(message) { Kind = Refusal.LinesDoNotJoin };

    private static Course Walk(LineGraph graph, Sketch sketch, List<Part> parts, List<string> warnings)
    {
        if (graph.Cycle >= 0)
            warnings.Add(
                "The lines close into a ring, "
                    + $"read as a route that starts and ends at {sketch.Describe(parts[0].Start)}."
            );
        return graph.Walk();
    }

    private static void Bridge(
        LineGraph graph,
        Sketch sketch,
        List<Part> parts,
        bool allowGaps,
        List<string> warnings,
        CancellationToken cancellation
    )
    {
        var miss = NearMiss.Describe(graph, sketch, parts);
        if (graph.Branch >= 0)
        {
            throw Misfit(
                $"The lines branch, but are in {Wording.Count(graph.Pieces)} separate pieces: nothing leads from "
                    + $"{sketch.Describe(parts[0].Start)} to {sketch.Describe(graph.Stranded())}. "
                    + (miss ?? "Lines join only where they share a vertex, so snap them together.")
            );
        }

        if (graph.Pieces > Limits.Pieces)
            throw Misfit(
                Limits
                    .Exceeded("The lines are in too many separate pieces", Limits.Pieces, "Snap them together.")
                    .Message
            );
        var gaps = Gaps.Close(graph, sketch, cancellation);
        var (from, to) = gaps.MaxBy(gap => sketch.Distance(gap.From, gap.To));
        var widest = sketch.Distance(from, to);
        var length =
            gaps.Sum(gap => sketch.Distance(gap.From, gap.To))
            + parts.Sum(part =>
                Enumerable.Range(part.Start, part.Count - 1).Sum(vertex => sketch.Distance(vertex, vertex + 1))
            );
        if (widest > LargestGap * length && !allowGaps)
        {
            throw Misfit(
                $"The lines are in {Wording.Count(gaps.Count + 1)} separate pieces, "
                    + $"with a gap of {sketch.Length(widest)} "
                    + $"from {sketch.Describe(from)} to {sketch.Describe(to)}. That is over 1% of the length, "
                    + $"{sketch.Length(length)}. {(miss is null ? "" : miss + " ")}Snap the lines together, or give "
                    + "--allow-gaps to make each gap a leg."
            );
        }

        sketch.WarnOfGaps(gaps, "between the route's parts", warnings);
        if (miss is not null)
            warnings.Add(miss);
    }

    private static LineGraph Connect(
        Sketch sketch,
        List<Part> parts,
        Dictionary<(double, double), Place> places,
        bool endsOnly
    )
    {
        // A junction is known by its first vertex; any other vertex stands for itself.
        var nodes = new int[sketch.Count];
        foreach (var part in parts)
        {
            for (var vertex = part.Start; vertex <= part.Last; vertex++)
            {
                var place = places[sketch.Key(vertex)];
                nodes[vertex] = place.IsShared && (place.HasEnd || !endsOnly) ? place.Vertex : vertex;
            }
        }

        return new LineGraph(parts, nodes);
    }

    private static Dictionary<(double, double), Place> Survey(Sketch sketch, List<Part> parts)
    {
        var places = new Dictionary<(double, double), Place>(sketch.Count);
        foreach (var part in parts)
        {
            for (var vertex = part.Start; vertex <= part.Last; vertex++)
            {
                ref var place = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    places,
                    sketch.Key(vertex),
                    out var known
                );
                if (!known)
                    place.Vertex = vertex;
                place.IsShared |= place.Vertex < part.Start;
                place.HasEnd |= vertex == part.Start || vertex == part.Last;
            }
        }

        return places;
    }

    // The same line twice, as a copy or for the way back, would otherwise close a ring of twice the length.
    private static List<Part> WithoutCopies(Sketch sketch, List<Part> parts, List<string> warnings)
    {
        bool Same(Part a, Part b) =>
            a.Count == b.Count
            && (
                Enumerable.Range(0, a.Count).All(i => sketch.Key(a.Start + i) == sketch.Key(b.Start + i))
                || Enumerable.Range(0, a.Count).All(i => sketch.Key(a.Start + i) == sketch.Key(b.Last - i))
            );
        int Hash(Part part) =>
            Enumerable
                .Range(part.Start, part.Count)
                .Aggregate(0, (sum, vertex) => sum + sketch.Key(vertex).GetHashCode());

        var seen = new HashSet<Part>(EqualityComparer<Part>.Create(Same, Hash));
        var kept = parts.ToLookup(seen.Add);
        if (kept[false].Any(part => part.Count > 1))
            warnings.Add(
                "Some lines are drawn twice and count once, "
                    + $"as from {sketch.Describe(kept[false].First(part => part.Count > 1).Start)}."
            );
        return [.. kept[true]];
    }

    /// <summary>What is known of all the vertices with the same coordinates.</summary>
    private struct Place
    {
        public int Vertex;
        public bool IsShared,
            HasEnd;
    }
}
