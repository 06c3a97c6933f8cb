using static System.Double;

namespace Roap;

/// <summary>
/// The longest trip from a fixed facility of a tree, or from either end of its longest path, under the links of a cell,
/// in O(log n). The first is the objective. The second is the diameter, unless the link's cycle holds a longer trip.
/// </summary>
internal sealed class SpineTripBounds : IShapeBounds
{
    private readonly Effort effort;
    private readonly StopClusters clusters;
    private readonly Spine spine;
    private readonly Site site;
    private readonly double tallest;
    private readonly End start;
    private readonly End? end;

    public SpineTripBounds(Inquiry inquiry)
    {
        var tree = (Tree)inquiry.Network;
        (effort, clusters, site) = (inquiry.Effort, inquiry.Allowed.Clusters, inquiry.Baseline.Site);
        spine = inquiry.Objective.Facility is { } facility ? Spine.From(tree, facility) : tree.LongestPath;
        tallest = spine.W.Max();
        Row From(int stop) => new Row(clusters.Tree, tree.DistancesFrom(stop)).Summarize();
        (Row first, Row last) = (From(spine.Stops[0]), From(spine.Stops[^1]));
        start = new(spine.X, spine.W, first, last);
        if (inquiry.Objective.Facility is null)
            end = new([.. spine.X.Reverse().Select(x => spine.Length - x)], [.. spine.W.Reverse()], last, first);
    }

    public bool IsTight => end is null;

    public bool MeasuresQuickly => true;

    public double Floor(int a, int b, double trip, double ceiling)
    {
        effort.Spend(24);
        double floor = start.LongestTrip(a, b, trip);
        return end is null || floor >= ceiling ? floor : MaxNative(floor, end.LongestTrip(a, b, trip));
    }

    public Measurement? Measure(Link link, double ceiling)
    {
        (int u, int v) = (clusters.Of(link.From), clusters.Of(link.To));
        double value = Floor(u, v, link.Length, PositiveInfinity);
        if (end is null)
            return new(value, site with { Radius = value }, []);

        // An end of the spine is as far from anything as any stop beyond the cycle on its side.
        double withinTheCycle = (start.Cycle(u, v, link.Length) / 2) + 2 * tallest;
        return MaxNative(withinTheCycle, spine.BranchDiameter) <= value ? new(value, null, []) : null;
    }

    /// <summary>The trips from one end of a spine, whose other end is the stop farthest from it.</summary>
    private sealed class End
    {
        private readonly Chainage x;
        private readonly Row near;
        private readonly Row far;

        // The greatest x + w up to each place, and the greatest w - x after it.
        private readonly double[] outward;
        private readonly double[] backward;

        public End(double[] places, double[] heights, Row near, Row far)
        {
            (x, this.near, this.far) = (new(places), near, far);
            outward = new double[places.Length];
            backward = new double[places.Length];
            backward[^1] = NegativeInfinity;
            for (int k = 0; k < places.Length; k++)
                outward[k] = MaxNative(outward[Math.Max(0, k - 1)], places[k] + heights[k]);
            for (int k = places.Length - 1; k > 0; k--)
                backward[k - 1] = MaxNative(backward[k], heights[k] - places[k]);
        }

        public double LongestTrip(int a, int b, double trip) =>
            MinNative(x.Length, MinNative(ArrivingAt(b, near[a].Low + trip), ArrivingAt(a, near[b].Low + trip)));

        /// <summary>At least the length of the cycle that a link closes between two stops.</summary>
        public double Cycle(int u, int v, double trip) =>
            trip + MaxNative(near[u].Low + far[v].Low, near[v].Low + far[u].Low) - x.Length;

        /// <summary>
        /// The link serves the far end, and with it all that lies beyond its own stop. A branch before that is reached
        /// the old way if it hangs at under half the way round, and otherwise backward from the link.
        /// </summary>
        private double ArrivingAt(int cluster, double arrival)
        {
            double round = arrival + near[cluster].Low;
            int turn = x.LastWithin(round / 2);
            return MaxNative(arrival + far[cluster].Low, MaxNative(outward[turn], round + backward[turn]));
        }
    }
}
