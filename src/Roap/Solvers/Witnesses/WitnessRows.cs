namespace Roap;

/// <summary>
/// The trips from a stop, or those to it. Where all legs run both ways alike, they are always from it.
/// </summary>
internal readonly record struct RowKey(int Stop, bool IsInward);

/// <summary>
/// The distances between some stops and all others, in a fixed amount of memory: about 420 bytes a stop on a large
/// network. Rows that are held stay. The others are kept until their place is needed, the oldest going first.
/// </summary>
internal sealed class WitnessRows(Paths paths, BoxTree tree, int? mostHeld = null)
{
    private readonly int spare = paths.Network.IsDirected ? 8 : 6;
    private readonly Dictionary<RowKey, Entry> entries = [];
    private long clock;

    /// <summary>How many rows a caller may hold.</summary>
    public int MostHeld { get; } = mostHeld ?? Math.Clamp(500_000 / paths.Count, 32, 64);

    /// <summary>Rows that an earlier search has left. Allocating one can take as long as filling it.</summary>
    public Stack<Row> Unused { get; init; } = [];

    public static RowKey From(int stop) => new(stop, false);

    public RowKey To(int stop) => new(stop, paths.Network.IsDirected);

    /// <summary>A row, with its ranges. It stays valid until it is released as often as it was held.</summary>
    public Row Hold(RowKey key)
    {
        Entry entry = Find([key])[0];
        entry.Holders++;
        if (!entry.IsSummarized)
            entry.Row.Summarize();
        entry.IsSummarized = true;
        return entry.Row;
    }

    public void Release(RowKey key) => entries[key].Holders--;

    /// <summary>Ends its use, and gives all of its rows.</summary>
    public Stack<Row> Dissolve() => new(entries.Values.Select(entry => entry.Row).Concat(Unused));

    /// <summary>
    /// Works out something about the network with one more link, from the rows and with no search of its own.
    /// </summary>
    public T With<T>(Link link, Func<Paths, T> measure)
    {
        Entry[] ends = Find([From(link.From), From(link.To), To(link.From), To(link.To)]);
        Array.ForEach(ends, end => end.Holders++);
        T result = measure(new LinkedPaths(this, paths, link));
        Array.ForEach(ends, end => end.Holders--);
        return result;
    }

    /// <summary>A few rows. On a large network, the missing ones are searched for side by side.</summary>
    private Entry[] Find(RowKey[] keys)
    {
        RowKey[] missing = [.. keys.Distinct().Where(key => !entries.ContainsKey(key))];
        paths.Effort.Spend((long)missing.Length * paths.Count);
        foreach (RowKey key in keys.OrderBy(key => missing.Contains(key)))
        {
            if (!entries.TryGetValue(key, out Entry? entry))
                entries[key] = entry = new(FreeRow());
            entry.LastUse = clock++;
        }
        foreach (IGrouping<bool, RowKey> way in missing.GroupBy(key => key.IsInward))
        {
            Paths paid = (way.Key ? paths.Reversed() : paths) with { Effort = paths.Effort.Unlimited() };
            paid.From([.. way.Select(key => key.Stop)], [.. way.Select(key => entries[key].Row.Distances)]);
        }
        return Array.ConvertAll(keys, key => entries[key]);
    }

    private double[] Distances(RowKey key)
    {
        Entry entry = entries.GetValueOrDefault(key) ?? Find([key])[0];
        entry.LastUse = clock++;
        return entry.Row.Distances;
    }

    private Row FreeRow()
    {
        if (entries.Count < MostHeld + spare)
            return Unused.TryPop(out Row? row) ? row : new(tree, GC.AllocateUninitializedArray<double>(paths.Count));
        (RowKey key, Entry oldest) = entries.Where(each => each.Value.Holders == 0).MinBy(each => each.Value.LastUse);
        entries.Remove(key);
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
    private sealed record LinkedPaths : Paths
    {
        private readonly WitnessRows rows;
        private readonly bool rowsAreReversed;

        public LinkedPaths(WitnessRows rows, Paths paths, Link link)
            : base(paths.With(link))
        {
            this.rows = rows;
            rowsAreReversed = paths.IsReversed;
        }

        public override void From(int stop, double[] distances)
        {
            double[] Row(int end) => rows.Distances(new(end, IsReversed != rowsAreReversed));
            Effort.Spend(Count / 8);
            Row(stop).CopyTo(distances, 0);
            (int u, int v, double trip) = Links[^1];
            if (distances[u] + trip < distances[v])
                distances.LowerTo(Row(v), distances[u] + trip);
            else if (distances[v] + trip < distances[u])
                distances.LowerTo(Row(u), distances[v] + trip);
        }
    }
}
