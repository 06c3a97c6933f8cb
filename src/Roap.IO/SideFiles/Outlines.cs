using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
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

    private readonly List<Run> runs = [];
    private readonly List<Area> areas = [];
    private readonly BoxIndex runIndex;
    private readonly BoxIndex areaIndex;
    private readonly double[] shifts;

    private delegate bool EdgeTest(Outline outline, int edge, Coordinate start, Coordinate end);

    public Outlines(IEnumerable<Shape> shapes, bool onEarth)
    {
        shifts = onEarth ? [0, -360, 360] : [0];

        // A river that is drawn in pieces cuts a wide corridor only as a whole.
        var merger = new LineMerger();
        foreach (Shape shape in shapes.Where(shape => shape.Kind != ShapeKind.Point))
        {
            Coordinate[][] parts =
            [
                .. shape.Parts.Where(part => part.X.Count > 1).Select(part => Antimeridian.Points(part, onEarth)),
            ];
            if (shape.Kind == ShapeKind.Area)
                AddArea([.. parts.Select(part => Antimeridian.Ring(part, onEarth))]);
            else
                merger.Add(parts.Select(part => (Geometry)new LineString(part)));
        }

        foreach (Geometry line in merger.GetMergedLineStrings())
            AddEdges(line.Coordinates);
        runIndex = new(runs.Count, run => runs[run].Bounds);
        areaIndex = new(areas.Count, area => areas[area].Bounds);
    }

    /// <summary>Whether a point lies in an area or on its edge.</summary>
    public bool Enclose(Coordinate point)
    {
        Coordinate[] copies = Array.ConvertAll(shifts, shift => new Coordinate(point.X + shift, point.Y));
        return copies.SelectMany(copy => areaIndex.Within(BoundsOf([copy]))).Any(area => areas[area].Holds(copies));
    }

    /// <summary>Whether an edge meets a curve from a to b that strays from its chord by no more than the sag.</summary>
    public Meeting Meet(Coordinate a, Coordinate b, double sag)
    {
        if (double.IsInfinity(sag))
            return Meeting.Maybe;
        Meeting meeting = Meeting.None;
        bool sure = Search(a, b, sag, (outline, edge, start, end) =>
        {
            var (p, q) = (outline[edge], outline[edge + 1]);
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
        Search(point, point, reach, (outline, edge, at, _) =>
            DistanceComputer.PointToSegment(at, outline[edge], outline[edge + 1]) <= reach
        );

    /// <summary>Whether one of the first few outlines that cross a corridor's middle cuts all its links.</summary>
    public bool Cut(Corridor corridor)
    {
        int tries = 0;
        bool cut = false;
        return corridor.IsOpen && Search(corridor.Start, corridor.End, 0, (outline, edge, start, end) =>
        {
            if (!Touch(start, end, outline[edge], outline[edge + 1]))
                return false;
            tries++;
            cut = corridor.IsCutBy(outline, edge, start.X - corridor.Start.X);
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
        areas.Add(new(new(polygons), BoundsOf(polygons.Coordinates)));
        Array.ForEach(rings, AddEdges);
    }

    private void AddEdges(Coordinate[] points)
    {
        var outline = new Outline(points);
        for (int first = 0; first < outline.Edges; first += EdgesInRun)
        {
            int count = Math.Min(EdgesInRun, outline.Edges - first);
            runs.Add(new(outline, first, count, BoundsOf(points[first..(first + count + 1)])));
        }
    }

    /// <summary>
    /// Offers each edge that may lie within a margin of a segment, with that segment, until one is taken.
    /// </summary>
    private bool Search(Coordinate a, Coordinate b, double margin, EdgeTest takes)
    {
        foreach (double shift in shifts)
        {
            var beam = new Beam(new(a.X + shift, a.Y, b.X + shift, b.Y), margin);
            if (!beam.Enters(runIndex.All))
                continue;
            var search = new Along(runs, beam, new(a.X + shift, a.Y), new(b.X + shift, b.Y), takes);
            if (runIndex.Search(ref search))
                return true;
        }

        return false;
    }

    private static Bounds BoundsOf(Coordinate[] points) =>
        points.Aggregate(Bounds.Empty, (box, at) => box.With(at.X, at.Y));

    /// <summary>Some edges in a row.</summary>
    private readonly record struct Run(Outline Outline, int First, int Count, Bounds Bounds);

    private readonly struct Along(List<Run> runs, Beam beam, Coordinate start, Coordinate end, EdgeTest takes)
        : IBoxSearch
    {
        public bool Enters(in Bounds box) => beam.Enters(box);

        public bool Takes(int item)
        {
            var (outline, first, count, _) = runs[item];
            for (int edge = first; edge < first + count; edge++)
            {
                if (takes(outline, edge, start, end))
                    return true;
            }
            return false;
        }
    }

    private sealed record Area(IndexedPointInAreaLocator Rings, Bounds Bounds)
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
