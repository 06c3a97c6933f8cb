using System.Runtime.CompilerServices;
using static System.Double;

namespace Roap;

/// <summary>
/// Four sums that tell all about a link of length d between the distances s and e along a path, or limits on them. The
/// trip from a to b by the link is |s - a| + d + |e - b|, and opening the absolute values leaves one limit on each sum.
/// </summary>
/// <remarks>
/// Moving an end changes d by at most as much, so each sum is monotone in s and in e. Over a rectangle of links, each
/// is therefore least at one corner.
/// </remarks>
/// <param name="Outer">d + s - e, least where the ends lie farthest apart.</param>
/// <param name="Inner">d - s + e, the length of the cycle, least where they lie closest.</param>
/// <param name="Early">d + s + e, least where both come first.</param>
/// <param name="Late">d - s - e, least where both come last.</param>
internal readonly record struct Detours(double Outer, double Inner, double Early, double Late)
{
    public static Detours Unlimited => new(PositiveInfinity, PositiveInfinity, PositiveInfinity, PositiveInfinity);

    /// <summary>For the least sums of a rectangle, a length that none of its links is below.</summary>
    public double Shortest => MaxNative(Outer + Inner, Early + Late) / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Detours Of(double s, double e, double d) => new(d + s - e, d - s + e, d + s + e, d - s - e);

    /// <summary>The limits within which the trip from a to b by the link is at most so long.</summary>
    public static Detours Reaching(double a, double b, double trip) =>
        new(trip + a - b, trip - a + b, trip + a + b, trip - a - b);

    /// <summary>Both limits at once.</summary>
    public Detours And(Detours other) =>
        new(
            MinNative(Outer, other.Outer),
            MinNative(Inner, other.Inner),
            MinNative(Early, other.Early),
            MinNative(Late, other.Late)
        );

    /// <summary>The most by which a sum is over its limit: 0 or less if all are within.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Excess(in Detours limits) =>
        MaxNative(
            MaxNative(Outer - limits.Outer, Inner - limits.Inner),
            MaxNative(Early - limits.Early, Late - limits.Late)
        );
}
