namespace Roap.IO;

/// <summary>Finds what one link passes over, and what it runs along.</summary>
internal sealed class SiteSurvey(OsmFeatures features, Space space, int start, int end)
{
    /// <summary>
    /// A link only meets what lies within so many meters of an end, as the street that it starts from.
    /// </summary>
    private const double EndMeters = 1;

    /// <summary>A way is drawn along its middle, so a link this many meters to its side may still be on it.</summary>
    private const double BesideMeters = 10;

    /// <summary>
    /// Gardens are seldom mapped. A link that passes this near to a wall, off the streets, is in one.
    /// </summary>
    private const double PlotMeters = 4;

    /// <summary>The cosine of 30 degrees, beyond which a link crosses a way rather than runs along it.</summary>
    private const double Parallel = 0.866;

    private readonly Segment line = Course.Chord(space, start, end);
    private readonly RoughMap map = new(space.Coordinate(start, 1));
    private readonly double meter = 1 / Units.Meters(Units.Symbol(space.Unit)) ?? 1 / RoughMap.MetersInDegree;

    private double Meters => map.Meters(line.ToX - line.FromX, line.ToY - line.FromY);

    /// <param name="within">The features whose boxes meet a box.</param>
    public LinkSite Of(Func<Bounds, List<OsmFeature>> within)
    {
        if (Meters == 0)
            return new([], null);
        var near = within(line.Bounds.Widened(BesideMeters / map.Meters(1, 0), BesideMeters / map.Meters(0, 1)));
        near.RemoveAll(feature => feature.Level != 0);
        var followed = Followed(near.FindAll(feature => feature.IsClosed));
        var crossed = Crossed(near.Where(feature => !IsSameStreet(feature, followed)));
        if (followed is not null)
            return new(crossed, features.Describe(followed));

        if (DividedRoad(near) is { } road)
            crossed.Add(features.Describe(road) with { Noun = "divided road" });
        else if (!crossed.Exists(feature => feature.Kind == MapKind.Building) && Plot(near) is { } house)
            crossed.Add(features.Describe(house) with { Kind = MapKind.Grounds, Noun = "built-up plot", Name = null });
        return new(crossed, null);
    }

    private static bool IsSameStreet(OsmFeature feature, OsmFeature? street) =>
        feature == street || (feature.IsStreet && feature.Name is not null && feature.Name == street?.Name);

    private List<MapFeature> Crossed(IEnumerable<OsmFeature> near)
    {
        var margin = Math.Min(0.25, EndMeters / Meters);
        var inner = line.Between(margin, 1 - margin);
        double? Entry(OsmFeature feature)
        {
            var figure = features.FigureOf(feature);
            return figure.Holds(inner.FromX, inner.FromY) ? 0 : figure.FirstTouch(inner);
        }

        List<OsmFeature> met =
        [
            .. near.Where(feature => feature.Legend!.Kind is not (MapKind.Path or MapKind.Place))
                .Select(feature => (Feature: feature, Share: Entry(feature)))
                .Where(each => each.Share is not null)
                .OrderBy(each => each.Share)
                .Select(each => each.Feature)
                .DistinctBy(feature => (feature.Legend!.Noun, feature.Name)),
        ];

        // A river is drawn both as a line, with its name, and as an area without.
        bool IsRepeat(OsmFeature feature) =>
            feature.Name is null
            && met.Exists(other => other.Name is not null && other.Legend!.Noun == feature.Legend!.Noun);
        return [.. met.Where(feature => !IsRepeat(feature)).Select(features.Describe)];
    }

    // A street is often drawn as many ways, so all the closed ones count together, and the foremost stands for them.
    private OsmFeature? Followed(List<OsmFeature> closed)
    {
        const int Samples = 20;
        double Distance(OsmFeature way, (double X, double Y) at) =>
            features.FigureOf(way).Holds(at.X, at.Y) ? 0
            : Nearest(way, at) is var (meters, edge) && Math.Abs(Cosine(line, edge)) >= Parallel ? meters
            : double.PositiveInfinity;
        List<OsmFeature> along = [];
        for (var sample = 0; sample < Samples; sample++)
        {
            var at = line.At((sample + 0.5) / Samples);
            if (closed.MinBy(way => Distance(way, at)) is { } nearest && Distance(nearest, at) <= BesideMeters)
                along.Add(nearest);
        }

        return 2 * along.Count < Samples
            ? null
            : along.GroupBy(way => (way.Value, way.Name)).MaxBy(street => street.Count())!.First();
    }

    // The link joins the two carriageways of one road, and so crosses only what divides them.
    private OsmFeature? DividedRoad(List<OsmFeature> near)
    {
        IEnumerable<(OsmFeature Road, Segment Edge)> OneWaysAt(double share) =>
            from road in near
            where road is { Legend.Kind: MapKind.Road, IsOneWay: true, Name: not null }
            let nearest = Nearest(road, line.At(share))
            where nearest.Meters <= EndMeters
            select (road, nearest.Edge);
        return OneWaysAt(0)
            .FirstOrDefault(a => OneWaysAt(1).Any(b => a.Road.Name == b.Road.Name && Cosine(a.Edge, b.Edge) < -0.5))
            .Road;
    }

    // The corner of a building is what comes nearest to a link. The link's ends are in the streets, and do not count.
    private OsmFeature? Plot(List<OsmFeature> near)
    {
        var margin = BesideMeters / Meters;
        var inner = line.Between(margin, 1 - margin);
        bool IsNear(double x, double y) => new FlatMap(space, x, y).DistanceTo(inner, out _) <= PlotMeters * meter;
        return near.Find(feature =>
            margin < 0.5
            && feature.Legend!.Kind == MapKind.Building
            && features.FigureOf(feature).ToShape().Parts.Any(ring => ring.X.Zip(ring.Y, IsNear).Contains(true))
        );
    }

    private (double Meters, Segment Edge) Nearest(OsmFeature feature, (double X, double Y) at)
    {
        var (distance, edge) = features.FigureOf(feature).NearestEdge(new FlatMap(space, at.X, at.Y));
        return (distance / meter, edge);
    }

    private double Cosine(Segment first, Segment second)
    {
        (double X, double Y) Heading(Segment edge) => (map.Aspect * (edge.ToX - edge.FromX), edge.ToY - edge.FromY);
        var (a, b) = (Heading(first), Heading(second));
        return (a.X * b.X + a.Y * b.Y) / double.Hypot(a.X, a.Y) / double.Hypot(b.X, b.Y);
    }
}
