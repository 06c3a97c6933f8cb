using System.Diagnostics;

namespace Roap;

/// <summary>
/// Counts the work of a search, and ends it on cancellation, at a time limit, or after a number of steps. A limit in
/// steps reads no clock, so it gives the same answer on every machine. A step is about one stop of one pass.
/// </summary>
internal sealed class Effort(CancellationToken cancellationToken)
{
    private const int StepsALook = 1 << 14;

    private readonly long started = Stopwatch.GetTimestamp();

    public static Effort Unlimited => new(CancellationToken.None);

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>The time allowed since this was made.</summary>
    public TimeSpan? TimeLimit { get; set; }

    public long MaxSteps { get; init; } = long.MaxValue;

    /// <summary>The steps so far.</summary>
    public long Spent { get; private set; }

    public bool IsLimited => TimeLimit is not null || MaxSteps < long.MaxValue;

    /// <summary>Told now and then how much time has passed.</summary>
    public Action<TimeSpan>? Progress { get; set; }

    /// <exception cref="OutOfEffortException">A limit is reached.</exception>
    public void Spend(long steps)
    {
        cancellationToken.ThrowIfCancellationRequested();
        long earlier = Spent;
        Spent += steps;
        if (Spent > MaxSteps)
            throw new OutOfEffortException();
        if (TimeLimit is null || earlier / StepsALook == Spent / StepsALook)
            return;
        TimeSpan elapsed = Stopwatch.GetElapsedTime(started);
        Progress?.Invoke(elapsed);
        if (elapsed >= TimeLimit)
            throw new OutOfEffortException();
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

    private sealed class OutOfEffortException : Exception;
}
