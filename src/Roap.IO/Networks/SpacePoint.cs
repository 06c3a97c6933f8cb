namespace Roap.IO;

/// <summary>
/// A stop as a point in space, such that nearer points are nearer stops. On the Earth it lies on the unit sphere, and a
/// distance is a chord, which is far cheaper than a geodesic.
/// </summary>
internal readonly record struct SpacePoint(double X, double Y, double Z)
{
    /// <summary>The length of 1 on the Earth.</summary>
    public const double EarthMeters = 6.371e6;

    /// <summary>The distance between two stops. Where they have no coordinates, it is the space's own.</summary>
    public static double Distance(Space space, int from, int to) =>
        space.Dimensions < 2 ? space.Distance(from, to) : Of(space, from).DistanceTo(Of(space, to));

    /// <summary>The distances from each of some stops to the next.</summary>
    public static double[] Legs(Space space, IEnumerable<int> stops)
    {
        SpacePoint[] points = [.. stops.Select(stop => Of(space, stop))];
        return [.. points.Zip(points.Skip(1), (from, to) => from.DistanceTo(to))];
    }

    public static SpacePoint Of(Space space, int stop)
    {
        var (x, y) = (space.Coordinate(stop, 0), space.Coordinate(stop, 1));
        if (!space.IsGeographic)
            return new(x, y, space.Dimensions > 2 ? space.Coordinate(stop, 2) : 0);
        var (longitude, latitude) = (double.SinCosPi(x / 180), double.SinCosPi(y / 180));
        return new(latitude.CosPi * longitude.CosPi, latitude.CosPi * longitude.SinPi, latitude.SinPi);
    }

    public static SpacePoint operator -(SpacePoint a, SpacePoint b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public double Dot(SpacePoint other) => X * other.X + Y * other.Y + Z * other.Z;

    public double SquareTo(SpacePoint other) => (this - other).Dot(this - other);

    public double DistanceTo(SpacePoint other) => Math.Sqrt(SquareTo(other));
}
