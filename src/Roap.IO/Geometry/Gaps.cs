namespace Roap.IO;

/// <summary>
/// Chains separate pieces into one route, always joining the two nearest loose ends that may still be joined.
/// </summary>
internal static class Gaps
{
    /// <summary>Adds the gaps to a graph of paths, and returns them. About O(k²) for k pieces.</summary>
    public static List<(int From, int To)> Close(LineGraph graph, Sketch sketch, CancellationToken cancellation)
    {
        var ends = graph.LooseEnds().ToArray();
        var points = Array.ConvertAll(ends, sketch.Embed);

        // Each end waits with its nearest partner. Partners only ever drop out, so a stale entry is a lower bound.
        var queue = new PriorityQueue<(int End, int Partner), (double, int)>();
        bool MayJoin(int i, int j) => graph.IsLooseEnd(ends[j]) && graph.Piece(ends[i]) != graph.Piece(ends[j]);
        void Enqueue(int i)
        {
            cancellation.ThrowIfCancellationRequested();
            var (nearest, least, own) = (-1, double.PositiveInfinity, points[i]);
            for (var j = 0; j < points.Length; j++)
            {
                var (dx, dy, dz) = (points[j].X - own.X, points[j].Y - own.Y, points[j].Z - own.Z);
                var square = dx * dx + dy * dy + dz * dz;
                if ((square < least || nearest < 0) && MayJoin(i, j))
                    (nearest, least) = (j, square);
            }

            if (nearest >= 0)
                queue.Enqueue((i, nearest), (least, i));
        }

        for (var i = 0; i < ends.Length; i++)
            Enqueue(i);
        List<(int, int)> gaps = [];
        while (graph.Pieces > 1)
        {
            var (i, j) = queue.Dequeue();
            if (graph.IsLooseEnd(ends[i]) && MayJoin(i, j))
            {
                graph.Add(ends[i], ends[j], -1);
                gaps.Add((ends[i], ends[j]));
            }

            if (graph.IsLooseEnd(ends[i]))
                Enqueue(i);
        }

        return gaps;
    }
}
