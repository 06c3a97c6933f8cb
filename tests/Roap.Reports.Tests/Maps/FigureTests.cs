using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Roap.Reports.Tests;

public class FigureTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private static readonly Action<Report, Stream, CancellationToken>[] Writers =
    [
        SvgWriter.Write,
        HtmlWriter.Write,
        GeoJsonWriter.Write,
    ];

    public static TheoryData<string> Names => Scenarios.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void ShowsTheAnswerWithinItsFrame(string name)
    {
        Report report = Scenarios.Named(name);
        XElement figure = Draw(name),
            map = Group(figure, "map");

        Assert.DoesNotMatch("NaN|Infinity|∞", figure.ToString());

        Objective objective = report.Solution.Objective;
        Assert.Equal(report.Solution.Links.Count, Marks(map, "link").Length);

        // A map that is framed on its link may leave a far facility out of sight.
        int facilities = objective.Origin == TripOrigin.EveryStop ? 0 : Math.Max(1, objective.Facilities.Count);
        Assert.InRange(Marks(map, "facility").Length, Marks(figure, "overview") is [] ? facilities : 0, facilities);
        Box frame = new(340, 12, (double)figure.Attribute("width") - 12, (double)figure.Attribute("height") - 12);
        foreach (string role in new[] { "route", "link", "trip", "facility" })
            Assert.All(Marks(map, role).SelectMany(Points), point =>
                Assert.True(frame.Grow(0.1, 0.1).Contains(point), $"{role} at {point}")
            );
    }

    [Fact]
    public void GivesTheFiguresALegendAndTheNames()
    {
        XElement figure = Draw("solve");

        Assert.Superset(
            new HashSet<string>
            {
                "877.9 km",
                "516.2 km",
                "−41%",
                "New link, 176.7 km",
                "Facility",
                "Longest trip, 516.2 km",
            },
            Texts(Group(figure, "legend"))
        );
        Assert.Superset(Scenarios.Bothnia().StopNames.ToHashSet(), Texts(Group(figure, "labels")));
        Assert.Equal(2, Marks(Group(figure, "map"), "trip").Length);
    }

    [Fact]
    public void TheScaleBarMeasuresTheLink()
    {
        XElement map = Group(Draw("solve"), "map");
        Point[] bar = Points(Marks(map, "scale")[0]),
            link = Points(Marks(map, "link")[0]);

        Assert.Contains("100 km", Texts(map));
        Assert.Equal(176.7, 100 * (link[^1] - link[0]).Length / (bar[^1] - bar[0]).Length, 1.0);
    }

    [Fact]
    public void AStopUnderTheFacilityKeepsItsLabel() =>
        Assert.Contains("2", Texts(Group(Draw(Scenarios.Solve(Scenarios.Planar([0, 9.99, 20], [0, 0, 0]))), "labels")));

    [Fact]
    public void AMatrixIsALineWithAnArc()
    {
        XElement map = Group(Draw("matrix"), "map");
        Box route = Box.Around(Points(Marks(map, "route")[0])),
            link = Box.Around(Points(Marks(map, "link")[0]));

        Assert.Equal(0, route.Width);
        Assert.Equal(route.Left, link.Right);
        Assert.InRange(link.Width / link.Height, 0.2, 0.5);
    }

    [Theory]
    [InlineData("layers", "A bridge & a depot", "A gap was bridged.", "Gap in the file, bridged")]
    [InlineData("layers", "No link may cross", "Data: © The <Survey>. Land and water: Natural Earth.")]
    [InlineData("solve", "Best site before", "Trip longer")]
    [InlineData("facilities", "Existing facilities", "Worst trip from the nearest facility")]
    [InlineData("tradeoff", "A", "176.7 km gives 516.2 km (−41%)")]
    public void SaysWhatItShows(string name, params string[] texts) =>
        Assert.Superset(texts.ToHashSet(), Texts(Group(Draw(name), "legend")));

    [Theory]
    [InlineData("layers", "gap", 1)]
    [InlineData("layers", "barrier", 1)]
    [InlineData("layers", "background", 2)]
    [InlineData("solve", "former", 1)]
    [InlineData("fixed", "former", 0)]
    [InlineData("facilities", "demand", 18)]
    [InlineData("top", "badge", 3)]
    [InlineData("plan", "badge", 2)]
    [InlineData("continuous", "farthest", 2)]
    [InlineData("tree", "land", 0)]
    public void DrawsWhatWasAsked(string name, string role, int count) =>
        Assert.Equal(count, Marks(Group(Draw(name), "map"), role).Length);

    [Fact]
    public void StopsAreShadedByWhatTheyGain()
    {
        Report report = Scenarios.Named("fixed");
        double[] gains =
        [
            .. report.Solution.WithoutLink().TripLengths().Zip(report.Solution.TripLengths(), (a, b) => a - b),
        ];
        string[] fills = [.. Marks(Group(Draw(report), "map"), "stop").Select(dot => (string)dot.Attribute("fill"))];
        string[] ramp = [Palette.Paper, .. new[] { Tone.SmallGain, Tone.Gain, Tone.LargeGain }.Select(Pen.ColorOf)];

        int[] shades =
        [
            .. fills.Zip(gains).OrderBy(stop => stop.Second).Select(stop => Array.IndexOf(ramp, stop.First)),
        ];
        Assert.Equal(shades.Order(), shades);
        Assert.Equal((0, 3), (shades[0], shades[^1]));
    }

    [Fact]
    public void EachLinkOfAPlanSaysWhatItSaves()
    {
        Report report = Scenarios.Named("plan");
        HashSet<string> texts = Texts(Group(Draw(report), "legend"));

        Assert.All(report.Solution.Contributions(), adds =>
            Assert.Contains(texts, text =>
                text.EndsWith($"saves {new Quantity("km").Text(adds)}", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public void TheMapIsFramedOnASmallLinkWithItsOldWayAndTheWholeNetworkBesideIt()
    {
        XElement figure = Draw(Scenarios.Query(Scenarios.Streets(80), 3240, 3321));
        Point[] link = Points(Assert.Single(Marks(Group(figure, "map"), "link"))),
            old = Points(Assert.Single(Marks(Group(figure, "map"), "old-way")));

        Assert.InRange((link[^1] - link[0]).Length, 10, 200);
        Assert.Equal(0, (old[0] - link[0]).Length + (old[^1] - link[^1]).Length, 0.5);
        Assert.Contains("Old way round, 2", Texts(Group(figure, "legend")));
        Assert.NotEmpty(Marks(Group(figure, "locator"), "overview"));
        Assert.NotEmpty(Marks(Group(figure, "locator"), "trip"));
    }

    [Fact]
    public void WarningsBecomeAFootnoteWithNoFlagOrPath()
    {
        Report plain = Scenarios.Named("solve");
        Report report = new(plain.Dataset, plain.Solution)
        {
            Diagnostics =
            [
                new("far-places", $"In {new Setting("demand")} /home/ann/homes.csv: 5 places lie far from every stop."),
                new("guessed-sheet", $"/home/ann/book.xlsx has several sheets."),
            ],
        };

        Assert.All([SvgWriter.Write, HtmlWriter.Write], (Action<Report, Stream, CancellationToken> writer) =>
        {
            string output = Scenarios.Write(writer, report);
            Assert.Contains("Some places lie far from the network", output);
            Assert.Contains("1 more", output);
            Assert.DoesNotMatch("/home/ann|--demand[^:)]", output);
        });
    }

    [Fact]
    public void PiecesHaveTonesOfTheirOwn()
    {
        Report report = Scenarios.Query(Scenarios.Named("pieces").Dataset, 0, 0, Objective.CoverageFrom([0]));
        IEnumerable<string> colors = Marks(Group(Draw(report), "map"), "route")
            .Select(path => (string)path.Attribute("stroke"));

        Assert.Equal(3, colors.Distinct().Count());
    }

    [Fact]
    public void HostileNamesStayText()
    {
        XElement figure = Draw("hostile");

        Assert.Superset(
            new HashSet<string> { "</script><b>", "=1+1", "a \"b\", c", "\u2068תל אביב\u2069", "turned", "東京 🚉" },
            Texts(Group(figure, "labels"))
        );
        Assert.Equal("</title><script>alert(1)</script>", figure.Element(Svg + "title").Value);
        Assert.DoesNotContain(figure.Descendants(), element => element.Name.LocalName is "script" or "b" or "img");
    }

    [Theory]
    [InlineData("tradeoff")]
    [InlineData("antimeridian")]
    [InlineData("long")]
    public void OutputsDoNotDependOnTheCulture(string name)
    {
        string[] WriteAll() => [.. Writers.Select(writer => Scenarios.Write(writer, Scenarios.Named(name)))];
        string[] expected = WriteAll();
        CultureInfo usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("")
        {
            NumberFormat =
            {
                NumberDecimalSeparator = ",",
                NumberGroupSeparator = ".",
                NegativeSign = "~",
            },
        };
        try
        {
            Assert.Equal(expected, WriteAll());
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Fact]
    public void WritersCanBeCanceled()
    {
        Report report = Scenarios.Named("solve");
        CancellationToken canceled = new(canceled: true);
        Assert.All(Writers, write =>
            Assert.ThrowsAny<OperationCanceledException>(() => write(report, Stream.Null, canceled))
        );
    }

    private static XElement Draw(string name) => XElement.Parse(Scenarios.Figure(name));

    private static XElement Draw(Report report) => XElement.Parse(Scenarios.Write(SvgWriter.Write, report));

    private static XElement Group(XElement figure, string id) =>
        figure.Descendants(Svg + "g").Single(g => (string)g.Attribute("id") == id);

    private static XElement[] Marks(XElement group, string role) =>
        [.. group.Descendants().Where(e => (string)e.Attribute("class") == role)];

    private static HashSet<string> Texts(XElement group) =>
        [.. group.Descendants(Svg + "text").Select(text => text.Value)];

    /// <summary>A path's corners, which it gives as steps.</summary>
    private static Point[] Points(XElement path)
    {
        Point at = default;
        return
        [
            .. Regex
                .Matches((string)path.Attribute("d"), "-?[0-9.]+")
                .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))
                .Chunk(2)
                .Select(step => at += new Point(step[0], step[1])),
        ];
    }
}
