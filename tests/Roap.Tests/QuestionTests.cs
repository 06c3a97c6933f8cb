namespace Roap.Tests;

/// <summary>
/// Any objective, people and rules on any network, against brute force. The larger sizes make the pruning act.
/// </summary>
public class QuestionTests
{
    public static TheoryData<int, int, int> Sizes => new() { { 2, 10, 1200 }, { 25, 70, 50 } };

    [Theory, MemberData(nameof(Sizes))]
    public void TheBestLinkIsTheCheapestOfTheBest(int least, int most, int seeds) => Check.ForSeeds(seeds, random =>
        {
            var question = new Question(random, random.Next(least, most));
            SearchMethod method = most <= 10 && random.Next(4) == 0 ? SearchMethod.Exhaustive : SearchMethod.Auto;
            Solution best = question.Network.BestLink(question.Objective, question.Options with { Method = method });
            question.Verify(best);
            Check.Same(question.Network, question.Steps()[^1].Value, best.After);
            Check.Same(question.Network, question.Steps()[^1].Cost, best.Cost);
            Assert.Equal((true, best.After), (best.IsExact, best.Bound));
            Check.Solution(question.Network, best);
        });

    [Theory, MemberData(nameof(Sizes))]
    public void TheTradeoffHasEveryStep(int least, int most, int seeds) => Check.ForSeeds(seeds, random =>
        {
            var question = new Question(random, random.Next(least, most));
            HasEveryStep(question, question.Network.Tradeoff(question.Objective, question.Options));
        });

    [Theory, MemberData(nameof(Sizes))]
    public void TheTopLinksAreTheBestOfThoseApart(int least, int most, int seeds) => Check.ForSeeds(seeds / 2, random =>
        {
            var question = new Question(random, random.Next(least, most));
            Network network = question.Network;
            double Between(int a, int b) =>
                network.Space.MeasuresEveryLink ? network.Space.Distance(a, b) : question.Truth.D[a, b];
            double apart = random.Pick(0, Between(0, 1) * 0.4321);
            bool AreNear(int a, int b) => Between(a, b) <= apart;

            var left = question.Gainers.ToList();
            var top = network.TopLinks(4, apart, question.Objective, question.Options);
            foreach (Solution next in top)
            {
                question.Verify(next);
                Check.Same(network, left.Min(each => each.Value), next.After);
                var (u, v, _) = next.Link.Value;
                left.RemoveAt(left.FindIndex(each => (each.Link, each.Cost) == (next.Link, next.Cost)));
                if (apart > 0)
                    left.RemoveAll(each =>
                        (AreNear(each.Link.From, u) && AreNear(each.Link.To, v))
                        || (AreNear(each.Link.From, v) && AreNear(each.Link.To, u))
                    );
            }

            Assert.True(top.Count == 4 || left.Count == 0);
        });

    [Fact]
    public void ABargainIsTheCheapestLinkWithMostOfTheGain() => Check.ForSeeds(300, random =>
        {
            var question = new Question(random, random.Next(4, 20));
            Solution best = question.Network.BestLink(question.Objective, question.Options);
            double enough = best.Before - 0.8 * (best.Before - best.After) + question.Network.Tolerance;
            double[] costs =
            [
                .. question
                    .Gainers.Where(each => each.Value <= enough && each.Cost <= 2.0 / 3 * best.Cost && best.Cost > 0)
                    .Select(each => each.Cost),
            ];
            Solution? bargain = question.Network.Bargain(best, question.Options);
            Assert.Equal(costs.Length > 0, bargain is not null);
            if (bargain is not { } found)
                return;
            question.Verify(found);
            Check.Same(question.Network, costs.Min(), found.Cost);
        });

    [Fact]
    public void TheSketchOfASmallTradeoffIsWhole() => Check.ForSeeds(150, random =>
        {
            var question = new Question(random, random.Next(2, 14));
            Solution best = question.Network.BestLink(question.Objective, question.Options);
            HasEveryStep(question, question.Network.SketchTradeoff(best, question.Options));
        });

