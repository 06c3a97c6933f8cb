using System.Buffers;

namespace Roap;

/// <summary>
/// Dijkstra's algorithm over a graph cut into chains. Most stops of a road only carry a bend, so the search runs over
/// the junctions alone, which fit the cache. One pass then fills in the chains that it reached.
/// </summary>
internal sealed class Chains
{
    /// <summary>
    /// A trip within a chain is a difference of offsets, and a huge leg would rob it of its digits. So a chain ends
    /// where one leg takes more than so many times the next. That ends it where a direction closes, too.
    /// </summary>
    private const double MostUnevenness = 1024;

    private readonly Adjacency adjacency;
    private readonly bool isReversed;

    // Each chain's stops from end to end, with the trips to them from its first stop, and from them back to it.
    private readonly Chain[] chains;
    private readonly int[] stops;
    private readonly double[] ahead;
    private readonly double[] back;

    // Each junction's stop, and the chains that leave it.
    private readonly int[] junctions;
    private readonly int[] exitStarts;
    private readonly Exit[] exits;

    // For each stop, its number as a junction, or ~ the number of the chain that it is inside.
    private readonly int[] places;

    private readonly Lazy<Hierarchy> hierarchy;

    /// <param name="adjacency">The legs.</param>
    /// <param name="isReversed">Whether searches run against the legs' directions.</param>
    public Chains(Adjacency adjacency, bool isReversed)
    {
        this.adjacency = adjacency;
        this.isReversed = isReversed;
        hierarchy = new(MakeHierarchy);
        junctions = FindJunctions(adjacency);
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
        ahead = new double[stops.Length];
        back = adjacency.Trips is null ? ahead : new double[stops.Length];
        int[] nextExits = [.. exitStarts];
        var isLaid = new bool[adjacency.Legs.Length];
        int count = 0;
        foreach (int stop in junctions)
        {
            foreach (int leg in adjacency.At(stop))
            {
                if (isLaid[leg])
                    continue;
                Chain chain = chains[count] = Lay(count, stop, leg, isLaid);
                exits[nextExits[chain.From]++] = new(chain.To, count, chain.TollAhead + ahead[chain.Last]);
                exits[nextExits[chain.To]++] = new(chain.From, count, chain.TollBack + back[chain.Last]);
                count++;
            }
        }
    }

    /// <summary>Lowers distances that are all infinite to the trips from a stop, by way of a hierarchy.</summary>
    public void From(int stop, double[] distances)
    {
        double[] reached = ArrayPool<double>.Shared.Rent(junctions.Length);
        Array.Fill(reached, double.PositiveInfinity, 0, junctions.Length);
        LowerAll(distances, reached, [new(stop, 0)]);
        ArrayPool<double>.Shared.Return(reached);
    }

    /// <summary>
    /// Lowers distances, and their copies at the junctions, by way of the hierarchy. It passes over all stops, and may
    /// lower any of them by a rounding.
    /// </summary>
    public void LowerAll(double[] distances, double[] reached, ReadOnlySpan<Source> sources)
    {
        var heap = new Heap();
        foreach (int junction in Seed(distances, sources, isTouched: null))
        {
            if (distances[junctions[junction]] < reached[junction])
                heap.Push(junction, reached[junction] = distances[junctions[junction]]);
        }
        hierarchy.Value.Search(heap, reached, distances);
    }

    /// <inheritdoc cref="Network.Lower"/>
    public void Lower(double[] distances, ReadOnlySpan<Source> sources, double horizon)
    {
        ChainMarks marks = MarksFor(distances);
        Lower(distances, marks, sources, horizon);
        ArrayPool<double>.Shared.Return(marks.Reached);
    }

    /// <summary>The same, in time for the chains that it touches, given the marks of the distances.</summary>
    public void Lower(double[] distances, ChainMarks marks, ReadOnlySpan<Source> sources, double horizon)
    {
        (double[] reached, bool[] isTouched) = marks;
        var heap = new Heap();
        foreach (int junction in Seed(distances, sources, isTouched))
        {
            // Untouch restores the ends of touched chains, so mark a junction only if the search will leave it.
            double spent = distances[junctions[junction]];
            if (spent < reached[junction] && spent <= horizon && exitStarts[junction + 1] > exitStarts[junction])
                heap.Push(junction, reached[junction] = spent);
        }
        Search(heap, reached, isTouched, horizon);
        for (int chain = marks.NextTouched(0); chain >= 0; chain = marks.NextTouched(chain + 1))
            Fill(distances, chains[chain], reached);
    }

    /// <summary>The marks of some distances. Their array is rented, and need not be returned.</summary>
    public ChainMarks MarksFor(double[] distances)
    {
        double[] reached = ArrayPool<double>.Shared.Rent(junctions.Length);
        for (int junction = 0; junction < junctions.Length; junction++)
            reached[junction] = distances[junctions[junction]];
        return new(reached, new bool[chains.Length]);
    }

    /// <summary>Takes back the marks of a chain, given the junctions' earlier distances, and gives its stops.</summary>
    public ReadOnlySpan<int> Untouch(int number, ChainMarks marks, double[] earlier)
    {
        ref readonly Chain chain = ref chains[number];
        marks.IsTouched[number] = false;
        marks.Reached[chain.From] = earlier[chain.From];
        marks.Reached[chain.To] = earlier[chain.To];
        return stops.AsSpan(chain.First..(chain.Last + 1));
    }

