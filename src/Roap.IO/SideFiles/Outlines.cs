using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Linemerge;

namespace Roap.IO;

internal enum Meeting
{
    None,
    Maybe,
    Sure,
}

/// <summary>
/// The edges and the areas of all barriers, indexed. On the Earth, an outline's longitudes run on past ±180, and each
/// question is also asked a turn to the east and to the west.
/// </summary>
internal sealed class Outlines
{
    private const int EdgesInRun = 8,
        MostTries = 6;

    private readonly STRtree<Run> runs = new(nodeCapacity: 4);
    private readonly STRtree<Area> areas = new();
    private readonly double[] shifts;

    public Outlines(IEnumerable<Shape> shapes, bool onEarth)
    {
        shifts = onEarth ? [0, -360, 360] : [0];

        // A river that is drawn in pieces cuts a wide corridor only as a whole.
        var merger = new LineMerger();
        foreach (Shape shape in shapes.Where(shape => shape.Kind != ShapeKind.Point))
        {
            Coordinate[][] parts =
            [
                .. shape.Parts.Where(part => part.X.Count > 1).Select(part => FlatShapes.Points(part, onEarth)),
            ];
            if (shape.Kind == ShapeKind.Area)
                AddArea([.. parts.Select(part => FlatShapes.Ring(part, onEarth))]);
            else
                merger.Add(parts.Select(part => (Geometry)new LineString(part)));
        }

        foreach (Geometry line in merger.GetMergedLineStrings())
            AddEdges(line.Coordinates);
        runs.Build();
        areas.Build();
    }

    /// <summary>Whether a point lies in an area or on its edge.</summary>
    public bool Enclose(Coordinate point)
    {
        Coordinate[] copies = Array.ConvertAll(shifts, shift => new Coordinate(point.X + shift, point.Y));
        return copies.SelectMany(copy => areas.Query(new Envelope(copy))).Any(area => area.Holds(copies));
    }

    /// <summary>Whether an edge meets a curve from a to b that strays from its chord by no more than the sag.</summary>
    public Meeting Meet(Coordinate a, Coordinate b, double sag)
    {
        if (double.IsInfinity(sag))
            return Meeting.Maybe;
        Meeting meeting = Meeting.None;
        bool sure = Search(a, b, sag, (edge, start, end) =>
        {
            Coordinate p = edge.Outline[edge.First],
                q = edge.Outline[edge.First + 1];
            if (sag == 0)
                return Touch(start, end, p, q);
            if (DistanceComputer.SegmentToSegment(start, end, p, q) > sag)
                return false;

            // The curve must cross an edge that spans the whole band around the chord.
            meeting = Meeting.Maybe;
            return Touch(start, end, p, q)
                && DistanceComputer.PointToLinePerpendicular(p, start, end) > sag
                && DistanceComputer.PointToLinePerpendicular(q, start, end) > sag;
        });
        return sure ? Meeting.Sure : meeting;
    }

    public bool ComeWithin(Coordinate point, double reach) =>
        Search(point, point, reach, (edge, at, _) =>
            DistanceComputer.PointToSegment(at, edge.Outline[edge.First], edge.Outline[edge.First + 1]) <= reach
        );

    /// <summary>Whether one of the first few outlines that cross a corridor's middle cuts all its links.</summary>
    public bool Cut(Corridor corridor)
    {
        int tries = 0;
        bool cut = false;
        return corridor.IsOpen && Search(corridor.Start, corridor.End, 0, (edge, start, end) =>
            {
                if (!Touch(start, end, edge.Outline[edge.First], edge.Outline[edge.First + 1]))
                    return false;
                tries++;
                cut = corridor.IsCutBy(edge.Outline, edge.First, start.X - corridor.Start.X);
                return cut || tries == MostTries;
            }) && cut;
    }

