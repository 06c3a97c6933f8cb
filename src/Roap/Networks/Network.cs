namespace Roap;

/// <summary>
/// Stops joined by legs, in one piece: a <see cref="Route"/>, a <see cref="Tree"/> or a <see cref="Graph"/>. It never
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

    /// <summary>Two lengths closer than this count as equal. It is 1e-12 of <see cref="Length"/>.</summary>
    public double Tolerance => Length * 1e-12;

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
        Adjacency distinct = LegChecks.Distinct(space, legs, cancellationToken);
        if (distinct.Legs.Length >= space.Count)
            return new Graph(space, distinct);

        int[] parentLegs = distinct.SpanningTree();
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
    /// The stop from which a leg leads to this one: the one before on a route. It is -1 for the root.
    /// </summary>
    public abstract int Parent(int stop);

    /// <summary>The length of the leg from a stop's parent to the stop; 0 for the root.</summary>
    public abstract double LegLength(int stop);

    /// <summary>The distance between two stops along the legs. The first call takes O(n).</summary>
    public abstract double Along(int a, int b);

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

    /// <summary>Each stop's distance along the legs from one.</summary>
    internal double[] DistancesFrom(int stop)
    {
        double[] distances = GC.AllocateUninitializedArray<double>(Count);
        Array.Fill(distances, double.PositiveInfinity);
        Lower(distances, [new(stop, 0)]);
        return distances;
    }

    /// <summary>
    /// Lowers each stop's distance to its trip from the best of the sources, where that is shorter. The distances must
    /// be shortest ones from other sources, or all infinite.
    /// </summary>
    internal abstract void Lower(double[] distances, ReadOnlySpan<Source> sources);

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
