namespace Roap.Reports;

/// <summary>What lies under the network. Each is drawn over those before it.</summary>
internal enum Cover
{
    Sea,
    Land,
    Lakes,
    Background,
    Barrier,
}

/// <summary>
/// One shape of the backdrop, projected and clipped. An area's parts are rings, filled even-odd. It would mislead
/// where a pixel covers less than <paramref name="FinestPixel"/>.
/// </summary>
internal sealed record Patch(Cover Cover, ShapeKind Kind, Point[][] Parts, double FinestPixel = 0);

/// <summary>The sea, the land, the lakes, the user's own layer and the barriers, within one area of a map.</summary>
internal sealed class Backdrop
{
    /// <summary>For each cover. Together they stay under half a megabyte.</summary>
    private const int MaxPoints = 20_000;

    private readonly Box area;
    private readonly double pixel;
    private readonly CancellationToken cancellationToken;
    private readonly List<Patch> patches = [];
    private readonly List<string> notes = [];

    public Backdrop(Report report, Layout layout, Box area, double pixel, CancellationToken cancellationToken)
    {
        this.area = area;
        this.pixel = pixel;
        this.cancellationToken = cancellationToken;
        if (layout is GlobeLayout globe)
            AddEarth(globe);
        if (layout is ProjectedLayout plane)
        {
            Add(report.Background.Select(shape => Project(Cover.Background, shape, plane)), "background shapes");
            Add(report.Barriers.Select(shape => Project(Cover.Barrier, shape, plane)), "barriers");
        }
    }

    public IReadOnlyList<Patch> Patches => patches;

    /// <summary>What was left out for its size.</summary>
    public IReadOnlyList<string> Notes => notes;

    public bool Has(Cover cover) => patches.Exists(patch => patch.Cover == cover);

    private static Patch Project(Cover cover, Shape shape, ProjectedLayout layout)
    {
        Point[] Part(LegShape part) => layout.Project([.. part.X.Zip(part.Y, (x, y) => new Point(x, y))]);
        Point[] Places(LegShape part) => [.. part.X.Zip(part.Y, layout.Project)];
        return new(
            cover,
            shape.Kind,
            [.. shape.Parts.Select(p => shape.Kind == ShapeKind.Point ? Places(p) : Part(p))]
        );
    }

    private void AddEarth(GlobeLayout globe)
    {
        double Finest(NaturalEarth outlines) => outlines.FinestPixelInMeters / globe.MetersPerUnit;
        if (pixel < Finest(NaturalEarth.Land))
            return;

        Add([new(Cover.Sea, ShapeKind.Area, [globe.Outline()], Finest(NaturalEarth.Land))]);
        foreach (var (cover, outlines) in new[] { (Cover.Land, NaturalEarth.Land), (Cover.Lakes, NaturalEarth.Lakes) })
        {
            if (pixel >= Finest(outlines))
                Add([new(cover, ShapeKind.Area, [.. outlines.Across(area, globe).Where(IsSeen)], Finest(outlines))]);
        }

        bool IsSeen(Point[] ring) => Box.Around(ring).Size > pixel;
    }

    /// <summary>Clips and simplifies shapes. If they have too many parts, the largest are kept.</summary>
    private void Add(IEnumerable<Patch> shapes, string? name = null)
    {
        Patch[] given = [.. shapes];
        (int Shape, Point[] Points)[] all =
        [
            .. given.SelectMany(
                (patch, index) => patch.Parts.SelectMany(Clip(patch.Kind)).Select(part => (index, part))
            ),
        ];
        var parts = all.OrderByDescending(part => Box.Around(part.Points).Size).Take(MaxPoints / 5).ToArray();
        if (parts.Length < all.Length && name is not null)
            notes.Add(
                FormattableString.Invariant($"Only the {parts.Length:N0} largest of {all.Length:N0} {name} are drawn.")
            );

        Point[][] simple = Simplifier.Simplify(
            [.. parts.Select(part => part.Points)],
            pixel / 4,
            MaxPoints,
            cancellationToken
        );
        foreach (var shape in parts.Zip(simple).GroupBy(part => part.First.Shape).OrderBy(shape => shape.Key))
            patches.Add(given[shape.Key] with { Parts = [.. shape.Select(part => part.Second)] });
    }

    private Func<Point[], IEnumerable<Point[]>> Clip(ShapeKind kind) =>
        kind switch
        {
            ShapeKind.Point => places => places.Where(area.Contains).Select(place => new[] { place, place }),
            ShapeKind.Line => line => Clipper.Line(line, area),
            ShapeKind.Area => ring =>
                Clipper.Ring(ring, area) is [var first, _, _, ..] cut
                    ?
                    [
                        [.. cut, first],
                    ]
                    : [],
        };
}
