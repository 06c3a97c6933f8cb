using System.Numerics;
using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// Short geodesics by Gauss's mid-latitude formulas: no iteration, and one polynomial for all the trigonometry. The
/// first term left out is of the fourth order, under 1e-12 of the length within <see cref="MaxDegrees"/>.
/// </summary>
internal static class ShortLegs
{
    /// <summary>The greatest change in latitude or in longitude: about 14 km.</summary>
    public const double MaxDegrees = 0.125;

    private const double Radians = Math.PI / 180;

    /// <summary>Whether every leg is short, with valid latitudes. NaN fails each comparison.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreShort(Vector<double> from, Vector<double> to, Vector<double> east) =>
        Vector.AllWhereAllBitsSet(
            Within(to - from, MaxDegrees) & Within(east, MaxDegrees) & Within(from, 90) & Within(to, 90)
        );

    /// <summary>The lengths of legs between two latitudes, over a change in longitude, all in degrees.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Length(Ellipsoid earth, Vector<double> from, Vector<double> to, Vector<double> east)
    {
        Vector<double> one = Vector<double>.One;

        // The sine of the colatitude keeps its relative precision at the poles, where the cosine would lose it.
        Vector<double> cos = Sine((new Vector<double>(90) - Vector.Abs(from + to) * 0.5) * Radians);
        Vector<double> cos2 = cos * cos,
            sin2 = one - cos2;
        Vector<double> eta2 = cos2 * earth.SecondEccentricitySquared,
            eta2Tan2 = sin2 * earth.SecondEccentricitySquared;
        Vector<double> w = one / (one + eta2);

        Vector<double> l = east * Radians,
            b = (to - from) * Radians * w;
        Vector<double> l2 = l * l * (1.0 / 24),
            b2 = b * b * (1.0 / 24);
        Vector<double> across = l * cos * (one - l2 * sin2 + b2 * (one + eta2 - eta2Tan2 * 9));
        Vector<double> bend = (eta2 - eta2Tan2 + eta2 * (eta2 + eta2Tan2 * 4)) * 3;
        Vector<double> up = b * (one - l2 * (one + one + sin2 + eta2 * cos2 * 2) + b2 * bend);
        return Vector.SquareRoot((across * across + up * up) * w) * earth.PolarCurvatureRadius;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Within(Vector<double> value, double limit) =>
        Vector.LessThanOrEqual(Vector.Abs(value), new Vector<double>(limit));

    /// <summary>
    /// Taylor's series to x¹⁹, right to the last bits on [0, π/2], paired so that the halves overlap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Sine(Vector<double> x)
    {
        Vector<double> x2 = x * x,
            x4 = x2 * x2,
            x8 = x4 * x4;
        Vector<double> low = Pair(1, 6, x2) + x4 * Pair(120, 5040, x2);
        Vector<double> high = Pair(362880, 39916800, x2) + x4 * Pair(6227020800, 1307674368000, x2);
        return x * (low + x8 * (high + x8 * Pair(355687428096000, 121645100408832000, x2)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Pair(double factorial, double next, Vector<double> x2) =>
        new Vector<double>(1 / factorial) - x2 * (1 / next);
}
