namespace Roap.Tests;

/// <summary>Networks as data: their legs, their kinds, their distances and what they refuse.</summary>
public class NetworkTests
{
    private static readonly Space Square = Space.Euclidean([0, 1, 1, 0], [0, 0, 1, 1]);

    [Fact]
    public void LegsMakeTheSimplestKindOfNetwork()
    {
        Assert.IsType<Route>(
            Network.Create(Square, [new(3, 2, 1), new(0, 1, 1), new(2, 1, 1), new(1, 2, 5), new(2, 2, 1)])
        );
        Assert.IsType<Tree>(Network.Create(Square, [new(0, 1, 1), new(0, 3, 1), new(2, 3, 1)]));
        Assert.IsType<Graph>(Network.Create(Square, [new(0, 1, 1), new(1, 2, 1), new(2, 3, 1), new(3, 0, 1)]));
        Assert.Equal("cuts", Network.Create(Square, [new(0, 1, 1), new(0, 3, 1), new(2, 3, 1)]).BestLink().Method);
    }

    [Fact]
    public void ARepeatedPairIsOneLegOfTheLeastLength()
    {
        var graph = new Graph(
            Square,
            [new(0, 1, 3), new(1, 0, 2), new(0, 1, 4), new(1, 1, 9), new(1, 2, 1), new(2, 3, 1)]
        );
        Assert.Equal(
            [new(1, 0, 2), new(1, 2, 1), new(2, 3, 1)],
            Enumerable.Range(0, graph.LegCount).Select(graph.LegAt).ToArray<Leg>()
        );
        Assert.Equal(4, graph.Length);
    }

    [Theory]
    [InlineData("route")]
    [InlineData("tree")]
    [InlineData("graph")]
    public void LegsParentsAndDistancesAgree(string kind) => Check.ForSeeds(200, random =>
        {
            Network network = Samples.Network(random, kind, random.Next(1, 30));
            var truth = new BruteForce(network, null);
            var stops = Enumerable.Range(0, network.Count);
            for (int leg = 0; leg < network.LegCount; leg++)
                Assert.Equal(leg, network.LegBetween(network.LegAt(leg).To, network.LegAt(leg).From));
            Assert.Equal(2 * network.LegCount, stops.Sum(a => stops.Count(b => network.LegBetween(a, b) >= 0)));
            Assert.Single(stops, stop => network.Parent(stop) < 0);
            foreach (int stop in stops.Where(stop => network.Parent(stop) >= 0))
                Assert.Equal(
                    network.LegLength(stop),
                    network.LegAt(network.LegBetween(stop, network.Parent(stop))).Length
                );

            Source[] sources =
            [
                .. stops
                    .Take(random.Pick(1, 3, 12))
                    .Select(_ => new Source(random.Next(network.Count), network.Length * random.Pick(0, 0.1))),
            ];
            double[] distances = network.DistancesFrom(0);
            network.Lower(distances, sources, isReversed: false, double.PositiveInfinity);
            foreach (int stop in stops)
            {
                Check.Same(truth.D[0, stop], network.Along(stop, 0));
                Check.Same(
                    sources.Select(s => s.Spent + truth.D[s.Stop, stop]).Append(truth.D[0, stop]).Min(),
                    distances[stop]
                );
            }
        });

    [Fact]
    public void EachTrialGivesTheTripsOfAFreshSearch() => Check.ForSeeds(150, random =>
        {
            Network network = Samples.Network(random, random.Pick("route", "tree", "graph"), random.Pick(2, 20, 300));
            int Stop() => random.Next(network.Count);
            Objective objective = Objective.MeanFrom([Stop()]).WithLimit(network.Length * random.Pick(0.02, 0.1, 1));
            Link[] links = [.. Enumerable.Range(0, random.Next(3)).Select(_ => new Link(Stop(), Stop(), 0))];
            Paths paths = objective.PathsIn(network, links, new(default));
            double[] trips = paths.From(objective.FacilitySources);
            var trial = new TrialTrips(paths, trips);
            for (int round = 0; round < 8; round++)
            {
                Source[] sources = [new(Stop(), network.Length * random.Pick(0, 0.05, 0.5)), new(Stop(), 0)];
                double[] expected = paths.From([.. objective.FacilitySources, .. sources]);
                trial.Try(sources, paths.Horizon);
                Assert.Equal(objective.ValueOf(expected), trial.ValueFor(objective), network.Length * 1e-12);
                double[] listed = [.. trips];
                (int[] stops, double[] shorter) = trial.Nearer();
                foreach ((int stop, double trip) in stops.Zip(shorter))
                    listed[stop] = trip;
                Assert.Equal(objective.ValueOf(expected), objective.ValueOf(listed), network.Length * 1e-12);
            }
        });

