using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// The cycle that a link of length <paramref name="Link"/> closes between two distances along a route.
/// </summary>
internal readonly record struct Loop(double Start, double End, double Link)
{
    public double Half => (End - Start + Link) / 2;

    /// <summary>The shortest trip between two distances along the route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Trip(double a, double b)
    {
        (a, b) = (double.MinNative(a, b), double.MaxNative(a, b));
        return double.MinNative(b - a, Math.Abs(a - Start) + Link + Math.Abs(b - End));
    }

    /// <summary>
    /// The point of the cycle opposite to where a trip from the given distance joins it. It is below
    /// <see cref="Start"/> when that point is on the link.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Opposite(double from)
    {
        double entry = double.MaxNative(Start, double.MinNative(from, End));
        return entry + Half <= End ? entry + Half : entry - Half;
    }
}
