namespace Roap.Reports;

/// <summary>A figure for each stop, without the links and with them: its trip, or else what it reaches.</summary>
internal sealed record StopValues(double[] Before, double[] After, bool IsReach = false)
{
    public int Count => After.Length;

    /// <summary>The largest finite value, before or after.</summary>
    public double Largest { get; } = Before.Concat(After).Where(double.IsFinite).DefaultIfEmpty().Max();

    /// <summary>How much a stop's value grows: 0 within rounding, and infinite where a trip had no way.</summary>
    public double Change(int stop) =>
        Numbers.IsBelow(After[stop], Before[stop]) || Numbers.IsBelow(Before[stop], After[stop])
            ? After[stop] - Before[stop]
            : 0;

    /// <summary>A trip gains as it falls, and a reach as it grows.</summary>
    public double Gain(int stop) => IsReach ? Change(stop) : -Change(stop);
}
