namespace Roap.Tests;

/// <summary>A huge leg, weight or cost that plays no part changes no answer.</summary>
public class MagnitudeTests
{
    private const double Huge = 9_999_999_999;

    [Fact]
    public void ClosedLegsChangeNoAnswer() => Check.ForSeeds(25, random =>
        {
            Graph open = Samples.Graph(random, random.Next(40, 120));
            int AnyStop() => random.Next(open.Count);
            var closed = new Graph(
                open.Space,
                [
                    .. Enumerable.Range(0, open.LegCount).Select(open.LegAt),
                    .. Enumerable.Range(0, 9).Select(_ => new Leg(AnyStop(), AnyStop(), Huge * open.Length)),
                ]
            );
            Objective objective = random.Pick(
                Samples.Objective(random, open),
                Objective.MeanFrom([0]),
                Objective.MeanPairs
            );
            var options = new SearchOptions
            {
                MaxLink = open.Length / open.Count * random.Pick(0.5, 3),
                PreferCheapest = true,
            };
            AreAlike(open.BestLink(objective, options), closed.BestLink(objective, options));
        });

    /// <summary>Every link that gains bridges it, so its own length drops out.</summary>
    [Theory]
    [InlineData("route")]
    [InlineData("tree")]
    public void ABridgedLegMayBeAsLongAsItLikes(string kind) => Check.ForSeeds(200, random =>
        {
            Network network = Samples.Network(random, kind, random.Next(3, 12));
            Leg[] legs = [.. Enumerable.Range(0, network.LegCount).Select(network.LegAt)];
            int bridged = random.Next(legs.Length);
            legs[bridged] = legs[bridged] with { Length = Huge * network.Length };
            network = Network.Create(network.Space, legs);
            Objective objective = Samples.Objective(random, network);
            Solution best = network.BestLink(objective);
            Check.Same(BruteForce.Table(network, objective).Min(link => link.Value), best.After);
            Check.Solution(network, best);
        });

    [Theory]
    [InlineData("route")]
    [InlineData("tree")]
    public void TheWayBetweenTwoStopsKeepsItsDigitsBeyondAHugeLeg(string kind) => Check.ForSeeds(60, random =>
        {
            Network network = Samples.Network(random, kind, random.Next(3, 12));
            Leg[] legs = [.. Enumerable.Range(0, network.LegCount).Select(network.LegAt)];
            legs[0] = legs[0] with { Length = Math.Pow(10, random.Next(2, 19)) * network.Length };
            network = Network.Create(network.Space, legs);
            var truth = new BruteForce(network, null);
            foreach (Link pair in BruteForce.AllLinks(network))
                Check.Same(truth.D[pair.From, pair.To], network.Along(pair.To, pair.From));
        });

    [Fact]
    public void ACrowdAtTheFacilityAndADearCandidateChangeNoLink()
    {
        var route = Route.Planar([0, 0, 1, 1], [0, 9, 9, 0]);
        Candidate[] candidates = [new(0, 3, Cost: 1.001), new(0, 3, Cost: 1), new(0, 2, Cost: Huge)];
        var options = new SearchOptions
        {
            Rules = new() { Candidates = candidates },
            PreferCheapest = true,
        };
        Solution best = route.BestLink(Objective.MeanFrom([0]).WithWeights([Huge * Huge, 1, 1, 1]), options);
        Assert.Equal(1, best.Links.Single().Candidate);
    }

    [Fact]
    public void AHugeBudgetIsNotOverspentByASmallPrice()
    {
        var route = Route.Planar([0, 0, 0, 1, 1, 1], [0, 5, 9, 9, 5, 0]);
        Candidate[] candidates = [new(0, 5, Cost: Huge), new(1, 4, Cost: 1)];
        var options = new SearchOptions { Rules = new() { Candidates = candidates } };
        Assert.Single(route.BestLinks(2, Huge, Objective.MeanPairs, options).Links);
        Assert.Equal(2, route.BestLinks(2, Huge + 1, Objective.MeanPairs, options).Links.Count);
    }

    [Fact]
    public void ALengthThatHasLostDigitsStillFitsItsBudget()
    {
        var route = Route.Planar([1000.1, 1000.1, 1000.2, 1000.2], [0, 9, 9, 0]);
        var options = new SearchOptions { Rules = new() { FixedCost = 1 } };
        Assert.NotNull(route.BestLinks(2, 1.1, Objective.RadiusFrom(0), options).Link);
    }

    private static void AreAlike(Solution expected, Solution actual)
    {
        Check.Same(expected.Before, actual.Before);
        Check.Same(expected.After, actual.After);
        Check.Same(expected.Cost, actual.Cost);
    }
}
