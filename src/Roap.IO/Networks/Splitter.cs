namespace Roap.IO;

/// <summary>Cuts long legs into equal parts, so that a link may end, and people may count, partway along.</summary>
internal static class Splitter
{
    /// <summary>A leg that is a whole number of parts long as a decimal may be a hair longer in binary.</summary>
    private const double Rounding = 1e-12;

    public static void Split(LegGraph graph, double longest, CancellationToken cancellation)
    {
        // Among times, the width of a gap is no measure of it.
        double LengthOf(DraftLeg leg) => leg.IsGap && graph.Draft.HasOtherUnit ? 0 : graph.LengthOf(leg);
        var parts = new double[graph.Legs.Count];
        for (var leg = 0; leg < parts.Length; leg++)
            parts[leg] = Math.Max(1, Math.Ceiling(LengthOf(graph.Legs[leg]) / longest * (1 - Rounding)));
        if (parts.Sum() - parts.Length > Limits.AddedStops)
        {
            throw Refuse.Limit(
                $"Parts of {Wording.Length(longest, graph.Draft.Unit is "" ? null : graph.Draft.Unit)} would add too "
                    + $"many stops: the limit is {Wording.Count(Limits.AddedStops)}. Give a greater {Option.Split}."
            );
        }

        var degrees = graph.Topology.Degrees;
        for (var index = 0; index < parts.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (leg, count) = (graph.Legs[index], (int)parts[index]);
            if (count == 1)
                continue;

            // A junction may bear the name of another street.
            var beside = degrees[leg.To] < degrees[leg.From] ? leg.To : leg.From;
            var shapes = leg.Shape is { } shape ? Cut(shape, graph.Space, count) : null;
            (int, double) Stop(int k)
            {
                var position = graph.Space.Interpolate(leg.From, leg.To, (double)k / count);
                if (shapes is not null)
                    (position[0], position[1]) = (shapes[k].X[0], shapes[k].Y[0]);
                return (graph.AddStop(beside, position), (double)k / count);
            }

            graph.Cut(index, Enumerable.Range(1, count - 1).Select(Stop), shapes);
            graph.SplitStops += count - 1;
        }

        graph.Changed();
    }

    private static LegShape[] Cut(LegShape shape, Space like, int count)
    {
        var course = like.WithCoordinates([.. shape.X], [.. shape.Y]);
        var along = shape.Distances(like);
        var shapes = new LegShape[count];
        List<double[]> points = [course.Interpolate(0, 0, 0)];
        for (int part = 0, next = 1; part < count; part++)
        {
            var end = along[^1] * ((part + 1.0) / count);
            for (; next < along.Length - 1 && along[next] < end; next++)
                points.Add(course.Interpolate(next, next, 0));
            var step = along[next] - along[next - 1];
            var fraction = step > 0 ? Math.Clamp((end - along[next - 1]) / step, 0, 1) : 1;
            points.Add(course.Interpolate(next - 1, next, fraction));
            shapes[part] = new([.. points.Select(point => point[0])], [.. points.Select(point => point[1])]);
            points = [points[^1]];
        }

        return shapes;
    }
}
