namespace Roap;

/// <summary>The pairs of stops a &lt; b that are too far apart along a path, and so need the link.</summary>
internal interface IFarPairs
{
    /// <summary>A diameter that no link can beat.</summary>
    double Floor { get; }

    /// <summary>
    /// The extremes over the pairs farther apart than a diameter between the floor and the path's length.
    /// </summary>
    Extremes Beyond(double diameter);
}

/// <summary>The greatest and least x[a] + x[b], and the least x[b] - x[a], over the far pairs.</summary>
internal readonly record struct Extremes(double MaxSum, double MinSum, double MinGap);

internal sealed class RouteFarPairs(double[] x) : IFarPairs
{
    public double Floor => 0;

    public Extremes Beyond(double diameter)
    {
        // The least sum has the first stop in it, and the greatest has the last.
        int first = Bisect.First(new Exceeds(x, diameter), 0, x.Length - 1),
            a = 0;
        double minGap = double.PositiveInfinity;
        for (int b = first; b < x.Length; b++)
        {
            while (x[b] - x[a + 1] > diameter)
                a++;
            minGap = double.MinNative(minGap, x[b] - x[a]);
        }

        return new(x[a] + x[^1], x[first], minGap);
    }
}
