using System.Runtime.InteropServices;

namespace Roap.IO;

/// <summary>A leg before it is measured.</summary>
/// <param name="From">One end.</param>
/// <param name="To">The other end.</param>
/// <param name="Length">Its length, or NaN for the straight one.</param>
/// <param name="Shape">Its course from the one end to the other, or null if that is straight.</param>
internal readonly record struct DraftLeg(int From, int To, double Length = double.NaN, LegShape? Shape = null)
{
    public bool IsOneWay { get; init; }

    /// <summary>Whether the leg is not in the file, but was added across a gap.</summary>
    public bool IsGap { get; init; }
}

/// <summary>Legs as a file lists them: in any order and direction, and perhaps more than once.</summary>
internal sealed class LegList(int capacity = 0)
{
    private readonly List<DraftLeg> legs = new(capacity);

    public int Count => legs.Count;

    public Span<DraftLeg> All => CollectionsMarshal.AsSpan(legs);

    public ref DraftLeg this[int leg] => ref All[leg];

    public void Add(int from, int to, double length = double.NaN, LegShape? shape = null, bool oneWay = false) =>
        Add(new DraftLeg(from, to, length, shape) { IsOneWay = oneWay });

    public void Add(DraftLeg leg)
    {
        if (legs.Count == Limits.Stops)
            throw Limits.TooMany("legs", Limits.Stops);
        legs.Add(leg);
    }

    public LegList Copy()
    {
        var copy = new LegList(Count);
        copy.legs.AddRange(legs);
        return copy;
    }

    /// <summary>Removes the legs from a stop to itself, and those with an end of -1.</summary>
    public void RemoveVoid() => legs.RemoveAll(leg => leg.From == leg.To || leg.From < 0 || leg.To < 0);
}
