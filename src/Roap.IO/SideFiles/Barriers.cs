using NetTopologySuite.Geometries;

namespace Roap.IO;

/// <summary>
/// Areas and lines that a link may not touch, for <see cref="LinkRules.Barrier"/>. A link is the straight line between
/// its stops, seen from above, or on the Earth the geodesic, to about a centimeter. A barrier's edges are straight in
/// its own coordinates, as in a GIS, and go the short way across the antimeridian. It is thread safe.
/// </summary>
public sealed class Barriers : IBarrier
{
    /// <summary>A geodesic this near to its chord, in degrees, is taken for it.</summary>
    private const double Flat = 1e-7;

    /// <summary>Only a piece that passes over a pole is halved this often.</summary>
    private const int MostHalvings = 32;

    private readonly Space space;
    private readonly Outlines outlines;

    /// <summary>For each stop: 0 while unknown, 1 within an area, and -1 outside all.</summary>
    private readonly sbyte[] enclosed;

    /// <summary>Indexes the shapes, in O(n log n) for n vertices. Points bar nothing.</summary>
    /// <param name="space">The stops, with two coordinates or more.</param>
    /// <param name="shapes">The barriers, in the stops' coordinates.</param>
    public Barriers(Space space, IEnumerable<Shape> shapes)
    {
        ArgumentNullException.ThrowIfNull(space);
        ArgumentNullException.ThrowIfNull(shapes);
        if (space.Dimensions < 2)
            throw new ArgumentException("The stops have no place on a map, so nothing can lie between them.");
        this.space = space;
        outlines = new(shapes, space.IsGeographic);
        enclosed = new sbyte[space.Count];
    }

    /// <inheritdoc/>
    public bool Blocks(int from, int to)
    {
        if (from > to)
            return Blocks(to, from);
        Coordinate start = At(from);
        return IsEnclosed(from) || IsEnclosed(to) || Touches(from, to, (0, start), (1, Near(start, At(to))), 0);
    }

    /// <inheritdoc/>
    public bool BlocksAll(int from, double fromRadius, int to, double toRadius)
    {
        if (fromRadius == 0 && toRadius == 0)
            return Blocks(from, to);
        Coordinate start = At(from);
        Corridor? corridor = space.IsGeographic
            ? Corridor.OnEarth(start, Degrees(fromRadius), Near(start, At(to)), Degrees(toRadius))
            : new Corridor(start, fromRadius, At(to), toRadius);
        if (corridor is null)
            return false;
        return (IsEnclosed(from) && !outlines.ComeWithin(start, corridor.StartReach))
            || (IsEnclosed(to) && !outlines.ComeWithin(corridor.End, corridor.EndReach))
            || outlines.Cut(corridor);
    }

    /// <summary>Whether a barrier touches a drawn course, whose edges are straight in its coordinates.</summary>
    internal bool Blocks(LegShape course)
    {
        Coordinate[] points = Antimeridian.Points(course, space.IsGeographic);
        return outlines.Enclose(points[0])
            || points.Zip(points.Skip(1)).Any(edge => outlines.Meet(edge.First, edge.Second, 0) == Meeting.Sure);
    }

    private bool IsEnclosed(int stop)
    {
        // Threads that race here write the same value.
        if (enclosed[stop] == 0)
            enclosed[stop] = (sbyte)(outlines.Enclose(At(stop)) ? 1 : -1);
        return enclosed[stop] > 0;
    }

    /// <summary>
    /// Tests a piece of a link by its chord, and halves it only where a barrier comes too near to tell.
    /// </summary>
    private bool Touches(int from, int to, (double Share, Coordinate At) a, (double Share, Coordinate At) b, int depth)
    {
        double sag = space.IsGeographic ? Corridor.Sag(a.At, b.At, 0, 0) : 0;
        Meeting meeting = outlines.Meet(a.At, b.At, sag <= Flat || depth == MostHalvings ? 0 : sag);
        if (meeting != Meeting.Maybe)
            return meeting == Meeting.Sure;
        double half = (a.Share + b.Share) / 2;
        double[] position = space.Interpolate(from, to, half);
        Coordinate middle = Near(a.At, new(position[0], position[1]));
        return Touches(from, to, a, (half, middle), depth + 1)
            || Touches(from, to, (half, middle), (b.Share, Near(middle, b.At)), depth + 1);
    }

    private Coordinate At(int stop)
    {
        double x = space.Coordinate(stop, 0);
        return new(space.IsGeographic ? Longitude.Wrap(x) : x, space.Coordinate(stop, 1));
    }

    /// <summary>A point by the longitude that lies nearest to another's.</summary>
    private Coordinate Near(Coordinate other, Coordinate point) =>
        space.IsGeographic && Math.Abs(point.X - other.X) > 180
            ? new(other.X + Longitude.Wrap(point.X - other.X), point.Y)
            : point;

    /// <summary>The most degrees that a length spans. The shortest degree, at the equator, is 110,574 m.</summary>
    private double Degrees(double length) =>
        length * Units.Meters(Units.Symbol(space.Unit)).GetValueOrDefault() / 110_500;
}
