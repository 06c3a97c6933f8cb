namespace Roap.Tests;

/// <summary>
/// Any objective, people and rules on any network, against brute force. The larger sizes make the pruning act.
/// </summary>
public class QuestionTests
{
    public static TheoryData<int, int, int> Sizes => new() { { 2, 10, 1500 }, { 20, 50, 70 } };

    [Theory, MemberData(nameof(Sizes))]
    public void TheBestLinkIsTheCheapestOfTheBest(int least, int most, int seeds) => Check.ForSeeds(seeds, random =>
        {
            var question = new Question(random, random.Next(least, most));
            SearchMethod method = most <= 10 && random.Next(4) == 0 ? SearchMethod.Exhaustive : SearchMethod.Auto;
            Solution best =
                method == SearchMethod.Auto
                    ? question.Planner(random).BestLink()
                    : question.Network.BestLink(question.Objective, question.Options with { Method = method });
            question.Verify(best);
            Check.Same(question.Steps()[^1].Value, best.After);
            Check.Same(question.Steps()[^1].Cost, best.Cost);
            Assert.Equal((true, best.After), (best.IsExact, best.Bound));
            Check.Solution(question.Network, best);
        });

    /// <summary>The centers that tie are then listed, and wide trials go by way of a hierarchy.</summary>
    [Fact]
    public void AnyLinkOfAGraphIsFoundByTheMethodsForLargeOnes() => Check.ForSeeds(240, random =>
        {
            Graph graph = Samples.Graph(random, random.Next(6, 24));
            Objective objective = random.Pick(Objective.Radius, Objective.RadiusFromStop, Objective.MeanFrom([0]));
            var effort = new Effort(default) { SplitsAllWork = true };
            Solution best = Planner.For(graph, objective, new() { PreferCheapest = true }, effort).BestLink();
            var table = BruteForce.Table(graph, objective).Append((Length: 0, Value: best.Before)).ToList();
            double least = table.Min(link => link.Value);
            Check.Same(least, best.After);
            Check.Same(table.Where(link => !least.IsBelow(link.Value)).Min(link => link.Length), best.Cost);
        });

    [Theory, MemberData(nameof(Sizes))]
    public void TheTradeoffHasEveryStep(int least, int most, int seeds) => Check.ForSeeds(seeds, random =>
        {
            var question = new Question(random, random.Next(least, most));
            HasEveryStep(question, question.Planner(random).Tradeoff());
        });

    [Theory, MemberData(nameof(Sizes))]
    public void TheTopLinksAreTheBestOfThoseApart(int least, int most, int seeds) => Check.ForSeeds(seeds / 2, random =>
        {
            var question = new Question(random, random.Next(least, most));
            Network network = question.Network;
            double Between(int a, int b) =>
                network.Space.MeasuresEveryLink ? network.Space.Distance(a, b) : question.Truth.D[a, b];
            double apart = random.Pick(0, Between(0, 1) * 0.4321);
            apart = double.IsFinite(apart) ? apart : 0;
            bool AreNear(int a, int b) => Between(b, a) <= apart;

            var left = question.Gainers.ToList();
            var top = network.TopLinks(4, apart, question.Objective, question.Options);
            foreach (Solution next in top)
            {
                question.Verify(next);
                Check.Same(left.Min(each => each.Value), next.After);
                var (u, v, _) = next.Link.Value;
                left.RemoveAt(left.FindIndex(each => each.Link == next.Links[0].Priced));
                if (apart > 0)
                    left.RemoveAll(each =>
                        each.Link.Link is var (a, b, _)
                        && ((AreNear(a, u) && AreNear(b, v)) || (AreNear(a, v) && AreNear(b, u)))
                    );
            }

            Assert.True(top.Count == 4 || left.Count == 0);
        });

    [Fact]
    public void ABargainIsTheCheapestLinkWithMostOfTheGain() => Check.ForSeeds(300, random =>
        {
            var question = new Question(random, random.Next(4, 20));
            Solution best = question.Network.BestLink(question.Objective, question.Options);
            double enough = (best.Before - 0.8 * (best.Before - best.After)) * (1 + 1e-12);
            double[] costs =
            [
                .. question
                    .Gainers.Where(each =>
                        each.Value <= enough && each.Link.Cost <= 2.0 / 3 * best.Cost && best.Cost > 0
                    )
                    .Select(each => each.Link.Cost),
            ];
            Solution? bargain = question.Network.Bargain(best, question.Options);
            Assert.Equal(costs.Length > 0, bargain is not null);
            if (bargain is not { } found)
                return;
            question.Verify(found);
            Check.Same(costs.Min(), found.Cost);
            Check.AtMost(best.After, found.Bound);
            Assert.Equal(!best.After.IsBelow(found.After), found.IsExact);
        });

