using System.Runtime.InteropServices;

namespace Roap.Reports;

/// <summary>
/// Douglas and Peucker's line simplification, worst error first, so that it can stop at a number of points as well
/// as at a tolerance.
/// </summary>
internal static class Simplifier
{
    /// <summary>Some lines with about <paramref name="limit"/> points in all, or fewer. Each keeps its ends.</summary>
    public static Point[][] Simplify(Point[][] lines, double tolerance, int limit, CancellationToken cancellationToken)
    {
        List<Point> points = [];
        List<(int First, int Last)> spans = [];
        foreach (Point[] line in lines)
        {
            spans.Add((points.Count, points.Count + line.Length - 1));
            points.AddRange(line);
        }

        int[] kept = Keep(points, spans, tolerance, limit, cancellationToken);
        var simple = new Point[lines.Length][];
        for (int line = 0, start = 0; line < lines.Length; start += simple[line++].Length)
        {
            simple[line] = new Point[Array.IndexOf(kept, spans[line].Last, start) + 1 - start];
            for (int i = 0; i < simple[line].Length; i++)
                simple[line][i] = points[kept[start + i]];
        }

        return simple;
    }

    /// <summary>The indices of the points to keep, in order. Each line's ends are among them.</summary>
    public static int[] Keep(
        List<Point> points,
        IEnumerable<(int First, int Last)> lines,
        double tolerance,
        int limit,
        CancellationToken cancellationToken
    )
    {
        bool[] isKept = new bool[points.Count];
        int count = 0;
        PriorityQueue<(int First, int Worst, int Last), double> open = new();

        // Starting from short pieces bounds each scan, which a zigzag would make as long as the line.
        int stride = Math.Max(1024, points.Count / (limit / 8));
        foreach (var (first, last) in lines)
        {
            for (int start = first; start < last; start += stride)
            {
                Take(start);
                Scan(start, Math.Min(start + stride, last));
            }

            Take(last);
        }

        while (count < limit && open.TryDequeue(out var piece, out _))
        {
            Take(piece.Worst);
            Scan(piece.First, piece.Worst);
            Scan(piece.Worst, piece.Last);
        }

        int[] kept = new int[count];
        for (int i = 0, k = 0; k < count; i++)
        {
            if (isKept[i])
                kept[k++] = i;
        }

        return kept;

        void Take(int index) => (isKept[index], count) = (true, count + 1);

        void Scan(int first, int last)
        {
            if (last - first < 2)
                return;
            cancellationToken.ThrowIfCancellationRequested();
            var (worst, squaredError) = Worst(CollectionsMarshal.AsSpan(points)[first..(last + 1)]);

            // Where all the points would fit, the order does not matter, and a queue of equals takes no time.
            if (squaredError > tolerance * tolerance)
                open.Enqueue((first, first + worst, last), points.Count > limit ? -squaredError : 0);
        }
    }

    /// <summary>
    /// The point most missed by a straight piece: one that lies off it, or one where the line turns back.
    /// </summary>
    private static (int Index, double SquaredError) Worst(ReadOnlySpan<Point> line)
    {
        Point start = line[0],
            step = line[^1] - start;
        double length = step.Length;
        var (east, south) = length > 0 ? step * (1 / length) : new(1, 0);
        (int Index, double SquaredError) worst = (0, 0);
        (int Index, double Along) lead = (0, 0);
        for (int i = 1; i < line.Length - 1; i++)
        {
            double x = line[i].X - start.X,
                y = line[i].Y - start.Y,
                along = x * east + y * south,
                across = x * south - y * east,
                beyond = along < 0 ? along : Math.Max(0, along - length),
                gap = across * across + beyond * beyond;
            if (along > lead.Along && length > 0)
                lead = (i, along);
            if (gap > worst.SquaredError)
                worst = (i, gap);
            if (lead.Index > 0 && (lead.Along - along) * (lead.Along - along) > worst.SquaredError)
                worst = (lead.Index, (lead.Along - along) * (lead.Along - along));
        }

        return worst;
    }
}
