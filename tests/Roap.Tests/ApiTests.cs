namespace Roap.Tests;

/// <summary>What callers are promised beyond the right figures: refusals, limits, cancellation and threads.</summary>
public class ApiTests
{
    private static readonly Route Hook = Route.Planar([0, 0, 2, 2], [0, 10, 10, 0]);

    [Fact]
    public void ASolutionCarriesItsWitness()
    {
        Solution solution = Hook.CreateEvaluator().Evaluate(3, 0);
        Assert.Equal((11, 7), (solution.Before, solution.Radius));
        Assert.Equal(
            (CenterPlace.Leg, 2, 3, 5),
            (solution.Center.On, solution.Center.From, solution.Center.To, solution.Center.Offset)
        );
        Assert.Equal([2, 5], solution.Center.Position);
        Assert.Equal([0, 1], solution.Farthest);
    }

    [Theory]
    [InlineData(double.NaN, 0, "NaN")]
    [InlineData(double.NaN, 700, "NaN")]
    [InlineData(double.NegativeInfinity, 999, "Infinity")]
    [InlineData(1e200, 256, "overflows")]
    public void ABadCoordinateIsRefusedWithItsStop(double value, int stop, string cause)
    {
        double[] x = new double[1000],
            y = new double[1000];
        y[stop] = value;
        foreach (Space space in new[] { Space.Euclidean(x, y), Space.Euclidean(x, x, y), Space.Manhattan(x, y) })
        {
            foreach (
                Action build in new Action[]
                {
                    () => _ = new Route(space),
                    () => _ = new Route(space, new double[999]),
                    () => _ = new Tree(space, [.. Enumerable.Range(-1, 1000)]),
                }
            )
            {
                var error = Assert.Throws<NetworkException>(build);
                Assert.Contains(stop, error.Stops);
                Assert.Contains(cause, error.Message);
                Assert.Contains($"#{stop + 1}", error.Describe(s => $"#{s + 1}"));
            }
        }
    }

    [Fact]
    public void OtherBadInputIsRefusedWithItsCause()
    {
        Space line = Space.Euclidean([0, 1, 2]);
        (Action Build, string Words)[] cases =
        [
            (() => _ = new Route(line, [1, -1]), "from stop 1 to stop 2 is -1"),
            (() => _ = new Route(line, [1e150, 1e150]), "from stop 0 to stop 2 overflows"),
            (() => _ = new Route(line, [1]), "2 legs, not 1"),
            (() => Route.Planar([0, 1e-170], [0, 0]), "underflow"),
            (() => Route.Planar([], []), "no stops"),
            (() => Route.Planar([1], [1, 2]), "1 and 2 coordinates"),
            (() => Route.Geographic([0, 0], [89.99, 90.01]), "latitude of stop 1"),
            (
                () =>
                    Space.Table(
                        new double[,]
                        {
                            { 0, 1 },
                            { 2, 0 },
                        }
                    ),
                "symmetric"
            ),
            (
                () =>
                    Space.Table(
                        new double[,]
                        {
                            { 0, 1 },
                            { 1, 3 },
                        }
                    ),
                "stop 1 to itself"
            ),
            (
                () =>
                    Space.Table(
                        new double[,]
                        {
                            { 0, 1 },
                            { double.NaN, 0 },
                        }
                    ),
                "from stop 1 to stop 0 is NaN"
            ),
            (() => Space.Table(new double[2, 3]), "square"),
            (() => new Route(Space.Custom(3, new Lengths(1, double.NaN), true)).BestLink(), "is NaN"),
            (() => _ = new Tree(line, [-1, 2, 1]), "cycle through stop 1"),
            (() => _ = new Tree(line, [-1, 0, -1]), "several pieces"),
            (() => _ = new Tree(line, [-1, 0, 7]), "parent of stop 2"),
            (() => Hook.CreateEvaluator().Evaluate(0, 4), "from 0 to 3"),
            (() => Hook.CreateEvaluator().Evaluate(0, 3, -1), "is -1"),
            (() => Hook.BestLink(Objective.RadiusFrom(-1)), "from 0 to 3"),
            (() => Hook.BestLink(options: new() { MaxLink = double.NaN }), "MaxLink"),
            (() => Hook.BestLink(options: new() { Sample = 3 }), "Sample"),
            (() => Hook.BestLink(Objective.Diameter, new() { Method = SearchMethod.Paper }), "radius of a route"),
            (
                () => new Tree(line, [-1, 0, 0]).BestLink(options: new() { Method = SearchMethod.Paper }),
                "radius of a route"
            ),
            (() => Hook.Tradeoff(options: new() { Method = SearchMethod.Paper }), "not a trade-off"),
            (() => _ = new Dataset(Hook) { StopNames = ["one"] }, "each of the 4 stops"),
        ];
        Assert.All(cases, each => Assert.Contains(each.Words, Assert.ThrowsAny<ArgumentException>(each.Build).Message));
    }

