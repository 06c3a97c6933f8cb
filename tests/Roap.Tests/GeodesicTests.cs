namespace Roap.Tests;

public class GeodesicTests
{
    private static Space Between(double lat1, double lon1, double lat2, double lon2) =>
        Space.Wgs84([lon1, lon2], [lat1, lat2], LengthUnit.Meter);

    private static void Close(double expected, double actual) =>
        Assert.Equal(expected, actual, Math.Max(1e-6, expected * 1e-11));

    // The lengths are those of GeographicLib's GeodSolve.
    [Theory]
    [InlineData(59.33, 18.07, 60.17, 24.94, 397209.31377712)]
    [InlineData(0, 0, 0, 90, 10018754.17139462)]
    [InlineData(0, 0, 0, 179.5, 19980861.90889096)]
    [InlineData(0, 0, 0, 180, 20003931.45862545)]
    [InlineData(90, 0, -90, 0, 20003931.45862545)]
    [InlineData(90, 10, 45, -120, 5017021.35133498)]
    [InlineData(-30, 0, 29.9, 179.8, 19989832.82760953)]
    [InlineData(-30, 0, 30, 180, 20003931.45862545)]
    [InlineData(0, 0, 0.5, 179.7, 19944127.42075046)]
    [InlineData(1e-09, 0, -1e-09, 179.4, 19970715.51659600)]
    [InlineData(10, 179.95, 10.05, -179.95, 12279.03821778)]
    [InlineData(89.9999, 0, 89.9999, 170, 22.25379005)]
    [InlineData(45, 7, 45.00000001, 7.00000001, 0.00136261)]
    [InlineData(45, 7, 45.12, 7.12, 16345.73069331)]
    [InlineData(-33.9, 151.2, 51.5, -0.1, 16990083.88012190)]
    public void LengthsMatchGeographicLib(double lat1, double lon1, double lat2, double lon2, double meters)
    {
        Close(meters, Between(lat1, lon1, lat2, lon2).Distance(0, 1));
        Close(meters, Between(-lat2, lon2 + 360, -lat1, lon1).Distance(0, 1));
    }

    [Fact]
    public void ShortLegsMatchTheIteration() => Check.ForSeeds(5000, random =>
        {
            double Step() => (random.NextDouble() - 0.5) * random.Pick(0.25, 0.25, 1e-3, 1e-7, 0);
            double from = random.Pick(0, 89.9, -89.9999, 180 * random.NextDouble() - 90),
                to = Math.Clamp(from + Step(), -90, 90),
                east = Step();
            Close(
                new Geodesic(Ellipsoid.Of(Metric.Wgs84, LengthUnit.Meter), from, to, east).Length,
                Between(from, 0, to, east).Distance(0, 1)
            );
        });

    [Fact]
    public void AnInterpolatedPointSplitsTheGeodesic() => Check.ForSeeds(5000, random =>
        {
            double Near(double value, double range) =>
                value + (random.NextDouble() - 0.5) * random.Pick(range, range, 1, 1e-6, 0);
            double lat1 = Math.Clamp(Near(random.Pick(0, 90, -90), 180), -90, 90),
                lon1 = Near(0, 360),
                fraction = random.NextDouble();
            double lat2 = Math.Clamp(Near(random.Pick(lat1, -lat1), 180), -90, 90),
                lon2 = Near(lon1 + random.Pick(0, 180), 360);
            Space space = Between(lat1, lon1, lat2, lon2);
            double[] at = space.Interpolate(0, 1, fraction);
            Assert.Equal(space.Distance(0, 1) * fraction, Between(lat1, lon1, at[1], at[0]).Distance(0, 1), 1e-3);
            Assert.Equal(space.Distance(0, 1) * (1 - fraction), Between(at[1], at[0], lat2, lon2).Distance(0, 1), 1e-3);
        });

    [Fact]
    public void TheSphereFollowsGreatCircles() => Check.ForSeeds(2000, random =>
        {
            double[] lon = [0, random.Pick(0, 180, 0.1, 360 * random.NextDouble())],
                lat = [random.Next(-90, 91), random.Next(-90, 91)];
            var (s1, c1) = double.SinCosPi(lat[0] / 180);
            var (s2, c2) = double.SinCosPi(lat[1] / 180);
            var (s, c) = double.SinCosPi(lon[1] / 180);
            double angle = Math.Atan2(double.Hypot(c2 * s, c1 * s2 - s1 * c2 * c), s1 * s2 + c1 * c2 * c);
            Close(6371008.8 * angle, Space.Sphere(lon, lat, LengthUnit.Mile).Distance(0, 1) * 1609.344);
        });

    [Fact]
    public void VectorsMeasureLegsAsSingleCallsDo() => Check.ForSeeds(50, random =>
        {
            double[] Track(double start) =>
                [.. Enumerable.Range(0, 100).Select(_ => start += random.Pick(0.001, -0.01, 0.1, 0, 0, 0, 0, 0, -0.3))];
            double[] x = Track(179.9),
                y = Track(50),
                legs = new double[99];
            foreach (
                Space space in new[]
                {
                    Space.Wgs84(x, y),
                    Space.Euclidean(x, y),
                    Space.Euclidean(x, y, x),
                    Space.Manhattan(x, y),
                }
            )
            {
                space.MeasureLegs(0, legs);
                Assert.Equal(Enumerable.Range(0, 99).Select(k => space.Distance(k + 1, k)), legs);
            }
        });
}
