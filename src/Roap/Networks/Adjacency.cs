namespace Roap;

/// <summary>A network's legs, with their trips, by the stops where they meet.</summary>
internal sealed class Adjacency(int stops, Leg[] legs, LegTrips[]? trips = null)
    : Incidence<Leg>(stops, legs, legs.Length)
{
    private readonly Chains?[] chains = new Chains?[2];

    public Leg[] Legs { get; } = legs;

    /// <summary>Each leg's trips, or null where they are its length.</summary>
    public LegTrips[]? Trips { get; } = trips;

    /// <summary>
    /// For each stop, its leg toward the first stop that legs join it to, whichever way they run; -1 for such a first.
    /// </summary>
    public int[] ParentLegs => field ??= SpanningForest();

    /// <summary>The legs in chains, for searches along their directions or against them. Each is built once.</summary>
    public Chains ChainsFor(bool isReversed)
    {
        lock (chains)
            return chains[isReversed ? 1 : 0] ??= new(this, isReversed);
    }

    /// <summary>A leg's trips, with forward leading away from one of its stops.</summary>
    public LegTrips TripsFrom(int stop, int leg) =>
        Trips is null ? new(Legs[leg].Length, Legs[leg].Length)
        : Legs[leg].From == stop ? Trips[leg]
        : Trips[leg].Reversed;

    /// <summary>
    /// The same network with one leg for each pair of stops: the first of the shortest, with the least trip each way.
    /// </summary>
    public Adjacency WithoutRepeats()
    {
        var isRepeat = new bool[Legs.Length];
        MergeRepeats(
            (first, later) =>
            {
                (int kept, int repeat) = Legs[later].Length < Legs[first].Length ? (later, first) : (first, later);
                isRepeat[repeat] = true;
                LegTrips other = TripsFrom(Legs[kept].From, repeat);
                Trips?[kept] = new(
                    Math.Min(Trips[kept].Forward, other.Forward),
                    Math.Min(Trips[kept].Backward, other.Backward)
                );
                return kept;
            }
        );
        T[] Kept<T>(T[] all) => [.. all.Where((_, leg) => !isRepeat[leg])];
        return isRepeat.Contains(true) ? new(Stops, Kept(Legs), Trips is null ? null : Kept(Trips)) : this;
    }

    private int[] SpanningForest()
    {
        const int Unseen = -2;
        var parentLegs = new int[Stops];
        Array.Fill(parentLegs, Unseen);
        var pending = new Stack<int>();
        for (int root = 0; root >= 0; root = Array.IndexOf(parentLegs, Unseen, root))
        {
            parentLegs[root] = -1;
            for (pending.Push(root); pending.TryPop(out int stop);)
            {
                foreach (int leg in At(stop))
                {
                    int next = Legs[leg].Other(stop);
                    if (parentLegs[next] != Unseen)
                        continue;
                    parentLegs[next] = leg;
                    pending.Push(next);
                }
            }
        }
        return parentLegs;
    }
}
