namespace Roap.Reports;

/// <summary>
/// The azimuthal equidistant projection about the middle of the stops, north up. It knows no antimeridian and no
/// pole, shows the whole Earth if it must, and keeps shapes to about 1% within 1,500 km of the middle.
/// </summary>
internal sealed class GlobeLayout : ProjectedLayout
{
    private const double MeanRadiusInMeters = 6_371_008.8;

    private readonly Direction east,
        north;
    private readonly double spread;

    public GlobeLayout(Dataset dataset)
        : base(dataset)
    {
        MetersPerUnit = Space.Unit switch
        {
            LengthUnit.Meter => 1,
            LengthUnit.Mile => 1609.344,
            _ => 1000,
        };
        Radius = MeanRadiusInMeters / MetersPerUnit;
        Direction Place(int stop) => Direction.At(Space.Coordinate(stop, 0), Space.Coordinate(stop, 1));
        Direction[] stops = [.. Sampling.Spread(Space.Count, 500).Select(Place)];
        Middle = MiddleOf(stops);
        east = Direction.At(Middle.Longitude + 90, 0);
        north = Direction.At(Middle.Longitude, Middle.Latitude + 90);
        spread = stops.Max(stop => Project(stop.Longitude, stop.Latitude).Length);
    }

    public double MetersPerUnit { get; }

    /// <summary>The place at the origin of the map.</summary>
    public Direction Middle { get; }

    /// <summary>The Earth's radius, in the map's unit.</summary>
    public double Radius { get; }

    public override string? Note =>
        spread > Radius / 2 ? "Azimuthal equidistant map: the scale holds along lines through its middle." : null;

    /// <summary>A map asks for each stop several times.</summary>
    private Point[] Stops => field ??= [.. Enumerable.Range(0, Space.Count).Select(base.Stop)];

    public override Point Stop(int stop) => Stops[stop];

    public override Point Project(double x, double y)
    {
        Direction place = Direction.At(x, y);
        double across = place.Dot(east),
            down = -place.Dot(north),
            sine = Math.Sqrt(across * across + down * down),
            length = Radius * Math.Atan2(sine, place.Dot(Middle));
        return sine > 0 ? new(across * length / sine, down * length / sine) : new(length, 0);
    }

    /// <summary>Pieces that are long on the map are split, as those near the rim always are.</summary>
    public override Point[] Project(List<Point> line)
    {
        List<Point> shown = new(line.Count);
        for (int i = 0; i < line.Count; i++)
            Extend(line[Math.Max(i - 1, 0)], line[i], splits: i == 0 ? 0 : 12);
        return [.. shown];

        void Extend(Point from, Point to, int splits)
        {
            Point end = Project(to.X, to.Y);
            if (splits == 0 || (end - shown[^1]).Length < Radius / 50)
            {
                shown.Add(end);
                return;
            }

            Point middle = new(from.X + Math.IEEERemainder(to.X - from.X, 360) / 2, (from.Y + to.Y) / 2);
            Extend(from, middle, splits - 1);
            Extend(middle, to, splits - 1);
        }
    }

    /// <summary>The rim of the whole map, which is the antipode of its middle.</summary>
    public Point[] Outline() =>
        [.. Enumerable.Range(0, 360).Select(i => Point.Toward(i * Math.PI / 180) * (Radius * Math.PI))];

    /// <summary>The place shown at a point, or null beyond the rim of the map.</summary>
    public Direction? Unproject(Point point)
    {
        double length = point.Length,
            angle = length / Radius;
        if (angle > Math.PI)
            return null;
        Point flat = length > 0 ? point * (Math.Sin(angle) / length) : default;
        return Middle * Math.Cos(angle) + east * flat.X + north * -flat.Y;
    }

    public override IEnumerable<GridLine> Grid(Box area, double spacing) =>
        spread < Radius * 1e-9 ? [] : Graticule.Across(area, double.RadiansToDegrees(spacing / Radius), this);

    protected override void AddStraight(int from, int to, List<Point> line, int maxPieces)
    {
        Bend(0, line[^1], 1, Stop(to));

        void Bend(double start, Point a, double end, Point b)
        {
            double half = (start + end) / 2,
                chord = (b - a).Length;
            if (chord > Radius / 200 && (end - start) * maxPieces > 1)
            {
                // A long piece is split even if its midpoint is in line, for it may bend both ways.
                Point middle = Project(Space.Interpolate(from, to, half));
                if (chord > Radius / 2 || Math.Sqrt(middle.SquaredGap(a, b)) > spread / 1500)
                {
                    Bend(start, a, half, middle);
                    Bend(half, middle, end, b);
                    return;
                }
            }

            line.Add(b);
        }
    }

    /// <summary>Nearly the center of the smallest cap that holds the stops.</summary>
    private static Direction MiddleOf(Direction[] stops)
    {
        Direction sum = stops[0];
        for (int round = 0; round < 200; round++)
        {
            Direction sofar = sum;
            sum += stops.MinBy(stop => stop.Dot(sofar));
        }

        // The sum only settles if the stops fit in a hemisphere. For the rest, try places all over the globe.
        IEnumerable<Direction> choices =
            from latitude in Enumerable.Range(-3, 7)
            from longitude in Enumerable.Range(0, 12)
            select Direction.At(30 * longitude, 30 * latitude);
        return choices
            .Prepend(Direction.At(sum.Longitude, sum.Latitude))
            .MaxBy(choice => stops.Min(stop => stop.Dot(choice)));
    }
}
