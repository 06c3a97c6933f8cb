using NetTopologySuite.Geometries;

namespace Roap.IO;

/// <summary>
/// A line or a ring of a barrier. On a ring, the numbers of vertices run on round it in both directions.
/// </summary>
internal sealed class Outline
{
    private readonly Coordinate[] points;
    private readonly double[] chainage;
    private readonly bool isRing;

    public Outline(Coordinate[] points)
    {
        this.points = points;
        isRing = points[0].Equals2D(points[^1]);
        chainage = new double[points.Length];
        for (int k = 1; k < points.Length; k++)
            chainage[k] = chainage[k - 1] + points[k].Distance(points[k - 1]);
    }

    public int Edges => points.Length - 1;

    public Coordinate this[int vertex] => points[Wrap(vertex)];

    /// <summary>
    /// The farthest vertex in a direction that lies within a length along the line, and at least the next. At the end
    /// of a line it is the vertex itself. O(log n).
    /// </summary>
    public int Advance(int vertex, int direction, double length)
    {
        int at = Wrap(vertex);
        if (at == (direction > 0 ? Edges : 0))
        {
            if (!isRing)
                return vertex;
            at = Edges - at;
        }

        int found = Array.BinarySearch(chainage, chainage[at] + direction * length),
            reached = found >= 0 ? found
            : direction > 0 ? ~found - 1
            : ~found;
        return vertex + direction * Math.Max(1, direction * (reached - at));
    }

    private int Wrap(int vertex) => (uint)vertex <= (uint)Edges ? vertex : (vertex % Edges + Edges) % Edges;
}
