namespace Roap;

/// <summary>
/// A network that may have cycles: a metro, a town's streets. <see cref="Parent"/> and <see cref="LegLength"/> describe
/// a spanning tree from stop 0, and <see cref="Network.LegAt"/> gives every leg.
/// </summary>
/// <example>
/// <code>
/// Space corners = Space.Euclidean([0, 1, 1, 0], [0, 0, 1, 1]);
/// var square = new Graph(corners, [new(0, 1, 1), new(1, 2, 1), new(2, 3, 1), new(3, 0, 1)]);
/// </code>
/// </example>
public sealed class Graph : Network
{
    private readonly Adjacency adjacency;
    private readonly int[] parentLegs;
    private readonly Lazy<Chains> chains;

    /// <summary>Joins the stops of a space by legs, in O(n + m).</summary>
    /// <param name="space">The stops, in any order.</param>
    /// <param name="legs">
    /// The legs, of any length, also below the straight line. Of those between one pair of stops, the shortest is
    /// kept. A leg from a stop to itself is dropped.
    /// </param>
    /// <param name="cancellationToken">Stops the measuring.</param>
    /// <exception cref="NetworkException">The network is in several pieces, or a number cannot be used.</exception>
    public Graph(Space space, IReadOnlyList<Leg> legs, CancellationToken cancellationToken = default)
        : this(space, LegChecks.Distinct(space, legs, cancellationToken)) { }

    internal Graph(Space space, Adjacency adjacency)
        : base(space)
    {
        this.adjacency = adjacency;
        parentLegs = adjacency.SpanningTree();
        chains = new(() => new(adjacency));
        double length = 0;
        foreach (Leg leg in adjacency.Legs)
        {
            length += leg.Length;
            if (!Space.IsLength(length))
                throw Space.NotALength(new(0), new(leg.To), length);
        }

        Measured(length);
    }

    /// <inheritdoc/>
    public override int LegCount => adjacency.Legs.Length;

    internal override Adjacency Adjacency => adjacency;

    /// <inheritdoc/>
    public override int Parent(int stop)
    {
        CheckStop(stop);
        return stop == 0 ? -1 : adjacency.Legs[parentLegs[stop]].Other(stop);
    }

    /// <inheritdoc/>
    public override double LegLength(int stop) => Parent(stop) < 0 ? 0 : adjacency.Legs[parentLegs[stop]].Length;

    /// <summary>The shortest distance between two stops along the legs. Each call searches the whole graph.</summary>
    public override double Along(int a, int b)
    {
        CheckStop(a);
        CheckStop(b);
        return DistancesFrom(a)[b];
    }

    internal override void Lower(double[] distances, ReadOnlySpan<Source> sources) =>
        chains.Value.Lower(distances, sources);

    internal override IEnumerable<int> Walk(int a, int b)
    {
        // Legs of no length can form a cycle of shortest ways, so this searches among them, and does not just descend.
        double[] distances = DistancesFrom(a);
        var toward = new Dictionary<int, int> { [b] = b };
        for (var pending = new Queue<int>([b]); !toward.ContainsKey(a);)
        {
            int stop = pending.Dequeue();
            foreach (int leg in adjacency.At(stop))
            {
                int earlier = adjacency.Legs[leg].Other(stop);
                double detour = distances[earlier] + adjacency.Legs[leg].Length - distances[stop];
                if (detour <= Tolerance / 256 && toward.TryAdd(earlier, stop))
                    pending.Enqueue(earlier);
            }
        }

        List<int> stops = [a];
        while (stops[^1] != b)
            stops.Add(toward[stops[^1]]);
        return stops;
    }

    private protected override Leg GetLeg(int leg) => adjacency.Legs[leg];

    private protected override int FindLeg(int a, int b)
    {
        if (adjacency.At(b).Length < adjacency.At(a).Length)
            (a, b) = (b, a);
        foreach (int leg in adjacency.At(a))
        {
            if (adjacency.Legs[leg].Other(a) == b)
                return leg;
        }

        return -1;
    }
}
