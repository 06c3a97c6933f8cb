namespace Roap;

/// <summary>A branching network with no cycle: a river with its tributaries, a rail line with its branches.</summary>
public sealed class Tree : Network
{
    private readonly Lazy<Ancestry> ancestry;
    private readonly Lazy<Spine> longestPath;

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
        Legs = new double[Count];
        double length = 0;
        for (int stop = 0; stop < Count; stop++)
        {
            cancellationToken.Poll(stop);
            if (parents[stop] < 0)
                continue;
            length += Legs[stop] = LegChecks.Length(
                space,
                parents[stop],
                stop,
                legs?[stop] ?? space.Distance(parents[stop], stop)
            );
            if (!Space.IsLength(length))
                throw NetworkException.NotALength(new(Order[0]), new(stop), length);
        }

        ancestry = new(() => new(this));
        longestPath = new(() => Spine.Longest(this));
        Measured(length, legs is not null, cancellationToken);
    }

    internal int[] Parents { get; }

    internal double[] Legs { get; }

    /// <summary>The stops, each after its parent. Passes over it take the place of recursion.</summary>
    internal int[] Order { get; }

    /// <inheritdoc/>
    public override int Parent(int stop) => Parents[stop];

    /// <inheritdoc/>
    public override double LegLength(int stop) => Legs[stop];

    /// <inheritdoc/>
    public override double Along(int a, int b) => ancestry.Value.Distance(a, b);

    /// <summary>The path that sets an objective while there is no link, and that a link must shorten to gain.</summary>
    internal Spine SpineFor(Objective objective) =>
        objective.Facility is { } facility
            ? new(this, facility, DistancesFrom([new(facility, 0)]).IndexOfMax())
            : longestPath.Value;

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

    internal override Solution Baseline(Objective objective)
    {
        if (objective.Facility is { } facility)
        {
            double radius = DistancesFrom([new(facility, 0)]).Max();
            return new(this, objective, radius, new(Center.AtStop(Space, facility), radius));
        }

        Spine spine = longestPath.Value;
        var site = new Site(CenterAlong(spine.Stops, spine.Length / 2), spine.Length / 2);
        if (objective.Kind == ObjectiveKind.RadiusFromStop)
        {
            double back = site.Center.Offset,
                ahead = site.Center.EdgeLength - back;
            site = new(
                Center.AtStop(Space, back <= ahead ? site.Center.From : site.Center.To),
                site.Radius + Math.Min(back, ahead)
            );
        }

        return new(this, objective, objective.Kind == ObjectiveKind.Diameter ? spine.Length : site.Radius, site);
    }

    internal override Solution Solve(Solution baseline, SearchMethod method, CancellationToken cancellationToken)
    {
        Objective objective = baseline.Objective;
        Spine spine = SpineFor(objective);
        if (objective.Kind == ObjectiveKind.Diameter)
            return SolveDiameter(spine.X, spine.Stops, new SpineFarPairs(spine), cancellationToken);

        Choice best = Space.Solvers.SweepSpine(spine, objective.Kind, cancellationToken);
        Link chosen = best.LinkIn(Space);
        Solution solution =
            objective.Kind == ObjectiveKind.Radius
                ? NewEvaluator(objective).Evaluate(chosen.From, chosen.To)
                : baseline.With(chosen, new(Center.AtStop(Space, best.From), best.Radius));
        return solution with { Method = MethodNames.Cuts };
    }

    internal override Tour CreateTour(int maxStops)
    {
        int[] order = TreeOrder.DepthFirst(this);
        return Tour.Through(
            this,
            maxStops >= Count ? order : Array.ConvertAll(Tour.Spread(Count, maxStops), index => order[index])
        );
    }

    internal override IEnumerable<int> Walk(int a, int b) => TreeOrder.Path(Parents, a, b).Stops;

    internal override double[] DistancesFrom(ReadOnlySpan<Source> sources)
    {
        double[] distances = GC.AllocateUninitializedArray<double>(Count);
        Array.Fill(distances, double.PositiveInfinity);

        // A trip climbs from its source, and then only descends.
        foreach ((int source, double start) in sources)
        {
            double spent = start;
            for (int stop = source; stop >= 0 && spent < distances[stop]; spent += Legs[stop], stop = Parents[stop])
                distances[stop] = spent;
        }

        foreach (int stop in Order.AsSpan(1))
            distances[stop] = double.MinNative(distances[stop], distances[Parents[stop]] + Legs[stop]);
        return distances;
    }

    internal override double[] Eccentricities(Link link) => new LoopedTree(this, link).Eccentricities();

    internal override int[] FarthestFrom(Center center, Link link)
    {
        double[] trips = Trips.Lengths(this, center, link);
        double threshold = trips.Max() - Tolerance;
        return [.. Enumerable.Range(0, Count).Where(stop => trips[stop] >= threshold)];
    }

    internal override int[] FarthestPair(Link link)
    {
        int a = Eccentricities(link).IndexOfMax(),
            b = Trips.Lengths(this, Center.AtStop(Space, a), link).IndexOfMax();
        return [Math.Min(a, b), Math.Max(a, b)];
    }

    private protected override Evaluator NewEvaluator(Objective objective) => new TreeQuery(this, objective);
}
