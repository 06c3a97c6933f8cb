using NetTopologySuite.Geometries;

namespace Roap.IO;

/// <summary>Lays shapes on one plane. On the Earth, longitudes run on past ±180, so that no edge jumps.</summary>
internal static class Antimeridian
{
    /// <summary>
    /// The vertices of a line. An edge from -180 to 180 goes round the world; any other goes the short way.
    /// </summary>
    public static Coordinate[] Points(LegShape line, bool onEarth)
    {
        var points = new Coordinate[line.X.Count];
        double turns = onEarth ? -Math.Round(line.X[0] / 360) : 0;
        for (int k = 0; k < points.Length; k++)
        {
            double step = k == 0 ? 0 : line.X[k] - line.X[k - 1];
            if (onEarth && Math.Abs(step) > 180 && !(Math.Abs(step) == 360 && IsWorldEdge(line, k)))
                turns -= Math.Round(step / 360);
            points[k] = new(line.X[k] + 360 * turns, line.Y[k]);
        }

        return points;
    }

    /// <summary>Closes a ring. One that has gone round the Earth is closed over the nearer pole.</summary>
    public static Coordinate[] Ring(Coordinate[] points, bool onEarth)
    {
        Coordinate first = points[0],
            last = points[^1];
        if (!onEarth || Math.Abs(last.X - first.X) <= 180)
            return first.Equals2D(last) && points.Length > 2 ? points : [.. points, first];
        double pole = Math.CopySign(90, points.Sum(point => point.Y));
        return [.. points, new(last.X, pole), new(first.X, pole), first];
    }

    /// <summary>Whether an edge of 360° is a side of a box or lies along a pole, and is no mere step across.</summary>
    private static bool IsWorldEdge(LegShape line, int vertex) =>
        Math.Abs(line.Y[vertex]) == 90
        || (vertex + 1 < line.X.Count && line.X[vertex + 1] == line.X[vertex])
        || (vertex > 1 && line.X[vertex - 2] == line.X[vertex - 1]);
}
