namespace Roap;

internal static class Extrema
{
    /// <summary>Where the first of the greatest values stands.</summary>
    public static int IndexOfMax(this double[] values)
    {
        int best = 0;
        for (int index = 1; index < values.Length; index++)
        {
            if (values[index] > values[best])
                best = index;
        }

        return best;
    }
}
