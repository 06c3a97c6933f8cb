namespace Roap;

/// <summary>
/// How far the stops of a <see cref="Stretch"/> lie from its middle one, at most. Where a route winds, that is far less
/// than the way along it. Each is worked out when it is first needed: all of them take O(n), and half a byte a stop.
/// </summary>
internal sealed class Spreads<TMetric>(Odometer odometer, TMetric metric)
    where TMetric : struct, IMetric
{
    private const int Grain = 16;

    private readonly double[] byMiddle = new double[odometer.Last / Grain + 1];
    private readonly Cursor x = new(odometer);

    public double Of(in Stretch stretch)
    {
        if (stretch.Last - stretch.First <= Grain || !stretch.CanSplit)
            return stretch.Length;
        int middle = stretch.Middle;
        ref double spread = ref byMiddle[middle / Grain];
        if (spread == 0)
        {
            (Stretch first, Stretch second) = stretch.Split(x);
            spread = Math.Max(From(middle, first), From(middle, second));
        }

        return spread;
    }

    private double From(int end, in Stretch half)
    {
        if (half.Last - half.First > Grain)
            return Math.Min(half.Length, metric.Distance(end, half.Middle) + Of(half));

        // A stop is within reach of both ends of the half, and the way over it from one to the other is the half.
        return (metric.Distance(half.First, half.Last) + half.Length) / 2;
    }
}
