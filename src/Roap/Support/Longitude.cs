using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>The other libraries compile this file too, so it uses no other type of the core.</summary>
internal static class Longitude
{
    /// <summary>The same meridian, or the same turn between two, within ±180°.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Wrap(double degrees) => Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);
}
