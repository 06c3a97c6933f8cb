namespace Roap.IO;

/// <summary>A leg before it is measured.</summary>
/// <param name="From">One end.</param>
/// <param name="To">The other end.</param>
/// <param name="Length">Its length, or NaN for the straight one.</param>
/// <param name="Shape">Its course from the one end to the other, or null if that is straight.</param>
internal record struct DraftLeg(int From, int To, double Length = double.NaN, LegShape? Shape = null)
{
    public int From { readonly get; set; } = From;

    public int To { readonly get; set; } = To;

    public bool IsOneWay { get; init; }

    /// <summary>Whether the leg is not in the file, but was added across a gap.</summary>
    public bool IsGap { get; init; }
}

/// <summary>Legs as a file lists them: in any order and direction, and perhaps more than once.</summary>
internal sealed class LegList
{
    private DraftLeg[] legs;

    public LegList(int capacity = 0) => legs = Allocate(capacity);

    public int Count { get; private set; }

    public Span<DraftLeg> All => legs.AsSpan(0, Count);

    public ref DraftLeg this[int leg] => ref All[leg];

    public void Add(int from, int to, double length = double.NaN, LegShape? shape = null, bool oneWay = false) =>
        Add(new DraftLeg(from, to, length, shape) { IsOneWay = oneWay });

    public void Add(DraftLeg leg)
    {
        if (Count == Limits.Stops)
            throw Limits.TooMany("legs", Limits.Stops);
        if (Count == legs.Length)
        {
            var larger = Allocate(Math.Max(4, 2 * Count));
            All.CopyTo(larger);
            legs = larger;
        }

        legs[Count++] = leg;
    }

    /// <summary>Removes the legs from a stop to itself, and those with an end of -1.</summary>
    public void RemoveVoid()
    {
        // Moving whole runs is several times as fast as moving legs one by one, since they hold references.
        var all = All;
        var kept = 0;
        for (int start = 0, end = 0; end <= all.Length; end++)
        {
            if (end < all.Length && all[end].From != all[end].To && all[end].From >= 0 && all[end].To >= 0)
                continue;
            all[start..end].CopyTo(all[kept..]);
            kept += end - start;
            start = end + 1;
        }

        Count = kept;
    }

    private static DraftLeg[] Allocate(int capacity)
    {
        var array = new DraftLeg[capacity];
        HugePages.Suggest<DraftLeg>(array);
        return array;
    }
}