    [Fact]
    public void ABargainOfALinkThatIsNotTheBestClaimsNoFalseBound() => Check.ForSeeds(150, random =>
        {
            var question = new Question(random, random.Next(4, 12));
            IReadOnlyList<Solution> top = question.Network.TopLinks(4, 0, question.Objective, question.Options);
            Evaluator evaluator = question.Network.CreateEvaluator(question.Objective, question.Options.Rules);
            foreach (Solution link in top.Concat(top.Select(each => evaluator.Evaluate([each.Link.Value]))))
                Check.AtMost(top[0].After, question.Network.Bargain(link, question.Options)?.Bound ?? 0);
        });

    [Fact]
    public void TheSketchOfASmallTradeoffIsWhole() => Check.ForSeeds(150, random =>
        {
            var question = new Question(random, random.Next(2, 14));
            Solution best = question.Network.BestLink(question.Objective, question.Options);
            HasEveryStep(question, question.Network.SketchTradeoff(best, question.Options));
        });

    /// <summary>On the larger networks, many links are searched as legs.</summary>
    [Theory]
    [InlineData(2, 8, 4, 350)]
    [InlineData(2, 25, 4, 350)]
    [InlineData(16, 70, 9, 120)]
    public void AnyLinksTogetherAreEvaluated(int least, int most, int mostLinks, int seeds) =>
        Check.ForSeeds(seeds, random =>
        {
            var question = new Question(random, random.Next(least, most));
            Network network = question.Network;
            Link[] links =
            [
                .. Enumerable
                    .Range(0, random.Next(mostLinks))
                    .Select(_ => new Link(
                        random.Next(network.Count),
                        random.Next(network.Count),
                        question.Unit * random.Pick(0, 0.1, 2)
                    )),
            ];
            Solution solution = network.CreateEvaluator(question.Objective).Evaluate(links);
            Assert.Equal(links, solution.Links.Select(each => each.Link));
            Check.Solution(network, solution);
            double[] contributions = solution.Contributions();
            for (int left = 0; left < links.Length; left++)
                Check.Same(
                    question.Truth.With(links.Where((_, k) => k != left)).Value(question.Objective),
                    solution.After + contributions[left]
                );
        });

    [Fact]
    public void NarrowAndWideTrialsMayTakeTurns() => Check.ForSeeds(150, random =>
        {
            var question = new Question(random, random.Next(5, 60));
            int AnyStop() => random.Next(question.Network.Count);
            Link[] links = [.. Enumerable.Range(0, random.Next(3)).Select(_ => new Link(AnyStop(), AnyStop(), 0))];
            BruteForce truth = question.Truth.With(links);
            Objective objective = Objective.MeanFrom([0]).WithLimit(question.Unit * random.Pick(2, 5, 1000));
            Paths paths = objective.PathsIn(question.Network, links, new(default));
            var trial = new TrialTrips(paths, paths.From(objective.FacilitySources));
            for (int turn = 0; turn < 6; turn++)
            {
                Source[] more = [new(AnyStop(), question.Unit), new(AnyStop(), question.Unit * random.Next(3))];
                _ = random.Next(2) == 0 ? trial.Try(more, paths.Horizon) : trial.TryWide(more, paths.Horizon);
                double Trip(int stop) => more.Append(new(0, 0)).Min(each => each.Spent + truth.D[each.Stop, stop]);
                Check.Same(
                    Enumerable.Range(0, paths.Count).Average(stop => Math.Min(objective.Limit, Trip(stop))),
                    trial.ValueFor(objective)
                );
            }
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
            var question = new Question(random, random.Next(20, 60), suits: objective => !objective.IsSum);
            Planner planner = question.Planner(random);
            Inquiry inquiry = planner.Ask(planner.Allowed, new Frontier(question.Before));
            var rows = new WitnessRows(inquiry.Paths, planner.Allowed.Clusters.Tree, mostHeld: 4);
            var search = new CellSearch(
                inquiry,
                WitnessSolver.BoundsFor(inquiry, rows),
                heapLimit: 5,
                random.Pick(0, 200)
            );
            Proof proof = search.Run(default);
            HasEveryStep(question, planner.Answers(inquiry.Goal.Findings(), proof));
        });

    [Fact]
    public void ASearchThatIsCutShortKeepsATrueBound() => Check.ForSeeds(200, random =>
        {
            var question = new Question(random, random.Next(10, 30));
            double best = question.Steps()[^1].Value;
            Planner planner = question.Planner(random, steps: 1 << random.Next(4, 16));
            var goal = new BestGoal(question.Before, prefersCheapest: true);
            Proof proof = Solvers.Run(planner.Ask(planner.Allowed, goal));

            // The raw floor holds for every link but the one that was found.
            if (best.IsBelow(goal.Value))
                Check.AtMost(best, proof.Floor);
            Solution found = planner.Answers(goal.Findings(), proof)[0];
            question.Verify(found);
            Check.AtMost(best, found.Bound);
        });

