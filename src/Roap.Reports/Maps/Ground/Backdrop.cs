using static Roap.Reports.Numbers;

namespace Roap.Reports;

/// <summary>What lies under the network. Each is drawn over those before it.</summary>
internal enum Cover
{
    Sea,
    Land,
    Lakes,
    Park,
    Grounds,
    Water,
    Building,
    Path,
    Road,
    MainRoad,
    Railway,
    Background,
    Barrier,
}

/// <summary>
/// One shape of the backdrop, projected and clipped. An area's parts are rings, filled even-odd. A building's tone is
/// what its people gain. A shape would mislead where a pixel covers less than <paramref name="FinestPixel"/>.
/// </summary>
internal sealed record Patch(Cover Cover, ShapeKind Kind, Point[][] Parts, Tone Tone = default, double FinestPixel = 0);

/// <summary>Land and water, the file's own street map, the user's layer and the barriers, within one area.</summary>
internal sealed class Backdrop
{
    /// <summary>For each cover, and three times that for buildings. Together they stay under a megabyte.</summary>
    private const int MaxPoints = 20_000;

    /// <summary>In meters. On a coarser map, buildings and roads are mere grain.</summary>
    private const double CoarsestStreetPixel = 5;

    private readonly Report report;
    private readonly Layout layout;
    private readonly CancellationToken cancellationToken;
    private readonly List<Patch> patches = [];

    public Backdrop(Report report, Layout layout, Box area, double pixel, CancellationToken cancellationToken)
    {
        this.report = report;
        this.layout = layout;
        this.cancellationToken = cancellationToken;
        if (layout is GlobeLayout globe)
            AddEarth(globe, area, pixel);
        AddMapped(area, pixel, IsLandscape);
        if (layout is ProjectedLayout plane)
        {
            IEnumerable<Patch> background = report.Background.Select(shape => Project(Cover.Background, shape, plane));
            Add(background, area, pixel, "background shapes");
            Add(report.Barriers.Select(shape => Project(Cover.Barrier, shape, plane)), area, pixel, "barriers");
        }
    }

    public IEnumerable<Patch> Patches => patches.OrderBy(patch => (patch.Cover, patch.Tone));

    /// <summary>What was left out for its size.</summary>
    public List<string> Notes { get; } = [];

    public bool Has(Cover cover) => patches.Exists(patch => patch.Cover == cover);

    /// <summary>Adds the buildings and the roads of an area, if it is seen from near enough.</summary>
    public void AddStreets(Box area, double pixel, Func<Point[], Tone[]>? tonesOfBuildings = null)
    {
        if (layout is GlobeLayout globe && pixel * globe.MetersPerUnit <= CoarsestStreetPixel)
            AddMapped(area, pixel, kind => !IsLandscape(kind), tonesOfBuildings);
    }

    /// <summary>Whether a kind is drawn at any scale.</summary>
    private static bool IsLandscape(MapKind kind) => kind is MapKind.Park or MapKind.Water or MapKind.Railway;

    private static Cover? CoverOf(MapFeature feature) =>
        feature.Level < 0
            ? null
            : feature.Kind switch
            {
                MapKind.Building => Cover.Building,
                MapKind.Water => Cover.Water,
                MapKind.Railway => feature.Shape.Kind == ShapeKind.Line ? Cover.Railway : null,
                MapKind.Road when SiteWords.IsMainRoad(feature) => Cover.MainRoad,
                MapKind.Road => feature.Tag == "highway=service" ? Cover.Path : Cover.Road,
                MapKind.Path => Cover.Path,
                MapKind.Park => Cover.Park,
                MapKind.Grounds => Cover.Grounds,
                MapKind.Wall or MapKind.Place => null,
            };

    private static Patch Project(Cover cover, Shape shape, ProjectedLayout layout)
    {
        Point[] Part(LegShape part) =>
            shape.Kind == ShapeKind.Point
                ? layout.Corners(part)
                : layout.Project([.. part.X.Zip(part.Y, (x, y) => new Point(x, y))]);
        return new(cover, shape.Kind, [.. shape.Parts.Select(Part)]);
    }

