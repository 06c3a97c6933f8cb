using System.Numerics;

namespace Roap.IO;

/// <summary>Finds stops at the very same place. On the Earth 180° east is 180° west.</summary>
/// <param name="space">The stops, which have coordinates.</param>
/// <param name="capacity">How many will be visited.</param>
internal sealed class Places(Space space, int capacity)
{
    // Open addressing; a slot holds a stop plus 1.
    private readonly int[] slots = new int[BitOperations.RoundUpToPowerOf2((uint)(capacity + capacity / 2 + 2))];
    private readonly bool onEarth = space.IsGeographic;
    private readonly int dimensions = space.Dimensions;

    /// <summary>For each stop, the first stop at its place.</summary>
    public static int[] Firsts(Space space)
    {
        var places = new Places(space, space.Count);
        var firsts = new int[space.Count];
        for (var stop = 0; stop < firsts.Length; stop++)
        {
            var before = places.Visit(stop);
            firsts[stop] = before < 0 ? stop : firsts[before];
        }

        return firsts;
    }

    /// <summary>Returns the stop that was last visited at this one's place, or -1.</summary>
    public int Visit(int stop)
    {
        ulong hash = 0;
        for (var axis = 0; axis < dimensions; axis++)
        {
            hash ^= BitConverter.DoubleToUInt64Bits(Coordinate(stop, axis));
            hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
        }

        var slot = (int)(hash >> 33) & (slots.Length - 1);
        while (slots[slot] > 0 && !AreSame(slots[slot] - 1, stop))
            slot = (slot + 1) & (slots.Length - 1);
        var before = slots[slot] - 1;
        slots[slot] = stop + 1;
        return before;
    }

    private bool AreSame(int a, int b)
    {
        for (var axis = 0; axis < dimensions; axis++)
        {
            if (Coordinate(a, axis) != Coordinate(b, axis))
                return false;
        }

        return true;
    }

    // Adding 0 turns -0 into 0.
    private double Coordinate(int stop, int axis)
    {
        var value = space.Coordinate(stop, axis);
        return onEarth && value == -180 ? 180 : value + 0.0;
    }
}
