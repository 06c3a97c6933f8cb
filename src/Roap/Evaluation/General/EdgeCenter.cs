using static System.Double;

namespace Roap;

/// <summary>
/// The best point of one edge. Each stop is served through one end of it, and the nearer ones through the first.
/// </summary>
internal static class EdgeCenter
{
    /// <summary>
    /// The offset from the first end, and the longest trip from there, given some stops' trips from each end. It
    /// reorders them. With a and b the farthest on each side, the longest trip is max(a, b, (a + length + b) / 2).
    /// </summary>
    public static (double Offset, double Radius) Find(Span<double> fromFirst, Span<double> fromSecond, double length)
    {
        fromFirst.Sort(fromSecond);
        (double Offset, double Radius) best = (0, fromFirst[^1]);
        double b = 0;
        for (int split = fromFirst.Length - 1; split >= 0; split--)
        {
            b = MaxNative(b, fromSecond[split]);
            double a = split > 0 ? fromFirst[split - 1] : NegativeInfinity;
            double radius = MaxNative(MaxNative(a, b), (a + length + b) / 2);
            if (radius < best.Radius)
                best = (MinNative(length, radius - a), radius);
        }

        return best;
    }
}
