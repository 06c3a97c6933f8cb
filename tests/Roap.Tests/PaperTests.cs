namespace Roap.Tests;

/// <summary>
/// The routes on which the paper's procedures, as printed, go wrong. All are under the Manhattan metric.
/// </summary>
public class PaperTests
{
    [Theory]
    [InlineData(new double[] { 0, 0, 1, 1 }, new double[] { 2, 0, 2, 0 }, 2.5)]
    [InlineData(new double[] { 2, 0, 3, 1, 0 }, new double[] { 0, 2, 0, 2, 3 }, 4.5)]
    [InlineData(new double[] { 0, 0, 0 }, new double[] { 0, 2, 1 }, 1)]
    public void TheSolverIsRightOnTheCounterexamples(double[] x, double[] y, double radius)
    {
        var route = new Route(Space.Manhattan(x, y));
        foreach (SearchMethod method in Enum.GetValues<SearchMethod>())
            Assert.Equal(radius, route.BestLink(options: new() { Method = method }).Radius);
    }

    [Theory]
    [InlineData(new double[] { 0, 1, 0, 0 }, new double[] { 0, 1, 2, 1 }, 1, 3, 2)]
    [InlineData(new double[] { 2, 0, 3, 2 }, new double[] { 1, 2, 0, 0 }, 0, 2, 3)]
    public void TheQueryIsRightOnTheCounterexamples(double[] x, double[] y, int from, int to, double radius) =>
        Assert.Equal(radius, new Route(Space.Manhattan(x, y)).CreateEvaluator().Evaluate(from, to).Radius);

    [Fact]
    public void EveryCandidateIsReachedAndTheWinnerIsTheAnswer() => Check.ForSeeds(500, random =>
        {
            Route route = Samples.Route(random, random.Next(1, 12));
            var candidates = route.PaperCandidates();
            foreach (PaperCandidate each in candidates.Where(c => c.Radius is not null))
                Assert.True(
                    new BruteForce(route, each.Link).Value(Objective.Radius) <= each.Radius + route.Length * 1e-12
                );
            Assert.Equal(
                route.BestLink(options: new() { Method = SearchMethod.Paper }).Link,
                Assert.Single(candidates, c => c.IsWinner).Link
            );
        });

    [Fact]
    public void TheScansRefuseARouteThatBreaksTheirCondition()
    {
        var route = new Route(Space.Euclidean([0, 5, 9]), legs: [1, 4]);
        Assert.Throws<InvalidOperationException>(() => route.Reaches());
        Assert.Throws<InvalidOperationException>(() => route.PaperCandidates());
    }
}
