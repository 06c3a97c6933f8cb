namespace Roap.IO;

/// <summary>Legs as a file lists them: in any order and direction, and perhaps more than once.</summary>
internal sealed class LegList
{
    private DraftLeg[] legs;

    public LegList(int capacity = 0) => legs = Allocate(capacity);

    public int Count { get; private set; }

    public Span<DraftLeg> All => legs.AsSpan(0, Count);

    public ref DraftLeg this[int leg] => ref All[leg];

    /// <summary>The legs from each stop of some lines to the next; by default they are straight.</summary>
    public static LegList Along(IReadOnlyList<Part> lines, Func<int, DraftLeg>? legFrom = null)
    {
        var legs = new LegList(lines.Sum(line => line.Count));
        foreach (var (index, line) in lines.Index())
        {
            for (var stop = line.Start; stop < line.Last; stop++)
                legs.Add(legFrom?.Invoke(stop) ?? new DraftLeg(stop, stop + 1) { Source = index });
        }

        return legs;
    }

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

    public LegList Copy()
    {
        var copy = new LegList(Count) { Count = Count };
        All.CopyTo(copy.All);
        return copy;
    }

    public Incidence<DraftLeg> ByStop(int stops) => new(stops, legs, Count);

    /// <summary>Removes the legs from a stop to itself, those with an end of -1, and those closed both ways.</summary>
    public void RemoveVoid()
    {
        // Moving whole runs is several times as fast as moving legs one by one, since they hold references.
        var all = All;
        var kept = 0;
        static bool IsKept(in DraftLeg leg) => leg.From != leg.To && leg.From >= 0 && leg.To >= 0 && !leg.IsClosed;
        for (int start = 0, end = 0; end <= all.Length; end++)
        {
            if (end < all.Length && IsKept(all[end]))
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
