using System.ComponentModel;

namespace Roap;

/// <summary>
/// Stops joined by legs: a <see cref="Route"/>, a <see cref="Tree"/> or a <see cref="Graph"/>. It never
/// changes, and is safe to use from several threads.
/// </summary>
public abstract partial class Network
{
    private Adjacency? adjacency;

    private protected Network(Space space)
    {
        ArgumentNullException.ThrowIfNull(space);
        space.CheckStop(0);
        Space = space;
    }

    /// <summary>The stops, and the lengths of links between them.</summary>
    public Space Space { get; }

    /// <summary>The number of stops.</summary>
    public int Count => Space.Count;

    /// <summary>The number of legs.</summary>
    public virtual int LegCount => Count - 1;

    /// <summary>The sum of the legs.</summary>
    public double Length { get; private set; }

    /// <summary>
    /// The worst breach of the triangle inequality along a leg of a route or a tree, if there is one. Answers are exact
    /// all the same, but come from a search in place of the linear solvers. A graph is not tested: it needs no such
    /// rule.
    /// </summary>
    public TriangleViolation? Violation { get; private set; }

    /// <summary>
    /// 1e-12 of <see cref="Length"/>. On a route, the linear methods take two trips closer than this as equal. All
    /// other methods take their tolerance from the values that they compare.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double Tolerance => Length * 1e-12;

    /// <summary>
    /// Whether its legs were given trips apart from their lengths. A new facility then goes at a stop.
    /// </summary>
    public virtual bool HasOwnTrips => false;

    /// <summary>Whether some leg runs one way, or takes longer one way than the other.</summary>
    public virtual bool IsDirected => false;

    /// <summary>The number of pieces: sets of stops that can all reach each other.</summary>
    public virtual int PieceCount => 1;

    /// <summary>
    /// A leg of a route or a tree that makes up nearly all of its longest path. The linear methods take differences
    /// along that path, which have few digits left if a link bridges such a leg.
    /// </summary>
    internal virtual Leg? OutsizedLeg => null;

    /// <summary>For a route or a tree, the length of its longest path.</summary>
    internal virtual double LongestTrip => Length;

    /// <summary>
    /// Whether it is known that moving a link's end along a leg changes the link by at most that leg.
    /// </summary>
    internal bool ObeysTriangleInequality { get; private set; }

    /// <summary>The legs at each stop. A route or a tree builds it on first use, in O(n).</summary>
    internal virtual Adjacency Adjacency => adjacency ??= new(Count, [.. Enumerable.Range(0, LegCount).Select(GetLeg)]);

    /// <summary>
    /// The simplest kind of network that has these legs, so that it gets the fastest solvers: a route if they join the
    /// stops in order, else a tree if they form no cycle, else a graph. Legs may be renumbered and turned around.
    /// </summary>
    /// <inheritdoc cref="Graph(Space, IReadOnlyList{Leg}, CancellationToken)"/>
    public static Network Create(Space space, IReadOnlyList<Leg> legs, CancellationToken cancellationToken = default)
    {
        Adjacency distinct = LegChecks.Distinct(space, legs, null, cancellationToken);
        if (distinct.Legs.Length >= space.Count)
            return new Graph(space, distinct);

        int[] parentLegs = distinct.ParentLegs;
        if (Array.IndexOf(parentLegs, -1, 1) is > 0 and var apart)
            throw Pieces.Refusal(0, apart);
        var parents = new int[space.Count];
        var lengths = new double[space.Count];
        parents[0] = -1;
        bool isInOrder = true;
        for (int stop = 1; stop < space.Count; stop++)
        {
            Leg leg = distinct.Legs[parentLegs[stop]];
            parents[stop] = leg.Other(stop);
            lengths[stop] = leg.Length;
            isInOrder &= parents[stop] == stop - 1;
        }

        return isInOrder
            ? new Route(space, lengths[1..], cancellationToken)
            : new Tree(space, parents, lengths, cancellationToken);
    }

