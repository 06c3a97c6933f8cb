namespace Roap.Reports;

/// <summary>The people at one stop, or at several that are too close to tell apart.</summary>
internal readonly record struct Crowd(Point At, double People)
{
    private const int Cells = 44;

    /// <summary>
    /// One crowd for each cell of a grid that has people, the largest first; none if all stops weigh alike.
    /// </summary>
    public static Crowd[] Of(IReadOnlyList<double>? weights, Drawing drawing)
    {
        if (weights is null || weights.All(weight => weight == weights[0]))
            return [];
        int[] peopled = [.. Enumerable.Range(0, weights.Count).Where(stop => weights[stop] > 0)];
        double cell = drawing.Bounds.Size / (peopled.Length <= Cells * Cells / 4 ? 100_000 : Cells);
        return
        [
            .. peopled
                .Select(stop => new Crowd(drawing.Layout.Stop(stop), weights[stop]))
                .AggregateBy(
                    crowd => (Math.Floor(crowd.At.X / cell), Math.Floor(crowd.At.Y / cell)),
                    default(Crowd),
                    Join
                )
                .Select(entry => entry.Value)
                .OrderByDescending(crowd => crowd.People),
        ];
    }

    /// <summary>In pixels, so that the area stands for the people. Many crowds get small circles.</summary>
    public static double Radius(double people, Crowd[] all) =>
        Math.Clamp(130 / Math.Sqrt(all.Length), 8, 22) * Math.Sqrt(people / all[0].People);

    private static Crowd Join(Crowd a, Crowd b) =>
        new(a.At + (b.At - a.At) * (b.People / (a.People + b.People)), a.People + b.People);
}
