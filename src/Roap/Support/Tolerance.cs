using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// How close two numbers must be to count as equal. It is a share of the numbers themselves, and never of the network,
/// so a huge leg, weight or cost that plays no part in a comparison cannot blur it. No number here is below 0.
/// </summary>
internal readonly struct Tolerance(double share)
{
    /// <summary>For trips, and for the values of objectives. A sum of a million legs is right to within this.</summary>
    public static Tolerance Value => new(1e-12);

    /// <summary>
    /// For the steps that lead to a value. Several of them add up, and must still stay well within <see cref="Value"/>.
    /// </summary>
    public static Tolerance Rounding => new(1e-12 / 8);

    /// <summary>For the lengths of links. A short one has lost digits to the coordinates that it comes from.</summary>
    public static Tolerance Length => new(1e-10);

    /// <summary>For costs, which are mostly lengths.</summary>
    public static Tolerance Cost => Length;

    /// <summary>For the last digits of a sum, such as a distance along a path or the price of a plan.</summary>
    public static Tolerance Noise => new(1e-14);

    /// <summary>Whether a difference of two numbers of some size is still right to <see cref="Length"/>.</summary>
    public static bool HasDigits(double difference, double size) => difference >= size * 1e-5;

    /// <summary>How far from a number the others that equal it may lie.</summary>
    public double Of(double number) => number * share;

    /// <summary>Whatever is under this is really less than the number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Below(double number) => number * (1 - share);

    /// <summary>Whatever is over this is really more than the number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Above(double number) => number * (1 + share);
}
