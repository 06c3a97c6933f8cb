using System.ComponentModel;

namespace Roap.IO;

/// <summary>
/// Reads the files that go with a network, in any format that holds points, lines, areas or rows. A path may end in
/// <c>#NAME</c> to pick a sheet, a layer or a file in an archive. In place of a path, <c>KEY=VALUE</c> means what has
/// that tag in the network's own OpenStreetMap file, and <c>FILE#KEY=VALUE</c> in another. Nothing is reprojected: a
/// file in another coordinate system than the network, or far from it, is refused. Messages name each file by its
/// command-line flag.
/// </summary>
/// <param name="stops">The network's stops.</param>
/// <param name="options">Of these, the encoding, the decimal mark and the length column apply.</param>
/// <param name="cancellationToken">Ends any reading.</param>
public sealed partial class SideFiles(
    StopFinder stops,
    ReadOptions? options = null,
    CancellationToken cancellationToken = default
)
{
    private const string PeopleWords = "population pop people persons residents inhabitants weight demand";

    /// <summary>On streets, a facility can be entered from any stop within so many meters.</summary>
    private const double EntranceMeters = 30;

    private readonly StopFinder stops = stops ?? throw new ArgumentNullException(nameof(stops));
    private readonly ReadOptions options = options ?? new();
    private readonly List<Diagnostic> warnings = [];

    /// <summary>What a user should know about the files read so far.</summary>
    public IReadOnlyList<string> Warnings => [.. Diagnostics.Select(warning => warning.Text)];

    /// <summary>The <see cref="Warnings"/> as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => warnings;

    /// <summary>
    /// The tags of the network's own file, the commonest first, if it was read with
    /// <see cref="ReadOptions.ReadsAllTags"/>. Otherwise there are none.
    /// </summary>
    public IReadOnlyList<TagCount> Tags => OsmOrigin.Of(stops.Dataset)?.Features.AllTags ?? [];

    /// <summary>
    /// Whether a name is a tag of the network's own file, and so belongs in <see cref="ReadOptions.Tags"/>.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static bool IsTag(string name) => TagInput.OwnTag(name) is not null;

    /// <summary>
    /// The people at each stop (<c>--demand</c>). Each point, and each area's centroid, adds its weight to the nearest
    /// stop. The points of one feature share its weight.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="weightColumn">The column of people, or null if each feature counts as one.</param>
    /// <exception cref="InputException">The file cannot be used, or a weight is missing or negative.</exception>
    public double[] Demand(string path, string? weightColumn) => Read(Option.Demand, path, layer =>
        {
            FeatureSet set = layer.Set;
            if (weightColumn is null)
                OfferWeights(layer, PeopleWords, Option.Weight, "Each feature counts as one. To count people");
            if (weightColumn is not null && set.Columns.Any(column => Spelling.Same(column, weightColumn)))
                BlankWeights.Refuse(set.Features, row => row.Value(weightColumn) is null, weightColumn, set.Place);
            return AtNearestStops(layer, home =>
                weightColumn is null ? 1 : set.Number(home, weightColumn, Option.Weight)
            );
        });

    /// <summary>
    /// The stops of existing facilities (<c>--facilities</c>): the nearest to each point or area, or else those that
    /// a column names. On the streets of OpenStreetMap, each is also reached at every open stop within 30 m of it.
    /// </summary>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public IReadOnlyList<int> Facilities(string path) => Read(Option.Facilities, path, layer =>
        {
            FeatureSet set = layer.Set;
            IEnumerable<int> found =
                set.X.Length == 0
                    ? new FacilityList(layer).Read()
                    : layer.NearestStops([.. set.Features.SelectMany(each => Spots(layer, each))]);
            if (stops.Dataset is { Travel: not null, Map: not null } && Units.Meters(stops.Dataset.Unit) is { } meters)
                found = found.Concat(
                    set.Features.SelectMany(each => stops.Open.Around(set.FigureOf(each), EntranceMeters / meters))
                );
            return (int[])[.. found.Distinct()];
        });

    /// <summary>
    /// The links that may be built (<c>--candidates</c>): rows of from, to and perhaps a length and a cost, or lines
    /// between their nearest stops. A bent line with no length is measured along its course, by the rules' factor and
    /// extra. Those that the rules' barrier blocks are left out, so use the list with no barrier.
    /// </summary>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public CandidateList Candidates(string path, LinkRules? rules = null) =>
        Read(Option.Candidates, path, layer => new CandidateReader(layer, rules ?? new(), options.LengthColumn).Read());

    /// <summary>The areas and lines that a link may not touch (<c>--avoid</c>).</summary>
    /// <exception cref="InputException">The file cannot be used, or holds no line or area.</exception>
    public IReadOnlyList<Shape> Barriers(string path) => Read(Option.Avoid, path, layer =>
        {
            List<Shape> shapes = layer.Shapes();
            int points = shapes.RemoveAll(shape => shape.Kind == ShapeKind.Point);
            if (shapes.Count == 0)
                throw Refuse.Empty($"It has only points, which no link would touch. Buffer them into areas.");
            if (points > 0)
                layer.Warn(
                    "points-bar-nothing",
                    $"Only lines and areas bar a link, so {Wording.Count(points, "point")} had no effect."
                );
            return shapes;
        });

    /// <summary>All the points, lines and areas of a layer to draw (<c>--background</c>).</summary>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public IReadOnlyList<Shape> Background(string path) => Read(Option.Background, path, layer => layer.Shapes());

    /// <summary>
    /// Each stop's height in meters (<c>--elevation</c>), for the rule on slopes. It is NaN, with a
    /// warning, beside a void or outside the files.
    /// </summary>
    /// <param name="paths">SRTM tiles or GeoTIFFs, perhaps zipped. The first that has a stop's height gives it.</param>
    /// <exception cref="InputException">A file cannot be used, or none covers any stop.</exception>
    public double[] Heights(params IEnumerable<string> paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        var heights = new StopHeights(stops.Dataset, cancellationToken);
        foreach (string path in paths)
            Within(Option.Elevation, path, () => Failures.Guard(() => heights.Read(path)));
        if (heights.Check() is { } warning)
            warnings.Add(warning);
        return heights.Meters;
    }

    /// <summary>Warns of a column that is called as weights are, and was not named for them.</summary>
    private static void OfferWeights(SideLayer layer, string spellings, Setting flag, string opening)
    {
        if (!layer.Set.IsOfTag && Headers.Find(layer.Header, spellings, loosely: true) is [var likely, ..])
            layer.Warn("unused-weight", $"{opening}, give {flag.Quoting(layer.Set.Columns[likely])}.");
    }

    private static Message Prefix(Setting flag, string path) => $"In {flag.Named()} {Wording.Tame(path, 200)}: ";

    private static T Within<T>(Setting flag, string path, Func<T> read) =>
        Failures.Restating(read, refusal => $"{Prefix(flag, path)}{refusal}");

    private static Spot[] Spots(SideLayer layer, Feature feature)
    {
        FeatureSet set = layer.Set;
        bool onEarth = layer.Stops.Dataset.Network.Space.IsGeographic;

        // A tag often has the odd line among its points and areas, which a user cannot take out.
        if (set.FigureOf(feature) is var figure && (figure.IsArea || set.IsOfTag))
        {
            (double x, double y) = figure.Centroid(onEarth);
            return [new(x, y, feature)];
        }

        Spot[] points =
        [
            .. feature
                .Parts.Where(part => part.Kind == PartKind.Points)
                .SelectMany(part => part.Vertices)
                .Select(vertex => new Spot(set.X[vertex], set.Y[vertex], feature)),
        ];
        return points.Length > 0
            ? points
            : throw (
                feature.Parts.Exists(part => part.Count > 0)
                    ? Refuse.BadCell($"At {set.Place(feature):place} there is a line. Give points or areas.")
                    : Refuse.MissingColumn(
                        $"At {set.Place(feature):place} there is no point or area. Give each row coordinates, under "
                            + $"headers such as lat and lon, or x and y. Or name their columns with "
                            + $"{Option.SideCoordinates.Pick(onEarth ? "LAT,LON" : "X,Y")}."
                    )
            );
    }

    // The points of one feature share its weight.
    private double[] AtNearestStops(SideLayer layer, Func<Feature, double> weightOf)
    {
        List<Spot> places = [];
        foreach (Feature feature in layer.Set.Features)
        {
            double weight = weightOf(feature);
            Spot[] spots = weight == 0 ? [] : Spots(layer, feature);
            foreach (Spot spot in spots)
                places.Add(spot with { Weight = weight / spots.Length });
        }

        var weights = new double[stops.Dataset.Network.Count];
        foreach ((int k, int stop) in layer.NearestStops([.. places]).Index())
            weights[stop] += places[k].Weight;
        return weights;
    }

    private T Read<T>(Setting flag, string path, Func<SideLayer, T> use) => Within(flag, path, () =>
        {
            ArgumentNullException.ThrowIfNull(path);
            FeatureSet set = TagInput.Features(flag, path, stops.Dataset, cancellationToken)
                ?? SideInput.Features(flag, path, options, stops.Dataset.Network.Space.IsGeographic, cancellationToken);
            if (set.Features.Count == 0)
                throw Refuse.Empty($"It has no rows or features. Check that it is the right file.");
            var layer = new SideLayer(SideInput.Split(path).File, set, stops);
            T result = use(layer);
            warnings.AddRange(layer.Warnings.Select(each => new Diagnostic(each.Code, $"{Prefix(flag, path)}{each}")));
            return result;
        });
}
