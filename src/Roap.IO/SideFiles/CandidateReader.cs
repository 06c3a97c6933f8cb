namespace Roap.IO;

/// <summary>Turns a side file's rows or lines into candidates.</summary>
internal sealed class CandidateReader
{
    private const string LengthWords = "length linklength distance len dist km",
        UnclearWords = "time minutes duration weight";

    private readonly SideLayer layer;
    private readonly LinkRules rules;
    private readonly FeatureSet set;
    private readonly Space space;
    private readonly EndColumns? ends;
    private readonly int length,
        cost;
    private readonly string[] others;
    private readonly List<Feature> features;

    public CandidateReader(SideLayer layer, LinkRules rules, string? lengthColumn)
    {
        this.layer = layer;
        this.rules = rules;
        set = layer.Set;
        space = layer.Stops.Dataset.Network.Space;
        features = [.. set.Features];
        Heading[] header = layer.Header;

        // With no header, a length and a cost pass for the coordinates of a point.
        bool isDrawn = set.X.Length > 0 && (set.HasHeader || features.Exists(row => row.Parts.Exists(part => part.Count > 1)));
        LegColumns? legs = LegColumns.Find(header, loosely: !isDrawn);
        if (!isDrawn && (!set.HasHeader || StartsWithLink()))
        {
            if (set.HasHeader)
                features.Insert(0, HeaderAsRow());
            ends = header.Length is >= 2 and <= 4 ? new(0, 1) : throw NoEnds();
            length = header.Length > 2 ? 2 : -1;
            cost = header.Length > 3 ? 3 : -1;
            others = [];
            return;
        }

        ends = isDrawn ? null : legs?.Ends ?? throw NoEnds();
        length =
            lengthColumn is not null && Headers.Named(header, lengthColumn) is >= 0 and var named ? named
            : legs is { Length: >= 0 } ? legs.Length
            : Array.FindIndex(header, IsLength);
        List<int> costs = Headers.Find(header, "cost", loosely: true);
        cost = costs.Count <= 1 ? costs.FirstOrDefault(-1)
            : throw new InputException(
                $"Several columns could be the cost: {Wording.List(costs.Select(k => header[k].Text))}. Call the right one cost."
            );
        if (length < 0 && Headers.Find(header, UnclearWords, loosely: true) is [var unclear, ..])
            layer.Warn($"The column {Wording.Quote(header[unclear].Text)} was not taken for the links' lengths. If it is, call it length.");
        int?[] used = [length, cost, ends?.From, ends?.To, legs?.X?.From, legs?.X?.To, legs?.Y?.From, legs?.Y?.To];
        others = [.. set.Columns.Where((_, k) => !used.Contains(k))];
    }

    public CandidateList Read()
    {
        List<Row> rows = ends is { } columns ? Listed(columns) : Drawn();
        Drop(rows, row => row.Link.From == row.Link.To, "has the same stop at both ends");
        if (rows.Find(row => !double.IsFinite(row.Link.Length ?? Straight(row.Link))) is { } unknown)
        {
            throw new InputException(
                $"At {set.Place(unknown.Feature)}, the distance between the stops is not known. Give the link's length."
            );
        }

        WarnOfUnits(rows);
        if (rules.Barrier is { } barrier)
        {
            bool IsBlocked(Row row) =>
                row.Course is { } course && barrier is Barriers shapes
                    ? shapes.Blocks(course)
                    : barrier.Blocks(row.Link.From, row.Link.To);
            Drop(rows, IsBlocked, "touches a barrier");
        }

        return new(
            rows.ConvertAll(row => row.Link),
            others,
            rows.ConvertAll(row => Array.ConvertAll(others, column => row.Feature.Value(column) ?? ""))
        );
    }

    private static bool IsLength(Heading heading) =>
        heading.Words.Count is 1 or 2
        && Headers.Rank(LengthWords, heading.Words[0]) >= 0
        && (heading.Words.Count == 1 || heading.Unit is not null);

    private InputException NoEnds() =>
        new(
            $"Each row needs the two stops of a link, but the columns are {Wording.List(set.Columns)}. Give a header "
                + "of from, to and perhaps length and cost, or a layer of lines."
        );

    /// <summary>A first row of two names looks like a header.</summary>
    private bool StartsWithLink() =>
        set.Columns is [var from, var to, ..]
        && LegColumns.Find(layer.Header) is null
        && layer.Stops.TryFind(from, out _)
        && layer.Stops.TryFind(to, out _);

    private Feature HeaderAsRow()
    {
        var row = new Feature(1);
        foreach (string column in set.Columns)
            row.Set(column, column);
        return row;
    }

