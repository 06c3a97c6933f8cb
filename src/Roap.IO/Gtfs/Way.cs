namespace Roap.IO;

/// <summary>The stretch of a shape from one stop to the next.</summary>
/// <param name="Shape">Its course, with the two stops at the ends.</param>
/// <param name="Length">Along the shape, between the stops' places on it.</param>
internal sealed record Way(LegShape Shape, double Length)
{
    /// <summary>How many meters a stop may be from its shape.</summary>
    public const int Reach = 1000;

    /// <summary>
    /// The way as a leg. Stops stand beside the shape, so on a short leg or inside a bend the way can fall short of the
    /// straight line.
    /// </summary>
    public DraftLeg ToLeg(Space space, int from, int to) =>
        new(from, to, Math.Max(Length, space.Distance(from, to)), Shape);

    /// <summary>
    /// One way for each leg, or null where a stop is one of the strays that the shape does not reach.
    /// </summary>
    public static (Way?[] Ways, List<int> Strays) Along(
        (double[] X, double[] Y) course,
        Space space,
        IEnumerable<int> stops,
        CancellationToken cancellation
    )
    {
        var (shapeX, shapeY) = course;
        double[] x = [.. stops.Select(stop => space.Coordinate(stop, 0))],
            y = [.. stops.Select(stop => space.Coordinate(stop, 1))];
        if ((long)shapeX.Length * x.Length > Limits.ShapeMatches)
            throw Refuse.Limit(
                $"The stops of a trip times the points of its shape are too many: the limit is "
                    + $"{Limits.ShapeMatches:N0}. Give {Option.StraightLegs}."
            );

        // Some feeds use one shape for both directions.
        var places = ShapeMatcher.Match(shapeX, shapeY, x, y, cancellation);
        double[] backX = [.. shapeX.Reverse()],
            backY = [.. shapeY.Reverse()];
        var back = ShapeMatcher.Match(backX, backY, x, y, cancellation);
        if (2 * back.Sum(place => place.Miss) + 1 < places.Sum(place => place.Miss))
            (shapeX, shapeY, places) = (backX, backY, back);

        List<int> strays = [.. Enumerable.Range(0, x.Length).Where(stop => places[stop].Miss > Reach)];
        var shape = space.WithCoordinates(shapeX, shapeY);
        var ways = new Way?[x.Length - 1];
        for (var leg = 0; leg < ways.Length; leg++)
        {
            var (from, to) = (places[leg], places[leg + 1]);
            if (from.Miss > Reach || to.Miss > Reach)
                continue;
            double length = 0;
            for (var segment = from.Segment; segment <= to.Segment; segment++)
            {
                var share = (segment == to.Segment ? to.Fraction : 1) - (segment == from.Segment ? from.Fraction : 0);
                length += share * shape.Distance(segment, segment + 1);
            }

            var between = (from.Segment + 1)..(to.Segment + 1);
            double[] Axis(double[] ends, double[] drawn) => [ends[leg], .. drawn[between], ends[leg + 1]];
            ways[leg] = new Way(new(Axis(x, shapeX), Axis(y, shapeY)), length);
        }

        return (ways, strays);
    }
}
