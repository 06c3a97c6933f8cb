namespace Roap.IO;

/// <summary>The levels of the vertices of lines, by which an overpass is told from a junction.</summary>
/// <param name="ByVertex">Each vertex's level; 0 is the ground.</param>
/// <param name="Column">The property that states them.</param>
/// <param name="AreOfEnds">
/// Whether the file gives each end its level, and so says where lines join. With one level for a whole line, steps may
/// well join a bridge.
/// </param>
internal sealed record Levels(int[] ByVertex, string Column, bool AreOfEnds)
{
    /// <summary>Two legs run on through a place if the cosine of the angle between them is less than this.</summary>
    private const double OnwardCosine = -0.5;

    /// <summary>
    /// Warns of places that lines pass through at several levels, and parts these if that is certain.
    /// </summary>
    /// <param name="draft">The lines, with their legs.</param>
    /// <param name="firsts">For each vertex, the first that it is one stop with.</param>
    public void PartOverpasses(Draft draft, int[] firsts)
    {
        var all = Enumerable.Range(0, firsts.Length);
        var mixed = all.Where(vertex => ByVertex[vertex] != ByVertex[firsts[vertex]])
            .Select(k => firsts[k])
            .ToHashSet();
        var adjacency = draft.Legs.ByStop(firsts.Length);
        List<int> overpasses = [];
        foreach (var place in all.Where(vertex => mixed.Contains(firsts[vertex])).ToLookup(vertex => firsts[vertex]))
        {
            var onward = place
                .GroupBy(vertex => ByVertex[vertex])
                .Where(level => RunsOn(draft, adjacency, level))
                .ToList();
            if (onward.Count > 1)
                overpasses.Add(place.Key);
            if (onward.Count < 2 || !AreOfEnds)
                continue;

            // A line that only ends here joins the first of those that run on.
            var parted = onward.Skip(1).Select(level => level.Key).ToHashSet();
            foreach (
                var set in place.GroupBy(vertex => parted.Contains(ByVertex[vertex]) ? ByVertex[vertex] : onward[0].Key)
            )
                set.ToList().ForEach(vertex => firsts[vertex] = set.First());
        }

        if (overpasses.Count == 0)
            return;
        Message outcome = AreOfEnds
            ? (Message)$"They were kept apart. If they do meet, give {Option.Junctions}."
            : $"They were joined, as they share a vertex. At an overpass, give them none in common.";
        draft.Warnings.Add(
            AreOfEnds ? "levels-apart" : "levels-joined",
            $"By {Wording.Quote(Column)}, lines cross at different levels in "
                + $"{Wording.Count(overpasses.Count, "place")}, first at {draft.Locate(overpasses[0]):place}. "
                + $"{outcome}"
        );
    }

    private static bool RunsOn(Draft draft, Incidence<DraftLeg> adjacency, IEnumerable<int> vertices)
    {
        // More lines than this at one place and level are no overpass, and would make the test quadratic.
        const int MostLines = 16;
        List<SpacePoint> steps = [];
        foreach (var vertex in vertices.Take(MostLines))
        {
            foreach (var leg in adjacency.At(vertex))
                steps.Add(
                    SpacePoint.Of(draft.Space, draft.Legs[leg].Other(vertex)) - SpacePoint.Of(draft.Space, vertex)
                );
        }

        return steps.Exists(a => steps.Exists(b => a.Dot(b) < OnwardCosine * Math.Sqrt(a.Dot(a) * b.Dot(b))));
    }
}
