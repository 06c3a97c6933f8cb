using NetTopologySuite.Geometries;

namespace Roap.IO.Tests;

public class BarrierTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory, MemberData(nameof(Seeds))]
    public void InThePlaneALinkIsBlockedIfItTouches(int seed)
    {
        // On a small grid, links often graze a corner or run along an edge.
        var random = new Random(seed);
        double[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(12))];
        Space space = Space.Euclidean(Draw(25), Draw(25));
        int x = random.Next(5),
            y = random.Next(5);
        Shape[] shapes =
        [
            new(ShapeKind.Line, [new(Draw(3), Draw(3))]),
            new(ShapeKind.Area, [Box(x, y, x + 6, y + 5), Box(x + 1, y + 1, x + 4, y + 4)]),
        ];
        var barriers = new Barriers(space, shapes[(seed % 2)..]);
        Geometry[] twins = Array.ConvertAll(shapes[(seed % 2)..], Twin);

        Assert.All(Pairs(space), pair =>
            Assert.Equal(twins.Any(Course(space, pair, 1).Intersects), barriers.Blocks(pair.From, pair.To))
        );
    }

    [Theory]
    [InlineData(10, 50, 0.01), InlineData(10, 50, 3), InlineData(-70, -60, 15), InlineData(180, 65, 8)]
    [InlineData(-179.9, -17, 0.5)]
    public void OnTheEarthALinkIsAGeodesic(double longitude, double latitude, double size)
    {
        var random = new Random(1);
        Space space = Scatter(random, 24, longitude, latitude, size, onEarth: true);
        Shape river = River(random, longitude, latitude, size / 2, ShapeKind.Line),
            wrapped =
                new(
                    ShapeKind.Line,
                    [new([.. river.Parts[0].X.Select(x => Math.IEEERemainder(x, 360))], [.. river.Parts[0].Y])]
                );
        var barriers = new Barriers(space, [wrapped]);
        Geometry twin = Twin(river);

        bool[] blocked = [.. Pairs(space).Select(pair => barriers.Blocks(pair.From, pair.To))];
        Assert.Equal(Pairs(space).Select(pair => Course(space, pair, 200, longitude).Intersects(twin)), blocked);
        Assert.InRange(blocked.Count(each => each), 20, blocked.Length - 20);
    }

    [Fact]
    public void AGeodesicBendsTowardThePole()
    {
        Space space = Space.Wgs84([-20, 20, 0, 180], [60, 60, 80, 80]);
        bool Blocks(LegShape ring, int from, int to) =>
            new Barriers(space, [new(ShapeKind.Area, [ring])]).Blocks(from, to);

        Assert.False(Blocks(Box(-1, 59.5, 1, 60.5), 0, 1));
        Assert.True(Blocks(Box(-1, 61, 1, 62), 0, 1));
        foreach (LegShape cap in new[] { Box(-180, 88, 180, 90), new([0, 120, -120, 0], [88, 88, 88, 88]) })
        {
            Assert.True(Blocks(cap, 2, 3));
            Assert.False(Blocks(cap, 0, 2));
        }
    }

    [Fact]
    public void AnAreaMayLieAcrossTheAntimeridian()
    {
        Space space = Space.Wgs84([179.5, -179.5, 170, 171, 0], [0, 0, 0, 0, 0]);
        var barriers = new Barriers(space, [new(ShapeKind.Area, [Box(179, -1, -179, 1)])]);

        Assert.Equal([true, false, false], [barriers.Blocks(0, 1), barriers.Blocks(2, 3), barriers.Blocks(3, 4)]);
    }

    [Theory, MemberData(nameof(Seeds))]
    public void WholeGroupsAreRuledOutOnlyIfEveryLinkIsBlocked(int seed)
    {
        var random = new Random(seed);
        double longitude = seed % 3 == 0 ? 180 : 20,
            size = seed % 4 < 2 ? 0.1 : 2;
        Space space = Scatter(random, 150, longitude, 55, size, onEarth: seed % 3 != 2);
        Shape river = River(
            random,
            longitude,
            55,
            size * (0.5 + random.NextDouble()),
            seed % 2 == 0 ? ShapeKind.Line : ShapeKind.Area
        );
        var barriers = new Barriers(space, [river]);

        int[] stops = [.. Enumerable.Range(0, space.Count)];
        int[][] byNearness = Array.ConvertAll(stops, center => stops.OrderBy(k => space.Distance(center, k)).ToArray());
        int blocked = 0,
            ruledOut = 0;
        for (int round = 0; round < 400; round++)
        {
            (int from, int[] near, double radius) = Group(space, byNearness, random);
            (int to, int[] far, double otherRadius) = Group(space, byNearness, random);
            bool all = near.All(a => far.All(b => barriers.Blocks(a, b))),
                claimed = barriers.BlocksAll(from, radius, to, otherRadius);
            Assert.True(all || !claimed);
            blocked += all ? 1 : 0;
            ruledOut += claimed ? 1 : 0;
        }

        Assert.InRange(ruledOut, 1 + blocked / 4, blocked);
    }

    [Fact]
    public void ARiverInPiecesRulesOutAsAWholeAndAGapLetsLinksThrough()
    {
        Space space = Space.Euclidean([-10, 10], [0.5, 0.5]);
        IEnumerable<Shape> pieces = Enumerable
            .Range(-9, 18)
            .Select(y => new Shape(ShapeKind.Line, [new([0, 0], [y, y + 1])]));

        Assert.True(new Barriers(space, pieces).BlocksAll(0, 5, 1, 5));
        Assert.False(new Barriers(space, pieces.Where((_, k) => k != 12)).BlocksAll(0, 5, 1, 5));
    }

    private static (int Center, int[] Stops, double Radius) Group(Space space, int[][] byNearness, Random random)
    {
        int center = random.Next(space.Count);
        int[] stops = byNearness[center][..random.Next(1, 7)];
        return (center, stops, space.Distance(center, stops[^1]));
    }

    private static Space Scatter(Random random, int count, double x, double y, double size, bool onEarth)
    {
        double[] Around(double middle) =>
            [.. Enumerable.Range(0, count).Select(_ => middle + size * (2 * random.NextDouble() - 1))];
        return onEarth ? Space.Wgs84(Around(x), Around(y)) : Space.Euclidean(Around(x), Around(y));
    }

    /// <summary>It winds from south to north, and turns back on itself. As an area, it has a second bank.</summary>
    private static Shape River(Random random, double x, double y, double size, ShapeKind kind)
    {
        double phase = 6 * random.NextDouble();
        double[] along = [.. Enumerable.Range(-100, 201).Select(k => k / 100.0)],
            east = Array.ConvertAll(along, t => x + size * 0.2 * Math.Sin(9 * t + phase)),
            north = Array.ConvertAll(along, t =>
                y + size * (t + (kind == ShapeKind.Line ? 0.1 * Math.Sin(18 * t) : 0))
            );
        return kind == ShapeKind.Line
            ? new(kind, [new(east, north)])
            : new(
                kind,
                [
                    new(
                        [.. east, .. Enumerable.Reverse(east).Select(bank => bank + size / 3), east[0]],
                        [.. north, .. Enumerable.Reverse(north), north[0]]
                    ),
                ]
            );
    }

    private static LegShape Box(double west, double south, double east, double north) =>
        new([west, east, east, west, west], [south, south, north, north, south]);

    private static IEnumerable<(int From, int To)> Pairs(Space space) =>
        Enumerable.Range(0, space.Count).SelectMany(to => Enumerable.Range(0, to).Select(from => (from, to)));

    private static Geometry Course(Space space, (int From, int To) pair, int pieces, double? nearLongitude = null)
    {
        Coordinate[] points =
        [
            .. Enumerable
                .Range(0, pieces + 1)
                .Select(k => space.Interpolate(pair.From, pair.To, (double)k / pieces))
                .Select(at => new Coordinate(
                    nearLongitude is { } x ? x + Math.IEEERemainder(at[0] - x, 360) : at[0],
                    at[1]
                )),
        ];
        return points[0].Equals2D(points[^1]) ? new Point(points[0]) : new LineString(points);
    }

    private static Geometry Twin(Shape shape)
    {
        Coordinate[][] parts =
        [
            .. shape.Parts.Select(part => part.X.Zip(part.Y, (x, y) => new Coordinate(x, y)).ToArray()),
        ];
        return shape.Kind == ShapeKind.Line
            ? new LineString(parts[0])
            : new Polygon(new LinearRing(parts[0]), [.. parts.Skip(1).Select(hole => new LinearRing(hole))]);
    }
}
