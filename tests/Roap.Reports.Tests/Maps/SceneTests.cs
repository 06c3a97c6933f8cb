namespace Roap.Reports.Tests;

public class SceneTests
{
    /// <summary>On a plane a trace is as long as its trip, so any piece that is missing or doubled shows.</summary>
    [Fact]
    public void TracesAreAsLongAsTheirTrips()
    {
        Random random = new(5);
        Objective[] objectives =
        [
            Objective.Radius,
            Objective.RadiusFromStop,
            Objective.RadiusFrom(1),
            Objective.Diameter,
        ];
        for (int round = 0; round < 400; round++)
        {
            int count = random.Next(2, 12);
            double[] Axis() => [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(4))];
            Space space = Space.Euclidean(Axis(), Axis());
            Network network =
                round % 2 == 0
                    ? new Route(space)
                    : new Tree(space, [.. Enumerable.Range(0, count).Select(i => i == 0 ? -1 : random.Next(i))]);
            Drawing drawing = new(new Dataset(network), default);
            foreach (Objective objective in objectives)
            {
                Solution asked = network.CreateEvaluator(objective).Evaluate(random.Next(count), random.Next(count));
                foreach (Solution solution in new[] { network.BestLink(objective), asked })
                {
                    Trace[] traces = Check(drawing, solution);
                    if (objective == Objective.Radius && solution.After > 0)
                        Assert.Equal(solution.After, traces[1].Length, 1e-9);
                }
            }
        }
    }

    [Fact]
    public void FacilityAndTracesFollowTheShapeOfALeg()
    {
        Report report = Scenarios.Named("shapes");
        Drawing drawing = new(report.Dataset, default);
        Solution solution = report.Solution.WithoutLink();

        Assert.Equal(0, (new Scene(drawing, solution).Facility.Value - new Point(-3, -10)).Length, 9);
        Assert.Equal(2, Check(drawing, solution).Length);
    }

    [Theory]
    [InlineData(20, 62)]
    [InlineData(179.9, -17)]
    [InlineData(0, 89)]
    [InlineData(-70, -90)]
    public void DistancesOnTheMapAreThoseOnTheEarth(double longitude, double latitude)
    {
        double away = -Math.Sign(latitude);
        Dataset dataset = Scenarios.Earth(
            [longitude, longitude + 9, longitude - 7, longitude + 2],
            [latitude, latitude + away, latitude + 4 * away, latitude + 6 * away]
        );
        Layout layout = new Drawing(dataset, default).Layout;
        for (int a = 0; a < 4; a++)
        {
            for (int b = 0; b < a; b++)
                Assert.InRange(
                    (layout.Stop(a) - layout.Stop(b)).Length / dataset.Network.Space.Distance(a, b),
                    0.99,
                    1.01
                );
        }
    }

    [Fact]
    public void NorthIsUpAndEastIsRightAcrossTheAntimeridian()
    {
        Layout layout = new Drawing(Scenarios.Earth([179, -179, -179], [0, 0, 2]), default).Layout;

        Assert.True(layout.Stop(1).X > layout.Stop(0).X + 200);
        Assert.True(layout.Stop(2).Y < layout.Stop(1).Y - 200);
    }

    [Fact]
    public void ALongLinkFollowsItsGeodesic()
    {
        Dataset dataset = Scenarios.Earth([-74, -50, 20, 37], [41, -30, -30, 56]);
        var layout = (GlobeLayout)new Drawing(dataset, default).Layout;
        List<Point> link = layout.Link(0, 3);
        double[] place = dataset.Network.Space.Interpolate(0, 3, 0.3);
        Point onGeodesic = layout.Project(place[0], place[1]);

        Assert.InRange(Gap(onGeodesic, link), 0, 10);
        Assert.True(Gap(onGeodesic, [link[0], link[^1]]) > 100);
    }

    [Fact]
    public void ASimplifiedLineStaysCloseToEveryStop()
    {
        Drawing drawing = new(Scenarios.Meander(100_000), default);

        Assert.InRange(drawing.Points.Length, 100, 12_000);
        foreach (int stop in Sampling.Evenly(100_000, 200))
            Assert.InRange(Gap(drawing.Layout.Stop(stop), drawing.Points), 0, drawing.Bounds.Size / 5000);
    }

    [Fact]
    public void ABushyTreeKeepsItsLongestBranchesAndSaysSo()
    {
        const int Count = 4001;
        double[] Axis(Func<double, double> wave) => [.. Enumerable.Range(0, Count).Select(i => i * wave(i))];
        Tree star = new(Space.Euclidean(Axis(Math.Cos), Axis(Math.Sin)), [-1, .. new int[Count - 1]]);
        Drawing drawing = new(new Dataset(star), default);

        Assert.Equal("Simplified to the 2,500 longest of 4,000 branches.", drawing.Note);
        Assert.All(drawing.Lines, line => Assert.True(drawing.Points[line.End - 1].Length > 1500.5));
    }

    private static double Gap(Point point, IReadOnlyList<Point> line) =>
        Math.Sqrt(line.Zip(line.Skip(1), point.SquaredGap).Min());

    private static Trace[] Check(Drawing drawing, Solution solution)
    {
        Scene scene = new(drawing, solution);
        Trace[] traces = scene.Traces(solution.TripLengths());
        foreach (Trace trace in traces)
        {
            Point[][] lines = [.. trace.Strokes.Select(stroke => scene.Course(stroke).ToArray())];
            double drawn = lines.Sum(line => line.Zip(line.Skip(1), (a, b) => (a - b).Length).Sum());
            Assert.Equal(trace.Length, drawn, 1e-9);
        }

        Assert.Equal(solution.After, traces.FirstOrDefault()?.Length ?? 0, 1e-9);
        return traces;
    }
}
