namespace Roap.Tests;

/// <summary>Every question, on every kind of small network, against brute force.</summary>
public class BruteForceTests
{
    public static TheoryData<string> Kinds => ["route", "tree", "broken", "graph"];

    [Theory, MemberData(nameof(Kinds))]
    public void TheBestLinkIsBest(string kind) => Check.ForSeeds(2500, random =>
        {
            Network network = Samples.Network(random, kind, random.Next(1, 11));
            Objective objective = random.Next(3) == 0 ? Objective.Radius : Samples.Objective(random, network);
            double best = BruteForce.Table(network, objective).Min(link => link.Value);
            foreach (SearchMethod method in Enum.GetValues<SearchMethod>())
            {
                if (method == SearchMethod.Paper && (network is not Route || objective == Objective.Diameter))
                    continue;
                Solution solution = network.BestLink(objective, new() { Method = method });
                Check.Same(best, solution.After);
                Check.Solution(network, solution);
                if (best < solution.Before * (1 - Check.Share) || !best.IsBelow(solution.Before))
                    Assert.Equal(best.IsBelow(solution.Before), solution.Link is not null);
            }
        });

    [Theory, MemberData(nameof(Kinds))]
    public void AQueryIsRightForALinkOfAnyLength(string kind) => Check.ForSeeds(4000, random =>
        {
            Network network = Samples.Network(random, kind, random.Next(1, random.Pick(6, 12, 25)));
            Evaluator evaluator = network.CreateEvaluator(Samples.Objective(random, network));
            int a = random.Next(network.Count),
                b = random.Next(network.Count);
            double straight = network.Space.Distance(a, b),
                length = random.Pick(straight, straight, 0, straight / 2, network.Length * random.NextDouble());
            Solution solution = evaluator.Evaluate(a, b, length);
            Assert.Equal(new Link(a, b, length), solution.Link);
            Check.Solution(network, solution);
            Assert.Equal(solution.Center, evaluator.Evaluate(b, a, length).Center);
        });

    [Theory, MemberData(nameof(Kinds))]
    public void TheBestLinkWithinABudgetIsBest(string kind) => Check.ForSeeds(1200, random =>
        {
            Network network = Samples.Network(random, kind, random.Next(2, 14));
            Objective objective = Samples.Objective(random, network);
            var table = BruteForce.Table(network, objective);
            double budget = table[random.Next(table.Count)].Length,
                allowed = budget * (1 + 1e-10);
            Solution solution = network.BestLink(objective, new() { MaxLink = budget });
            Check.Same(table.Where(link => link.Length <= allowed).Min(link => link.Value), solution.After);
            Assert.InRange(solution.Link?.Length ?? 0, 0, allowed);
            Check.Solution(network, solution);
        });

    [Theory, MemberData(nameof(Kinds))]
    public void TheTradeoffHasEveryStep(string kind) => Check.ForSeeds(1200, random =>
        {
            Network network = Samples.Network(random, kind, random.Next(1, 14));
            Objective objective = Samples.Objective(random, network);
            List<(double Length, double Value)> expected = [];
            foreach (var link in BruteForce.Table(network, objective).Order())
            {
                if (expected.Count == 0 || link.Value.IsBelow(expected[^1].Value))
                    expected = [.. expected.Where(step => step.Length < link.Length * (1 - 1e-10)), link];
            }

            var steps = network.Tradeoff(
                objective,
                new() { Method = random.Pick(SearchMethod.Auto, SearchMethod.Auto, SearchMethod.Exhaustive) }
            );
            Assert.Equal(expected.Count, steps.Count);
            foreach (var (want, step) in expected.Zip(steps))
            {
                Check.Same(want.Length, step.Link?.Length ?? 0);
                Check.Same(want.Value, step.After);
            }

            Check.Solution(network, steps[random.Next(steps.Count)]);
        });

    [Fact]
    public void LemmaOneGivesEveryStopsReach() => Check.ForSeeds(600, random =>
        {
            Route route = Samples.Route(random, random.Next(1, 11));
            var reaches = route.Reaches();
            for (int i = 0; i < route.Count; i++)
            {
                var later = Enumerable.Range(i, route.Count - i);
                double Alpha(int j) =>
                    new BruteForce(route, new Link(i, j, route.Space.Distance(i, j))) is var truth
                        ? later.Max(k => truth.D[i, k])
                        : 0;
                Check.Same(later.Min(Alpha), reaches[i].Distance);
                Check.Same(reaches[i].Distance, Alpha(reaches[i].To));
            }
        });
}
