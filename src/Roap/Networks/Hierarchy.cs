using static System.Double;

namespace Roap;

/// <summary>A way to a neighboring junction, with the trip there and the trip back.</summary>
internal readonly record struct Hop(int To, double There, double Back);

/// <summary>The two junctions by which a trip can come to a stop, and the trip from each.</summary>
internal readonly record struct Approach(int First, int Second, double FromFirst, double FromSecond);

/// <summary>
/// Finds the trips to all stops about three times as fast as Dijkstra's algorithm, on roads. Junctions with few
/// neighbors are taken out, round by round, and their neighbors are joined by the trips through them, which changes no
/// trip among the rest. A junction's hops then lead only to those taken out later, or never. So each shortest trip
/// climbs by hops, which needs a heap of few junctions, and then descends, which is one pass over the rounds.
/// </summary>
/// <remarks>It takes O(log n) rounds of O(n + m) to build, as long as about ten searches, and never changes.</remarks>
internal sealed class Hierarchy
{
    /// <summary>Taking out a junction with more neighbors would add more hops than the search can repay.</summary>
    private const int MostNeighbors = 6;

    /// <summary>The last round is the first that takes out less than this share of the junctions.</summary>
    private const double LeastShare = 0.1;

    private readonly Approach[] approaches;

    // Each junction's hops: those that it had when it was taken out, or has at the end.
    private readonly ArraySegment<Hop>[] hops;

    // For each round, the hops of the junctions that it took out. The last round comes first.
    private readonly Stack<(int[] Junctions, Hop[] Hops)> rounds = [];

    /// <param name="starts">Where each junction's hops start, and then where the last one's end.</param>
    /// <param name="all">The hops, which it takes over. Each has a twin the other way.</param>
    /// <param name="approaches">One for each stop.</param>
    public Hierarchy(int[] starts, Hop[] all, Approach[] approaches)
    {
        this.approaches = approaches;
        int[] left = [.. Enumerable.Range(0, starts.Length - 1)];
        hops = Array.ConvertAll(left, at => new ArraySegment<Hop>(all, starts[at], starts[at + 1] - starts[at]));
        var isOut = new bool[left.Length];
        var slots = new int[left.Length];
        Hop[] spare = [];
        for (int before = int.MaxValue; left.Length < (1 - LeastShare) * before; (all, spare) = (spare, all))
        {
            before = left.Length;
            rounds.Push(MoveOut(Choose(left, isOut)));
            left = Array.FindAll(left, junction => !isOut[junction]);
            Bypass(left, isOut, slots, ref spare);
        }
    }

    /// <summary>Lowers the stops' distances by way of some junctions.</summary>
    /// <param name="heap">Those junctions.</param>
    /// <param name="reached">Their distances. Those of the others are infinite, or shortest from elsewhere.</param>
    /// <param name="distances">The stops' distances.</param>
    public void Search(Heap heap, double[] reached, double[] distances)
    {
        while (heap.TryPop(out int junction, out double spent))
        {
            if (spent > reached[junction])
                continue;
            foreach ((int next, double trip, _) in hops[junction].AsSpan())
            {
                if (spent + trip < reached[next])
                    heap.Push(next, reached[next] = spent + trip);
            }
        }
        foreach ((int[] junctions, Hop[] above) in rounds)
        {
            for (int hop = 0; hop < above.Length; hop++)
                reached[junctions[hop]] = MinNative(reached[junctions[hop]], reached[above[hop].To] + above[hop].Back);
        }
        for (int stop = 0; stop < approaches.Length; stop++)
        {
            (int first, int second, double fromFirst, double fromSecond) = approaches[stop];
            double trip = MinNative(reached[first] + fromFirst, reached[second] + fromSecond);
            distances[stop] = MinNative(distances[stop], trip);
        }
    }

    /// <summary>Marks junctions of which no two are neighbors, those with the fewest neighbors first.</summary>
    private List<int> Choose(int[] left, bool[] isOut)
    {
        List<int> chosen = [];
        var mustStay = new bool[isOut.Length];
        for (int neighbors = 0; neighbors <= MostNeighbors; neighbors++)
        {
            foreach (int junction in left)
            {
                if (hops[junction].Count != neighbors || mustStay[junction])
                    continue;
                isOut[junction] = true;
                chosen.Add(junction);
                foreach (Hop hop in hops[junction].AsSpan())
                    mustStay[hop.To] = true;
            }
        }
        return chosen;
    }

    /// <summary>Moves the hops of some junctions to an array of their own, with the junction of each.</summary>
    private (int[] Junctions, Hop[] Hops) MoveOut(List<int> chosen)
    {
        var moved = new Hop[chosen.Sum(junction => hops[junction].Count)];
        var junctions = new int[moved.Length];
        int first = 0;
        foreach (int junction in chosen)
        {
            int count = hops[junction].Count;
            hops[junction].CopyTo(moved, first);
            hops[junction] = new(moved, first, count);
            Array.Fill(junctions, junction, first, count);
            first += count;
        }
        return (junctions, moved);
    }

    /// <summary>Writes the hops among the junctions that are left to an array, one for each neighbor.</summary>
    private void Bypass(int[] left, bool[] isOut, int[] slots, ref Hop[] joined)
    {
        int count = 0;
        foreach (int junction in left)
        {
            foreach (Hop hop in hops[junction].AsSpan())
                count += isOut[hop.To] ? hops[hop.To].Count - 1 : 1;
        }

        joined = count <= joined.Length ? joined : GC.AllocateUninitializedArray<Hop>(count);

        // Where the last hop to each junction was written. One from before a junction's first hop is another's.
        Array.Fill(slots, -1);
        count = 0;
        foreach (int junction in left)
        {
            int first = count;
            foreach (Hop hop in hops[junction].AsSpan())
            {
                // A neighbor that stays is reached by one more hop, of no length.
                foreach (Hop onward in isOut[hop.To] ? hops[hop.To].AsSpan() : (ReadOnlySpan<Hop>)[new(hop.To, 0, 0)])
                {
                    if (onward.To == junction || isOut[onward.To])
                        continue;
                    (double there, double back) = (hop.There + onward.There, onward.Back + hop.Back);
                    ref int slot = ref slots[onward.To];
                    if (slot >= first)
                        (there, back) = (MinNative(there, joined[slot].There), MinNative(back, joined[slot].Back));
                    else
                        slot = count++;
                    joined[slot] = new(onward.To, there, back);
                }
            }
            hops[junction] = new(joined, first, count - first);
        }
    }
}
