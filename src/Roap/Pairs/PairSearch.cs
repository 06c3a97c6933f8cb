using static System.Double;

namespace Roap;

/// <summary>One search over pairs of stops.</summary>
/// <param name="Evaluator">The objective.</param>
/// <param name="Tour">The stops at which links may end.</param>
/// <param name="Frontier">Takes the links that are found.</param>
/// <param name="Budget">The longest link allowed.</param>
/// <param name="Floor">A value known to be the least of any link.</param>
/// <param name="IsExhaustive">Whether to try every pair, and prune none.</param>
/// <param name="Progress">Told how much is done.</param>
internal sealed record PairQuestion(
    Evaluator Evaluator,
    Tour Tour,
    Frontier Frontier,
    double Budget,
    double Floor,
    bool IsExhaustive,
    IProgress<double>? Progress
);

/// <summary>
/// The one search over pairs, for every objective, budget and network: an exact branch and bound over cells, each the
/// pairs between two clusters of stops. It takes O(n²) evaluations at worst, and needs no triangle inequality.
/// </summary>
/// <remarks>
/// Let a cell's links be at least ℓ long, with their ends within s in all of the cell's middle pair along the legs. A
/// link of length ℓ - s between the middle pair can stand in for any of them on every trip, so its value is a lower
/// bound for the cell. Passes go from coarse to fine, so that each starts from a frontier close to the final one.
/// </remarks>
internal sealed class PairSearch<TMetric>(PairQuestion question, TMetric metric, CancellationToken cancellationToken)
    where TMetric : struct, IMetric
{
    private const int PairsALeaf = 4,
        Refinement = 4;

    private readonly Evaluator evaluator = question.Evaluator;
    private readonly Tour tour = question.Tour;
    private readonly Frontier frontier = question.Frontier;
    private readonly double budget = question.Budget,
        before = question.Evaluator.Baseline.Before;
    private readonly bool nests = question.Evaluator.Network is Route { Violation: null };
    private readonly PairProgress progress = new(question.Progress, question.Tour.Count);
    private double grain;

    public void Run()
    {
        if (question.IsExhaustive)
        {
            for (int a = 0; a < tour.Count; a++)
            {
                for (int b = a + 1; b < tour.Count; b++)
                    Try(a, b, 0);
                progress.Settle(tour.Count - 1 - a);
            }

            return;
        }

        var clusters = new Clusters(evaluator.Network, tour, cancellationToken);
        for (int coarser = Math.Max(0, (int)Math.Log(tour.Count / 32.0, Refinement)); coarser >= 0; coarser--)
        {
            grain = coarser == 0 ? -1 : tour.Walked(0, tour.Count - 1) / tour.Count * Math.Pow(Refinement, coarser);
            progress.StartPass(coarser);
            VisitWithin(clusters, clusters.Root);
            frontier.Merge();
        }
    }

    /// <summary>The pairs with both ends in one cluster.</summary>
    private void VisitWithin(Clusters clusters, in Cluster cluster)
    {
        double floor = MaxNative(question.Floor, evaluator.FloorAfterSaving(tour.Walked(cluster.First, cluster.Last)));
        if (cluster.Size == 1 || floor >= frontier.Ceiling(0) || cluster.Along <= grain)
        {
            progress.Settle((long)cluster.Size * (cluster.Size - 1) / 2);
            return;
        }

        (Cluster first, Cluster second) = clusters.Split(cluster);
        Visit(clusters, first, second, floor);
        VisitWithin(clusters, first);
        VisitWithin(clusters, second);
    }

    /// <summary>The pairs between two clusters, of which none has a value below the floor.</summary>
    private void Visit(Clusters clusters, in Cluster a, in Cluster b, double floor)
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
                Visit(clusters, splitA ? first : a, splitA ? b : first, floor);
                Visit(clusters, splitA ? second : a, splitA ? b : second, floor);
                return;
            }

            Try(a.Middle, b.Middle, floor);
        }

        progress.Settle(pairs);
    }

    /// <summary>
    /// Whether a cell could add to the frontier. It raises the floor to the cell's bound, cheapest first.
    /// </summary>
    private bool IsPromising(in Cluster a, in Cluster b, ref double floor)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Link middle = LinkBetween(a.Middle, b.Middle);
        double shortest = MaxNative(0, middle.Length - a.Shift - b.Shift);
        if (shortest > budget)
            return false;
        double ceiling = frontier.Ceiling(shortest);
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
        cancellationToken.ThrowIfCancellationRequested();
        Link link = LinkBetween(a, b);
        if (link.Length > budget)
            return;
        double ceiling = frontier.Ceiling(link.Length);
        if (floor < ceiling && evaluator.Value(link, ceiling) is var value && value < ceiling)
            frontier.Offer(link, value);
    }

    private Link LinkBetween(int a, int b) => new Link(tour[a], tour[b], metric.Distance(tour[a], tour[b])).Ordered;
}
