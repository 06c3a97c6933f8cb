using System.Diagnostics.CodeAnalysis;

namespace Roap;

/// <summary>
/// A network that may have cycles: a metro, a town's streets. <see cref="Parent"/> and <see cref="LegLength"/> describe
/// a spanning tree from the first stop of each piece, and <see cref="Network.LegAt"/> gives every leg.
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
    private readonly int[]? pieces;

    /// <summary>Joins the stops of a space by legs, in O(n + m).</summary>
    /// <param name="space">The stops, in any order.</param>
    /// <param name="legs">
    /// The legs, of any length, also below the straight line. Of those between one pair of stops, the shortest is
    /// kept. A leg from a stop to itself is dropped.
    /// </param>
    /// <param name="cancellationToken">Stops the measuring.</param>
    /// <exception cref="NetworkException">The network is in several pieces, or a number cannot be used.</exception>
    [SuppressMessage(
        "ApiDesign",
        "RS0027",
        Justification = "The overload has no optional parameter, so no call is ambiguous."
    )]
    public Graph(Space space, IReadOnlyList<Leg> legs, CancellationToken cancellationToken = default)
        : this(space, LegChecks.Distinct(space, legs, null, cancellationToken)) { }

    /// <summary>The same, with legs that may run one way, take their own time, or leave the stops in pieces.</summary>
    /// <remarks>Legs between one pair of stops become one, with the least length and the least trip each way.</remarks>
    /// <exception cref="NetworkException">
    /// There are pieces that are not allowed, or a number cannot be used.
    /// </exception>
    public Graph(Space space, IReadOnlyList<Leg> legs, GraphOptions options, CancellationToken cancellationToken)
        : this(space, LegChecks.Distinct(space, legs, options?.Trips, cancellationToken), options?.AllowsPieces == true)
    { }

    internal Graph(Space space, Adjacency adjacency, bool allowsPieces = false)
        : base(space)
    {
        this.adjacency = adjacency;
        IsDirected = adjacency.Trips?.Any(trips => trips.Forward != trips.Backward) == true;
        if (HasOwnTrips || Array.LastIndexOf(adjacency.ParentLegs, -1) > 0)
            pieces = Pieces.Find(adjacency);
        PieceCount = 1 + (pieces?.Max() ?? 0);
        if (PieceCount > 1 && !allowsPieces)
        {
            int apart = Enumerable.Range(0, Count).First(stop => PieceOf(stop) != PieceOf(0));
            throw double.IsFinite(Along(0, apart)) ? Pieces.Refusal(apart, 0) : Pieces.Refusal(0, apart);
        }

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

    /// <inheritdoc/>
    public override bool HasOwnTrips => adjacency.Trips is not null;

    /// <inheritdoc/>
    public override bool IsDirected { get; }

    /// <inheritdoc/>
    public override int PieceCount { get; }

    internal override Adjacency Adjacency => adjacency;

    /// <inheritdoc/>
    public override int PieceOf(int stop)
    {
        CheckStop(stop);
        return pieces?[stop] ?? 0;
    }

    /// <inheritdoc/>
    public override LegTrips TripsOf(int leg) => adjacency.TripsFrom(LegAt(leg).From, leg);

    /// <inheritdoc/>
    public override int Parent(int stop)
    {
        CheckStop(stop);
        int leg = adjacency.ParentLegs[stop];
        return leg < 0 ? -1 : adjacency.Legs[leg].Other(stop);
    }

    /// <inheritdoc/>
    public override double LegLength(int stop) => Parent(stop) < 0 ? 0 : LegAt(adjacency.ParentLegs[stop]).Length;

    /// <summary>The shortest trip from a to b, or infinity. Each call searches the whole graph, so for many trips call
    /// <see cref="Network.DistancesFrom"/>.</summary>
    public override double Along(int a, int b)
    {
        CheckStop(a);
        CheckStop(b);
        return DistancesFrom(a)[b];
    }

    internal override void Lower(double[] distances, ReadOnlySpan<Source> sources, bool isReversed, double horizon) =>
        ChainsFor(isReversed).Lower(distances, sources, horizon);

    internal Chains ChainsFor(bool isReversed) => adjacency.ChainsFor(isReversed && IsDirected);

    internal override IEnumerable<int> Walk(int a, int b)
    {
        // Legs of no length can form a cycle of shortest ways, so this does not just descend from b. It searches back
        // by the detour that each leg makes, which is 0 but for rounding on a shortest way.
        double[] distances = DistancesFrom(a);
        var toward = new Dictionary<int, int>();
        var pending = new PriorityQueue<(int Stop, int Next), (double Detour, double Distance)>([((b, b), default)]);
        while (!toward.ContainsKey(a) && pending.TryDequeue(out (int Stop, int Next) at, out var sofar))
        {
            if (!toward.TryAdd(at.Stop, at.Next))
                continue;
            foreach (int leg in adjacency.At(at.Stop))
            {
                int earlier = adjacency.Legs[leg].Other(at.Stop);
                double arrival = distances[earlier] + adjacency.TripsFrom(earlier, leg).Forward;
                double detour = Math.Max(0, arrival - Roap.Tolerance.Rounding.Above(distances[at.Stop]));
                if (double.IsFinite(arrival))
                    pending.Enqueue((earlier, at.Stop), (sofar.Detour + detour, distances[earlier]));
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
