using System.Runtime.CompilerServices;
using static System.Double;

namespace Roap;

/// <summary>
/// The search over the pairs of a route, for every worst trip and goal: an exact branch and bound over cells, each the
/// pairs between two clusters of stops. It takes O(n²) evaluations at worst, and needs no triangle inequality.
/// </summary>
/// <remarks>
/// Let a cell's links be at least ℓ long, with their ends within s in all of the cell's middle pair along the legs. A
/// link of length ℓ - s between the middle pair can stand in for any of them on every trip, so its value is a lower
/// bound for the cell. Passes go from coarse to fine, so that each starts from a frontier close to the final one.
/// <see cref="CellSearch"/> would give the same answers, but takes about five times as long on a route.
/// </remarks>
internal sealed class PairSearch<TMetric>(Inquiry inquiry, Tour tour, double knownFloor, TMetric metric)
    where TMetric : struct, IMetric
{
    private const int PairsALeaf = 4,
        Refinement = 8;

    /// <summary>About how many times as long as the pass before it a pass takes.</summary>
    private const double Growth = 14;

    private readonly RouteQuery evaluator = RouteQuery.For((Route)inquiry.Network, inquiry.Baseline);
    private readonly Clusters clusters = new(inquiry.Network, tour, inquiry.Effort.CancellationToken);
    private readonly Goal goal = inquiry.Goal;
    private readonly Effort effort = inquiry.Effort;
    private readonly double budget = inquiry.Allowed.Longest,
        before = inquiry.Baseline.Before;
    private readonly bool nests = inquiry.Network.ObeysTriangleInequality;
    private readonly ShareProgress progress = new(inquiry.Progress);
    private double grain;
    private double shareOfAPair;
    private int queries;

    public void Run()
    {
        for (int coarser = Math.Max(0, (int)Math.Log(tour.Count / 32.0, Refinement)); coarser >= 0; coarser--)
        {
            grain = coarser == 0 ? -1 : tour.Walked(0, tour.Count - 1) / tour.Count * Math.Pow(Refinement, coarser);
            shareOfAPair = (1 - 1 / Growth) / Math.Pow(Growth, coarser) / (tour.Count * (tour.Count - 1.0) / 2);
            VisitWithin(clusters.Root);
            goal.Merge();
        }
        progress.End();
    }

    /// <summary>The pairs with both ends in one cluster.</summary>
    private void VisitWithin(in Cluster cluster)
    {
        double floor = MaxNative(knownFloor, evaluator.FloorAfterSaving(tour.Walked(cluster.First, cluster.Last)));
        if (cluster.Size == 1 || floor >= goal.Ceiling(0) || cluster.Along <= grain)
        {
            progress.Settle(shareOfAPair * cluster.Size * (cluster.Size - 1) / 2);
            return;
        }

        (Cluster first, Cluster second) = clusters.Split(cluster);
        Visit(first, second, floor);
        VisitWithin(first);
        VisitWithin(second);
    }

    /// <summary>The pairs between two clusters, of which none has a value below the floor.</summary>
    private void Visit(in Cluster a, in Cluster b, double floor)
    {
        long pairs = (long)a.Size * b.Size;
        if (pairs <= PairsALeaf)
        {
            for (int i = a.First; i <= a.Last; i++)
            {
                for (int j = b.First; j <= b.Last; j++)
                    Try(i, j, floor);
            }
        }
        else if (IsPromising(a, b, ref floor))
        {
            if (a.Along + b.Along > grain)
            {
                bool splitA =
                    b.Size == 1 || (a.Size > 1 && (a.Along > b.Along || (a.Along == b.Along && a.Size > b.Size)));
                (Cluster first, Cluster second) = clusters.Split(splitA ? a : b);
                Visit(splitA ? first : a, splitA ? b : first, floor);
                Visit(splitA ? second : a, splitA ? b : second, floor);
                return;
            }

            Try(a.Middle, b.Middle, floor);
        }

        progress.Settle(shareOfAPair * pairs);
    }

    /// <summary>
    /// Whether a cell could add to the goal. It raises the floor to the cell's bound, cheapest first.
    /// </summary>
    private bool IsPromising(in Cluster a, in Cluster b, ref double floor)
    {
        Spend();
        Link middle = LinkBetween(a.Middle, b.Middle);
        double shortest = MaxNative(0, Tolerance.Rounding.Below(middle.Length) - a.Shift - b.Shift);
        if (shortest > budget)
            return false;
        double ceiling = goal.Ceiling(shortest);
        if (floor >= ceiling)
            return false;

        // On a route, no link saves more than one whose loop holds its own. That settles nearly straight stretches.
        if (nests)
        {
            floor = MaxNative(
                floor,
                evaluator.FloorAfterSaving(tour.Walked(a.First, b.Last) - LinkBetween(a.First, b.Last).Length)
            );
            if (floor >= ceiling)
                return false;
        }

        // A length below 0 is taken as 0, and the rest comes off the value.
        double standIn = shortest - a.Along - b.Along,
            rest = MaxNative(0, -standIn);
        if (before - rest < ceiling)
            return true;
        floor = MaxNative(floor, evaluator.Floor(middle with { Length = standIn + rest }, ceiling + rest) - rest);
        return floor < ceiling;
    }

    private void Try(int a, int b, double floor)
    {
        Spend();
        Link link = LinkBetween(a, b);
        if (link.Length > budget)
            return;
        double ceiling = goal.Ceiling(link.Length);
        floor = MaxNative(floor, evaluator.FloorAfterSaving(tour.Walked(a, b) - link.Length));
        double value = floor < ceiling ? evaluator.Value(link, ceiling) : floor;
        if (value < ceiling)
            goal.Offer(new(new(link), value));
    }

    private void Spend()
    {
        if ((++queries & 63) == 0)
            effort.Spend(64 * 8);
    }

    /// <summary>A tour keeps the stops' order, so the link is in order if the two indices are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Link LinkBetween(int a, int b) => new(tour[a], tour[b], metric.Distance(tour[a], tour[b]));
}
