namespace Roap;

/// <summary>The legs that meet at each stop, in flat arrays. It is built in O(n + m).</summary>
internal sealed class Adjacency
{
    private readonly int[] starts;
    private readonly int[] incident;

    public Adjacency(int stops, Leg[] legs)
    {
        Legs = legs;
        starts = new int[stops + 2];
        foreach (Leg leg in legs)
        {
            starts[leg.From + 2]++;
            starts[leg.To + 2]++;
        }

        for (int stop = 2; stop < starts.Length; stop++)
            starts[stop] += starts[stop - 1];

        // Filling a stop's list moves its mark from the list's start to its end, where the next list starts.
        incident = new int[2 * legs.Length];
        for (int leg = 0; leg < legs.Length; leg++)
        {
            incident[starts[legs[leg].From + 1]++] = leg;
            incident[starts[legs[leg].To + 1]++] = leg;
        }
    }

    public Leg[] Legs { get; }

    public int Stops => starts.Length - 2;

    /// <summary>The numbers of the legs at a stop, in order.</summary>
    public ReadOnlySpan<int> At(int stop) => incident.AsSpan(starts[stop]..starts[stop + 1]);

    /// <summary>The same network with one leg for each pair of stops: the first of the shortest.</summary>
    public Adjacency WithoutRepeats()
    {
        var keptTo = new int[Stops];
        var isRepeat = new bool[Legs.Length];
        for (int stop = 0; stop < Stops; stop++)
        {
            foreach (int leg in At(stop))
                keptTo[Legs[leg].Other(stop)] = -1;
            foreach (int leg in At(stop))
            {
                ref int kept = ref keptTo[Legs[leg].Other(stop)];
                bool isShortest = kept < 0 || Legs[leg].Length < Legs[kept].Length;
                if (kept >= 0)
                    isRepeat[isShortest ? kept : leg] = true;
                if (isShortest)
                    kept = leg;
            }
        }

        return isRepeat.Contains(true) ? new(Stops, [.. Legs.Where((_, leg) => !isRepeat[leg])]) : this;
    }

    /// <summary>For each stop, its leg toward stop 0 in a spanning tree, or -1 for stop 0.</summary>
    /// <exception cref="NetworkException">The network is in several pieces.</exception>
    public int[] SpanningTree()
    {
        const int Unseen = -2;
        var parentLegs = new int[Stops];
        Array.Fill(parentLegs, Unseen);
        parentLegs[0] = -1;
        var pending = new Stack<int>([0]);
        while (pending.TryPop(out int stop))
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

        int apart = Array.IndexOf(parentLegs, Unseen);
        return apart < 0
            ? parentLegs
            : throw new NetworkException(
                $"The network is in several pieces: no legs lead from {new StopNumber(0)} to {new StopNumber(apart)}. Join the pieces, or keep one."
            );
    }
}
