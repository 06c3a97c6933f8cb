namespace Roap;

/// <summary>
/// A route or a tree whose legs are split at some points, which become stops after its own. The methods for links
/// between stops then serve links between points. O(n).
/// </summary>
internal sealed class SplitTree
{
    private readonly Network network;
    private readonly Center[] added;

    public SplitTree(Network network, params Center[] points)
    {
        this.network = network;
        added = [.. points.Where(point => point.On == CenterPlace.Leg).Distinct().OrderBy(point => point.Offset)];
        var parents = new int[network.Count + added.Length];
        var legs = new double[parents.Length];
        for (int stop = 0; stop < network.Count; stop++)
        {
            parents[stop] = network.Parent(stop);
            legs[stop] = network.LegLength(stop);
        }

        foreach (Center point in added)
        {
            int stop = StopAt(point);
            double rest = Math.Min(legs[point.To], point.EdgeLength - point.Offset);
            parents[stop] = parents[point.To];
            legs[stop] = legs[point.To] - rest;
            parents[point.To] = stop;
            legs[point.To] = rest;
        }

        Tree = new(Space.Unplaced(parents.Length), parents, legs) { SplitFrom = network };
    }

    public Tree Tree { get; }

    /// <summary>The stop of <see cref="Tree"/> at a stop of the network, or at one of the points.</summary>
    public int StopAt(Center point) =>
        point.On == CenterPlace.Stop ? point.From : network.Count + Array.IndexOf(added, point);

    /// <summary>The network's point at a stop of <see cref="Tree"/>.</summary>
    public Center PointAt(int stop) =>
        stop < network.Count ? Center.AtStop(network.Space, stop) : added[stop - network.Count];

    /// <summary>The network's point at a stop or on a leg of <see cref="Tree"/>.</summary>
    public Center PointAt(Center point)
    {
        Center below = PointAt(point.To);
        if (point.On == CenterPlace.Stop)
            return below;
        var leg = new Leg(network.Parent(below.To), below.To, network.LegLength(below.To));
        double offset = below.On == CenterPlace.Stop ? leg.Length : below.Offset;
        return Center.OnEdge(network, CenterPlace.Leg, leg, offset - (point.EdgeLength - point.Offset));
    }
}
