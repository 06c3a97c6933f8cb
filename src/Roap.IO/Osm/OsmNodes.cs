using System.Collections;
using System.Globalization;
using System.Numerics;

namespace Roap.IO;

/// <summary>
/// The nodes of the chosen ways, numbered as the ways first reach them, with their positions and names. Several threads
/// may look nodes up, place them and name them. As a list, it gives their ids.
/// </summary>
internal sealed class OsmNodes : IReadOnlyList<string?>
{
    // Open addressing. A slot holds a number plus 1.
    private readonly int[] slots;
    private readonly long[] ids;
    private readonly ulong multiplier = ((ulong)Random.Shared.NextInt64() << 1) | 1;
    private string?[]? names;

    /// <param name="course">The ids of the nodes along all the ways. Each is replaced by its node's number.</param>
    public OsmNodes(Span<long> course)
    {
        slots = new int[BitOperations.RoundUpToPowerOf2((uint)(course.Length + course.Length / 2 + 16))];
        ids = GC.AllocateUninitializedArray<long>(course.Length);
        foreach (ref var node in course)
        {
            ref var slot = ref Slot(node);
            if (slot == 0)
            {
                ids[Count++] = node;
                slot = Count;
            }

            node = slot - 1;
        }

        Longitudes = GC.AllocateUninitializedArray<double>(Count);
        Latitudes = GC.AllocateUninitializedArray<double>(Count);
        Array.Fill(Latitudes, double.NaN);
    }

    public int Count { get; }

    public double[] Longitudes { get; }

    /// <summary>NaN for a node that has not been placed.</summary>
    public double[] Latitudes { get; }

    /// <summary>Null if no node has a name.</summary>
    public string?[]? Names => names;

    public string? this[int index] => ids[index].ToString(CultureInfo.InvariantCulture);

    /// <summary>The number of the node with this id, or -1 if no chosen way has it.</summary>
    public int Find(long id) => Slot(id) - 1;

    /// <summary>Gives a node its position, unless that is NaN.</summary>
    public void Place(int node, double longitude, double latitude)
    {
        if (double.IsNaN(longitude + latitude))
            return;
        Longitudes[node] = longitude;
        Latitudes[node] = latitude;
    }

    public void Name(int node, string name)
    {
        if (names is null)
            Interlocked.CompareExchange(ref names, new string?[Count], null);
        names[node] = name;
    }

    public IEnumerator<string?> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // Files and ways both have runs of consecutive ids, so each run of 8 gets slots side by side, in one cache line.
    // A taken slot sends the search on by a run and a slot, which reaches every slot in the end.
    private ref int Slot(long id)
    {
        var mask = slots.Length - 1;
        var at = ((int)((ulong)(id >> 3) * multiplier >> BitOperations.LeadingZeroCount((ulong)mask)) ^ (int)(id & 7));
        while (slots[at] != 0 && ids[slots[at] - 1] != id)
            at = (at + 9) & mask;
        return ref slots[at];
    }
}
