namespace Roap.IO;

/// <summary>
/// Finds a junction that was not snapped: a loose end far closer to another line than to any of its ends.
/// </summary>
internal static class NearMiss
{
    private const long MostComparisons = 50_000_000;

    /// <summary>A sentence on the closest such end; null if there is none, or if looking would take long.</summary>
    public static string? Describe(LineGraph graph, Sketch sketch, List<Part> parts)
    {
        var ends = graph.LooseEnds();
        if ((long)ends.Count * sketch.Count > MostComparisons)
            return null;
        var points = Enumerable.Range(0, sketch.Count).Select(sketch.Embed).ToArray();
        var best = (End: -1, Leg: -1, Square: double.PositiveInfinity);
        foreach (var end in ends)
        {
            bool IsApart(int vertex) => graph.PieceOfVertex(vertex) != graph.Piece(end);
            var toAnEnd = ends.Where(IsApart).Select(other => Square(points[end], points[other], points[other]));
            var limit = toAnEnd.DefaultIfEmpty().Min() / 100;
            foreach (var part in parts.Where(part => IsApart(part.Start)))
            {
                for (var leg = part.Start; leg < part.Last; leg++)
                {
                    var square = Square(points[end], points[leg], points[leg + 1]);
                    if (square < Math.Min(limit, best.Square))
                        best = (end, leg, square);
                }
            }
        }

        return best.End < 0
            ? null
            : $"The end at {sketch.Describe(best.End)} nearly meets the leg from {sketch.Describe(best.Leg)}. If that "
                + "is a junction, give both lines a vertex there, with equal coordinates.";
    }

    /// <summary>The square of the distance from p to the segment from a to b.</summary>
    private static double Square(
        (double X, double Y, double Z) p,
        (double X, double Y, double Z) a,
        (double X, double Y, double Z) b
    )
    {
        var (x, y, z) = (b.X - a.X, b.Y - a.Y, b.Z - a.Z);
        var (dx, dy, dz) = (p.X - a.X, p.Y - a.Y, p.Z - a.Z);
        var t = a == b ? 0 : Math.Clamp((dx * x + dy * y + dz * z) / (x * x + y * y + z * z), 0, 1);
        (dx, dy, dz) = (dx - t * x, dy - t * y, dz - t * z);
        return dx * dx + dy * dy + dz * dz;
    }
}
