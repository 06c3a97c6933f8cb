using static System.Double;

namespace Roap;

/// <summary>
/// A tree with one link, in order: a cycle along the spine between its ends, with a branch at each place.
/// </summary>
internal sealed class LoopedTree(Tree tree, Link link)
{
    private readonly Spine spine = new(tree, link.From, link.To);

    public Spine Spine => spine;

    /// <summary>The leg of the cycle whose removal leaves the least diameter.</summary>
    public (int Leg, double Diameter) BestCut()
    {
        double[] x = spine.X,
            w = spine.W;
        var right = new (double Reach, double Diameter)[x.Length + 1];
        double back = NegativeInfinity;
        for (int k = spine.Last; k > 0; k--)
        {
            right[k] = (
                MaxNative(right[k + 1].Reach, spine.Length - x[k] + w[k]),
                MaxNative(right[k + 1].Diameter, back + w[k] - x[k])
            );
            back = MaxNative(back, w[k] + x[k]);
        }

        (int Leg, double Diameter) best = (0, PositiveInfinity);
        double reach = 0,
            left = spine.BranchDiameter;
        back = NegativeInfinity;
        for (int k = 0; k < spine.Last; k++)
        {
            (reach, left, back) = (
                MaxNative(reach, x[k] + w[k]),
                MaxNative(left, back + w[k] + x[k]),
                MaxNative(back, w[k] - x[k])
            );
            double diameter = MaxNative(
                MaxNative(left, right[k + 1].Diameter),
                reach + link.Length + right[k + 1].Reach
            );
            if (diameter < best.Diameter)
                best = (k, diameter);
        }

        return best;
    }

    /// <summary>The center of the best spanning tree that keeps the link.</summary>
    public Site Locate()
    {
        (int cut, double diameter) = BestCut();
        (int[] places, double[] depths) = spine.Project();

        // The stop farthest from the link in each piece. One of the two ends a longest path.
        (int Stop, double Arm) left = (link.From, 0),
            right = (link.To, 0);
        for (int stop = 0; stop < tree.Count; stop++)
        {
            double along = spine.X[places[stop]];
            if (places[stop] <= cut && along + depths[stop] > left.Arm)
                left = (stop, along + depths[stop]);
            if (places[stop] > cut && spine.Length - along + depths[stop] > right.Arm)
                right = (stop, spine.Length - along + depths[stop]);
        }

        // The center lies on the way from the end of the longer arm toward the link, or else on the link.
        double radius = diameter / 2;
        Center center =
            radius > Math.Max(left.Arm, right.Arm)
                ? Center.OnEdge(tree, CenterPlace.Link, new(link.From, link.To, link.Length), radius - left.Arm)
            : left.Arm >= right.Arm ? tree.CenterAlong(TreeOrder.Path(tree.Parents, left.Stop, link.From).Stops, radius)
            : tree.CenterAlong(TreeOrder.Path(tree.Parents, right.Stop, link.To).Stops, radius);
        return new(center, radius);
    }

    public double Diameter()
    {
        double[] around = TripsAroundTheCycle();
        double diameter = spine.BranchDiameter;
        for (int k = 0; k <= spine.Last; k++)
            diameter = MaxNative(diameter, around[k] + spine.W[k]);
        return diameter;
    }

    /// <summary>Every stop's longest trip: outward, or first toward the cycle.</summary>
    public double[] Eccentricities()
    {
        double[] heights = spine.Heights,
            around = TripsAroundTheCycle();
        double[] inward = new double[tree.Count],
            first = new double[tree.Count],
            second = new double[tree.Count];
        for (int index = 0; index < spine.BranchLegs; index++)
        {
            (int inner, int outer, double length) = spine.BranchLeg(index);
            double height = heights[outer] + length;
            (first[inner], second[inner]) = (
                MaxNative(first[inner], height),
                MaxNative(second[inner], MinNative(first[inner], height))
            );
        }

        for (int k = 0; k <= spine.Last; k++)
            inward[spine.Stops[k]] = around[k];
        for (int index = 0; index < spine.BranchLegs; index++)
        {
            (int inner, int outer, double length) = spine.BranchLeg(index);
            double sibling = heights[outer] + length == first[inner] ? second[inner] : first[inner];
            inward[outer] = length + MaxNative(inward[inner], sibling);
        }

        for (int stop = 0; stop < inward.Length; stop++)
            inward[stop] = MaxNative(inward[stop], heights[stop]);
        return inward;
    }

    /// <summary>For each place, the longest trip to the tip of another place's branch.</summary>
    private double[] TripsAroundTheCycle()
    {
        var longest = new double[spine.Last + 1];
        var queue = new int[longest.Length];
        LookBack(new(spine, mirrored: false), longest, queue);
        LookBack(new(spine, mirrored: true), longest, queue);
        return longest;
    }

    /// <summary>
    /// The trips to earlier places. Those within half the cycle are reached along the spine, and a queue holds the best
    /// of that sliding window. Those that have left the window are reached by the link.
    /// </summary>
    private void LookBack(SpineView way, double[] longest, int[] queue)
    {
        double cycle = spine.Length + link.Length,
            byLink = NegativeInfinity;
        for (int k = 1, head = 0, tail = 0, passed = 0; k < longest.Length; k++)
        {
            while (tail > head && way.Lead(queue[tail - 1]) <= way.Lead(k - 1))
                tail--;
            queue[tail++] = k - 1;
            for (; way.X(k) - way.X(passed) > cycle / 2; passed++)
                byLink = MaxNative(byLink, way.W(passed) + way.X(passed));
            while (head < tail && queue[head] < passed)
                head++;
            double byLegs = head < tail ? way.X(k) + way.Lead(queue[head]) : 0;
            ref double trip = ref longest[way.Place(k)];
            trip = MaxNative(trip, MaxNative(byLegs, cycle - way.X(k) + byLink));
        }
    }
}
