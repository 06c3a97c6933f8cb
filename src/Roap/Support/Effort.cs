using System.Diagnostics;

namespace Roap;

/// <summary>
/// Counts the work of a search, and ends it on cancellation, at a time limit, or after a number of steps. A limit in
/// steps reads no clock, so it gives the same answer on every machine. A step is about one stop of one pass.
/// </summary>
internal sealed class Effort(CancellationToken cancellationToken, TimeSpan? timeLimit = null)
{
    private const int StepsALook = 1 << 14;
    private const int PiecesABatch = 8;

    private readonly long started = Stopwatch.GetTimestamp();
    private TimeSpan? deadline = timeLimit;

    public CancellationToken CancellationToken => cancellationToken;

    public long MaxSteps { get; init; } = long.MaxValue;

    /// <summary>Whether small work is done as large work is, on threads too, so that tests reach that code.</summary>
    public bool SplitsAllWork { get; init; }

    /// <summary>The steps so far.</summary>
    public long Spent { get; private set; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public bool IsLimited => deadline is not null || MaxSteps < long.MaxValue;

    /// <summary>Told now and then how much time has passed.</summary>
    public Action<TimeSpan>? Progress { get; set; }

    /// <summary>A size from which something repays its cost, such as a thread's waking; 1 for those tests.</summary>
    public int PieceSize(int items) => SplitsAllWork ? 1 : items;

    /// <summary>An effort that ends only on cancellation, for work that must be whole, or for another thread.</summary>
    public Effort Unlimited() => new(cancellationToken) { SplitsAllWork = SplitsAllWork };

    /// <exception cref="OutOfEffortException">A limit is reached.</exception>
    public void Spend(long steps)
    {
        cancellationToken.ThrowIfCancellationRequested();
        long earlier = Spent;
        Spent += steps;
        if (Spent > MaxSteps)
            throw new OutOfEffortException();
        if (deadline is null || earlier / StepsALook == Spent / StepsALook)
            return;
        TimeSpan elapsed = Elapsed;
        Progress?.Invoke(elapsed);
        if (elapsed >= deadline)
            throw new OutOfEffortException();
    }

    /// <summary>
    /// Works on the numbers below a count in ranges, perhaps on all cores. Each range tells the steps that it took, and
    /// the limits are looked at after every few.
    /// </summary>
    public void SpendOnRanges(int count, int itemsAPiece, bool inParallel, Func<int, int, long> range)
    {
        int size = PieceSize(itemsAPiece);
        for (int batch = 0; batch < count; batch += PiecesABatch * size)
        {
            long steps = 0;
            Work.ForRanges(
                Math.Min(PiecesABatch * size, count - batch),
                size,
                (first, end) => Interlocked.Add(ref steps, range(batch + first, batch + end)),
                inParallel
            );
            Spend(steps);
        }
    }

    /// <summary>Does some work until so long after this was made, and tells whether it ended by then.</summary>
    public bool RunUntil(TimeSpan time, Action work)
    {
        TimeSpan? usual = deadline;
        deadline = time;
        bool isWhole = Completes(work);
        deadline = usual;
        return isWhole;
    }

    /// <summary>Does some work, and tells whether it ended within the limits.</summary>
    public static bool Completes(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (OutOfEffortException)
        {
            return false;
        }
    }

    /// <summary>Ends the work that needed some other work whole, if that was cut short.</summary>
    public static void RequireWhole(bool isWhole)
    {
        if (!isWhole)
            throw new OutOfEffortException();
    }

    private sealed class OutOfEffortException : Exception;
}
