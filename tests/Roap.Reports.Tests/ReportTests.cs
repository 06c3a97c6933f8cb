using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Roap.Reports.Tests;

public class ReportTests
{
    private static Report Hook(double scale, string unit = null)
    {
        var route = Route.Planar([0, 0, 2 * scale, 2 * scale], [0, 10 * scale, 10 * scale, 0]);
        return new(new Dataset(route) { Unit = unit }, route.BestLink());
    }

    private static string Written(Report report, ReportFormat format)
    {
        using var stream = new MemoryStream();
        report.Write(stream, format);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    [Theory]
    [InlineData(1, null, "A link of length 2 from stop 1 to stop 4 cuts the worst trip from 11 to 7.")]
    [InlineData(4.25, "m", "An 8.5 m link from stop 1 to stop 4 cuts the worst trip from 46.75 m to 29.75 m.")]
    [InlineData(
        1e9,
        null,
        "A link of length 2,000,000,000 from stop 1 to stop 4 cuts the worst trip from 11,000,000,000 to 7,000,000,000."
    )]
    [InlineData(1e-20, null, "A link of length 2e-20 from stop 1 to stop 4 cuts the worst trip from 1.1e-19 to 7e-20.")]
    public void TheHeadlineReadsWellAtAnyScale(double scale, string? unit, string headline) =>
        Assert.Equal(headline, Written(Hook(scale, unit), ReportFormat.Text).Split('\n')[0]);

    [Fact]
    public void ATinyGainShowsEnoughDigits()
    {
        var route = Route.Planar([0, 200], [0, 0]);
        var report = new Report(new(route), route.CreateEvaluator().Evaluate(0, 1, 199.9998));
        Assert.Contains("from 100 to 99.9999.", Written(report, ReportFormat.Text));
    }

    [Fact]
    public void UnnamedEndsAreLocated() =>
        Assert.Contains("The link runs from (0, 0) to (2, 0).", Written(Hook(1), ReportFormat.Text));

    [Fact]
    public void StreetsStandInForNamesAndTheDataIsCredited()
    {
        var route = Route.Planar([0, 0, 2, 2], [0, 10, 10, 0]);
        var dataset = new Dataset(route) { Streets = ["High Street", null, null, "Mill Lane"], Credit = "© Somebody" };
        string text = Written(new(dataset, route.BestLink()), ReportFormat.Text);
        Assert.Contains("from High Street to Mill Lane cuts", text);
        Assert.Contains("The link runs from stop 1 (0, 0) to stop 4 (2, 0).", text);
        Assert.EndsWith("Data: © Somebody\n", text);
    }

    [Theory]
    [InlineData(0.001, "link near High Street")]
    [InlineData(0.002, "from High Street to stop 4")]
    public void AnEndWithNoStreetGoesByOneWithinAShortWalk(double east, string words)
    {
        var route = new Route(Space.Wgs84([0, 0, east, east], [0, 0.1, 0.1, 0]));
        var dataset = new Dataset(route) { Streets = ["High Street", null, null, null] };
        Assert.Contains(words, Written(new(dataset, route.BestLink()), ReportFormat.Text));
    }

    [Fact]
    public void APointBetweenStopsIsMeasuredFromTheNearer()
    {
        var route = Route.Planar([0, 6, 10], [0, 0, 0]);
        Assert.Contains(
            "The facility goes at (5, 0), 1 from stop 2 toward stop 1.",
            Written(new(new(route), route.BestLink()), ReportFormat.Text)
        );
    }

    [Fact]
    public void CsvNumbersAreWrittenInFull()
    {
        var random = new Random(1);
        double[] numbers =
        [
            .. Enumerable
                .Range(0, 5000)
                .Select(k => Math.Round((random.NextDouble() - 0.5) * Math.Pow(10, k % 10), k % 11)),
            .. new[] { 0, 1, -10, 100, 9999999.9999999, 1e7, 1e-7, 1e300 },
        ];
        Assert.All(numbers, number =>
        {
            using var text = new StringWriter();
            new CsvRow(text).Number(number);
            Assert.Equal(number.ToString(CultureInfo.InvariantCulture), text.ToString());
        });
    }

    [Theory]
    [InlineData("km", 0.0046, "4.6 m")]
    [InlineData("km", 1400.664, "1,400.7 km")]
    [InlineData("min", 0.75, "45 seconds")]
    [InlineData("min", 1, "1 minute")]
    [InlineData(null, 6100450, "6,100,450")]
    public void AValueIsSaidInAUnitThatFitsIt(string? unit, double value, string text) =>
        Assert.Equal(text, new Quantity(unit).Text(value));

    [Theory]
    [InlineData(6.7221, 5.9631, "from 6.72 to 5.96 minutes")]
    [InlineData(5.5182, 5.5062, "from 5.518 to 5.506 minutes")]
    public void ATimeHasItsLastDigitOnlyForASmallChange(double before, double after, string text) =>
        Assert.Equal(text, new Quantity("min").Change(before, after));

    [Fact]
    public void AListKeepsToTheUnitOfItsLargest() =>
        Assert.Equal("0.75 minutes", new Quantity("min").Text(0.75, largest: 2));

    [Fact]
    public void JourneysAreCalledSo()
    {
        Objective journeys = Objective.MeanPairs.WithJourneys([new(0, 3, 5), new(1, 2, 5)]);
        string text = Written(Scenarios.Solve(Hook(1).Dataset, journeys), ReportFormat.Text);
        Assert.Contains("cuts the mean journey from 12 to 2.", text);
        Assert.Contains("5 of 10 journeys (50%) start at a place that gains.", text);
    }

    [Fact]
    public void ALinkBetweenPiecesTellsTheirSizes()
    {
        Report report = Scenarios.Query(Scenarios.Named("pieces").Dataset, 0, 4, Objective.CoveragePairs);
        Assert.Contains("The link joins a piece of 4 stops to one of 3 stops.", Written(report, ReportFormat.Text));
    }

    [Fact]
    public void WhatIsNotReadyByTheDeadlineIsLeftOutWithAWarning()
    {
        Dataset dataset = Hook(1).Dataset;
        Report late = new(dataset, dataset.Network.BestLink()) { ListTrips = true, Deadline = new(canceled: true) };
        JsonNode answer = JsonNode.Parse(Written(late, ReportFormat.Json));

        Assert.Equal(7, (double)answer["after"]);
        Assert.Empty(answer["trips"].AsArray());
        Assert.Contains("each stop's trip", (string)Assert.Single(answer["warnings"].AsArray()));
        Assert.All([ReportFormat.Svg, ReportFormat.Html], format =>
            Assert.Contains("for lack of time", Written(late, format))
        );
    }

    [Fact]
    public void AThinnedTradeoffKeepsTheCheaperLink()
    {
        Dataset dataset = Scenarios.Meander(200);
        IReadOnlyList<Solution> steps = dataset.Network.Tradeoff();
        IReadOnlyList<Solution> shown = new Report(dataset, steps).ShownSteps;

        Assert.True(shown.Count < steps.Count);
        Assert.Contains(
            steps.First(step => step.Before - step.After >= 0.8 * (step.Before - steps[^1].After)).Link,
            shown.Select(step => step.Link)
        );
    }

    [Fact]
    public void ASolutionForAnotherNetworkIsRefused() =>
        Assert.Throws<ArgumentException>(() => new Report(Hook(1).Dataset, Hook(2).Solution));

    [Fact]
    public void NoFormatDependsOnTheCulture()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            odd.NumberFormat.NumberDecimalSeparator,
            odd.NumberFormat.NumberGroupSeparator,
            odd.NumberFormat.NegativeSign
        ) = (",", ".", "~");
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            string expected = Written(Hook(-123.25), format);
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(expected, Written(Hook(-123.25), format));
        }
    }

    [Fact]
    public void MeasuringTheNetworkForManyLinksCanBeCancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            new LinkResults(Hook(1).Dataset, Objective.MeanPairs, new(), [], [], new CancellationToken(canceled: true))
        );

    [Fact]
    public void AFailedSaveKeepsTheOldFileAndLeavesNoDraft()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("roap-test-");
        string path = Path.Join(folder.FullName, "answer.json");
        File.WriteAllText(path, "old");
        Assert.Throws<OperationCanceledException>(() => Hook(1).Save(path, new CancellationToken(canceled: true)));
        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
        Hook(1).Save(path);
        Assert.Equal(Written(Hook(1), ReportFormat.Json), File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
        folder.Delete(recursive: true);
    }
}
