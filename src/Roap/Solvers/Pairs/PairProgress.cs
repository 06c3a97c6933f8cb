namespace Roap;

/// <summary>Counts the pairs that a search has settled, and reports about a thousand times a pass.</summary>
internal sealed class PairProgress(IProgress<double>? listener, int stops)
{
    /// <summary>About how many times as long as the pass before it a pass takes.</summary>
    private const double Growth = 14;

    private readonly long total = (long)stops * (stops - 1) / 2;
    private long settled,
        next;
    private double start,
        end = 1;

    public void StartPass(int passesLeft)
    {
        end = Math.Pow(Growth, -passesLeft);
        (start, settled, next) = (next == 0 ? 0 : end / Growth, 0, 0);
    }

    public void Settle(long pairs)
    {
        settled += pairs;
        if (settled < next || listener is null || pairs == 0)
            return;
        next = Math.Min(total, settled + total / 1000 + 1);
        listener.Report(settled == total ? end : start + (end - start) * settled / total);
    }
}
