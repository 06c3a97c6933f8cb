namespace Roap.Tests;

/// <summary>Networks too long for brute force, where independent fast methods must agree.</summary>
public class LongNetworkTests
{
    private static readonly SearchOptions Exhaustive = new() { Method = SearchMethod.Exhaustive };

    [Fact]
    public void TheTwoLinearSolversAgree() => Check.ForSeeds(250, random =>
        {
            Route route = Samples.Route(
                random,
                random.Pick(60, 255, 255, 511, 1024, 4096, 4096, 20_000) + random.Next(4)
            );
            Solution cuts = route.BestLink(),
                paper = route.BestLink(options: new() { Method = SearchMethod.Paper });
            Check.Same(paper.After, cuts.After);
            Check.Same(cuts.After, cuts.TripLengths().Max());
            Check.Same(paper.After, paper.TripLengths().Max());
            if (cuts.Link is { } link)
                Check.Same(cuts.After, route.CreateEvaluator().Evaluate(link.From, link.To).After);
        });

    [Fact]
    public void AnArcSweptOnAllCoresMatchesOneThread()
    {
        double[] turns = [.. Enumerable.Range(0, 400_000).Select(k => k * 1.2e-5)];
        Space space = Space.Euclidean(Array.ConvertAll(turns, Math.Cos), Array.ConvertAll(turns, Math.Sin));
        Solution parallel = new Route(space).BestLink(),
            serial = new Route(Space.Custom(space.Count, new Counting(space), true)).BestLink();
        Assert.Equal(
            (serial.Link, serial.Radius, serial.Center.Offset),
            (parallel.Link, parallel.Radius, parallel.Center.Offset)
        );
    }

    [Theory]
    [InlineData("route", 300)]
    [InlineData("tree", 70)]
    [InlineData("broken", 70)]
    [InlineData("graph", 40)]
    public void PruningLosesNothing(string kind, int most) => Check.ForSeeds(120, random =>
        {
            Network network = Samples.Network(random, kind, random.Next(20, most));
            Objective objective = Samples.Objective(random, network);
            IReadOnlyList<Solution> expected = network.Tradeoff(objective, Exhaustive),
                steps = network.Tradeoff(objective);
            Assert.Equal(expected.Count, steps.Count);
            foreach (var (want, step) in expected.Zip(steps))
            {
                Check.Same(want.Link?.Length ?? 0, step.Link?.Length ?? 0);
                Check.Same(want.After, step.After);
            }

            Check.Same(expected[^1].After, network.BestLink(objective).After);
            Solution some = expected[random.Next(expected.Count)];
            Check.Same(some.After, network.BestLink(objective, new() { MaxLink = some.Link?.Length ?? 0 }).After);
        });

    /// <summary>Tenths do not add up exactly, so a cell's least length may round to just over 0.</summary>
    [Fact]
    public void ABudgetOfNothingFindsTheBestLinkOfNoLength() => Check.ForSeeds(600, random =>
        {
            double[] Tenths() => [.. Enumerable.Range(0, 60).Select(_ => random.Next(5) * 0.1)];
            var route = new Route(Space.Manhattan(Tenths(), Tenths()));
            Objective objective = Samples.Objective(random, route);
            Solution expected = route.BestLink(objective, Exhaustive with { MaxLink = 0 });
            Check.Same(expected.After, route.BestLink(objective, new() { MaxLink = 0 }).After);
        });

    /// <summary>Nearly every link comes within half a leg of its best radius from a stop.</summary>
    [Fact]
    public void TheBestStopOfABushyTreeIsSettledInAboutLinearWork()
    {
        var random = new Random(1);
        int[] parents = [-1, .. Enumerable.Range(1, 4999).Select(stop => random.Next(stop))];
        (double[] x, double[] y) = (new double[parents.Length], new double[parents.Length]);
        for (int k = 1; k < parents.Length; k++)
            (x[k], y[k]) = (x[parents[k]] + random.NextDouble() - 0.5, y[parents[k]] + random.NextDouble() - 0.5);
        var effort = new Effort(default) { MaxSteps = 2_000L * parents.Length };
        var planner = Planner.For(new Tree(Space.Euclidean(x, y), parents), Objective.RadiusFromStop, new(), effort);
        Assert.All(planner.Tradeoff(), step => Assert.True(step.IsExact));
    }

    /// <summary>Its rows differ by a hair, so that many centers all but tie.</summary>
    [Fact]
    public void AnEvenGridOnTheEarthHasTheCheapestOfItsBestLinks() => Check.ForSeeds(6, random =>
        {
            (int width, int count) = (random.Next(5, 8), random.Next(40, 50));
            int[] stops = [.. Enumerable.Range(0, count)];
            double[] longitudes = [.. stops.Select(k => k % width * 0.002)];
            Space space = Space.Wgs84(longitudes, [.. stops.Select(k => 41 + k / width * 0.001)]);
            IEnumerable<Leg> LegsBefore(int k) =>
                new[] { k % width > 0 ? k - 1 : -1, k - width }
                    .Where(other => other >= 0)
                    .Select(other => new Leg(other, k, space.Distance(other, k)));
            var grid = new Graph(space, [.. stops.SelectMany(LegsBefore)]);
            foreach (Objective objective in new[] { Objective.Radius, Objective.RadiusFromStop })
            {
                var table = BruteForce.Table(grid, objective);
                double best = table.Min(each => each.Value);
                Solution found = grid.BestLink(objective, new() { PreferCheapest = true });
                Check.Same(best, found.After);
                Check.Same(table.Where(each => !best.IsBelow(each.Value)).Min(each => each.Length), found.Cost);
            }
        });

