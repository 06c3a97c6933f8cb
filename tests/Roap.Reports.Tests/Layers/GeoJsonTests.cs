using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Roap.Reports.Tests;

public class GeoJsonTests
{
    public static TheoryData<string> Names => Scenarios.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void HoldsAFeatureForEachPartOfTheAnswer(string name)
    {
        Report report = Scenarios.Named(name);
        Space space = report.Dataset.Network.Space;
        JsonNode file = Write(report);
        IReadOnlyList<Solution> steps = report.Results;
        bool isCoverage = report.Solution.Objective.Score == TripScore.Uncovered;

        Assert.Single(Features(file, "route"));
        Assert.Equal(steps.Sum(step => step.Links.Count), Features(file, "link").Length);
        Assert.Equal(
            steps.Sum(step =>
                step.Objective.Origin == TripOrigin.EveryStop ? 0 : Math.Max(1, step.Objective.Facilities.Count)
            ),
            Features(file, "facility").Length
        );
        Assert.Equal(
            (isCoverage ? [] : report.Solution.FarthestPoints).Select(point =>
                point.On == CenterPlace.Stop ? point.From : (int?)null
            ),
            Features(file, "farthest").Select(stop => (int?)stop["properties"]["stop"] - 1)
        );
        Assert.Equal(space.IsGeographic, file["note"] is null);
        Assert.All(file["features"].AsArray(), feature =>
            Assert.Equal(space.Dimensions < 2, feature["geometry"] is null)
        );

        foreach (double[][] line in file["features"].AsArray().SelectMany(Lines))
        {
            Assert.True(line.Length >= 2);
            Assert.All(line, position => Assert.Equal(space.Dimensions, position.Length));
            if (!space.IsGeographic)
                continue;
            Assert.All(line, position => Assert.InRange(position[0], -180, 180));
            Assert.All(line.Zip(line.Skip(1)), hop =>
                Assert.True(Math.Abs(hop.First[0] - hop.Second[0]) <= 1 || Math.Abs(hop.First[1]) > 89.99)
            );
        }
    }

    [Fact]
    public void TheLinkCarriesItsFigures()
    {
        JsonNode link = Features(Write(Scenarios.Named("solve")), "link").Single(),
            properties = link["properties"];

        Assert.Equal((8, 21), ((int)properties["from"], (int)properties["to"]));
        Assert.Equal(
            ("Örnsköldsvik", "km", "#c93c16"),
            ((string)properties["fromName"], (string)properties["unit"], (string)properties["stroke"])
        );
        Assert.Equal(176.7, (double)properties["length"], 0.05);
        Assert.Equal(516.2, (double)properties["after"], 0.05);
        Assert.Equal([18.72, 63.29], Lines(link)[0][0]);
        Assert.Equal([21.37, 62.27], Lines(link)[0][^1]);
    }

    [Theory]
    [InlineData(179.8, -179.6, 2)]
    [InlineData(-170, 171.3, 2)]
    [InlineData(170, 191.3, 2)]
    [InlineData(170, 190, 2)]
    [InlineData(170, -180, 1)]
    [InlineData(180, -170, 1)]
    [InlineData(180, -180, 1)]
    public void LinesAreCutAtTheAntimeridian(double from, double to, int parts)
    {
        double[][][] lines = Lines(
            Features(Write(Scenarios.Solve(Scenarios.Earth([from, to], [10, 10.6]))), "route")[0]
        );

        Assert.Equal(parts, lines.Length);
        Assert.Equal((10, 10.6), (lines[0][0][1], lines[^1][^1][1]));
        Assert.All(lines, line => Assert.InRange(line.Max(at => at[0]) - line.Min(at => at[0]), 0, 12));
        if (parts == 2)
        {
            Assert.Equal(Math.CopySign(180, from), lines[0][^1][0]);
            Assert.Equal([-lines[0][^1][0], lines[0][^1][1]], lines[1][0]);
        }
    }

    [Fact]
    public void ATreeHasEachLegOnce()
    {
        Report report = Scenarios.Named("tree");
        double drawn = Lines(Features(Write(report), "route")[0])
            .Sum(line => line.Zip(line.Skip(1), (a, b) => double.Hypot(a[0] - b[0], a[1] - b[1])).Sum());

        Assert.Equal(report.Dataset.Network.Length, drawn, 1e-9);
    }

