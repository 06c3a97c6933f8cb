using System.Runtime.CompilerServices;

namespace Roap.IO;

/// <summary>The points, lines and rings of one feature, as runs of shared arrays of vertices.</summary>
internal readonly ref struct Figure(double[] x, double[] y, ReadOnlySpan<Part> parts)
{
    private readonly ReadOnlySpan<Part> parts = parts;

    public bool IsArea
    {
        get
        {
            foreach (var part in parts)
            {
                if (IsRing(part))
                    return true;
            }

            return false;
        }
    }

    public Bounds Bounds
    {
        get
        {
            var box = Bounds.Empty;
            foreach (var part in parts)
            {
                for (var k = part.Start; k <= part.Last; k++)
                    box = box.With(x[k], y[k]);
            }

            return box;
        }
    }

    /// <summary>
    /// The least share of the way along a segment at which it touches an edge, or null if it does not.
    /// </summary>
    public double? FirstTouch(in Segment line)
    {
        double? first = null;
        foreach (var part in parts)
        {
            for (var k = part.Start; k < part.Last && part.Kind != PartKind.Points; k++)
            {
                if (line.Touches(Edge(k)))
                    first = Math.Min(first ?? 1, line.ShareAt(Edge(k)));
            }
        }

        return first;
    }

    /// <summary>Whether a segment touches an edge.</summary>
    public bool Touches(in Segment line)
    {
        var (left, bottom, right, top) = line.Bounds;
        var (east, north, slack) = (line.ToX - line.FromX, line.ToY - line.FromY, line.Slack);
        foreach (var part in parts)
        {
            // Most edges have both ends on one side of the segment or of its box. Each side is a bit.
            var lastSides = 0;
            for (var k = part.Start; k <= part.Last && part.Kind != PartKind.Points; k++)
            {
                var cross = east * (y[k] - line.FromY) - north * (x[k] - line.FromX);
                var sides =
                    (cross > slack ? 1 : cross < -slack ? 2 : 0)
                    | (x[k] < left ? 4 : x[k] > right ? 8 : 0)
                    | (y[k] < bottom ? 16 : y[k] > top ? 32 : 0);
                if (k > part.Start && (sides & lastSides) == 0 && line.Touches(Edge(k - 1)))
                    return true;
                lastSides = sides;
            }
        }

        return false;
    }

    /// <summary>Whether a point lies in an odd number of its rings. On an edge, it may go either way.</summary>
    public bool Holds(double atX, double atY)
    {
        var holds = false;
        foreach (var part in parts)
        {
            for (var k = part.Start; k < part.Last && IsRing(part); k++)
                holds ^= Edge(k).IsEastOf(atX, atY);
        }

        return holds;
    }

    /// <summary>The distance to its nearest point or edge, and that edge.</summary>
    public (double Distance, Segment Edge) NearestEdge(in FlatMap place)
    {
        (double Distance, Segment Edge) nearest = (double.PositiveInfinity, default);
        foreach (var part in parts)
        {
            for (var k = part.Start; k <= part.Last; k++)
            {
                var edge = k < part.Last && part.Kind != PartKind.Points ? Edge(k) : new(x[k], y[k], x[k], y[k]);
                var distance = place.DistanceTo(edge, out _);
                if (distance < nearest.Distance - 1e-12)
                    nearest = (distance, edge);
            }
        }

        return nearest;
    }

    /// <summary>
    /// The center of mass of its areas, less their holes. If they have no size, it is that of its edges, or its first
    /// vertex. On the Earth, the longitudes are taken the short way from the first.
    /// </summary>
    public (double X, double Y) Centroid(bool onEarth)
    {
        var (x0, y0) = (x[parts[0].Start], y[parts[0].Start]);
        (double Mass, double X, double Y) area = default,
            line = default;
        foreach (var part in parts)
        {
            (double Mass, double X, double Y) ring = default;
            var (ax, ay) = (East(x[part.Start] - x0, onEarth), y[part.Start] - y0);
            for (var k = part.Start + 1; k <= part.Last && part.Kind != PartKind.Points; k++)
            {
                var (bx, by) = (ax + East(x[k] - x[k - 1], onEarth), y[k] - y0);
                var (cross, length) = (ax * by - ay * bx, Math.Sqrt((bx - ax) * (bx - ax) + (by - ay) * (by - ay)));
                ring = (ring.Mass + cross, ring.X + cross * (ax + bx), ring.Y + cross * (ay + by));
                line = (line.Mass + length, line.X + length * (ax + bx), line.Y + length * (ay + by));
                (ax, ay) = (bx, by);
            }

            var sign =
                !IsRing(part) ? 0
                : (ring.Mass < 0) == (part.Kind == PartKind.Hole) ? 1
                : -1;
            area = (area.Mass + sign * ring.Mass, area.X + sign * ring.X, area.Y + sign * ring.Y);
        }

        return Math.Abs(area.Mass) > 1e-12 * line.Mass * line.Mass
                ? (x0 + area.X / 3 / area.Mass, y0 + area.Y / 3 / area.Mass)
            : line.Mass > 0 ? (x0 + line.X / 2 / line.Mass, y0 + line.Y / 2 / line.Mass)
            : (x0, y0);
    }

    /// <summary>All of it as one shape, of the kind of its first part.</summary>
    public Shape ToShape()
    {
        var lines = new LegShape[parts.Length];
        for (var k = 0; k < lines.Length; k++)
            lines[k] = new(x[parts[k].Range], y[parts[k].Range]);
        return new(
            IsRing(parts[0]) ? ShapeKind.Area
                : parts[0].Kind == PartKind.Points ? ShapeKind.Point
                : ShapeKind.Line,
            lines
        );
    }

    private static bool IsRing(Part part) => part.Kind is PartKind.Ring or PartKind.Hole;

    private static double East(double step, bool onEarth) =>
        onEarth && Math.Abs(step) is > 180 and not 360 ? Math.IEEERemainder(step, 360) : step;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Segment Edge(int vertex) => new(x[vertex], y[vertex], x[vertex + 1], y[vertex + 1]);
}
