namespace Roap;

/// <summary>
/// Spreads independent pieces of work over the cores. What each piece computes never depends on how many.
/// </summary>
internal static class Work
{
    /// <summary>The stops that take about as long to measure as a thread takes to wake.</summary>
    public const int Grain = 1 << 16;

    public static int Cores => Environment.ProcessorCount;

    public static void For(int count, bool inParallel, Action<int> piece, CancellationToken cancellationToken)
    {
        if (inParallel && count > 1)
        {
            Parallel.For(
                0,
                count,
                new ParallelOptions { CancellationToken = cancellationToken, MaxDegreeOfParallelism = Cores },
                piece
            );
            return;
        }

        for (int k = 0; k < count; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            piece(k);
        }
    }

    /// <summary>
    /// Cuts the numbers below a count into ranges of a size, and works on each from its first to its end.
    /// </summary>
    public static void ForRanges(
        int count,
        int size,
        Action<int, int> range,
        bool inParallel = true,
        CancellationToken cancellationToken = default
    ) =>
        For(
            (int)((count + (long)size - 1) / size),
            inParallel,
            piece => range(piece * size, (int)Math.Min(count, (piece + 1L) * size)),
            cancellationToken
        );

    /// <summary>Looks at the token on one step in 4,096 of a tight loop.</summary>
    public static void Poll(this CancellationToken cancellationToken, int step)
    {
        if ((step & 0xFFF) == 0)
            cancellationToken.ThrowIfCancellationRequested();
    }
}