    [Theory]
    [InlineData(6, false), InlineData(260, true)]
    public void AGridHasEachLegOnceAndStaysSmall(int side, bool simplified)
    {
        var random = new Random(1);
        int[] stops = [.. Enumerable.Range(0, side * side)];
        double[] x = Array.ConvertAll(stops, stop => stop % side + random.NextDouble() / 50),
            y = Array.ConvertAll(stops, stop => stop / side + random.NextDouble() / 50);
        Space space = Space.Euclidean(x, y);
        Leg Between(int from, int to) => new(from, to, space.Distance(from, to));
        var grid = new Graph(
            space,
            [
                .. stops.Where(stop => stop % side > 0).Select(stop => Between(stop - 1, stop)),
                .. stops.Skip(side).Select(stop => Between(stop - side, stop)),
            ]
        );
        JsonNode file = Write(new(new(grid), grid.CreateEvaluator(Objective.RadiusFrom(0)).Evaluate(0, side + 1)));
        JsonNode route = Features(file, "route")[0];

        Assert.Equal(simplified, route["properties"]["simplified"] is not null);
        Assert.InRange(file.ToJsonString().Length, 0, 2_000_000);
        double drawn = Lines(route)
            .Sum(line => line.Zip(line.Skip(1), (a, b) => double.Hypot(a[0] - b[0], a[1] - b[1])).Sum());
        Assert.Equal(grid.Length, drawn, simplified ? grid.Length / 1000 : 1e-9);
    }

    [Fact]
    public void ALegFollowsItsShape() =>
        Assert.Equal(
            "[[0,0],[-4,0],[-4,10],[0,10],[2,10],[2,0]]",
            Features(Write(Scenarios.Named("shapes")), "route")[0]["geometry"]["coordinates"].ToJsonString()
        );

    [Fact]
    public void NamesAreKeptWhole()
    {
        Dataset dataset = Scenarios.Named("hostile").Dataset;
        MemoryStream stream = new();
        IEnumerable<int> others = Enumerable.Range(1, dataset.Network.Count - 1);
        new LinkResults(dataset, Objective.Radius, others.Select(to => new Link(0, to, 1))).Write(
            stream,
            ReportFormat.GeoJson
        );

        Assert.Equal(
            Scenarios.HostileNames.Skip(1).Select(name => name.Replace('\uD800', '\uFFFD')),
            Features(JsonNode.Parse(stream.ToArray()), "link").Select(link => (string)link["properties"]["toName"])
        );
    }

    [Fact]
    public void LinksAreWrittenAsTheyCome()
    {
        Report report = Scenarios.Named("solve");
        MemoryStream stream = new();
        long writtenBeforeTheLast = 0;
        new LinkResults(
            report.Dataset,
            Objective.Radius,
            Enumerable
                .Range(0, 5000)
                .Select(_ =>
                {
                    writtenBeforeTheLast = stream.Length;
                    return report.Solution.Link.Value;
                })
        ).Write(stream, ReportFormat.GeoJson);

        Assert.InRange(stream.Length - writtenBeforeTheLast, 0, stream.Length / 10);
    }

    [Needs("ogrinfo")]
    public void GdalReadsIt()
    {
        string earth = OgrInfo("antimeridian"),
            plane = OgrInfo("three axes"),
            matrix = OgrInfo("matrix");

        Assert.Contains("GEOGCRS[\"WGS 84\"", earth);
        Assert.Matches(@"MULTILINESTRING \(\(170 -10,.*,180 (\S+)\),\(-180 \1,.*,-170 -11\)\)", earth);
        Assert.Contains("role (String) = facility", earth);
        Assert.Contains("ENGCRS[\"Planar\"", plane);
        Assert.Contains("LINESTRING Z (0 0 0,0 10 1,2 10 2,2 0 3)", plane);
        Assert.Contains("fromName (String) = Örnsköldsvik", matrix);
    }

    private static string OgrInfo(string scenario)
    {
        ProcessStartInfo call = new(NeedsAttribute.Find("ogrinfo"), ["-ro", "-al", "/vsistdin/"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process gdal = Process.Start(call);
        GeoJsonWriter.Write(Scenarios.Named(scenario), gdal.StandardInput.BaseStream, default);
        gdal.StandardInput.Close();
        string output = gdal.StandardOutput.ReadToEnd(),
            errors = gdal.StandardError.ReadToEnd();
        gdal.WaitForExit();
        Assert.Equal((0, ""), (gdal.ExitCode, errors));
        return output;
    }

    private static JsonNode Write(Report report) => JsonNode.Parse(Scenarios.Write(GeoJsonWriter.Write, report));

    private static JsonNode[] Features(JsonNode file, string role) =>
        [.. file["features"].AsArray().Where(feature => (string)feature["properties"]["role"] == role)];

    private static double[][][] Lines(JsonNode feature)
    {
        JsonNode coordinates = feature["geometry"]?["coordinates"];
        JsonNode[] lines = (string)feature["geometry"]?["type"] switch
        {
            "LineString" => [coordinates],
            "MultiLineString" => [.. coordinates.AsArray()],
            _ => [],
        };
        return
        [
            .. lines.Select(line => line.AsArray().Select(at => at.AsArray().GetValues<double>().ToArray()).ToArray()),
        ];
    }
}
