using System.Text;

namespace Roap.Reports.Tests;

public class PageSizeTests
{
    [Fact]
    public void ASmallNetworkGetsTheWholeTradeoffAndEveryPair()
    {
        Report report = Scenarios.Named("budget");
        Alternatives alternatives = new(report, default);

        Assert.Equal(
            report.Dataset.Network.Tradeoff().Select(step => step.After),
            alternatives.Steps.Select(step => step.After)
        );
        Assert.Equal(25 * 24 / 2, alternatives.Pairs.Length);
        Assert.DoesNotContain("Sampled", alternatives.StepsNote + alternatives.PairsNote);
    }

    [Fact]
    public void ASampleStillHoldsTheAnswer()
    {
        Report report = Scenarios.Solve(Scenarios.Meander(5000), maxLink: 100);
        Alternatives alternatives = new(report, default);

        Assert.Equal(report.Solution.Link, alternatives.Steps.Last(step => !(step.Link?.Length > 100)).Link);
        Assert.Contains(alternatives.Pairs, pair => pair.Link == report.Solution.Link);
        Assert.All(alternatives.Steps.Zip(alternatives.Steps.Skip(1)), pair =>
            Assert.True(
                pair.Second.After < pair.First.After && pair.Second.Link?.Length > (pair.First.Link?.Length ?? 0)
            )
        );
    }

    [Fact]
    public void AQueryDoesNotWaitOnASearchOfEveryStop()
    {
        Route route = new(Scenarios.Meander(5000).Network.Space, [0.5, .. Enumerable.Repeat(1.5, 4998)]);
        Alternatives alternatives = new(Scenarios.Query(new(route), 0, 9), default);
        int ends = alternatives.Steps.Skip(1).Select(step => step.Link.Value.From).Distinct().Count();

        Assert.NotNull(route.Violation);
        Assert.StartsWith("Sampled from links among 200 stops", alternatives.StepsNote);
        Assert.InRange(ends, 1, 200);
    }

    [Fact]
    public void AMillionStopsFitInTwoMegabytes()
    {
        string page = Scenarios.Write(HtmlWriter.Write, Scenarios.Solve(Scenarios.Meander(1_000_000)));

        Assert.InRange(Encoding.UTF8.GetByteCount(page), 100_000, 2_000_000);
        Assert.Contains("Sampled: 60 of 1,000,000 stops", page);
        Assert.Contains("a better one may fit a budget", page);
    }

    [Fact]
    public void LongNamesCannotSwellThePage()
    {
        string name = new('<', 500);
        string page = Scenarios.Write(HtmlWriter.Write, Scenarios.Solve(Scenarios.Meander(4000, name)));

        Assert.InRange(Encoding.UTF8.GetByteCount(page), 100_000, 2_000_000);
    }
}
