using System.Diagnostics;

namespace Roap.Benchmarks;

/// <summary>Times work that ranges from microseconds to minutes.</summary>
internal static class Timing
{
    /// <summary>
    /// The median of up to 101 runs, or of as many as start within half a second; and the work's result.
    /// </summary>
    public static (double Seconds, T Result) Of<T>(Func<T> work)
    {
        GC.Collect();
        List<double> times = [];
        T result;
        do
        {
            long start = Stopwatch.GetTimestamp();
            result = work();
            times.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
        } while (times.Count < 101 && times.Sum() < 0.5);
        return (Median(times), result);
    }

    public static double Median(IEnumerable<double> values) => values.Order().ElementAt((values.Count() - 1) / 2);
}