    /// <summary>Long enough that the ring has cells of many sizes.</summary>
    [Fact]
    public void AnUnevenRingIsSolvedAsByAllPairs() => Check.ForSeeds(1, random =>
        {
            const int Stops = 90;
            double[] turns = [.. Enumerable.Range(0, Stops).Select(k => Math.Tau * (k + random.NextDouble()) / Stops)];
            Space space = Space.Euclidean(Array.ConvertAll(turns, Math.Cos), Array.ConvertAll(turns, Math.Sin));
            Leg[] legs = [.. turns.Select((_, k) => new Leg(k, (k + 1) % Stops, space.Distance(k, (k + 1) % Stops)))];
            var ring = new Graph(space, legs);
            foreach (Objective objective in new[] { Objective.Radius, Objective.RadiusFromStop })
                Check.Same(ring.BestLink(objective, Exhaustive).After, ring.BestLink(objective).After);
        });

    [Fact]
    public void TheQueryMatchesAScanOfEveryCut() => Check.ForSeeds(60, random =>
        {
            Route route = Samples.Route(random, random.Next(100, 3000));
            Evaluator anywhere = route.CreateEvaluator(),
                atStop = route.CreateEvaluator(Objective.RadiusFromStop);
            Evaluator diameter = route.CreateEvaluator(Objective.Diameter);
            double X(int stop) => route.Along(0, stop);
            for (int round = 0; round < 30; round++)
            {
                int i = random.Next(random.Pick(2, route.Count / 2)),
                    j = route.Count - 1 - random.Next(random.Pick(2, route.Count / 2));
                double link = route.Space.Distance(i, j);
                double least = Enumerable
                    .Range(i, j - i)
                    .Min(k => Cut.Measure(X(i), X(k), X(k + 1), X(j), route.Length, link));
                Check.Same(Math.Min(least, route.Length) / 2, anywhere.Evaluate(i, j).Radius);
                double[] eccentricities = diameter.Evaluate(i, j).TripLengths();
                Check.Same(eccentricities.Min(), atStop.Evaluate(i, j).Radius);
                Check.Same(eccentricities.Max(), diameter.Evaluate(i, j).After);
            }
        });

    [Fact]
    public void ADeepTreeIsAnsweredAsItsRoute() => Check.ForSeeds(3, random =>
        {
            Space space = Samples.Space(random, 150_000);
            Network route = new Route(space),
                tree = new Tree(space, [.. Enumerable.Range(1, space.Count - 1), -1]);
            foreach (
                Objective objective in new[]
                {
                    Objective.Radius,
                    Objective.RadiusFromStop,
                    Objective.RadiusFrom(99),
                    Objective.Diameter,
                }
            )
                Assert.Equal(route.BestLink(objective).After, tree.BestLink(objective).After, route.Length * 1e-11);
        });

    [Theory]
    [InlineData("route")]
    [InlineData("tree")]
    [InlineData("graph")]
    public void ASampledTradeoffHasTrueStepsAndEndsAtTheBestLink(string kind) => Check.ForSeeds(20, random =>
        {
            Network network = Samples.Network(random, kind, 60);
            Objective objective = Samples.Objective(random, network);
            var steps = network.Tradeoff(objective, new() { Sample = 12 });
            var truth = new BruteForce(network, null);
            Check.Same(network.BestLink(objective).After, steps[^1].After);
            foreach (Solution step in steps)
                Check.Same(truth.With(step.Links.Select(each => each.Link)).Value(objective), step.After);
            Assert.All(steps.Zip(steps.Skip(1)), pair => Assert.True(pair.Second.After < pair.First.After));

            // Only the last step may leave the sample, and no link of the sample beats the step that it could buy.
            int[] sample = Sampling.Spread(network.Count, 12);
            bool IsSampled(Link link) => sample.Contains(link.From) && sample.Contains(link.To);
            Assert.All(steps.SkipLast(1).SelectMany(step => step.Links), each => Assert.True(IsSampled(each.Link)));
            foreach (Link link in BruteForce.AllLinks(network).Where(IsSampled))
            {
                double bought = steps.Last(step => step.Cost <= link.Length * (1 + 2e-10)).After;
                Check.AtMost(truth.With(link).Value(objective), bought);
            }
        });

    [Theory]
    [InlineData(SearchMethod.Auto, ObjectiveKind.Radius, 14)]
    [InlineData(SearchMethod.Paper, ObjectiveKind.Radius, 22)]
    [InlineData(SearchMethod.Auto, ObjectiveKind.RadiusFromStop, 9)]
    [InlineData(SearchMethod.Auto, ObjectiveKind.Diameter, 200)]
    public void TheMetricIsCalledALinearNumberOfTimes(SearchMethod method, ObjectiveKind kind, int callsAStop) =>
        Check.ForSeeds(12, random =>
        {
            int seed = random.Next();
            Objective objective = new[] { Objective.Radius, Objective.RadiusFromStop, Objective.Diameter }.Single(o =>
                o.Kind == kind
            );
            foreach (int n in new[] { 4_000, 64_000 })
            {
                var (x, y) = Samples.Points(new Random(seed), n);
                var metric = new Counting(Space.Euclidean(x, y));
                new Route(Space.Custom(n, metric, obeysTriangleInequality: true)).BestLink(
                    objective,
                    new() { Method = method }
                );
                Assert.InRange(metric.Calls, n - 1, (long)callsAStop * n);
            }
        });

    private sealed class Counting(Space space) : IMetric
    {
        public long Calls { get; private set; }

        public double Distance(int a, int b)
        {
            Calls++;
            return space.Distance(a, b);
        }
    }
}
