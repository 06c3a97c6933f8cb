using System.Diagnostics;

namespace Roap.Benchmarks;

/// <summary>
/// Times work that ranges from microseconds to minutes: the median of up to 101 runs, or of as many as start within a
/// quarter of a second. Work under a second runs three times at least, so that compiling it does not count.
/// </summary>
internal static class Timing
{
    public static (double Seconds, T Result) Of<T>(Func<T> work) => Of(() => 0, _ => work());

    /// <summary>The same, with an input that is made anew and untimed for each run.</summary>
    public static (double Seconds, T Result) Of<TInput, T>(Func<TInput> prepare, Func<TInput, T> work)
    {
        GC.Collect();
        List<double> times = [];
        T result;
        long began = Stopwatch.GetTimestamp();
        do
        {
            TInput input = prepare();
            long start = Stopwatch.GetTimestamp();
            result = work(input);
            times.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
        } while (
            times.Count < 101
            && (Stopwatch.GetElapsedTime(began).TotalSeconds < 0.25 || (times.Count < 3 && times[0] < 1))
        );
        return (times.Order().ElementAt((times.Count - 1) / 2), result);
    }
}
