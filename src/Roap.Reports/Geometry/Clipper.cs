namespace Roap.Reports;

/// <summary>Cuts areas and lines to a box.</summary>
internal static class Clipper
{
    /// <summary>The part of a ring within the box, by Sutherland and Hodgman's method; it may be empty.</summary>
    public static Point[] Ring(Point[] ring, Box box)
    {
        foreach (Func<Point, double> side in SidesThatCut(ring, box))
            ring = [.. Cut([.. ring, .. ring.Take(1)], side).SelectMany(part => part)];
        return ring;
    }

    /// <summary>The pieces of a line that lie within the box.</summary>
    public static Point[][] Line(Point[] line, Box box)
    {
        Point[][] pieces = [line];
        foreach (Func<Point, double> side in SidesThatCut(line, box))
            pieces = [.. pieces.SelectMany(piece => Cut(piece, side))];
        return pieces;
    }

    private static IEnumerable<Point[]> Cut(Point[] line, Func<Point, double> depth)
    {
        List<Point> kept = [];
        for (int i = 0; i < line.Length; i++)
        {
            Point from = line[Math.Max(i - 1, 0)],
                to = line[i];
            double before = depth(from),
                after = depth(to);
            if ((before < 0) != (after < 0))
                kept.Add(from + (to - from) * (before / (before - after)));
            if (after >= 0)
                kept.Add(to);
            if (kept.Count > 0 && (after < 0 || i == line.Length - 1))
            {
                yield return [.. kept];
                kept.Clear();
            }
        }
    }

    /// <summary>For each side, how far inside of it a point lies; none if a shape lies wholly inside.</summary>
    private static Func<Point, double>[] SidesThatCut(Point[] shape, Box box) =>
        box.With(shape) == box
            ? []
            : [at => at.X - box.Left, at => box.Right - at.X, at => at.Y - box.Top, at => box.Bottom - at.Y];
}
