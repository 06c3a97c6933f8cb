namespace Roap.Tests;

/// <summary>
/// A seeded network with any objective, people and rules, and every link that they allow, with its true value.
/// </summary>
internal sealed class Question
{
    private readonly Lazy<List<(Link Link, double Cost, double Value)>> table;

    public Question(Random random, int n, bool? listed = null, Func<Objective, bool> suits = null)
    {
        bool isUnplaced = random.Next(12) == 0;
        Network = isUnplaced
            ? Over(Samples.Graph(random, n), _ => Space.Unplaced(n))
            : random.Next(12) switch
            {
                0 => Over(Samples.Graph(random, n), graph => Gappy(random, n, graph.Length / n)),
                1 => Over(Samples.Graph(random, n), graph => Space.Custom(n, new Wrapped(graph.Space), true)),
                _ => Samples.Network(random, random.Pick("graph", "graph", "graph", "route", "tree", "broken"), n),
            };
        do
        {
            Objective = AnyObjective(random, n);
        } while (suits?.Invoke(Objective) == false);

        double unit = Network.Length / n;
        var (factor, extra) = isUnplaced
            ? (0, unit)
            : random.Pick((1, 0), (1, 0), (1, 0), (0.3, 0), (1.3, 0), (1, unit), (0.0, unit));
        var rules = new LinkRules
        {
            Factor = factor,
            Extra = extra,
            Barrier = random.Next(4) == 0 ? Wall.Across(random, Network.Space) : null,
        };
        double Measured(Link link) =>
            isUnplaced ? extra
            : double.IsFinite(link.Length) ? factor * link.Length + extra
            : link.Length;
        Allowed =
        [
            .. BruteForce
                .AllLinks(Network)
                .Select(link => (link with { Length = Measured(link) }, Measured(link)))
                .Where(each => double.IsFinite(each.Item2)),
        ];
        if (Allowed.Count > 0 && (listed ?? random.Next(5) == 0))
        {
            Allowed =
            [
                .. Enumerable
                    .Range(0, random.Next(1, 10))
                    .Select(_ => Allowed[random.Next(Allowed.Count)].Link)
                    .Select(link =>
                        (link with { Length = link.Length * random.Pick(0.3, 1, 1.4) }, random.Next(5) * unit)
                    ),
            ];
            rules = rules with
            {
                Candidates =
                [
                    .. Allowed.Select(each => new Candidate(each.Link.To, each.Link.From, each.Link.Length, each.Cost)),
                ],
            };
        }

        double longest =
            Allowed.Count > 0 && random.Next(3) == 0
                ? Allowed[random.Next(Allowed.Count)].Link.Length
                : double.PositiveInfinity;
        Allowed.RemoveAll(each =>
            each.Link.Length > longest + Network.Tolerance
            || rules.Barrier?.Blocks(each.Link.From, each.Link.To) == true
        );
        Options = new()
        {
            Rules = rules,
            MaxLink = longest,
            PreferCheapest = true,
        };
        Truth = new(Network, null);
        Before = Truth.Value(Objective);
        table = new(() => [.. Allowed.Select(each => (each.Link, each.Cost, Truth.With(each.Link).Value(Objective)))]);
    }

    public Network Network { get; }

    public Objective Objective { get; }

    public SearchOptions Options { get; }

    public BruteForce Truth { get; }

    public double Before { get; }

    public List<(Link Link, double Cost)> Allowed { get; }

    /// <summary>The allowed links that gain.</summary>
    public IEnumerable<(Link Link, double Cost, double Value)> Gainers =>
        table.Value.Where(each => each.Value < Before - Network.Tolerance);

    /// <summary>The steps of the trade-off.</summary>
    public List<(double Cost, double Value)> Steps()
    {
        List<(double Cost, double Value)> steps = [(0, Before)];
        foreach (var link in Gainers.Select(each => (each.Cost, each.Value)).Order())
        {
            if (link.Value < steps[^1].Value - Network.Tolerance)
                steps = [.. steps.Where(step => step.Cost < link.Cost - Network.Tolerance), link];
        }

        return steps;
    }

    /// <summary>The solution's links are allowed, and its figures are true.</summary>
    public void Verify(Solution solution)
    {
        Assert.All(solution.Links, each => Assert.Contains((each.Link, each.Cost), Allowed));
        Check.Same(Network, Truth.With(solution.Links.Select(each => each.Link)).Value(Objective), solution.After);
    }

    private static Objective AnyObjective(Random random, int n)
    {
        int[] facilities = [.. Enumerable.Range(0, random.Pick(1, 1, 3)).Select(_ => random.Next(n))];
        Objective objective = random.Pick(
            Objective.Radius,
            Objective.Radius,
            Objective.RadiusFromStop,
            Objective.RadiusFrom(facilities),
            Objective.Diameter,
            Objective.Mean,
            Objective.MeanFrom(facilities),
            Objective.MeanPairs
        );
        double[] weights = [1, 3, .. Enumerable.Range(2, n - 2).Select(_ => random.Pick(0, 0, 1, 2, 50.0))];
        random.Shuffle(weights);
        return random.Next(2) == 0 ? objective : objective.WithWeights(weights);
    }

    private static Graph Over(Graph graph, Func<Graph, Space> space) =>
        new(space(graph), [.. Enumerable.Range(0, graph.LegCount).Select(graph.LegAt)]);

    private static Space Gappy(Random random, int n, double unit)
    {
        var lengths = new double[n, n];
        for (int a = 0; a < n; a++)
        {
            for (int b = 0; b < a; b++)
                lengths[a, b] = lengths[b, a] = random.Pick(
                    double.PositiveInfinity,
                    0.1 * unit,
                    unit,
                    2 * unit,
                    5 * unit
                );
        }

        return Space.PartialTable(lengths);
    }

    private readonly struct Wrapped(Space space) : IMetric
    {
        public double Distance(int a, int b) => space.Distance(a, b);
    }

    /// <summary>
    /// Bars the links between the stops near one stop and all others. It knows whole cells by brute force.
    /// </summary>
    private sealed class Wall(Space space, bool[] isInside) : IBarrier
    {
        public static Wall Across(Random random, Space space)
        {
            int middle = random.Next(space.Count);
            double radius = space.Distance(middle, random.Next(space.Count));
            return new(
                space,
                [.. Enumerable.Range(0, space.Count).Select(stop => space.Distance(middle, stop) < radius)]
            );
        }

        public bool Blocks(int from, int to) => isInside[from] != isInside[to];

        public bool BlocksAll(int from, double fromRadius, int to, double toRadius) =>
            Blocks(from, to) && IsOnOneSide(from, fromRadius) && IsOnOneSide(to, toRadius);

        private bool IsOnOneSide(int stop, double radius) =>
            Enumerable.Range(0, space.Count).All(other => space.Distance(stop, other) > radius || !Blocks(stop, other));
    }
}