    [Theory]
    [InlineData("route")]
    [InlineData("tree")]
    [InlineData("graph")]
    public void AStopOutOfRangeIsRefused(string kind)
    {
        Network network = Samples.Network(new Random(1), kind, 5);
        Action<int>[] calls =
        [
            stop => network.Parent(stop),
            stop => network.LegLength(stop),
            stop => network.Along(stop, 0),
            stop => network.Along(0, stop),
            stop => network.LegBetween(0, stop),
            stop => network.LegAt(9 * stop),
        ];
        foreach (int stop in new[] { -1, 5 })
            Assert.All(calls, call => Assert.Throws<ArgumentOutOfRangeException>(() => call(stop)));
    }

    [Fact]
    public void BadLegsWeightsAndRulesAreRefusedWithTheirCause()
    {
        var route = new Route(Square);
        var unplaced = new Route(Space.Unplaced(3), [1, 1]);
        (Action Ask, string Words)[] cases =
        [
            (() => _ = new Graph(Square, [new(0, 1, 1), new(2, 3, 1)]), "no legs lead from stop 0 to stop 2"),
            (() => _ = new Graph(Square, [new(0, 4, 1)]), "Leg 0 joins 0 and 4"),
            (() => _ = new Graph(Square, [new(0, 1, -1)]), "from stop 0 to stop 1 is -1"),
            (() => _ = new Graph(Space.Euclidean([0, double.NaN]), [new(0, 1, 1)]), "coordinate of stop 1"),
            (() => Objective.Mean.WithWeights([1, -2]), "weight of stop 1 is -2"),
            (() => Objective.Mean.WithWeights([0, 0]), "Every weight is 0"),
            (() => Objective.MeanFrom([]), "no facilities"),
            (() => route.BestLink(Objective.Mean.WithWeights([1, 1])), "each of the 4 stops"),
            (() => route.BestLink(Objective.MeanPairs.WithWeights([0, 1, 0, 0])), "two stops or more"),
            (() => route.BestLink(Objective.Mean, new() { Method = SearchMethod.Paper }), "radius of a route"),
            (() => route.BestLink(options: new() { Rules = new() { Factor = -1 } }), "Factor"),
            (
                () => route.BestLink(options: new() { Rules = new() { Candidates = [new(0, 3, Cost: -1)] } }),
                "cost from stop 0"
            ),
            (() => route.BestLinks(0), "under 1"),
            (() => route.BestLinks(2, double.NaN), "budget"),
            (() => route.TopLinks(2, -1), "apart"),
            (() => unplaced.BestLink(), "no coordinates"),
            (() => unplaced.CreateEvaluator().Evaluate(0, 2), "Give its length"),
        ];
        Assert.All(cases, each => Assert.Contains(each.Words, Assert.ThrowsAny<ArgumentException>(each.Ask).Message));
    }

    [Fact]
    public void AnEmptySolutionHasNoStops()
    {
        Solution empty = default;
        Assert.Empty(empty.Farthest);
        Assert.Empty(empty.Links);
        Assert.Empty(empty.TripLengths());
        Assert.Null(empty.Center.Position);
        Assert.Throws<InvalidOperationException>(() => empty.TripTo(0));
    }

