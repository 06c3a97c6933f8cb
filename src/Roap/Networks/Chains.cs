using System.Buffers;

namespace Roap;

/// <summary>
/// Dijkstra's algorithm over a graph cut into chains. Most stops of a road only carry a bend, so the search runs over
/// the junctions alone, which fit the cache. One pass then fills in the chains that it reached.
/// </summary>
internal sealed class Chains
{
    // Each chain's stops from end to end, with their distances along it.
    private readonly Chain[] chains;
    private readonly int[] stops;
    private readonly double[] offsets;

    // Each junction's stop, and the chains that leave it.
    private readonly int[] junctions;
    private readonly int[] exitStarts;
    private readonly Exit[] exits;

    // For each stop, its number as a junction, or ~ the number of the chain that it is inside.
    private readonly int[] places;

    public Chains(Adjacency adjacency)
    {
        // Stop 0 is always a junction, so that a ring has one.
        junctions =
        [
            .. Enumerable.Range(0, adjacency.Stops).Where(stop => stop == 0 || adjacency.At(stop).Length != 2),
        ];
        places = new int[adjacency.Stops];
        Array.Fill(places, -1);
        exitStarts = new int[junctions.Length + 1];
        for (int junction = 0; junction < junctions.Length; junction++)
        {
            places[junctions[junction]] = junction;
            exitStarts[junction + 1] = exitStarts[junction] + adjacency.At(junctions[junction]).Length;
        }

        exits = new Exit[exitStarts[^1]];
        chains = new Chain[exits.Length / 2];
        stops = new int[adjacency.Legs.Length + chains.Length];
        offsets = new double[stops.Length];
        int[] nextExits = [.. exitStarts];
        var isLaid = new bool[adjacency.Legs.Length];
        int count = 0;
        foreach (int stop in junctions)
        {
            foreach (int leg in adjacency.At(stop))
            {
                if (isLaid[leg])
                    continue;
                Chain chain = chains[count] = Lay(adjacency, count, stop, leg, isLaid);
                exits[nextExits[chain.From]++] = new(chain.To, count, offsets[chain.Last]);
                exits[nextExits[chain.To]++] = new(chain.From, count, offsets[chain.Last]);
                count++;
            }
        }
    }

    /// <inheritdoc cref="Network.Lower"/>
    public void Lower(double[] distances, ReadOnlySpan<Source> sources)
    {
        double[] reached = ArrayPool<double>.Shared.Rent(junctions.Length);
        bool[] marks = ArrayPool<bool>.Shared.Rent(chains.Length);
        Span<bool> isTouched = marks.AsSpan(0, chains.Length);
        isTouched.Clear();
        for (int junction = 0; junction < junctions.Length; junction++)
            reached[junction] = distances[junctions[junction]];

        var heap = new Heap();
        foreach (int junction in Seed(distances, sources, isTouched))
        {
            if (distances[junctions[junction]] < reached[junction])
                heap.Push(junction, reached[junction] = distances[junctions[junction]]);
        }

        Search(heap, reached, isTouched);
        for (int chain = 0; chain < isTouched.Length; chain++)
        {
            if (isTouched[chain])
                Fill(distances, chains[chain], reached);
        }

        ArrayPool<double>.Shared.Return(reached);
        ArrayPool<bool>.Shared.Return(marks);
    }

    /// <summary>
    /// Spreads the sources within their own chains, and gives the junctions that they may have lowered.
    /// </summary>
    private List<int> Seed(double[] distances, ReadOnlySpan<Source> sources, Span<bool> isTouched)
    {
        List<int> lowered = [];
        List<Chain> seeded = [];
        foreach ((int stop, double spent) in sources)
        {
            if (spent >= distances[stop])
                continue;
            distances[stop] = spent;
            if (places[stop] >= 0)
                lowered.Add(places[stop]);
            else if (!isTouched[~places[stop]])
                seeded.Add(chains[~places[stop]]);
            if (places[stop] < 0)
                isTouched[~places[stop]] = true;
        }

        foreach (Chain chain in seeded)
        {
            Sweep(distances, chain.First, chain.Last, 1);
            Sweep(distances, chain.Last, chain.First, -1);
            lowered.AddRange(chain.From, chain.To);
        }

        return lowered;
    }

    private void Sweep(double[] distances, int first, int last, int step)
    {
        double spent = distances[stops[first]];
        double origin = offsets[first];
        for (int slot = first + step; slot != last + step; slot += step)
        {
            double distance = spent + Math.Abs(offsets[slot] - origin);
            if (distance < distances[stops[slot]])
                distances[stops[slot]] = distance;
            else
                (spent, origin) = (distances[stops[slot]], offsets[slot]);
        }
    }

    private void Search(Heap heap, double[] reached, Span<bool> isTouched)
    {
        while (heap.TryPop(out int junction, out double spent))
        {
            if (spent > reached[junction])
                continue;
            foreach (
                (int next, int chain, double length) in exits.AsSpan(exitStarts[junction]..exitStarts[junction + 1])
            )
            {
                isTouched[chain] = true;
                if (spent + length >= reached[next])
                    continue;
                reached[next] = spent + length;
                if (exitStarts[next + 1] - exitStarts[next] > 1)
                    heap.Push(next, spent + length);
            }
        }
    }

    private void Fill(double[] distances, Chain chain, double[] reached)
    {
        double atStart = reached[chain.From];
        double atEnd = reached[chain.To];
        double length = offsets[chain.Last];
        for (int slot = chain.First; slot <= chain.Last; slot++)
        {
            ref double distance = ref distances[stops[slot]];
            double offset = offsets[slot];
            distance = double.MinNative(distance, double.MinNative(atStart + offset, atEnd + (length - offset)));
        }
    }

    /// <summary>Writes the chain that leaves a junction by a leg, after those before it.</summary>
    private Chain Lay(Adjacency adjacency, int number, int start, int leg, bool[] isLaid)
    {
        int first = number == 0 ? 0 : chains[number - 1].Last + 1;
        stops[first] = start;
        RunningSum along = default;
        for (int slot = first + 1; ; slot++)
        {
            isLaid[leg] = true;
            int stop = stops[slot] = adjacency.Legs[leg].Other(stops[slot - 1]);
            offsets[slot] = along.Add(adjacency.Legs[leg].Length);
            if (places[stop] >= 0)
                return new(places[start], places[stop], first, slot);
            places[stop] = ~number;
            ReadOnlySpan<int> both = adjacency.At(stop);
            leg = both[0] == leg ? both[1] : both[0];
        }
    }

    /// <summary>The junctions at a chain's ends, and its slots.</summary>
    private readonly record struct Chain(int From, int To, int First, int Last);

    private readonly record struct Exit(int To, int Chain, double Length);
}
