namespace Roap.IO;

/// <summary>Sorts the rings of a Shapefile's polygon, which come in any order, into outlines and their holes.</summary>
internal sealed class ShapefileRings(Layer layer)
{
    /// <summary>Puts each outline before its holes.</summary>
    public static void Sort(List<Part> parts, Layer layer)
    {
        parts.RemoveAll(part => part.Count == 0);
        if (parts.Count < 2)
            return;
        var outlines = new ShapefileRings(layer).Outlines(parts);
        parts.Clear();
        parts.AddRange(outlines.SelectMany(outline => outline.Holes.Prepend(outline.Part)));
    }

    private List<Ring> Outlines(List<Part> parts)
    {
        // Holes turn the other way. Outlines should be clockwise, but not every program keeps to that, so the largest
        // ring, which is no hole, sets the way.
        var rings = parts.ConvertAll(Measure);
        var way = Math.Sign(rings.MaxBy(ring => Math.Abs(ring.Area))!.Area);
        var outlines = rings.FindAll(ring => ring.Area * way >= 0);
        foreach (var ring in rings.Where(ring => ring.Area * way < 0))
        {
            var around = outlines.FindAll(outline => outline.Spans(ring));
            if (around.Count > 1)
                around.RemoveAll(outline => !Encloses(outline.Part, ring.Part));
            if (around.MinBy(outline => Math.Abs(outline.Area)) is { } owner)
                owner.Holes.Add(ring.Part with { Kind = PartKind.Hole });
            else
                outlines.Add(ring);
        }

        return outlines;
    }

    private Ring Measure(Part part)
    {
        var x = layer.X.GetRange(part.Start, part.Count);
        var y = layer.Y.GetRange(part.Start, part.Count);
        double area = 0;
        for (var i = 1; i < part.Count; i++)
            area += (x[i - 1] - x[i]) * (y[i - 1] + y[i] - 2 * y[0]) / 2;
        return new Ring(part, area, x.Min(), y.Min(), x.Max(), y.Max());
    }

    // A hole may touch its outline at a vertex, so the ray starts in the middle of an edge.
    private bool Encloses(Part outline, Part hole)
    {
        var x = (layer.X[hole.Start] + layer.X[hole.Start + 1]) / 2;
        var y = (layer.Y[hole.Start] + layer.Y[hole.Start + 1]) / 2;
        var isInside = false;
        for (var i = outline.Start; i < outline.Last; i++)
        {
            var share = (y - layer.Y[i]) / (layer.Y[i + 1] - layer.Y[i]);
            isInside ^= layer.Y[i] > y != layer.Y[i + 1] > y && x < double.Lerp(layer.X[i], layer.X[i + 1], share);
        }

        return isInside;
    }

    private sealed record Ring(Part Part, double Area, double Left, double Bottom, double Right, double Top)
    {
        public List<Part> Holes { get; } = [];

        public bool Spans(Ring other) =>
            Left <= other.Left && Bottom <= other.Bottom && other.Right <= Right && other.Top <= Top;
    }
}
