namespace Roap.Reports.Tests;

public class BackdropTests
{
    /// <summary>Two maps of the whole Earth. The rim of one is in the sea, and that of the other in Africa.</summary>
    private static readonly (GlobeLayout, Backdrop)[] Worlds = [Map(-90, -15, -5, 21_000), Map(-158, -15, -5, 21_000)];

    [Theory]
    [InlineData(19.5, 62, false)] // The Gulf of Bothnia.
    [InlineData(26, 63.6, true)] // Finland.
    [InlineData(33, -1.2, false)] // Lake Victoria.
    [InlineData(51, 41.5, false)] // The Caspian Sea.
    [InlineData(-178, 67.5, true)] // Chukotka, across the antimeridian.
    [InlineData(179, 62, false)] // The Bering Sea.
    [InlineData(40, -88, true)] // Antarctica.
    [InlineData(10, 88, false)] // The Arctic Ocean.
    public void APlaceIsOnLandOrOnWaterOnNearAndFarMaps(double longitude, double latitude, bool isLand)
    {
        double inward = latitude - 8 * Math.Sign(latitude);
        foreach (var (globe, backdrop) in Worlds.Append(Map(longitude, latitude, inward, reach: 1000)))
        {
            Point place = globe.Project(longitude, latitude);
            Assert.Equal(isLand, backdrop.Patches.Last(patch => Covers(patch, place)).Cover == Cover.Land);
        }
    }

    [Theory]
    [InlineData(2, true, true)]
    [InlineData(0.5, true, false)]
    [InlineData(0.1, false, false)]
    public void OutlinesAreLeftOutWhereTheyAreTooCoarse(double pixel, bool hasLand, bool hasLakes)
    {
        Backdrop backdrop = Behind(Scenarios.Earth([13, 14], [58.5, 59]), reach: 300 * pixel, pixel);

        Assert.Equal((hasLand, hasLakes), (backdrop.Has(Cover.Land), backdrop.Has(Cover.Lakes)));
    }

    [Fact]
    public void ClippingKeepsJustWhatIsInTheBox()
    {
        Random random = new(3);
        Box box = new(2, 2, 7, 6);
        Point Any() => new(10 * random.NextDouble(), 10 * random.NextDouble());
        for (int round = 0; round < 200; round++)
        {
            Point[] shape = [.. Enumerable.Range(0, 7).Select(_ => Any())];
            Patch whole = new(Cover.Land, ShapeKind.Area, [shape]),
                cut = whole with { Parts = [Clipper.Ring(shape, box)] };
            foreach (Point place in Enumerable.Range(0, 20).Select(_ => Any()))
                Assert.Equal(box.Contains(place) && Covers(whole, place), Covers(cut, place));

            double inside = shape
                .Zip(shape.Skip(1), (a, b) =>
                    (b - a).Length
                    * Enumerable.Range(0, 1000).Count(i => box.Contains(a + (b - a) * (i / 1000.0)))
                    / 1000
                )
                .Sum();
            Assert.Equal(inside, Clipper.Line(shape, box).Sum(Point.LengthOf), 0.1);
        }
    }

    [Fact]
    public void OfTooManyShapesTheLargestAreDrawnAndTheMapSaysSo()
    {
        Dataset dataset = Scenarios.Planar([0, 0, 1, 1], [0, 9, 9, 0]);
        Shape[] lines =
        [
            .. Enumerable.Range(1, 5000).Select(i => new Shape(ShapeKind.Line, [new([0, i / 1000.0], [0, 0])])),
        ];
        Report report = new(dataset, dataset.Network.BestLink()) { Background = lines };
        Backdrop backdrop = new(report, Layout.For(dataset), Box.Around(default, 10), 0.01, default);

        Assert.Equal(["Only the 4,000 largest of 5,000 background shapes are drawn."], backdrop.Notes);
        Assert.All(backdrop.Patches, patch => Assert.True(patch.Parts[0][^1].X > 1));
    }

    private static (GlobeLayout, Backdrop) Map(double longitude, double latitude, double otherLatitude, double reach)
    {
        Dataset dataset = Scenarios.Earth([longitude, longitude + 1], [latitude, otherLatitude]);
        return ((GlobeLayout)Layout.For(dataset), Behind(dataset, reach, pixel: 3));
    }

    private static Backdrop Behind(Dataset dataset, double reach, double pixel) =>
        new(new(dataset, dataset.Network.BestLink()), Layout.For(dataset), Box.Around(default, reach), pixel, default);

    private static bool Covers(Patch patch, Point place)
    {
        bool covers = false;
        foreach (Point[] ring in patch.Parts)
        {
            for (int k = 0; k < ring.Length; k++)
            {
                var (a, b) = (ring[k], ring[(k + 1) % ring.Length]);
                covers ^=
                    (a.Y < place.Y) != (b.Y < place.Y)
                    && a.X + (b.X - a.X) * (place.Y - a.Y) / (b.Y - a.Y) > place.X;
            }
        }

        return covers;
    }
}
