namespace Roap;

/// <summary>
/// The distances from some stops to all others, in a fixed amount of memory: about 420 bytes a stop on a large network.
/// Rows that are held stay. The others are kept until their place is needed, the oldest going first.
/// </summary>
internal sealed class WitnessRows(Paths paths, BoxTree tree, int? mostHeld = null)
{
    private const int Spare = 6;

    private readonly Dictionary<int, Entry> entries = [];
    private long clock;

    /// <summary>How many rows a caller may hold.</summary>
    public int MostHeld { get; } = mostHeld ?? Math.Clamp(500_000 / paths.Count, 32, 64);

    /// <summary>
    /// The row of a stop, with its ranges. It stays valid until it is released as often as it was held.
    /// </summary>
    public Row Hold(int stop)
    {
        Entry entry = Find(stop);
        entry.Holders++;
        if (!entry.IsSummarized)
            entry.Row.Summarize();
        entry.IsSummarized = true;
        return entry.Row;
    }

    public void Release(int stop) => entries[stop].Holders--;

    /// <summary>
    /// Works out something about the network with one more link, from the rows and with no search of its own.
    /// </summary>
    public T With<T>(Link link, Func<Paths, T> measure)
    {
        Entry[] ends = Find([link.From, link.To]);
        Array.ForEach(ends, end => end.Holders++);
        T result = measure(new LinkedPaths(this, paths, link, ends[0].Row.Distances, ends[1].Row.Distances));
        Array.ForEach(ends, end => end.Holders--);
        return result;
    }

    private Entry Find(int stop) => Find([stop])[0];

    /// <summary>The rows of a few stops. On a large network, the missing ones are searched for side by side.</summary>
    private Entry[] Find(int[] stops)
    {
        List<int> missing = [];
        foreach (int stop in stops)
        {
            if (!entries.TryGetValue(stop, out Entry? entry))
            {
                entries[stop] = entry = new(FreeRow());
                missing.Add(stop);
            }

            entry.LastUse = clock++;
        }

        paths.Effort.Spend((long)missing.Count * paths.Count);
        var uncounted = new Paths(paths.Network, paths.Links, Effort.Unlimited);
        Work.For(
            missing.Count,
            paths.Count >= Work.Grain / 2,
            index => uncounted.From(missing[index], entries[missing[index]].Row.Distances),
            paths.Effort.CancellationToken
        );
        return Array.ConvertAll(stops, stop => entries[stop]);
    }

    private Row FreeRow()
    {
        if (entries.Count < MostHeld + Spare)
            return new(tree, GC.AllocateUninitializedArray<double>(paths.Count));
        (int stop, Entry oldest) = entries.Where(each => each.Value.Holders == 0).MinBy(each => each.Value.LastUse);
        entries.Remove(stop);
        return oldest.Row;
    }

    private sealed class Entry(Row row)
    {
        public Row Row => row;

        public int Holders { get; set; }

        public bool IsSummarized { get; set; }

        public long LastUse { get; set; }
    }

    /// <summary>
    /// D′(s, t) = min(D(s, t), D(s, u) + d + D(v, t), D(s, v) + d + D(u, t)), so old searches stay useful.
    /// </summary>
    private sealed class LinkedPaths(WitnessRows rows, Paths paths, Link link, double[] fromU, double[] fromV)
        : Paths(paths.Network, [.. paths.Links, link], paths.Effort)
    {
        public override void From(int stop, double[] distances)
        {
            Effort.Spend(Count / 8);
            rows.Find(stop).Row.Distances.CopyTo(distances, 0);
            if (fromU[stop] + link.Length < fromV[stop])
                distances.LowerTo(fromV, fromU[stop] + link.Length);
            else if (fromV[stop] + link.Length < fromU[stop])
                distances.LowerTo(fromU, fromV[stop] + link.Length);
        }
    }
}
