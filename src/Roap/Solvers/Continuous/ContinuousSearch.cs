namespace Roap;

/// <summary>
/// The link that gives the least continuous diameter. De Carufel and others show that some best link has both ends on a
/// longest path, and on a route lies as far from one end as from the other.
/// </summary>
internal sealed class ContinuousSearch
{
    /// <summary>The share of the track at which bisection ends: above its noise, and well below a tie.</summary>
    private const double Precision = 1e-13;

    private readonly SpineFarPairs? tips;
    private readonly double tallest;
    private readonly CancellationToken cancellationToken;

    public ContinuousSearch(Network network, CancellationToken cancellationToken)
    {
        this.cancellationToken = cancellationToken;
        if (network is Tree { LongestPath: var spine })
        {
            Track = new(network, spine.X, spine.Stops);
            tallest = spine.W.Max();
            tips = tallest > 0 ? new(spine) : null;
        }
        else
        {
            Track = new(network, ((Route)network).X, null);
        }
    }

    public Track Track { get; }

    private double Step => Track.Length * Precision;

    /// <summary>A best link and a diameter that it reaches, unless none gains.</summary>
    public (Chord Link, double Diameter)? Run() => tips is null ? OnARoute() : OnATree(tips.Floor);

    /// <summary>
    /// What a link must keep to reach a diameter: the ends of the path are near enough to each other, they and the
    /// tallest branch are to their opposite points on the cycle, and so are all tips that are far apart.
    /// </summary>
    public Detours Limits(double diameter)
    {
        double gain = Track.Length - diameter;
        var limits = new Detours(-gain, 2 * (diameter - tallest), 2 * diameter, -2 * gain);
        return tips?.Beyond(diameter) is { } far
            ? limits.And(new(-gain, diameter + far.MinGap, diameter + far.MinSum, diameter - far.MaxSum))
            : limits;
    }

    /// <summary>
    /// The link from s to L - s gives max(2s + d, (L + d) / 2). The first term never falls, so the best link is the
    /// shortest before that term leads. O(n).
    /// </summary>
    private (Chord, double)? OnARoute()
    {
        double length = Track.Length;
        double low = 0;
        for (double high = length / 4; high - low > Step;)
        {
            double middle = (low + high) / 2;
            if (4 * middle + Track.Between(middle, length - middle).Length <= length)
                low = middle;
            else
                high = middle;
        }

        return new Slide(Track, 0, length, -1, low).Shortest(length, cancellationToken) is { } link
            ? (link, (length + link.Length) / 2)
            : null;
    }

    /// <summary>Bisection on the diameter: at most 46 rounds of O(n).</summary>
    private (Chord, double)? OnATree(double floor)
    {
        double low = floor + Step;
        double high = Track.Length - Step;
        if (low >= high || Reaching(high) is not { } best)
            return null;
        if (Reaching(low) is { } atTheFloor)
            return (atTheFloor, low);
        while (high - low > Step)
        {
            double middle = (low + high) / 2;
            if (Reaching(middle) is { } link)
                (best, high) = (link, middle);
            else
                low = middle;
        }

        return (best, high);
    }

    /// <summary>
    /// The limits allow a length of min(A - |gap - gap₀|, B - |sum - sum₀|), where gap = e - s and sum = e + s. That is
    /// a roof, and a link under it stays so as it moves straight uphill. So only the ridge needs to be searched.
    /// </summary>
    private Chord? Reaching(double diameter)
    {
        (double outer, double inner, double early, double late) = Limits(diameter);
        double byGap = (outer + inner) / 2;
        double bySum = (early + late) / 2;
        double gap = (inner - outer) / 2;
        double sum = (early - late) / 2;
        double span = Math.Abs(byGap - bySum);
        int direction = byGap <= bySum ? 1 : -1;
        var ridge = new Slide(Track, (sum - gap - span) / 2, (sum + gap - direction * span) / 2, direction, span);
        return Math.Min(byGap, bySum) < 0 ? null : ridge.Shortest(Math.Min(byGap, bySum), cancellationToken);
    }
}
