using static System.Double;

namespace Roap;

/// <summary>
/// Where a center may be, and how the trips along edges compare with straight lines. It never changes.
/// </summary>
internal sealed record CenterPlaces
{
    private readonly Row? halfEdges;

    private CenterPlaces(Inquiry inquiry)
    {
        Paths paths = inquiry.Paths;
        Effort = paths.Effort;
        Clusters = inquiry.Allowed.Clusters;
        IsDirected = paths.Network.IsDirected;
        if (inquiry.Objective.Sites is { } allowed)
            Sites = new(Clusters, Enumerable.Range(0, paths.Count).Where(stop => allowed[stop]));

        var halves = new double[paths.Count];
        (double trips, double chords) = (0, 0);
        for (int number = 0; number < paths.EdgeCount; number++)
        {
            (int from, int to, double length) = paths.EdgeAt(number);
            double trip = number < paths.Network.LegCount ? paths.Network.TripsOf(number).Least : length;
            double chord = Clusters.Chord(Clusters.Of(from), Clusters.Of(to));
            if (trip < LeastPace * chord)
                LeastPace = trip / chord;
            if (trip < 1000 * inquiry.Baseline.Before)
                (trips, chords) = (trips + trip, chords + chord);
            halves[from] = MaxNative(halves[from], length / 2);
            halves[to] = MaxNative(halves[to], length / 2);
        }
        UsualPace = chords > 0 ? trips / chords : 1;
        if (inquiry.Objective.Origin != TripOrigin.Anywhere)
            return;
        Edges =
            paths.Links.Length == 0
                ? paths.Network.Adjacency
                : new(paths.Count, [.. Enumerable.Range(0, paths.EdgeCount).Select(paths.EdgeAt)]);
        halfEdges = new Row(Clusters.Tree, halves).Summarize();
    }

    public Effort Effort { get; private init; }

    public StopClusters Clusters { get; }

    public bool IsDirected { get; }

    /// <summary>The least trip along an edge for a unit of the straight line.</summary>
    public double LeastPace { get; } = 1e6;

    public double UsualPace { get; }

    /// <summary>The edges, if a center may be on one.</summary>
    public Adjacency? Edges { get; }

    /// <summary>The stops that may take a facility, or null for all.</summary>
    public StopSet? Sites { get; }

    /// <summary>They take a pass over the legs, so later searches use those of the first.</summary>
    public static CenterPlaces For(Inquiry inquiry) =>
        inquiry.Memory.Recall(() => new CenterPlaces(inquiry)) with
        {
            Effort = inquiry.Effort,
        };

    /// <summary>How far from a cluster's stops the centers lie that count with it: half its longest edge.</summary>
    public double ReachOf(int cluster) => halfEdges?[cluster].High ?? 0;
}