    /// <summary>Whether two segments share a point, by robust signs.</summary>
    private static bool Touch(Coordinate a, Coordinate b, Coordinate p, Coordinate q) =>
        Envelope.Intersects(a, b, p, q)
        && (int)Orientation.Index(a, b, p) * (int)Orientation.Index(a, b, q) <= 0
        && (int)Orientation.Index(p, q, a) * (int)Orientation.Index(p, q, b) <= 0;

    private void AddArea(Coordinate[][] rings)
    {
        var polygons = new MultiPolygon([.. rings.Select(ring => new Polygon(new LinearRing(ring)))]);
        areas.Insert(polygons.EnvelopeInternal, new(new(polygons)));
        Array.ForEach(rings, AddEdges);
    }

    private void AddEdges(Coordinate[] points)
    {
        var outline = new Outline(points);
        for (int first = 0; first < outline.Edges; first += EdgesInRun)
        {
            int count = Math.Min(EdgesInRun, outline.Edges - first);
            runs.Insert(new Envelope(points[first..(first + count + 1)]), new(outline, first, count));
        }
    }

    /// <summary>
    /// Offers each edge that may lie within a margin of a segment, with that segment, until one is taken.
    /// </summary>
    private bool Search(Coordinate a, Coordinate b, double margin, Func<Run, Coordinate, Coordinate, bool> takes)
    {
        foreach (double shift in shifts)
        {
            if (runs.IsEmpty || !Passes(runs.Root.Bounds, a.X + shift, a.Y, b.X + shift, b.Y, margin))
                continue;
            if (Visit(runs.Root, shift == 0 ? a : new(a.X + shift, a.Y), shift == 0 ? b : new(b.X + shift, b.Y)))
                return true;
        }

        return false;

        // The tree's own query takes a box, and that of a long slanting link would hold most of the barrier.
        bool Visit(IBoundable<Envelope, Run> node, Coordinate start, Coordinate end)
        {
            if (node is AbstractNode<Envelope, Run> { ChildBoundables: var children })
            {
                for (int k = 0; k < children.Count; k++)
                {
                    if (
                        Passes(children[k].Bounds, start.X, start.Y, end.X, end.Y, margin)
                        && Visit(children[k], start, end)
                    )
                        return true;
                }

                return false;
            }

            Run run = node.Item;
            for (int k = 0; k < run.Count; k++)
            {
                if (takes(new(run.Outline, run.First + k, 1), start, end))
                    return true;
            }

            return false;
        }
    }

    /// <summary>Whether a segment may come within a margin of a box.</summary>
    private static bool Passes(Envelope box, double ax, double ay, double bx, double by, double margin)
    {
        margin += 1e-12 * (Math.Abs(ax) + Math.Abs(ay) + Math.Abs(bx) + Math.Abs(by) + box.Width + box.Height);
        double width = box.Width / 2 + margin,
            height = box.Height / 2 + margin,
            x = (box.MinX + box.MaxX - ax - bx) / 2,
            y = (box.MinY + box.MaxY - ay - by) / 2,
            east = bx - ax,
            north = by - ay;
        return Math.Abs(x) <= width + Math.Abs(east) / 2
            && Math.Abs(y) <= height + Math.Abs(north) / 2
            && Math.Abs(x * north - y * east) <= width * Math.Abs(north) + height * Math.Abs(east);
    }

    /// <summary>Some edges in a row.</summary>
    private readonly record struct Run(Outline Outline, int First, int Count);

    private sealed record Area(IndexedPointInAreaLocator Rings)
    {
        /// <summary>
        /// Rings count even and odd, so a hole need not lie in the same turn of the Earth as its shell.
        /// </summary>
        public bool Holds(Coordinate[] copies)
        {
            lock (Rings)
            {
                Location[] places = Array.ConvertAll(copies, Rings.Locate);
                return places.Contains(Location.Boundary) || places.Count(place => place == Location.Interior) % 2 == 1;
            }
        }
    }
}
