using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// The ruler that holds every stop's distance. A binary search over them all would miss the cache at most steps, so
/// evenly spaced milestones narrow it first: O(1) where legs are alike, and O(log n) however they differ.
/// </summary>
internal readonly struct Chainage : IRuler
{
    private const int StopsAMilestone = 8;

    // For each stretch between milestones, the first stop that is not before it.
    private readonly int[] firsts;
    private readonly double stretchesAUnit;

    public Chainage(double[] x)
    {
        (Values, Length) = (x, x[^1]);
        int stretches = x.Length / StopsAMilestone + 1;
        stretchesAUnit = Math.Min(stretches / Length, double.MaxValue);
        firsts = new int[stretches + 1];
        foreach (double distance in x)
            firsts[Stretch(distance) + 1]++;
        for (int stretch = 1; stretch < firsts.Length; stretch++)
            firsts[stretch] += firsts[stretch - 1];
    }

    public double[] Values { get; }

    public double Length { get; }

    public int Last => Values.Length - 1;

    public double this[int stop] => Values[stop];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastWithin(double distance)
    {
        int stretch = Stretch(distance);
        return Math.Max(0, Bisect.First(new Exceeds(Values, distance), firsts[stretch], firsts[stretch + 1] - 1) - 1);
    }

    /// <summary>The same, held to the stops low..high.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastWithin(double distance, int low, int high) => Math.Max(low, Math.Min(LastWithin(distance), high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Stretch(double distance) =>
        double.ConvertToIntegerNative<int>(
            double.MaxNative(0, double.MinNative(distance * stretchesAUnit, firsts.Length - 2))
        );
}
