namespace Roap.Reports;

/// <summary>
/// A piece of a line that is drawn already: from <paramref name="Head"/>, through the points
/// <paramref name="Start"/> up to <paramref name="End"/> of the drawing or of a link, to <paramref name="Tail"/>.
/// It takes a few bytes however long it is, so a page can hold thousands.
/// </summary>
internal readonly record struct Stroke(Point Head, int Start, int End, Point Tail, int? Link = null)
{
    /// <summary>The index at which the segment nearest to a point begins, between two indices of a line.</summary>
    public static int SegmentNearest(Point point, List<Point> line, int first, int last) =>
        Enumerable.Range(first, last - first).MinBy(i => point.SquaredGap(line[i], line[i + 1]));
}
