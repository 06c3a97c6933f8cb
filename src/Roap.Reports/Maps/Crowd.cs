namespace Roap.Reports;

/// <summary>The people at one stop, or at several that are too close to tell apart.</summary>
internal readonly record struct Crowd(Point At, double People, bool Gains = false)
{
    private const int Cells = 44;

    /// <summary>
    /// One crowd for each cell of an area that has people, the largest first; none if all that count weigh alike.
    /// </summary>
    public static Crowd[] Of(IReadOnlyList<double>? weights, Layout layout, Box area, Gains? gains)
    {
        if (weights is null || weights.Where(weight => weight > 0).Distinct().Take(2).Count() < 2)
            return [];
        int[] peopled = Peopled(weights, layout, area);
        double cell = area.Size / (peopled.Length <= Cells * Cells / 4 ? 100_000 : Cells);
        return
        [
            .. peopled
                .Select(stop => new Crowd(layout.Stop(stop), weights[stop], gains?[stop] > 0))
                .AggregateBy(
                    crowd => (Math.Floor(crowd.At.X / cell), Math.Floor(crowd.At.Y / cell)),
                    default(Crowd),
                    Join
                )
                .Select(entry => entry.Value)
                .OrderByDescending(crowd => crowd.People),
        ];
    }

    /// <summary>The stops within an area that have people.</summary>
    public static int[] Peopled(IReadOnlyList<double> weights, Layout layout, Box area) =>
        [.. Enumerable.Range(0, weights.Count).Where(stop => weights[stop] > 0 && area.Contains(layout.Stop(stop)))];

    /// <summary>In pixels, so that the area stands for the people. Many crowds get small circles.</summary>
    public static double Radius(double people, Crowd[] all) =>
        Math.Clamp(130 / Math.Sqrt(all.Length), 8, 22) * Math.Sqrt(people / all[0].People);

    public static Crowd Join(Crowd a, Crowd b) =>
        new(
            a.At + (b.At - a.At) * (b.People / (a.People + b.People)),
            a.People + b.People,
            a.People > b.People ? a.Gains : b.Gains
        );
}
