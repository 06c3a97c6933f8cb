namespace Roap.IO;

/// <summary>
/// The plane about one point, in the unit of lengths. On the Earth it is true near that point, and a leg is straight in
/// longitude and latitude, as a GIS draws it.
/// </summary>
internal readonly struct FlatMap
{
    private const double EquatorMeters = 6_378_137,
        EccentricitySquared = 0.00669437999014;

    private readonly double x,
        y,
        xScale = 1,
        yScale = 1;
    private readonly bool wraps;

    public FlatMap(Space space, int stop)
        : this(space, space.Coordinate(stop, 0), space.Coordinate(stop, 1)) { }

    public FlatMap(Space space, double x, double y)
    {
        this.x = x;
        this.y = y;
        wraps = space.IsGeographic;
        if (!wraps)
            return;

        // The ellipsoid's radii of curvature across and along the meridian.
        var (sine, cosine) = double.SinCosPi(y / 180);
        var bulge = 1 - EccentricitySquared * sine * sine;
        var degree = Math.PI / 180 * EquatorMeters / Units.Meters(Units.Symbol(space.Unit))!.Value / Math.Sqrt(bulge);
        xScale = degree * cosine;
        yScale = degree * (1 - EccentricitySquared) / bulge;
    }

    public double DistanceTo(double otherX, double otherY) => DistanceTo(new Bounds(otherX, otherY, otherX, otherY));

    public double DistanceTo(in Bounds box)
    {
        var (left, bottom, right, top) = box;
        var east = xScale * Math.Max(0, Math.Abs(Wrap((left + right) / 2 - x)) - (right - left) / 2);
        var north = yScale * Math.Max(0, Math.Max(bottom - y, y - top));
        return Math.Sqrt(east * east + north * north);
    }

    /// <summary>The distance to a segment, and how far along it, from 0 to 1, the nearest point lies.</summary>
    public double DistanceTo(in Segment line, out double fraction)
    {
        var (fromX, fromY, toX, toY) = line;
        var run = Wrap(toX - fromX);
        var start = (xScale * (Wrap(fromX + run / 2 - x) - run / 2), yScale * (fromY - y));
        (fraction, var distance) = Segment.NearestToOrigin(start, (xScale * run, yScale * (toY - fromY)));
        return distance;
    }

    private double Wrap(double degrees) => wraps ? Longitude.Wrap(degrees) : degrees;
}
