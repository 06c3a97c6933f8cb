namespace Roap.Reports;

/// <summary>A place where a name of the street map could stand. The page's styles know the kinds.</summary>
/// <param name="Text">The name.</param>
/// <param name="Kind">What it names.</param>
/// <param name="At">Its middle.</param>
/// <param name="Angle">Its slant, in degrees, along its street.</param>
/// <param name="Room">How long it may be, in the layout's unit; 0 for a label beside a point.</param>
internal sealed record MapName(string Text, NameKind Kind, Point At, double Angle, double Room);

/// <summary>What a name stands for, the most important first.</summary>
internal enum NameKind
{
    /// <summary>A street that a link ends on.</summary>
    End,
    Facility,
    Place,
    Water,
    Street,
    Park,
}

/// <summary>Finds where the names of streets, waters and places could stand within one area of a map.</summary>
internal sealed class MapNames(Dataset dataset, GlobeLayout globe, Box area, double pixel)
{
    /// <summary>In meters. On a coarser map, only places and waters are named.</summary>
    private const double CoarsestStreetPixel = 8;

    public static IReadOnlyList<MapFeature> Features(
        Dataset dataset,
        GlobeLayout globe,
        Box area,
        Func<MapKind, bool> isWanted
    )
    {
        if (dataset.Map is not { } map)
            return [];
        var (west, south, east, north) = Graticule.DegreesIn(area, globe);
        return map.Within(west, south, east, north, isWanted);
    }

    /// <summary>
    /// The grounds of one of the "schools", say, that reach to within a few steps of a place: where their gates may
    /// lie, and their middle.
    /// </summary>
    public static (Box Gates, Point Middle)? FacilityNear(Report report, Layout layout, Point place)
    {
        const double Meters = 35;
        if (layout is not GlobeLayout globe)
            return null;
        bool Fits(MapFeature each) =>
            report.Nouns.Facilities is { } noun ? IsOneOf(each, noun) : each.Kind == MapKind.Grounds;
        double steps = Meters / globe.MetersPerUnit;
        IReadOnlyList<MapFeature> near = Features(report.Dataset, globe, Box.Around(place, steps), _ => true);
        return near.FirstOrDefault(Fits) is { } grounds
            && globe.Corners(grounds.Shape.Parts[0]) is var outline
            ? (Box.Around(outline).Grow(steps, steps), Point.Centroid(outline))
            : null;
    }

    /// <summary>The places for each name, the best first. A name takes the first that is free.</summary>
    /// <param name="ends">The links' ends, with their streets.</param>
    /// <param name="facilities">What the facilities are, such as "schools". Grounds of that kind are named.</param>
    public IEnumerable<MapName> Find(IReadOnlyList<(Point At, string? Street)> ends, string? facilities)
    {
        bool namesStreets = pixel * globe.MetersPerUnit <= CoarsestStreetPixel;
        bool IsNamed(MapKind kind) => kind is MapKind.Road or MapKind.Path ? namesStreets : kind != MapKind.Building;
        MapFeature[] named =
        [
            .. Features(dataset, globe, area, IsNamed).Where(each => each is { Name: not null, Level: >= 0 }),
        ];
        IEnumerable<MapName> alongLines =
            from feature in named
            where feature.Shape.Kind == ShapeKind.Line
            where feature.Kind == MapKind.Water || (namesStreets && feature.Kind is MapKind.Road or MapKind.Path)
            group feature by feature.Name! into street
            let isWater = street.First().Kind == MapKind.Water
            let end = ends.Where(each => each.Street == street.Key).Select(each => (Point?)each.At).FirstOrDefault()
            let kind = isWater ? NameKind.Water
            : end is null ? NameKind.Street
            : NameKind.End
            from name in Along(street, kind)
                .OrderBy(name => (name.At - end)?.Length ?? -name.Room)
                .Take(end is null ? 9 : 5)
            orderby end is null ? -name.Room * (street.Any(SiteWords.IsMainRoad) ? 3 : 1) : 0
            select name;
        IEnumerable<MapName> atPoints = named
            .OrderBy(feature => feature.Tag is not ("place=city" or "place=town"))
            .ThenBy(feature => feature.Tag is not ("place=suburb" or "place=village"))
            .Select(feature => AtMiddle(feature, namesStreets ? facilities : null))
            .OfType<MapName>();

        // Of many facilities, only the one that is nearest to each link matters.
        MapName[] sites = [.. atPoints.Where(name => name.Kind == NameKind.Facility)];
        atPoints = atPoints
            .Except(sites)
            .Concat(ends.SelectMany(end => sites.OrderBy(site => (site.At - end.At).Length).Take(1)));

        // An end whose street has no straight stretch in sight is labeled where it is.
        IEnumerable<MapName> atEnds =
            from end in ends
            where end.Street is not null
            select new MapName(end.Street, NameKind.End, end.At, 0, 0);
        return atPoints
            .Concat(alongLines)
            .Concat(atEnds)
            .Where(name => area.Contains(name.At))
            .OrderBy(name => name.Kind);
    }

