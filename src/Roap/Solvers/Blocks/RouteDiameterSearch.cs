namespace Roap;

/// <summary>
/// The link that gives a route the least diameter. <see cref="CornerSearch{TMetric}"/> looks for a link that beats the
/// best so far, and each one found tightens its limits. Where too much comes close,
/// <see cref="DiameterSearch{TMetric}"/> takes over, so the time stays O(n).
/// </summary>
/// <remarks>
/// The limits are those of the trips from the route's two ends. Other trips matter only when the link all but joins
/// those ends. A scan of the cycle then finds the longest, whose stops set limits from there on.
/// </remarks>
internal sealed class RouteDiameterSearch<TMetric>(Solution baseline, TMetric metric, Effort effort)
    : BlockSearch<TMetric>(baseline, metric, effort)
    where TMetric : struct, IMetric
{
    private const int MaxSamples = 2048;

    private readonly List<(double From, double To)> farPairs = [];
    private readonly Dictionary<Link, double> scanned = [];

    private int Last => Route.Count - 1;

    /// <summary>What a link must gain on the best so far: more than a scan's rounding, and less than a tie.</summary>
    private double LeastGain => 2 * Tolerance.Rounding.Of(Route.Length);

    public override Solution Best()
    {
        if (Route.Length == 0)
            return Baseline;
        Link? best = null;
        double least = Route.Length - Route.Tolerance;
        var corners = new CornerSearch<TMetric>(Route.Odometer, Metric, Effort) { MaxSplits = 256 + Last / 2 };
        void Try(Link link)
        {
            int scans = scanned.Count;
            double diameter = Diameter(link, least);
            if (diameter < least)
                (best, least) = (link, diameter);
            corners.Limits = Limits(least - LeastGain);
            corners.MaxSplits -= (scanned.Count - scans) * (Last / 32);
        }

        Try(Guess());
        if (!corners.Run(Try))
            best = new DiameterSearch<TMetric>(Route.X, null, Metric, new RouteFarPairs(Route.X)).Run(
                Effort.CancellationToken
            );
        return best is { } found ? Judge(found) : Baseline;
    }

    protected override IEnumerable<Way> Ways(double value) =>
        [new(() => Limits(value), Judge, link => HalfCycle(link) <= value || Diameter(link, value) <= value)];

    /// <summary>The best of some links that leave equal tails, as if legs were short.</summary>
    private Link Guess()
    {
        Odometer odometer = Route.Odometer;
        double[] starts = odometer.Starts;
        (Link Link, double Diameter) best = (default, double.PositiveInfinity);
        int stride = 1 + odometer.Blocks / (4 * MaxSamples);
        for (int block = 0; block < odometer.Blocks && starts[block] <= Route.Length / 4; block += stride)
        {
            double head = starts[block];
            int other = Bisect.First(new Exceeds(starts, Route.Length - head), block + 1, odometer.Blocks) - 1;
            double tail = Route.Length - starts[other];
            int from = odometer.FirstStop(block);
            int to = odometer.FirstStop(other);
            double length = Metric.Distance(from, to);
            double diameter = Math.Max(head + length + tail, (Route.Length + length + tail - head) / 2);
            if (diameter < best.Diameter)
                best = (new(from, to, length), diameter);
        }

        return best.Link;
    }

    private Detours Limits(double diameter)
    {
        Detours limits = Serving(0, diameter).And(Serving(Last, diameter));
        foreach ((double from, double to) in farPairs)
        {
            if (to - from > diameter)
                limits = limits.And(Detours.Reaching(from, to, diameter));
        }

        return limits;
    }

    private Solution Judge(Link link)
    {
        Cut cut = new BestCuts<Cursor>(X, Route.Length, Route.Odometer.LongestLeg).Under(link);
        bool movesCenter = cut.HasLink && cut.Diameter / 2 < Baseline.Site.Radius - Route.Tolerance;
        Site site = movesCenter ? cut.Locate(Route, X, link.Length) : Baseline.Site;
        return Baseline.With(link, site) with { After = Diameter(link, double.PositiveInfinity) };
    }

    private double HalfCycle(Link link) => (X[link.To] - X[link.From] + link.Length) / 2;

    /// <summary>The diameter under a link, or a lower bound on it that is over the ceiling.</summary>
    private double Diameter(Link link, double ceiling)
    {
        double longest = Math.Max(Farthest(0, link), Farthest(Last, link));
        if (longest > ceiling || longest >= HalfCycle(link))
            return longest;
        if (!scanned.TryGetValue(link, out double within))
            scanned[link] = within = LongestWithinTheCycle(link);
        return Math.Max(longest, within);
    }

    /// <summary>The two stops whose distance is nearest to half the cycle, by two pointers.</summary>
    private double LongestWithinTheCycle(Link link)
    {
        Cursor froms = new(Route.Odometer);
        Cursor tos = new(Route.Odometer);
        double half = HalfCycle(link);
        double enough = Tolerance.Rounding.Of(Route.Length);
        (double From, double To, double Miss) best = (0, 0, half);
        int b = Math.Min(link.To, tos.LastWithin(froms[link.From] + half));
        for (int a = link.From, step = 0; a <= b && b <= link.To && best.Miss > enough; step++)
        {
            Effort.CancellationToken.Poll(step);
            double from = froms[a];
            double to = tos[b];
            double over = to - from - half;
            if (Math.Abs(over) < best.Miss)
                best = (from, to, Math.Abs(over));
            int isOver = over > 0 ? 1 : 0;
            a += isOver;
            b += 1 - isOver;
        }

        farPairs.Add((best.From, best.To));
        return half - best.Miss;
    }
}
