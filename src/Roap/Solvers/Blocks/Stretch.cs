using System.Numerics;
using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// The stops first..last of a route, with the distances of those two. Halves share their middle stop, and part at a
/// power of two. So a long stretch ends where blocks of the <see cref="Odometer"/> do, and is had without measuring.
/// </summary>
internal readonly record struct Stretch(int First, int Last, double Start, double End)
{
    public double Length => End - Start;

    /// <summary>Whether some stop lies at another place than its two ends.</summary>
    public bool CanSplit => Last - First > 1 && End > Start;

    public int Middle => Last - First > 1 ? First + (1 << BitOperations.Log2((uint)(Last - First - 1))) : First;

    public static Stretch Whole(Odometer odometer) => new(0, odometer.Last, 0, odometer.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Stretch First, Stretch Second) Split(Cursor x)
    {
        int middle = Middle;
        double at = x[middle];
        return (new(First, middle, Start, at), new(middle, Last, at, End));
    }
}