    private static bool IsOneOf(MapFeature feature, string? plural) =>
        feature is { Shape.Kind: ShapeKind.Area, Tag: not "building=yes" }
        && English.Plural(feature.Tag.Split('=')[^1].Replace('_', ' ')) == plural;

    /// <summary>Joins lines that follow each other, since a street is mapped in many short ways.</summary>
    private static List<Point[]> Joined(IEnumerable<Point[]> lines)
    {
        List<Point[]> joined = [];
        foreach (Point[] line in lines)
        {
            Point[] whole = line;
            for (int side = 0; side < 2; side++, Array.Reverse(whole))
            {
                Point end = whole[^1];
                if (joined.Find(other => other[0] == end || other[^1] == end) is not { } next)
                    continue;
                joined.Remove(next);
                whole = [.. whole, .. next[0] == end ? next : Enumerable.Reverse(next)];
            }

            joined.Add(whole);
        }

        return joined;
    }

    /// <summary>Places on the stretches of a street that look straight.</summary>
    private IEnumerable<MapName> Along(IGrouping<string, MapFeature> street, NameKind kind)
    {
        Point[][] inSight = [.. Joined(street.SelectMany(Parts)).SelectMany(line => Clipper.Line(line, area))];
        return from line in Simplifier.Simplify(inSight, 4 * pixel, limit: 10_000, CancellationToken.None)
               from stretch in line.Zip(line.Skip(1), (start, end) => (Start: start, Step: end - start))
               where stretch.Step.Length > 25 * pixel
               let angle = double.RadiansToDegrees(Math.Atan(stretch.Step.Y / stretch.Step.X))
               from share in (double[])[0.5, 0.25, 0.75]
               let room = stretch.Step.Length * (share == 0.5 ? 1 : 0.5)
               select new MapName(street.Key, kind, stretch.Start + stretch.Step * share, angle, room);
    }

    private MapName? AtMiddle(MapFeature feature, string? facilities)
    {
        if (feature.Kind == MapKind.Place)
            return new(feature.Name!, NameKind.Place, Box.Around(Parts(feature).First()).Middle, 0, 0);
        if (feature is not { Shape.Kind: ShapeKind.Area, Kind: MapKind.Grounds or MapKind.Water or MapKind.Park })
            return null;
        Point[] ring = Clipper.Ring(Parts(feature).First(), area);
        if (ring.Length < 3 || feature.Noun is "river" or "canal")
            return null;
        Box box = Box.Around(ring);
        if (feature.Kind != MapKind.Grounds)
        {
            NameKind kind = feature.Kind == MapKind.Park ? NameKind.Park : NameKind.Water;
            return new(feature.Name!, kind, Point.Centroid(ring), 0, Math.Min(box.Width, 2 * box.Height));
        }

        return IsOneOf(feature, facilities)
            ? new(feature.Name!, NameKind.Facility, Point.Centroid(Parts(feature).First()), 0, 0)
            : null;
    }

    private IEnumerable<Point[]> Parts(MapFeature feature) => feature.Shape.Parts.Select(globe.Corners);
}