    [Fact]
    public void TheWorstBreachOfTheTriangleInequalityIsNamed()
    {
        Assert.Equal(
            new TriangleViolation(0, 1, 2, 5, 2),
            new Route(Space.Custom(3, new Lengths(1, 5), false)).Violation
        );
        Assert.Equal(new TriangleViolation(1, 2, 2, 4, 1), new Route(Space.Euclidean([0, 1, 5]), [0.5, 1]).Violation);
        Assert.Null(new Route(Space.Euclidean([0, 0.1, 0.3]), [0.1, 0.3 - 0.1 - 1e-16]).Violation);
    }

    [Fact]
    public void WorkPastALimitIsRefused()
    {
        double[] x = [.. Enumerable.Range(0, 100_001).Select(k => k / 2e4)],
            y = Array.ConvertAll(x, Math.Sin);
        var tree = new Tree(Space.Euclidean(x, y), [.. Enumerable.Range(-1, x.Length)]);
        Assert.Contains(
            "100,000",
            Assert
                .Throws<LimitException>(() =>
                    Route.Planar(x, y).BestLink(options: new() { Method = SearchMethod.Exhaustive })
                )
                .Message
        );
        Assert.Throws<LimitException>(() => tree.BestLink(Objective.Mean));
        Assert.Throws<LimitException>(() => tree.BestLink(Objective.MeanPairs));
    }

    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Exhaustive)]
    public void ASearchReportsProgressAndStopsWhenCancelled(SearchMethod method)
    {
        double[] turns = [.. Enumerable.Range(0, 600).Select(k => k / 120.0)];
        Route arc = Route.Planar(Array.ConvertAll(turns, Math.Cos), Array.ConvertAll(turns, Math.Sin));
        List<double> seen = [];
        arc.Tradeoff(options: new() { Method = method, Progress = new Listener(seen.Add) });
        Assert.Equal(seen.Order(), seen);
        Assert.Equal(1, seen[^1]);

        using var source = new CancellationTokenSource();
        var options = new SearchOptions { Method = method, Progress = new Listener(_ => source.Cancel()) };
        Assert.Throws<OperationCanceledException>(() =>
            arc.Tradeoff(options: options, cancellationToken: source.Token)
        );
        Assert.Throws<OperationCanceledException>(() => arc.BestLink(cancellationToken: source.Token));
        Assert.Throws<OperationCanceledException>(() => new Route(arc.Space, cancellationToken: source.Token));
    }

    [Fact]
    public void AQueryOnARouteAllocatesNothingAndIsSafeOnSeveralThreads()
    {
        Route route = Samples.Route(new Random(5), 2000);
        foreach (
            Objective objective in new[]
            {
                Objective.Radius,
                Objective.RadiusFromStop,
                Objective.RadiusFrom(7),
                Objective.Diameter,
            }
        )
        {
            Evaluator evaluator = route.CreateEvaluator(objective);
            Solution[] expected = [.. Enumerable.Range(0, 2000).Select(k => evaluator.Evaluate(k, k * 7 % 2000))];
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int k = 0; k < 200; k++)
                evaluator.Evaluate(k, k * 7 % 2000);
            Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
            Parallel.For(0, 2000, k => Assert.Equal(expected[k], evaluator.Evaluate(k, k * 7 % 2000)));
        }
    }

    [Fact]
    public void ACenterFollowsItsLegsShape()
    {
        var route = new Route(Space.Euclidean([0, 2], [0, 0]), legs: [8]);
        var dataset = new Dataset(route) { LegShapes = [null, new([0, 0, 2, 2], [0, 3, 3, 0])] };
        Assert.Equal([1, 3], dataset.PositionOf(route.BestLink(options: new() { MaxLink = 0 }).Center));
    }

    private readonly struct Lengths(double leg, double link) : IMetric
    {
        public double Distance(int a, int b) => Math.Abs(a - b) == 1 ? leg : link;
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
