using NetTopologySuite.Geometries;

namespace Roap.IO;

/// <summary>
/// The room taken by all the links from one disk to another, and whether a line cuts every one of them.
/// </summary>
/// <remarks>
/// Take a stretch of line that misses both disks, and whose two ends lie outside their convex hull. As a link's ends
/// move within the disks, they never pass over the stretch, nor do its ends pass over the link, so the number of their
/// crossings stays odd or stays even. If it is odd for the link between the centers, every link is crossed.
/// </remarks>
internal sealed class Corridor
{
    private readonly double startRadius,
        endRadius,
        aspect,
        sag,
        length,
        cos,
        sin,
        flare,
        slant;

    /// <summary>
    /// A corridor in a plane where x is first multiplied by the aspect, and links sag from their chords.
    /// </summary>
    public Corridor(
        Coordinate start,
        double startRadius,
        Coordinate end,
        double endRadius,
        double aspect = 1,
        double sag = 0
    )
    {
        Start = start;
        End = end;
        this.aspect = aspect;
        this.sag = sag;
        length = double.Hypot((end.X - start.X) * aspect, end.Y - start.Y);
        cos = (end.X - start.X) * aspect / length;
        sin = (end.Y - start.Y) / length;
        double rounding = 1e-9 * (length + startRadius + endRadius) + 1e-14 * (Math.Abs(start.X) + Math.Abs(start.Y));
        this.startRadius = startRadius + rounding;
        this.endRadius = endRadius + rounding;
        flare = (endRadius - startRadius) / length;
        slant = Math.Sqrt(1 - flare * flare);
    }

    public Coordinate Start { get; }

    public Coordinate End { get; }

    /// <summary>How far the first disk reaches, in plain coordinates.</summary>
    public double StartReach => startRadius / aspect;

    public double EndReach => endRadius / aspect;

    /// <summary>Whether the disks lie apart, so that a line can run between them.</summary>
    public bool IsOpen => length > startRadius + endRadius;

    /// <summary>For radii in degrees of latitude. Null near a pole, where the map in degrees tells nothing.</summary>
    public static Corridor? OnEarth(Coordinate start, double startRadius, Coordinate end, double endRadius)
    {
        double top = Math.Max(Math.Abs(start.Y) + startRadius, Math.Abs(end.Y) + endRadius);
        if (top > 85)
            return null;

        // A degree of longitude is nowhere in the disks shorter than at the top, so they stay within their radii.
        double aspect = double.CosPi(top / 180),
            both = startRadius + endRadius,
            sag = Sag(start, end, both / aspect, both);
        return double.IsFinite(sag) ? new(start, startRadius, end, endRadius, aspect, sag + 2e-7) : null;
    }

    /// <summary>
    /// A bound in degrees on how far a geodesic strays from its chord in longitude and latitude, where its ends may
    /// together lie so much farther east and north. Along a great circle, λ″ = 2 tan φ λ′φ′ and φ″ = −sin φ cos φ λ′²,
    /// and a curve strays by an eighth of its greatest second derivative. The factor of 4 covers the ellipsoid, and the
    /// change in λ′ along a piece this short. It is infinite for longer ones.
    /// </summary>
    public static double Sag(Coordinate a, Coordinate b, double moreEast, double moreNorth)
    {
        double east = Math.Abs(b.X - a.X) + moreEast,
            north = Math.Abs(b.Y - a.Y) + moreNorth,
            top = Math.Max(Math.Abs(a.Y), Math.Abs(b.Y)) + moreNorth,
            toPole = 90 - top;
        if (east > 10 || north > toPole / 4 || toPole <= 0)
            return double.PositiveInfinity;
        double tangent = double.TanPi(top / 180);
        return 4 * double.DegreesToRadians(east * (2 * tangent * north + east)) / 8;
    }

    /// <summary>Whether the stretch of an outline around one of its edges cuts every link.</summary>
    /// <param name="outline">The outline.</param>
    /// <param name="edge">The edge's first vertex.</param>
    /// <param name="shift">What to add to the corridor's longitudes to get the outline's.</param>
    public bool IsCutBy(Outline outline, int edge, double shift)
    {
        bool odd = false;
        return Step(Local(outline[edge], shift), Local(outline[edge + 1], shift), ref odd)
            && Leaves(outline, edge, -1, shift, ref odd)
            && Leaves(outline, edge + 1, 1, shift, ref odd)
            && odd;
    }

    /// <summary>Follows an outline until it is out of the hull. It fails at a disk, and at the outline's end.</summary>
    private bool Leaves(Outline outline, int vertex, int direction, double shift, ref bool odd)
    {
        Place here = Local(outline[vertex], shift);
        for (int first = vertex; !IsOutside(here);)
        {
            // A part shorter than the way to either disk can be drawn straight without passing over one.
            double room = Math.Min(here.From(0) - startRadius, here.From(length) - endRadius);
            int next = outline.Advance(vertex, direction, room);
            if (next == vertex || Math.Abs(next - first) > outline.Edges)
                return false;
            Place there = Local(outline[next], shift);
            if (!Step(here, there, ref odd))
                return false;
            vertex = next;
            here = there;
        }

        return true;
    }

    /// <summary>
    /// Whether a straight step misses both disks. It counts a crossing of the link between the centers.
    /// </summary>
    private bool Step(Place a, Place b, ref bool odd)
    {
        if (Gap(a, b, 0) <= startRadius || Gap(a, b, length) <= endRadius)
            return false;
        if (a.Across > 0 != b.Across > 0)
        {
            double along = a.Along + (b.Along - a.Along) * a.Across / (a.Across - b.Across);
            odd ^= along > 0 && along < length;
        }

        return true;
    }

    private static double Gap(Place a, Place b, double center) =>
        Segment.NearestToOrigin((a.Along - center, a.Across), (b.Along - a.Along, b.Across - a.Across)).Distance;

    /// <summary>Beyond one of the two common tangents of the disks, or behind one of them.</summary>
    private bool IsOutside(Place place) =>
        Math.Abs(place.Across) * slant - place.Along * flare > startRadius + sag
        || place.Along < -startRadius - sag
        || place.Along > length + endRadius + sag;

    private Place Local(Coordinate point, double shift)
    {
        double x = (point.X - shift - Start.X) * aspect,
            y = point.Y - Start.Y;
        return new(x * cos + y * sin, y * cos - x * sin);
    }

    /// <summary>A point, measured from the first center along and across the line to the second.</summary>
    private readonly record struct Place(double Along, double Across)
    {
        public double From(double center) => Math.Sqrt((Along - center) * (Along - center) + Across * Across);
    }
}
