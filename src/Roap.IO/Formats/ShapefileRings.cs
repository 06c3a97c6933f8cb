using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Roap.IO;

/// <summary>Sorts the rings of a Shapefile's polygon, which come in any order, into outlines and their holes.</summary>
internal static class ShapefileRings
{
    /// <summary>Puts each outline before its holes.</summary>
    public static void Sort(List<Part> parts, Layer layer)
    {
        parts.RemoveAll(part => part.Count == 0);
        if (parts.Count < 2)
            return;

        // Holes turn the other way. Outlines should be clockwise, but not every program keeps to that, so the largest
        // ring, which is no hole, sets the way.
        Coordinate At(int vertex) => new(layer.X[vertex], layer.Y[vertex]);
        var rings = parts.ConvertAll(part => new Ring(part, [.. part.Vertices.Select(At)]));
        var way = Math.Sign(rings.MaxBy(ring => Math.Abs(ring.SignedArea))!.SignedArea);
        var outlines = rings.FindAll(ring => ring.SignedArea * way >= 0);
        foreach (var ring in rings.Where(ring => ring.SignedArea * way < 0))
        {
            // A hole may touch its outline at a vertex, so the middle of an edge stands for it.
            var middle = new LineSegment(ring.Points[0], ring.Points[1]).MidPoint;
            var around = outlines.FindAll(outline => outline.Bounds.Covers(ring.Bounds));
            if (around.Count > 1)
                around.RemoveAll(outline => !PointLocation.IsInRing(middle, outline.Points));
            if (around.MinBy(outline => Math.Abs(outline.SignedArea)) is { } owner)
                owner.Holes.Add(ring.Part with { Kind = PartKind.Hole });
            else
                outlines.Add(ring);
        }

        parts.Clear();
        parts.AddRange(outlines.SelectMany(outline => outline.Holes.Prepend(outline.Part)));
    }

    private sealed record Ring(Part Part, Coordinate[] Points)
    {
        public double SignedArea { get; } = Area.OfRingSigned(Points);

        public Envelope Bounds { get; } = new(Points);

        public List<Part> Holes { get; } = [];
    }
}
