using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// The link that gives a path the least diameter, by bisection on the diameter: at most 46 rounds of O(n), which end
/// well inside the tolerance within which lengths are equal. The path is a route, or the given stops of a tree.
/// </summary>
/// <remarks>
/// A link (i, j) reaches the diameter T if every far pair has |x[i] - x[a]| + d(i, j) + |x[j] - x[b]| ≤ T. Opening the
/// absolute values leaves four constraints, set by <see cref="Extremes"/>. Two loosen as j grows and two tighten, so
/// the first j that meets the loosening two decides for each i. Ties go to the shortest link so found.
/// </remarks>
internal sealed class DiameterSearch<TMetric>(double[] x, int[]? stops, TMetric metric, IFarPairs farPairs)
    where TMetric : struct, IMetric
{
    private const double Precision = 4e-14;

    // A stop that cannot start a link for one diameter cannot for a smaller one, so the list only shrinks.
    private int[] starts = [.. Enumerable.Range(0, x.Length - 1)];
    private int[] survivors = new int[x.Length - 1];
    private int count = x.Length - 1;

    public Link? Run(CancellationToken cancellationToken)
    {
        double step = x[^1] * Precision,
            low = farPairs.Floor,
            high = x[^1] - step;
        Link? best = high > low ? Decide(high, cancellationToken) : null;
        while (best is not null && high - low > step)
        {
            double middle = (low + high) / 2;
            if (Decide(middle, cancellationToken) is { } link)
                (best, high) = (link, middle);
            else
                low = middle;
        }

        return best;
    }

    private Link? Decide(double diameter, CancellationToken cancellationToken)
    {
        Extremes far = farPairs.Beyond(diameter);
        var shortest = new Link(0, 0, double.PositiveInfinity);
        int last = x.Length - 1,
            kept = 0;
        for (int index = 0, j = 0; index < count; index++)
        {
            cancellationToken.Poll(index);
            int i = starts[index];

            // That j falls and then rises with i, so following it costs O(n) in all.
            double limit = diameter - double.MaxNative(x[last] + x[i], far.MaxSum - x[i]);
            j = Bisect.FirstNear(new Loosened(this, i, limit), i + 1, last, j);
            if (j > last)
                continue;
            double link = Distance(i, j);
            if (link + x[j] + double.MaxNative(x[i] - far.MinSum, -x[i] - far.MinGap) > diameter)
                continue;
            survivors[kept++] = i;
            if (link < shortest.Length)
                shortest = new(Stop(i), Stop(j), link);
        }

        if (kept == 0)
            return null;
        (starts, survivors, count) = (survivors, starts, kept);
        return shortest.Ordered;
    }

    private int Stop(int index) => stops is null ? index : stops[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Distance(int i, int j) => metric.Distance(Stop(i), Stop(j));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Excess(int i, int j) => Distance(i, j) - x[j];

    private readonly struct Loosened(DiameterSearch<TMetric> search, int i, double limit) : IThreshold
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Holds(int j) => search.Excess(i, j) <= limit;
    }
}