    private Hierarchy MakeHierarchy()
    {
        var hops = new Hop[exits.Length];
        foreach ((int index, (int to, int number, double trip)) in exits.Index())
        {
            // On a chain that ends where it starts this may be the wrong way, but such a hop never gains.
            Chain chain = chains[number];
            double home = to == chain.To ? chain.TollBack + back[chain.Last] : chain.TollAhead + ahead[chain.Last];
            hops[index] = new(to, trip, home);
        }

        var approaches = new Approach[places.Length];
        foreach ((int from, int to, int first, int last, float tollAhead, float tollBack) in chains)
        {
            for (int slot = first + 1; slot < last; slot++)
                approaches[stops[slot]] = new(from, to, tollAhead + ahead[slot], tollBack + (back[last] - back[slot]));
        }
        for (int junction = 0; junction < junctions.Length; junction++)
            approaches[junctions[junction]] = new(junction, junction, 0, 0);
        return new(exitStarts, hops, approaches);
    }

    private static int[] FindJunctions(Adjacency adjacency)
    {
        static bool AreEven(double a, double b) => a <= MostUnevenness * b && b <= MostUnevenness * a;
        bool IsInside(int stop) =>
            adjacency.At(stop) is [var first, var second]
            && (adjacency.TripsFrom(stop, first), adjacency.TripsFrom(stop, second)) is var (one, other)
            && AreEven(one.Backward, other.Forward)
            && AreEven(one.Forward, other.Backward);

        // The first stop of a piece is always a junction, so that a ring has one.
        int[] parentLegs = adjacency.ParentLegs;
        return [.. Enumerable.Range(0, adjacency.Stops).Where(stop => parentLegs[stop] < 0 || !IsInside(stop))];
    }

    /// <summary>
    /// Spreads the sources within their own chains, and gives the junctions that they may have lowered.
    /// </summary>
    private List<int> Seed(double[] distances, ReadOnlySpan<Source> sources, bool[]? isTouched)
    {
        List<int> lowered = [];
        HashSet<int> seeded = [];
        foreach ((int stop, double spent) in sources)
        {
            if (spent >= distances[stop])
                continue;
            distances[stop] = spent;
            if (places[stop] >= 0)
                lowered.Add(places[stop]);
            else
                seeded.Add(~places[stop]);
        }

        foreach (int number in seeded)
        {
            isTouched?[number] = true;
            Chain chain = chains[number];
            if (chain.TollAhead == 0)
                Sweep(distances, ahead, chain.First, chain.Last, 1);
            if (chain.TollBack == 0)
                Sweep(distances, back, chain.Last, chain.First, -1);
            lowered.AddRange(chain.From, chain.To);
        }
        return lowered;
    }

    private void Sweep(double[] distances, double[] offsets, int first, int last, int step)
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

    private void Search(Heap heap, double[] reached, Span<bool> isTouched, double horizon)
    {
        while (heap.TryPop(out int junction, out double spent) && spent <= horizon)
        {
            if (spent > reached[junction])
                continue;
            foreach ((int next, int chain, double trip) in exits.AsSpan(exitStarts[junction]..exitStarts[junction + 1]))
            {
                isTouched[chain] = true;
                if (spent + trip >= reached[next])
                    continue;
                reached[next] = spent + trip;
                if (exitStarts[next + 1] - exitStarts[next] > 1)
                    heap.Push(next, spent + trip);
            }
        }
    }

    private void Fill(double[] distances, Chain chain, double[] reached)
    {
        double atStart = reached[chain.From] + chain.TollAhead;
        double atEnd = reached[chain.To] + chain.TollBack;
        double whole = back[chain.Last];
        for (int slot = chain.First; slot <= chain.Last; slot++)
        {
            ref double distance = ref distances[stops[slot]];
            distance = double.MinNative(
                distance,
                double.MinNative(atStart + ahead[slot], atEnd + (whole - back[slot]))
            );
        }
    }

    /// <summary>Writes the chain that leaves a junction by a leg, after those before it.</summary>
    private Chain Lay(int number, int start, int leg, bool[] isLaid)
    {
        static double Toll(double trip) => double.IsFinite(trip) ? 0 : trip;
        int first = number == 0 ? 0 : chains[number - 1].Last + 1;
        stops[first] = start;
        (RunningSum there, RunningSum home) = (default, default);
        for (int slot = first + 1; ; slot++)
        {
            isLaid[leg] = true;
            int stop = stops[slot] = adjacency.Legs[leg].Other(stops[slot - 1]);
            (double forward, double backward) = adjacency.TripsFrom(isReversed ? stop : stops[slot - 1], leg);
            ahead[slot] = there.Add(double.IsFinite(forward) ? forward : 0);
            back[slot] = home.Add(double.IsFinite(backward) ? backward : 0);
            if (places[stop] >= 0)
                return new(places[start], places[stop], first, slot, (float)Toll(forward), (float)Toll(backward));
            places[stop] = ~number;
            leg = adjacency.Onward(stop, leg);
        }
    }

    /// <summary>
    /// The junctions at a chain's ends, its slots, and what entering it adds to a trip each way: 0, or infinity.
    /// </summary>
    private readonly record struct Chain(int From, int To, int First, int Last, float TollAhead, float TollBack);

    private readonly record struct Exit(int To, int Chain, double Trip);
}

/// <summary>The state of a search over chains: each junction's distance, and the chains to fill in.</summary>
internal readonly record struct ChainMarks(double[] Reached, bool[] IsTouched)
{
    /// <summary>The first chain from one on that is touched, or -1.</summary>
    public int NextTouched(int chain) =>
        chain < IsTouched.Length && IsTouched[chain] ? chain : Array.IndexOf(IsTouched, true, chain);
}