    [Fact]
    public void AnyLinksTogetherAreEvaluated() => Check.ForSeeds(700, random =>
        {
            var question = new Question(random, random.Next(2, random.Pick(8, 25)));
            Network network = question.Network;
            Link[] links =
            [
                .. Enumerable
                    .Range(0, random.Next(4))
                    .Select(_ => new Link(
                        random.Next(network.Count),
                        random.Next(network.Count),
                        network.Length * random.Pick(0, 0.01, 0.1)
                    )),
            ];
            Solution solution = network.CreateEvaluator(question.Objective).Evaluate(links);
            Assert.Equal(links, solution.Links.Select(each => each.Link));
            Check.Solution(network, solution);
            double[] contributions = solution.Contributions();
            for (int left = 0; left < links.Length; left++)
                Check.Same(
                    network,
                    question.Truth.With(links.Where((_, k) => k != left)).Value(question.Objective),
                    solution.After + contributions[left]
                );
        });

    [Fact]
    public void LongCyclesAreEvaluatedAChainAtATime() => Check.ForSeeds(150, random =>
        {
            int n = random.Next(30, 90);
            Leg[] ring =
            [
                .. Enumerable.Range(0, n).Select(k => new Leg(k, (k + 1) % n, random.Pick(1, 1, 1, 0, 0.7, 3))),
            ];
            var graph = new Graph(Space.Unplaced(n), ring);
            Objective objective = random.Pick(Objective.Radius, Objective.RadiusFromStop, Objective.Diameter);
            if (random.Next(2) == 0)
                objective = objective.WithWeights([1, .. ring.Skip(1).Select(_ => random.Pick(0, 1, 1.0))]);
            Link[] links =
            [
                .. Enumerable
                    .Range(0, random.Next(3))
                    .Select(_ => new Link(random.Next(n), random.Next(n), random.Next(n / 3))),
            ];
            Check.Solution(graph, graph.CreateEvaluator(objective).Evaluate(links));
        });

    /// <summary>
    /// What a ring or a grid does to a large search: the heap is full, and witnesses are dropped all the time.
    /// </summary>
    [Fact]
    public void ASearchWithLittleMemoryIsStillExact() => Check.ForSeeds(60, random =>
        {
            var question = new Question(random, random.Next(20, 60), suits: objective => !objective.IsMean);
            Network network = question.Network;
            var frontier = new Frontier(question.Before, network.Tolerance);
            var planner = new Planner(network, question.Objective, question.Options, default);
            Inquiry inquiry = planner.Ask(planner.Allowed, frontier);
            new CellSearch(
                inquiry,
                WitnessSolver.BoundsFor(inquiry, mostWitnesses: 4),
                heapLimit: 5,
                patience: random.Pick(0, 200)
            ).Run();
            HasEveryStep(question, planner.Answers(inquiry, isProven: true));
        });

    [Fact]
    public void ASearchThatIsCutShortKeepsATrueBound() => Check.ForSeeds(200, random =>
        {
            var question = new Question(random, random.Next(10, 30));
            Solution baseline = question.Network.CreateEvaluator(question.Objective).Evaluate([]);
            var planner = new Planner(baseline, question.Options, steps: 1 << random.Next(4, 16), default);
            Solution found = planner.Best(planner.Allowed, prefersCheapest: true, null);
            question.Verify(found);
            Assert.InRange(
                question.Steps()[^1].Value,
                found.Bound - 4 * question.Network.Tolerance,
                found.After + 4 * question.Network.Tolerance
            );
        });

    private static void HasEveryStep(Question question, IReadOnlyList<Solution> steps)
    {
        var expected = question.Steps();
        Assert.Equal(expected.Count, steps.Count);
        foreach (var (want, step) in expected.Zip(steps))
        {
            question.Verify(step);
            Assert.True(step.IsExact);
            Check.Same(question.Network, want.Cost, step.Cost);
            Check.Same(question.Network, want.Value, step.After);
        }
    }
}
