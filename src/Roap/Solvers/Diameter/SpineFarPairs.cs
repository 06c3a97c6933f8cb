using static System.Double;

namespace Roap;

/// <summary>
/// The far pairs of a tree, seen from a longest path, on which some best link has both ends. Each place stands for the
/// tip of its branch, and spans from x - w to x + w. Places a &lt; b are far when b's span ends more than the diameter
/// after a's begins. With both sorted once, a round takes O(n).
/// </summary>
internal sealed class SpineFarPairs : IFarPairs
{
    private readonly Tip[] byStart,
        byEnd;

    public SpineFarPairs(Spine spine)
    {
        byStart = Sorted(spine, -1);
        byEnd = Sorted(spine, 1);

        // No link helps within a branch, or brings two tips closer than their heights. Above this floor, a pair
        // counts as far only in its own order.
        double highest = 0;
        Floor = spine.BranchDiameter;
        foreach (double height in spine.W)
            (Floor, highest) = (Math.Max(Floor, highest + height), Math.Max(highest, height));
    }

    public double Floor { get; }

    public Extremes Beyond(double diameter)
    {
        double maxSum = NegativeInfinity,
            minSum = PositiveInfinity,
            minGap = PositiveInfinity;

        // A tall branch can seem far from itself, so each extreme keeps a runner-up.
        Tip latest = new(-1, 0, NegativeInfinity),
            runnerUp = latest;
        int far = 0;
        foreach (Tip b in byEnd)
        {
            for (; far < byStart.Length && b.End - byStart[far].Start > diameter; far++)
            {
                if (byStart[far].End > latest.End)
                    (latest, runnerUp) = (byStart[far], latest);
                else if (byStart[far].End > runnerUp.End)
                    runnerUp = byStart[far];
            }

            int earliest = byStart[0].Place == b.Place ? 1 : 0;
            if (earliest >= far)
                continue;
            double end = latest.Place == b.Place ? runnerUp.End : latest.End;
            maxSum = MaxNative(maxSum, end + b.End);
            minGap = MinNative(minGap, b.Start - end);
            minSum = MinNative(minSum, byStart[earliest].Start + b.Start);
        }

        return new(maxSum, minSum, minGap);
    }

    private static Tip[] Sorted(Spine spine, int sign)
    {
        var keys = new double[spine.Last + 1];
        var tips = new Tip[keys.Length];
        for (int k = 0; k < keys.Length; k++)
            (keys[k], tips[k]) = (
                spine.X[k] + sign * spine.W[k],
                new(k, spine.X[k] - spine.W[k], spine.X[k] + spine.W[k])
            );
        Array.Sort(keys, tips);
        return tips;
    }

    private readonly record struct Tip(int Place, double Start, double End);
}
