namespace Roap.Tests;

/// <summary>The bounds from the shape of a loop, with and without spurs and side loops, against brute force.</summary>
public class RingTests
{
    [Fact]
    public void TheBoundHoldsForEveryLinkAndMostlyMeetsItOnAPlainLoop()
    {
        (int met, int all) = (0, 0);
        Check.ForSeeds(120, random =>
        {
            Graph loop = Sample(random, random.Next(5, 22), spurs: random.Pick(0, 0, 3));
            Objective objective = random.Pick(Objective.Radius, Objective.Diameter);
            var planner = Planner.For(loop, objective, null, default(CancellationToken));
            Inquiry inquiry = planner.Ask(planner.Allowed, new BestGoal(0, false));
            if (RingBounds.For(inquiry) is not { } bounds)
                return;
            var truth = new BruteForce(loop, null);
            foreach (Link link in BruteForce.AllLinks(loop))
            {
                (int a, int b) = (planner.Allowed.Clusters.Of(link.From), planner.Allowed.Clusters.Of(link.To));
                double value = truth.With(link).Value(objective);
                double floor = bounds.Floor(a, b, link.Length, double.PositiveInfinity);
                Check.AtMost(value, floor);
                (met, all) = bounds.IsTight ? (met + (floor.IsBelow(value) ? 0 : 1), all + 1) : (met, all);
            }
        });
        Assert.InRange(met, 0.9 * all + 1, all);
    }

    [Fact]
    public void TheBoundHoldsForEveryCellOfAGentleLoop() => Check.ForSeeds(45, random =>
        {
            Graph loop = Sample(random, random.Next(34, 70), spurs: 0);
            var planner = Planner.For(loop, Objective.Diameter, null, default(CancellationToken));
            RingBounds bounds = RingBounds.For(planner.Ask(planner.Allowed, new BestGoal(0, false)));
            var truth = new BruteForce(loop, null);
            var values = new double[loop.Count, loop.Count];
            foreach (Link link in BruteForce.AllLinks(loop))
                values[link.From, link.To] = values[link.To, link.From] = truth.With(link).Diameter;

            BoxTree tree = planner.Allowed.Clusters.Tree;
            int[] clusters = [.. Enumerable.Range(-loop.Count, loop.Count + tree.Count)];
            foreach ((int a, int b) in from a in clusters from b in clusters where b >= Math.Max(a, 0) select (a, b))
            {
                (int[] ones, int[] others) = ([.. tree.Members(a)], [.. tree.Members(b)]);
                double least = ones.SelectMany(u => others.Where(v => v != u).Select(v => values[u, v])).Min();
                Check.AtMost(least, bounds.Floor(a, b, planner.Allowed.Shortest(a, b), double.PositiveInfinity));
            }
        });

    [Theory]
    [InlineData(150, 30)]
    [InlineData(6, 110)]
    public void TheTradeoffIsThatOfAllPairs(int seeds, int most) => Check.ForSeeds(seeds, random =>
        {
            Graph loop = Sample(random, random.Next(most / 2, most), spurs: random.Pick(0, 0, 2, 6));
            Objective objective = random.Pick(Objective.Radius, Objective.RadiusFromStop, Objective.Diameter);
            if (random.Next(4) == 0)
                objective = objective.WithWeights([
                    1,
                    .. Enumerable.Range(1, loop.Count - 1).Select(_ => random.Pick(0, 1, 1.0)),
                ]);
            var expected = loop.Tradeoff(objective, new() { Method = SearchMethod.Exhaustive });
            var steps = loop.Tradeoff(objective);
            Assert.Equal(expected.Count, steps.Count);
            foreach (var (want, step) in expected.Zip(steps))
            {
                Check.Same(want.Cost, step.Cost);
                Check.Same(want.After, step.After);
            }
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AWindingLoopIsSettledInAboutLinearWork(bool isDiameter)
    {
        Graph loop = Sample(new Random(1), 5000, spurs: 0, bays: 200);
        var effort = new Effort(default) { MaxSteps = 2_000L * loop.Count };
        Objective objective = isDiameter ? Objective.Diameter : Objective.Radius;
        Assert.True(Planner.For(loop, objective, new() { PreferCheapest = true }, effort).BestLink().IsExact);
    }

    [Fact]
    public void ALoopThatHardlyBendsIsSettledInAboutLinearWork()
    {
        var random = new Random(1);
        double[] turns = [.. Enumerable.Range(0, 5000).Select(k => Math.Tau * (k + random.NextDouble()) / 5000)];
        Space space = Space.Euclidean(Array.ConvertAll(turns, Math.Cos), Array.ConvertAll(turns, Math.Sin));
        Leg[] legs = [.. turns.Select((_, k) => new Leg(k, (k + 1) % 5000, space.Distance(k, (k + 1) % 5000)))];
        var effort = new Effort(default) { MaxSteps = 1_000L * legs.Length };
        Assert.True(Planner.For(new Graph(space, legs), Objective.Diameter, new(), effort).BestLink().IsExact);
    }

    private static Graph Sample(Random random, int n, int spurs, int bays = 0)
    {
        double winding = random.Pick(0.2, 0.5, 0);
        double jitter = random.Pick(0.9, 0.9, 0);
        int lobes = random.Next(2, 7);
        List<(double X, double Y)> points = [];
        foreach (double turn in Enumerable.Range(0, n).Select(k => Math.Tau * (k + jitter * random.NextDouble()) / n))
        {
            double reach = 1 + winding * Math.Sin(lobes * turn) + 0.03 * Math.Sin(bays * turn);
            points.Add((reach * Math.Cos(turn), reach * Math.Sin(turn)));
        }
        List<(int A, int B)> pairs = [.. Enumerable.Range(0, n).Select(k => (k, (k + 1) % n))];
        for (int spur = 0; spur < spurs; spur++)
        {
            int root = random.Next(points.Count);
            pairs.Add((root, points.Count));
            if (spur == 0 && n > 50)
                pairs.Add(((root + 2) % n, points.Count));
            points.Add((points[root].X + random.NextDouble() / 4, points[root].Y));
        }
        Space space = Space.Euclidean([.. points.Select(p => p.X)], [.. points.Select(p => p.Y)]);
        return new(space, [.. pairs.Select(pair => new Leg(pair.A, pair.B, space.Distance(pair.A, pair.B)))]);
    }
}