    /// <summary>
    /// Each stop's piece, as <see cref="PieceOf"/> would give it for a graph of these legs. O(n + m).
    /// </summary>
    /// <param name="stops">The number of stops.</param>
    /// <param name="legs">The legs. Their lengths play no part.</param>
    /// <param name="trips">For each leg, its trips; null if all run both ways.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static int[] FindPieces(int stops, IReadOnlyList<Leg> legs, IReadOnlyList<LegTrips>? trips) =>
        Pieces.Find(new(stops, legs as Leg[] ?? [.. legs], trips is null ? null : [.. trips]));

    /// <summary>The piece of a stop. They are numbered from 0, those with the most stops first.</summary>
    public virtual int PieceOf(int stop)
    {
        CheckStop(stop);
        return 0;
    }

    /// <summary>What a leg takes in each direction. O(1).</summary>
    public virtual LegTrips TripsOf(int leg) => new(LegAt(leg).Length, LegAt(leg).Length);

    /// <summary>
    /// The stop from which a leg leads to this one: the one before on a route. It is -1 for the root.
    /// </summary>
    public abstract int Parent(int stop);

    /// <summary>The length of the leg from a stop's parent to the stop; 0 for the root.</summary>
    public abstract double LegLength(int stop);

    /// <summary>
    /// The distance between two stops along the legs. The first call takes O(n), and so may one beyond a huge leg.
    /// </summary>
    public abstract double Along(int a, int b);

    /// <summary>
    /// The trip along the legs from one stop to each, or infinity where there is none, by one search.
    /// </summary>
    public double[] DistancesFrom(int stop)
    {
        CheckStop(stop);
        double[] distances = GC.AllocateUninitializedArray<double>(Count);
        Array.Fill(distances, double.PositiveInfinity);
        Lower(distances, [new(stop, 0)], isReversed: false, double.PositiveInfinity);
        return distances;
    }

    /// <summary>One of the legs, numbered from 0. O(1).</summary>
    public Leg LegAt(int leg) =>
        (uint)leg < (uint)LegCount
            ? GetLeg(leg)
            : throw new ArgumentOutOfRangeException(nameof(leg), leg, $"There are {LegCount} legs, numbered from 0.");

    /// <summary>The number of the leg between two stops, in either order, or -1 if there is none.</summary>
    public int LegBetween(int a, int b)
    {
        CheckStop(a);
        CheckStop(b);
        return FindLeg(a, b);
    }

    internal void CheckStop(int stop)
    {
        if ((uint)stop >= (uint)Count)
            throw new ArgumentOutOfRangeException(nameof(stop), stop, $"Stops run from 0 to {Count - 1}.");
    }

    /// <summary>
    /// Lowers each stop's distance to its trip from the best of the sources, where that is shorter. The distances must
    /// be shortest ones from other sources, or all infinite. Those beyond the horizon need not be, before or after.
    /// </summary>
    internal abstract void Lower(double[] distances, ReadOnlySpan<Source> sources, bool isReversed, double horizon);

    /// <summary>The stops passed on a shortest way along the legs from a to b, both included.</summary>
    internal abstract IEnumerable<int> Walk(int a, int b);

    private protected abstract Leg GetLeg(int leg);

    private protected abstract int FindLeg(int a, int b);

    /// <summary>Ends construction, once the legs are known.</summary>
    private protected void Measured(double length)
    {
        LegChecks.Scale(Space, length);
        Length = length;
    }

    /// <summary>Tests what the linear solvers rest on, where it is not certain.</summary>
    private protected void TestTriangles(bool legsWereGiven, CancellationToken cancellationToken)
    {
        if (!Space.MeasuresEveryLink)
            return;
        if (legsWereGiven || !Space.IsMetric)
            Violation = LegChecks.WorstViolation(this, cancellationToken);
        ObeysTriangleInequality = Violation is null;
    }
}