    [Theory, MemberData(nameof(Sizes))]
    public void TheBestValueHasTheMostGainForItsCost(int least, int most, int seeds) =>
        Check.ForSeeds(seeds / 3, random =>
        {
            var question = new Question(random, random.Next(least, most));
            double Rate(double value, double cost) => (question.Before - value) / cost;
            Solution best = question.Network.BestLink(
                question.Objective,
                question.Options with
                {
                    Ranking = LinkRanking.Value,
                }
            );
            question.Verify(best);
            Assert.Equal(question.Gainers.Any(), best.Link is not null);
            foreach (
                var (link, value) in question.Gainers.Where(each =>
                    each.Value + Check.Share * question.Before < question.Before
                )
            )
                Check.AtMost(Rate(best.After, best.Cost), Rate(value + Check.Share * question.Before, link.Cost));
        });

    [Fact]
    public void AValueThatIsCutShortIsExactOnlyIfItIsTheBest() => Check.ForSeeds(300, random =>
        {
            var question = new Question(random, random.Next(8, 20));
            Planner planner = question.Planner(random, steps: 1 << random.Next(6, 14));
            Solution found = planner.Best(planner.Allowed, new ValueGoal(question.Before), null);
            double rate = found.Link is null ? 0 : (found.Before - found.After) / found.Cost;
            foreach (var (link, value) in question.Gainers.Where(each => found.IsExact && each.Link.Cost > 0))
                Check.AtMost(rate, (question.Before * (1 - Check.Share) - value) / link.Cost);
        });

    [Fact]
    public void OfLinksThatCostNothingTheOneThatGainsMostHasTheBestValue()
    {
        var tree = Network.Create(
            Space.Unplaced(6),
            [new(0, 1, 10), new(0, 2, 10), new(0, 3, 1), new(1, 4, 0.1), new(2, 5, 0.1)]
        );
        var options = new SearchOptions
        {
            Rules = new() { Candidates = [new(0, 3, 0.5, 0), new(1, 2, 1, 0)] },
            Ranking = LinkRanking.Value,
        };
        Check.Same(33.0 / 7, tree.BestLink(Objective.Mean.WithWeights([2, 2, 2, 1, 0, 0]), options).After);
    }

    [Fact]
    public void NoListedLinkMostlyHelpsTheSameTripsAsABetterOne() => Check.ForSeeds(200, random =>
        {
            var question = new Question(random, random.Next(5, 16), listed: false, each =>
                each.Origin is TripOrigin.Facilities or TripOrigin.EveryStop && each.IsMean
            );
            Objective objective = question.Objective;
            Journey[] trips =
                objective.Origin == TripOrigin.EveryStop
                    ? [.. question.Truth.Pairs(objective)]
                    :
                    [
                        .. Enumerable
                            .Range(0, question.Network.Count)
                            .Select(stop => new Journey(-1, stop, BruteForce.Weight(objective, stop))),
                    ];
            double Score(BruteForce truth, Journey trip) =>
                Math.Min(
                    objective.Limit,
                    trip.From >= 0
                        ? truth.D[trip.From, trip.To]
                        : truth.From(objective.Facilities, objective.IsTowardFacility)[trip.To]
                );
            List<Journey[]> earlier = [];
            var top = question.Network.TopLinks(4, null, objective, question.Options);
            foreach (Solution next in top)
            {
                question.Verify(next);
                BruteForce linked = question.Truth.With(next.Edges);
                Journey[] helped = Array.FindAll(trips, trip =>
                    Score(linked, trip).IsBelow(Score(question.Truth, trip))
                );
                Assert.All(earlier, other =>
                    Check.AtMost(
                        helped.Sum(trip => trip.Count) / 2,
                        helped.Where(other.Contains).Sum(trip => trip.Count)
                    )
                );
                earlier.Add(helped);
            }
            Check.Same(question.Steps()[^1].Value, top.Count > 0 ? top[0].After : question.Before);
        });

    [Fact]
    public void ASampledTradeoffClaimsOnlyWhatIsProven() => Check.ForSeeds(150, random =>
        {
            var question = new Question(random, random.Next(8, 20));
            var truth = question.Steps();
            var steps = question.Network.Tradeoff(question.Objective, question.Options with { Sample = 4 });
            foreach (Solution step in steps)
            {
                question.Verify(step);
                Check.AtMost(truth.Last(each => each.Cost <= step.Cost * (1 + 1e-10)).Value, step.Bound);
            }
            Assert.True(steps[^1].IsExact);
        });

    private static void HasEveryStep(Question question, IReadOnlyList<Solution> steps)
    {
        var expected = question.Steps();
        Assert.Equal(expected.Count, steps.Count);
        foreach (var (want, step) in expected.Zip(steps))
        {
            question.Verify(step);
            Assert.True(step.IsExact);
            Check.Same(want.Cost, step.Cost);
            Check.Same(want.Value, step.After);
        }
    }
}
