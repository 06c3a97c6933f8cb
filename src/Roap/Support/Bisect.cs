using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>A test on indices that fails up to some point and holds from there on.</summary>
internal interface IThreshold
{
    bool Holds(int index);
}

/// <summary>Finds where an <see cref="IThreshold"/> starts to hold.</summary>
internal static class Bisect
{
    /// <summary>The first index of low..high at which it holds, or high + 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int First<TTest>(TTest test, int low, int high)
        where TTest : struct, IThreshold
    {
        if (low > high)
            return low;

        // A mask in place of a branch, which would be mispredicted half of the time.
        for (int count = high - low + 1; count > 1; count -= count >> 1)
            low += (count >> 1) & (Unsafe.BitCast<bool, byte>(test.Holds(low + (count >> 1) - 1)) - 1);
        return test.Holds(low) ? low : low + 1;
    }

    /// <summary>The same, in time logarithmic in the distance from a guess.</summary>
    public static int FirstNear<TTest>(TTest test, int low, int high, int guess)
        where TTest : struct, IThreshold
    {
        // Strides double until they overshoot. From then on they fall outside the bracket, which is halved instead.
        long probe = Math.Max(low, Math.Min(guess, high));
        for (long stride = 1; low <= high && probe >= low && probe <= high; stride *= 2)
        {
            if (test.Holds((int)probe))
                (high, probe) = ((int)probe - 1, probe - stride);
            else
                (low, probe) = ((int)probe + 1, probe + stride);
        }

        return First(test, low, high);
    }
}

/// <summary>Holds where a rising array exceeds a value.</summary>
internal readonly struct Exceeds(double[] values, double value) : IThreshold
{
    public bool Holds(int index) => values[index] > value;
}