    private List<Row> Listed(EndColumns columns) =>
        features.ConvertAll(feature =>
            RowOf(feature, layer.Stop(feature, set.Columns[columns.From]), layer.Stop(feature, set.Columns[columns.To]))
        );

    private List<Row> Drawn()
    {
        List<LegShape> lines = features.ConvertAll(LineOf);
        int[] stops = layer.NearestStops([
            .. lines.SelectMany(
                (line, k) => new Spot[] { new(line.X[0], line.Y[0], features[k]), new(line.X[^1], line.Y[^1], features[k]) }
            ),
        ]);
        return [.. features.Select((feature, k) => Along(RowOf(feature, stops[2 * k], stops[2 * k + 1]), lines[k]))];
    }

    private LegShape LineOf(Feature feature)
    {
        List<Shape> shapes = set.Shapes(feature);
        LegShape[] parts = [.. shapes.SelectMany(shape => shape.Parts)];
        if (parts.Length == 0 || shapes.Exists(shape => shape.Kind != ShapeKind.Line))
            throw new InputException($"At {set.Place(feature)} there is no line. Draw each link as a line, or give rows of from and to.");
        if (parts.Zip(parts.Skip(1)).Any(pair => pair.First.X[^1] != pair.Second.X[0] || pair.First.Y[^1] != pair.Second.Y[0]))
            throw new InputException($"At {set.Place(feature)} there are several lines. Split them: ogr2ogr -explodecollections");
        return new([.. parts.SelectMany(part => part.X)], [.. parts.SelectMany(part => part.Y)]);
    }

    /// <summary>Gives a bent line its course, with its ends moved onto their stops.</summary>
    private Row Along(Row row, LegShape line)
    {
        if (line.X.Count <= 2)
            return row;
        double[] Axis(int axis, IReadOnlyList<double> drawn) =>
            [space.Coordinate(row.Link.From, axis), .. drawn.Skip(1).SkipLast(1), space.Coordinate(row.Link.To, axis)];
        double[] x = Axis(0, line.X),
            y = Axis(1, line.Y);
        Space course = space.Metric switch
        {
            Metric.Wgs84 => Space.Wgs84(x, y, space.Unit.GetValueOrDefault()),
            Metric.Sphere => Space.Sphere(x, y, space.Unit.GetValueOrDefault()),
            Metric.Manhattan => Space.Manhattan(x, y),
            _ => Space.Euclidean(x, y),
        };
        double measured = row.Link.Length ?? rules.Factor * new Route(course).Length + rules.Extra;
        return row with { Link = row.Link with { Length = measured }, Course = new(x, y) };
    }

    private Row RowOf(Feature feature, int from, int to)
    {
        double? Cell(int column) =>
            column < 0 || feature.Value(set.Columns[column]) is null ? null : set.Number(feature, set.Columns[column], "--candidates");
        double scale = length < 0 ? 1 : Units.Meters(layer.Header[length].Unit) / Units.Meters(layer.Stops.Dataset.Unit) ?? 1;
        return new(feature, new(from, to, Cell(length) * scale, Cell(cost)));
    }

    private double Straight(Candidate link) => rules.Factor == 0 ? 0 : space.Distance(link.From, link.To);

    private void WarnOfUnits(List<Row> rows)
    {
        if (rows.Exists(row => row.Link.Cost is not null) && rows.Find(row => row.Link.Cost is null) is { } free)
            layer.Warn($"At {set.Place(free.Feature)} there is no cost. Such a link costs its length, so fill it in.");
        double pace = space.Dimensions < 2 ? double.NaN : layer.Pace();
        double[] ratios = [.. rows.Select(row => row.Link.Length / space.Distance(row.Link.From, row.Link.To) / pace).OfType<double>()];
        if (length >= 0 && ratios.Length > 0 && (ratios.All(ratio => ratio > 200) || ratios.All(ratio => ratio is > 0 and < 0.005)))
        {
            layer.Warn(
                "The lengths are out of all proportion to the legs', so they may be in another unit. Name it in the "
                    + "header, as in length_m."
            );
        }
    }

    private void Drop(List<Row> rows, Predicate<Row> test, string reason)
    {
        Row? first = rows.Find(test);
        int more = rows.RemoveAll(test) - 1;
        if (first is not null)
        {
            layer.Warn(
                $"The link at {set.Place(first.Feature)} {reason}, so it was left out"
                    + (more > 0 ? $", with {Wording.Count(more)} more like it." : ".")
            );
        }
    }

    /// <param name="Feature">Where it came from.</param>
    /// <param name="Link">The link.</param>
    /// <param name="Course">How it runs, unless it is straight.</param>
    private sealed record Row(Feature Feature, Candidate Link, LegShape? Course = null);
}