    [Fact]
    public void AnEvaluatorMeasuresAndPricesByTheRules()
    {
        var rules = new LinkRules
        {
            Factor = 2,
            Extra = 0.5,
            Candidates = [new(1, 3), new(3, 0, 0.25, 70)],
        };
        Evaluator evaluator = new Route(Square).CreateEvaluator(
            Objective.MeanFrom([0]).WithWeights([1, 1, 0, 8]),
            rules
        );
        Solution listed = evaluator.Evaluate(0, 3);
        Assert.Equal((new Link(0, 3, 0.25), 70, 1), (listed.Link, listed.Cost, listed.Links[0].Candidate));
        Assert.Equal(new Benefit(8, 10, 2.75, 2.75), listed.Benefit());
        Assert.Equal(
            (2.5, true, false),
            (evaluator.Measure(0, 1).Length, evaluator.Allows(3, 1), evaluator.Allows(0, 1))
        );
    }

    [Fact]
    public void ShapesByLegAndByStopAreViewsOfEachOther()
    {
        var graph = new Graph(Square, [new(0, 1, 1), new(1, 2, 1), new(2, 3, 1), new(3, 0, 3)]);
        var byLeg = new Dataset(graph) { Shapes = [null, null, null, new([0, -1, -1, 0], [1, 1, 0, 0])] };
        Assert.Equal([0, 0, 1, 1], byLeg.LegShapes[3].Y);
        Assert.Equal(
            [1, 1, 0, 0],
            new Dataset(graph) { LegShapes = byLeg.LegShapes }
                .Shapes[3]
                .Y
        );
    }

    /// <summary>The legs may run one way, take no time or be closed by a huge one, and may leave pieces.</summary>
    [Fact]
    public void ASearchByTheHierarchyFindsEveryTrip() => Check.ForSeeds(150, random =>
        {
            Graph plain = Samples.Graph(random, random.Next(2, 70));
            double[] factors = random.Pick<double[]>([1], [1, 2, 0], [1, 1, 3, 1e10, double.PositiveInfinity]);
            Leg[] legs = [.. Enumerable.Range(0, plain.LegCount).Select(plain.LegAt).Where(_ => random.Next(20) > 0)];
            LegTrips Trips(Leg leg) => new(leg.Length, (1 + leg.Length) * random.Pick(factors));
            var options = new GraphOptions { Trips = [.. legs.Select(Trips)], AllowsPieces = true };
            var graph = new Graph(plain.Space, legs, options, default);
            double[,] truth = new BruteForce(graph, null).D;
            var paths = new Paths(graph, [], new(default));
            var (outward, inward) = (new double[graph.Count], new double[graph.Count]);
            for (int start = 0; start < graph.Count; start++)
            {
                paths.From(start, outward);
                paths.Reversed().From(start, inward);
                for (int stop = 0; stop < graph.Count; stop++)
                {
                    Check.Same(truth[start, stop], outward[stop]);
                    Check.Same(truth[stop, start], inward[stop]);
                }
            }
        });

    [Fact]
    public void TheNearestStopIsTheFirstOfTheNearest() => Check.ForSeeds(100, random =>
        {
            // Some stops of a larger space serve as the points, so that its own distances are the twin.
            Space all = Samples.Space(random, 130);
            double[] Axis(int axis, int first, int count) =>
                [.. Enumerable.Range(first, count).Select(stop => all.Coordinate(stop, axis))];
            Space Make(int count) =>
                all.Metric switch
                {
                    Metric.Wgs84 => Space.Wgs84(Axis(0, 0, count), Axis(1, 0, count)),
                    Metric.Sphere => Space.Sphere(Axis(0, 0, count), Axis(1, 0, count)),
                    Metric.Manhattan => Space.Manhattan(Axis(0, 0, count), Axis(1, 0, count)),
                    _ => Space.Euclidean(Axis(0, 0, count), Axis(1, 0, count)),
                };
            Space flat = Make(130);
            int points = random.Pick(1, 30);
            int[] nearest = Make(100).Nearest(Axis(0, 100, points), Axis(1, 100, points), out double[] distances);
            for (int point = 0; point < points; point++)
            {
                int expected = Enumerable.Range(0, 100).MinBy(stop => flat.Distance(stop, 100 + point));
                Assert.Equal((expected, flat.Distance(expected, 100 + point)), (nearest[point], distances[point]));
            }
        });
}
