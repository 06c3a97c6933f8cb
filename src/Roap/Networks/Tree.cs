namespace Roap;

/// <summary>A branching network with no cycle: a river with its tributaries, a rail line with its branches.</summary>
public sealed class Tree : Network
{
    private readonly Lazy<Ancestry> ancestry;
    private readonly Lazy<Spine> longestPath;
    private readonly int longestLeg;

    // Whether that leg is far longer than every other. If not, it is not outsized, and no longest path is needed.
    private readonly bool standsOut;

    /// <summary>Measures a tree over the stops of a space, in O(n).</summary>
    /// <param name="space">The stops, in any order.</param>
    /// <param name="parents">For each stop, the next one toward the root, or -1 for the root. It is not copied.</param>
    /// <param name="legs">
    /// For each stop, the measured length of the leg to its parent. By default, legs are straight.
    /// </param>
    /// <param name="cancellationToken">Stops the measuring.</param>
    /// <exception cref="NetworkException">There is a cycle or a second root, or a number cannot be used.</exception>
    public Tree(Space space, int[] parents, double[]? legs = null, CancellationToken cancellationToken = default)
        : base(space)
    {
        ArgumentNullException.ThrowIfNull(parents);
        if (parents.Length != Count || (legs is not null && legs.Length != Count))
            throw new ArgumentException($"Give one parent, and one leg if any, for each of the {Count} stops.");
        Parents = parents;
        Order = TreeOrder.RootFirst(parents);
        Legs = legs is null ? StraightLegs(cancellationToken) : [.. legs];
        Legs[Order[0]] = 0;
        (double length, double longest, double runnerUp) = (0, 0, 0);
        for (int stop = 0; stop < Count; stop++)
        {
            cancellationToken.Poll(stop);
            double leg = LegChecks.Length(space, parents[stop], stop, Legs[stop]);
            if (!Space.IsLength(length += leg))
                throw Space.NotALength(new(Order[0]), new(stop), length);
            runnerUp = double.MaxNative(runnerUp, double.MinNative(longest, leg));
            if (leg > longest)
                (longest, longestLeg) = (leg, stop);
        }

        standsOut = LegChecks.IsOutsized(longest, longest + runnerUp);
        ancestry = new(() => new(this));
        longestPath = new(() => Spine.Longest(this));
        Measured(length);
        TestTriangles(legs is not null, cancellationToken);
    }

    internal int[] Parents { get; }

    internal double[] Legs { get; }

    /// <summary>The stops, each after its parent. Passes over it take the place of recursion.</summary>
    internal int[] Order { get; }

    internal Spine LongestPath => longestPath.Value;

    /// <summary>The network whose legs were split to make it, if any. It knows the longest trip already.</summary>
    internal Network? SplitFrom { get; init; }

    internal override double LongestTrip => SplitFrom?.LongestTrip ?? LongestPath.Length;

    internal override Leg? OutsizedLeg =>
        standsOut && LegChecks.IsOutsized(Legs[longestLeg], LongestPath.Length)
            ? new(Parents[longestLeg], longestLeg, Legs[longestLeg])
            : null;

    /// <inheritdoc/>
    public override int Parent(int stop)
    {
        CheckStop(stop);
        return Parents[stop];
    }

    /// <inheritdoc/>
    public override double LegLength(int stop)
    {
        CheckStop(stop);
        return Legs[stop];
    }

    /// <inheritdoc/>
    public override double Along(int a, int b)
    {
        CheckStop(a);
        CheckStop(b);
        return ancestry.Value.Distance(a, b);
    }

    /// <summary>The point at a distance along a walk over legs.</summary>
    internal Center CenterAlong(IReadOnlyList<int> walk, double distance)
    {
        for (int step = 1; step < walk.Count; step++)
        {
            bool down = Parents[walk[step]] == walk[step - 1];
            int child = down ? walk[step] : walk[step - 1];
            if (distance <= Legs[child])
                return Center.OnEdge(
                    this,
                    CenterPlace.Leg,
                    new(Parents[child], child, Legs[child]),
                    down ? distance : Legs[child] - distance
                );
            distance -= Legs[child];
        }

        return Center.AtStop(Space, walk[^1]);
    }

    internal override IEnumerable<int> Walk(int a, int b) => TreeOrder.Path(Parents, a, b).Stops;

    internal override void Lower(double[] distances, ReadOnlySpan<Source> sources, bool isReversed, double horizon)
    {
        // A trip climbs from its source, and then only descends. A few sources climb alone, and many in one pass.
        bool areFew = sources.Length <= 4;
        foreach ((int source, double start) in sources)
        {
            double spent = start;
            for (int stop = source; stop >= 0 && spent < distances[stop]; stop = areFew ? Parents[stop] : -1)
            {
                distances[stop] = spent;
                spent += Legs[stop];
            }
        }

        for (int index = Count - 1; index > 0 && !areFew; index--)
        {
            int stop = Order[index];
            distances[Parents[stop]] = double.MinNative(distances[Parents[stop]], distances[stop] + Legs[stop]);
        }

        foreach (int stop in Order.AsSpan(1))
            distances[stop] = double.MinNative(distances[stop], distances[Parents[stop]] + Legs[stop]);
    }

    // The legs are those of the stops in turn, less the root.
    private protected override Leg GetLeg(int leg)
    {
        int stop = leg < Order[0] ? leg : leg + 1;
        return new(Parents[stop], stop, Legs[stop]);
    }

    private protected override int FindLeg(int a, int b)
    {
        int child =
            Parents[b] == a ? b
            : Parents[a] == b ? a
            : -1;
        return child > Order[0] ? child - 1 : child;
    }

    private double[] StraightLegs(CancellationToken cancellationToken)
    {
        var legs = new double[Count];
        void Measure(int first, int end)
        {
            for (int stop = first; stop < end; stop++)
                legs[stop] = Parents[stop] < 0 ? 0 : Space.Distance(Parents[stop], stop);
        }

        Work.ForRanges(Count, Work.Grain / 4, Measure, Space.IsThreadSafe, cancellationToken);
        return legs;
    }
}
