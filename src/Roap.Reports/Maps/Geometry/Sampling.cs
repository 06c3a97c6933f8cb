namespace Roap.Reports;

/// <summary>Picks a few from many.</summary>
internal static class Sampling
{
    /// <summary>At most <paramref name="limit"/> (2 or more) evenly spread indices, with the first and last.</summary>
    public static IEnumerable<int> Evenly(int count, int limit) =>
        count <= limit
            ? Enumerable.Range(0, count)
            : Enumerable.Range(0, limit).Select(i => (int)((long)i * (count - 1) / (limit - 1)));

    /// <summary>The largest of 1, 2 or 5 times a power of ten that is at most the positive value.</summary>
    public static double RoundDown(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power
            * (
                value >= 5 * power ? 5
                : value >= 2 * power ? 2
                : 1
            );
    }
}