    private void AddMapped(Box area, double pixel, Func<MapKind, bool> isWanted, Func<Point[], Tone[]>? tonesOf = null)
    {
        if (layout is not GlobeLayout globe)
            return;
        List<Patch> shapes = [];
        foreach (MapFeature feature in MapNames.Features(report.Dataset, globe, area, isWanted))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (CoverOf(feature) is not { } cover || feature.Shape.Kind == ShapeKind.Point)
                continue;
            Point[][] parts = [.. feature.Shape.Parts.Select(globe.Corners)];
            if (feature.Shape.Kind == ShapeKind.Line || Box.Around(parts[0]).Size > 1.5 * pixel)
                shapes.Add(new(cover, feature.Shape.Kind, parts));
        }

        // Lines and buildings are many, and are drawn as one shape. Other areas overlap, and would cancel out.
        static IEnumerable<Patch> Merged(IEnumerable<Patch> alike) =>
            alike.First() is ({ Kind: ShapeKind.Line } or { Cover: Cover.Building }) and var first
                ? [first with { Parts = [.. alike.SelectMany(patch => patch.Parts)] }]
                : alike;
        foreach (var layer in shapes.GroupBy(patch => patch.Cover))
        {
            IEnumerable<Patch> toned = layer;
            if (layer.Key == Cover.Building && tonesOf is not null)
            {
                Tone[] tones = tonesOf([.. layer.Select(building => Point.Centroid(building.Parts[0]))]);
                toned = layer.Zip(tones, (building, tone) => building with { Tone = tone });
            }

            Add(toned.GroupBy(patch => (patch.Kind, patch.Tone)).SelectMany(Merged), area, pixel);
        }
    }

    private void AddEarth(GlobeLayout globe, Box area, double pixel)
    {
        double Finest(NaturalEarth outlines) => outlines.FinestPixelInMeters / globe.MetersPerUnit;
        if (pixel < Finest(NaturalEarth.Land))
            return;

        Add([new(Cover.Sea, ShapeKind.Area, [globe.Outline()], Tone.Plain, Finest(NaturalEarth.Land))], area, pixel);
        foreach (var (cover, outlines) in new[] { (Cover.Land, NaturalEarth.Land), (Cover.Lakes, NaturalEarth.Lakes) })
        {
            if (pixel < Finest(outlines))
                continue;
            Point[][] rings = [.. outlines.Across(area, globe).Where(IsSeen)];
            Add([new(cover, ShapeKind.Area, rings, Tone.Plain, Finest(outlines))], area, pixel);
        }

        bool IsSeen(Point[] ring) => Box.Around(ring).Size > pixel;
    }

    /// <summary>Clips and simplifies shapes. If they have too many parts, the largest are kept.</summary>
    private void Add(IEnumerable<Patch> shapes, Box area, double pixel, string? name = null)
    {
        Patch[] given = [.. shapes];
        int most = given is [{ Cover: Cover.Building }, ..] ? 3 * MaxPoints : MaxPoints;
        (int Shape, Point[] Points)[] all =
        [
            .. given.SelectMany(
                (patch, index) => patch.Parts.SelectMany(Clip(patch.Kind, area)).Select(part => (index, part))
            ),
        ];
        var parts =
            all.Length <= most / 5
                ? all
                : [.. all.OrderByDescending(part => Box.Around(part.Points).Size).Take(most / 5)];
        if (parts.Length < all.Length && name is not null)
            Notes.Add($"Only the {Amount(parts.Length)} largest of {Amount(all.Length)} {name} are drawn.");

        Point[][] whole = Array.ConvertAll(parts, part => part.Points),
            simple = Simplifier.Simplify(whole, pixel / 4, most, cancellationToken);
        foreach (var shape in parts.Zip(simple).GroupBy(part => part.First.Shape).OrderBy(shape => shape.Key))
            patches.Add(given[shape.Key] with { Parts = [.. shape.Select(part => part.Second)] });
    }

    private static Func<Point[], IEnumerable<Point[]>> Clip(ShapeKind kind, Box area) =>
        kind switch
        {
            ShapeKind.Point => places => places.Where(area.Contains).Select(place => new[] { place, place }),
            ShapeKind.Line => line => Clipper.Line(line, area),
            ShapeKind.Area => ring => Clipper.Ring(ring, area) is [var first, _, _, ..] cut ? [[.. cut, first]] : [],
        };
}
