using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// Dijkstra's algorithm over a graph cut into chains. Most stops of a road only carry a bend, so only junctions wait
/// in the heap, and the stops between two of them are filled in by a walk over one flat array.
/// </summary>
internal sealed class Chains
{
    // Each chain from end to end, with its two ends stored as ~stop, and each stop's distance along its chain.
    private readonly int[] stops;
    private readonly double[] offsets;

    // For each stop, its ways out: twice its slot in a chain, plus 1 to go backward.
    private readonly int[] exitStarts;
    private readonly int[] exits;

    public Chains(Adjacency adjacency)
    {
        exitStarts = new int[adjacency.Stops + 1];
        int ends = 0;
        for (int stop = 0; stop < adjacency.Stops; stop++)
        {
            exitStarts[stop + 1] = exitStarts[stop] + adjacency.At(stop).Length;
            ends += IsEnd(adjacency, stop) ? adjacency.At(stop).Length : 0;
        }

        exits = new int[exitStarts[^1]];
        stops = new int[adjacency.Legs.Length + ends / 2];
        offsets = new double[stops.Length];
        int[] nextExits = [.. exitStarts];
        var isLaid = new bool[adjacency.Legs.Length];
        for (int stop = 0, slot = 0; stop < adjacency.Stops; stop++)
        {
            if (!IsEnd(adjacency, stop))
                continue;
            foreach (int leg in adjacency.At(stop))
            {
                if (!isLaid[leg])
                    slot = Lay(adjacency, stop, leg, slot, isLaid, nextExits);
            }
        }
    }

    /// <inheritdoc cref="Network.Lower"/>
    public void Lower(double[] distances, ReadOnlySpan<Source> sources)
    {
        // Distances are not negative, so their bits are in the same order, and compare faster.
        var heap = new PriorityQueue<int, long>();
        foreach ((int stop, double spent) in sources)
        {
            if (spent >= distances[stop])
                continue;
            distances[stop] = spent;
            heap.Enqueue(stop, BitConverter.DoubleToInt64Bits(spent));
        }

        while (heap.TryDequeue(out int stop, out long bits))
        {
            double spent = BitConverter.Int64BitsToDouble(bits);
            if (spent > distances[stop])
                continue;
            for (int exit = exitStarts[stop]; exit < exitStarts[stop + 1]; exit++)
            {
                int end = Walk(distances, exits[exit], spent);
                if (end >= 0 && exitStarts[end + 1] - exitStarts[end] > 1)
                    heap.Enqueue(end, BitConverter.DoubleToInt64Bits(distances[end]));
            }
        }
    }

    // Stop 0 is always an end, so that a ring has one.
    private static bool IsEnd(Adjacency adjacency, int stop) => stop == 0 || adjacency.At(stop).Length != 2;

    /// <summary>Lowers distances along a chain for as long as they fall. It gives the end if that fell, else -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Walk(double[] distances, int exit, double spent)
    {
        int slot = exit >> 1;
        int step = 1 - 2 * (exit & 1);
        double origin = offsets[slot];
        while (true)
        {
            slot += step;
            int marked = stops[slot];
            int stop = marked ^ (marked >> 31);
            double distance = spent + Math.Abs(offsets[slot] - origin);
            if (distance >= distances[stop])
                return -1;
            distances[stop] = distance;
            if (marked < 0)
                return stop;
        }
    }

    /// <summary>Writes the chain that leaves an end by a leg, and gives the next free slot.</summary>
    private int Lay(Adjacency adjacency, int stop, int leg, int slot, bool[] isLaid, int[] nextExits)
    {
        stops[slot] = ~stop;
        while (true)
        {
            isLaid[leg] = true;
            exits[nextExits[stop]++] = 2 * slot;
            stop = adjacency.Legs[leg].Other(stop);
            slot++;
            offsets[slot] = offsets[slot - 1] + adjacency.Legs[leg].Length;
            exits[nextExits[stop]++] = 2 * slot + 1;
            stops[slot] = IsEnd(adjacency, stop) ? ~stop : stop;
            if (stops[slot] < 0)
                return slot + 1;
            ReadOnlySpan<int> both = adjacency.At(stop);
            leg = both[0] == leg ? both[1] : both[0];
        }
    }
}
