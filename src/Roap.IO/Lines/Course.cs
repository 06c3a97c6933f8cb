namespace Roap.IO;

/// <summary>Lays the way between two stops on the plane of their coordinates, seen from above.</summary>
internal static class Course
{
    /// <summary>Up to so many degrees, about 2 km, a geodesic keeps within a hand's breadth of its chord.</summary>
    private const double StraightDegrees = 0.02;

    private const int MostPieces = 64;

    /// <summary>The straight line in the coordinates. On the Earth, it may run on past ±180.</summary>
    public static Segment Chord(Space space, int from, int to) =>
        Chord(space, space.Coordinate(from, 0), Y(space, from), space.Coordinate(to, 0), Y(space, to));

    /// <summary>
    /// The segments of a link or a straight leg: on the Earth, of its geodesic. One that passes the antimeridian comes
    /// twice, once for each side.
    /// </summary>
    public static Segment[] Of(Space space, int from, int to)
    {
        var chord = Chord(space, from, to);
        if (IsAllOf(space, chord))
            return [chord];
        var pieces = (int)Math.Clamp(Math.Ceiling(Span(chord) / StraightDegrees), 1, MostPieces);
        double[][] points =
        [
            [chord.FromX, chord.FromY],
            .. Enumerable.Range(1, pieces - 1).Select(k => space.Interpolate(from, to, (double)k / pieces)),
            [space.Coordinate(to, 0), chord.ToY],
        ];
        return Of(space, new(Array.ConvertAll(points, at => at[0]), Array.ConvertAll(points, at => at[1])));
    }

    /// <summary>The segments of a drawn line.</summary>
    public static Segment[] Of(Space space, LegShape line)
    {
        List<Segment> segments = [];
        for (var k = 1; k < line.X.Count; k++)
        {
            var edge = Chord(space, line.X[k - 1], line.Y[k - 1], line.X[k], line.Y[k]);
            segments.Add(edge);
            if (space.IsGeographic && Math.Abs(edge.ToX) >= 180 && Math.CopySign(360, edge.ToX) is var turn)
                segments.Add(edge with { FromX = edge.FromX - turn, ToX = edge.ToX - turn });
        }

        return [.. segments];
    }

    /// <summary>A drawn line with its ends moved onto two stops.</summary>
    public static LegShape Between(this LegShape line, Space space, int from, int to)
    {
        double[] Axis(IReadOnlyList<double> drawn, int axis) =>
            [space.Coordinate(from, axis), .. drawn.Skip(1).SkipLast(1), space.Coordinate(to, axis)];
        return new(Axis(line.X, 0), Axis(line.Y, 1));
    }

    /// <summary>The distance along a drawn line to each of its vertices, as a space measures.</summary>
    public static double[] Distances(this LegShape line, Space like)
    {
        var course = like.WithCoordinates([.. line.X], [.. line.Y]);
        var distances = new double[course.Count];
        for (var vertex = 1; vertex < distances.Length; vertex++)
            distances[vertex] = distances[vertex - 1] + course.Distance(vertex - 1, vertex);
        return distances;
    }

    /// <summary>Whether a chord is the whole course, as it is for nearly every leg and link of a town.</summary>
    public static bool IsAllOf(Space space, in Segment chord) =>
        !space.IsGeographic || (Span(chord) <= StraightDegrees && Math.Abs(chord.ToX) < 180);

    private static double Y(Space space, int stop) => space.Dimensions > 1 ? space.Coordinate(stop, 1) : 0;

    private static double Span(in Segment chord) =>
        Math.Max(Math.Abs(chord.ToX - chord.FromX), Math.Abs(chord.ToY - chord.FromY));

    private static Segment Chord(Space space, double fromX, double fromY, double toX, double toY)
    {
        if (!space.IsGeographic || (Math.Abs(fromX) <= 180 && Math.Abs(toX - fromX) <= 180))
            return new(fromX, fromY, toX, toY);
        var start = Longitude.Wrap(fromX);
        return new(start, fromY, start + Longitude.Wrap(toX - fromX), toY);
    }
}
