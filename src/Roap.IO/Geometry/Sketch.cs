namespace Roap.IO;

/// <summary>The vertices of some lines before they are joined, and how to speak of them.</summary>
internal sealed class Sketch(double[] x, double[] y, Frame frame, Func<int, string> place)
{
    public int Count => x.Length;

    private Space Space => field ??= frame.Space(x, y);

    /// <summary>Equal for vertices at the same place: 180° east is 180° west, and -0 is 0.</summary>
    public (double X, double Y) Key(int vertex) =>
        (frame.OnEarth && x[vertex] == -180 ? 180 : x[vertex] + 0.0, y[vertex] + 0.0);

    public double Distance(int a, int b) => Space.Distance(a, b);

    /// <summary>
    /// A point in space, such that nearer points are nearer vertices. It is far cheaper than a geodesic.
    /// </summary>
    public (double X, double Y, double Z) Embed(int vertex)
    {
        if (!frame.OnEarth)
            return (x[vertex], y[vertex], 0);
        var (longitude, latitude) = (double.SinCosPi(x[vertex] / 180), double.SinCosPi(y[vertex] / 180));
        return (latitude.CosPi * longitude.CosPi, latitude.CosPi * longitude.SinPi, latitude.SinPi);
    }

    public string Length(double length) => Wording.Length(length, frame.Unit);

    /// <summary>"(18.07, 59.33) at feature 3".</summary>
    public string Describe(int vertex) => $"{Wording.Position(x[vertex], y[vertex])} at {place(vertex)}";

    public void WarnOfGaps(List<(int From, int To)> gaps, string where, List<string> warnings)
    {
        gaps = gaps.FindAll(gap => Key(gap.From) != Key(gap.To));
        if (gaps.Count == 0)
            return;
        var (from, to) = gaps.MaxBy(gap => Distance(gap.From, gap.To));
        warnings.Add(
            (
                gaps.Count == 1
                    ? $"A gap {where} became a leg. It is"
                    : $"{Wording.Count(gaps.Count)} gaps {where} became legs. The longest is"
            ) + $" {Length(Distance(from, to))}, from {Describe(from)} to {Describe(to)}."
        );
    }
}

/// <summary>The stops that joined lines make.</summary>
/// <param name="Vertices">Each stop's vertex, or null if the stops are the vertices as they stand.</param>
/// <param name="Parents">Each stop's parent, or null on a route.</param>
/// <param name="Edges">For each stop's leg, the first of the two consecutive vertices that drew it; -1 for a
/// gap.</param>
internal sealed record Course(int[]? Vertices, int[]? Parents, int[]? Edges)
{
    public int Vertex(int stop) => Vertices?[stop] ?? stop;

    public int Edge(int stop) => Edges?[stop] ?? stop - 1;

    public T[] Pick<T>(T[] values) => Vertices is null ? values : Array.ConvertAll(Vertices, vertex => values[vertex]);
}
