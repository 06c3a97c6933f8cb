namespace Roap;

/// <summary>
/// The stops at or beside which a center may reach a value under some link, where a link's start can move to the center
/// at no loss: a center that reaches the value with a link from u to v does so with the link from itself to v. So it is
/// enough to try each stop with the links that start there.
/// </summary>
/// <param name="known">The witnesses.</param>
/// <param name="allowed">The links.</param>
/// <param name="ceiling">What a radius must be below.</param>
internal sealed class TyingCenters(WitnessTrips known, AllowedLinks allowed, double ceiling)
{
    /// <summary>Where more tie, as on an even grid, a sweep meets few others, so a list saves nothing.</summary>
    private const int MostUseful = 8;

    private readonly StopClusters clusters = allowed.Clusters;
    private readonly HashSet<int> found = [];

    /// <summary>
    /// The stops, or null if they are many. A center on an edge counts with both ends, so neighbors are given too.
    /// </summary>
    public StopSet? Find()
    {
        Visit(BoxTree.Root, BoxTree.Root);
        if (found.Count > MostUseful)
            return null;
        HashSet<int> stops = [.. found.Select(clusters.Stop)];
        foreach (Leg edge in known.Places.Edges?.Legs ?? [])
        {
            if (found.Contains(clusters.Of(edge.From)) || found.Contains(clusters.Of(edge.To)))
                stops.UnionWith([edge.From, edge.To]);
        }
        return new(clusters, stops);
    }

    private void Visit(int centers, int ends)
    {
        if (found.Count > MostUseful || found.Contains(centers) || Floor(centers, ends) >= ceiling)
            return;
        bool splitsEnds =
            !BoxTree.IsSingle(ends) && (BoxTree.IsSingle(centers) || clusters.Size(ends) > clusters.Size(centers));
        if (!splitsEnds && BoxTree.IsSingle(centers))
        {
            found.Add(centers);
            return;
        }

        (int first, int end) = clusters.Tree.Parts(splitsEnds ? ends : centers);
        for (int part = first; part < end; part++)
            Visit(splitsEnds ? centers : part, splitsEnds ? part : ends);
    }

    private double Floor(int centers, int ends)
    {
        known.Places.Effort.Spend(4 * known.Steps);
        double trip = allowed.Rules.Pace * allowed.Shortest(centers, ends);
        CellTrips trips = known.Under(centers, ends, trip, stackalloc double[known.CellSize]);
        return new CenterSweep(known.Places, trips, 0, ceiling).AtOrBeside(centers);
    }
}
