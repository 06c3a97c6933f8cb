namespace Roap.IO;

/// <summary>Turns a side file's rows or lines into candidates.</summary>
internal sealed class CandidateReader(SideLayer layer, LinkRules rules, string? lengthColumn)
{
    private readonly FeatureSet set = layer.Set;
    private readonly Space space = layer.Stops.Dataset.Network.Space;
    private readonly CandidateTable table = new(layer, lengthColumn);

    public CandidateList Read()
    {
        List<Row> rows = table.Ends is { } columns ? Listed(columns) : Drawn();
        Drop(rows, row => row.Link.From == row.Link.To, "has the same stop at both ends");
        if (rows.Find(row => !double.IsFinite(row.Link.Length ?? Straight(row.Link))) is { } unknown)
        {
            throw Refuse.BadCell(
                $"At {set.Place(unknown.Feature):place}, the distance between the stops is not known. "
                    + $"Give the link's length."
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

        string[] CellsOf(Row row) => Array.ConvertAll(table.Others, column => row.Feature.Value(column) ?? "");
        List<Candidate> links = rows.ConvertAll(row => row.Link);
        return new() { Links = links, Columns = table.Others, Cells = rows.ConvertAll(CellsOf) };
    }

    private List<Row> Listed(EndColumns columns) =>
        table.Features.ConvertAll(feature =>
            RowOf(feature, layer.Stop(feature, set.Columns[columns.From]), layer.Stop(feature, set.Columns[columns.To]))
        );

    private List<Row> Drawn()
    {
        List<LegShape> lines = table.Features.ConvertAll(LineOf);
        Spot End(int k, Index end) => new(lines[k].X[end], lines[k].Y[end], table.Features[k]);
        int[] stops = layer.NearestStops([.. lines.SelectMany((_, k) => new[] { End(k, 0), End(k, ^1) })]);
        WarnOfMovedEnds(lines, stops);
        return [.. table.Features.Select((each, k) => Along(RowOf(each, stops[2 * k], stops[2 * k + 1]), lines[k]))];
    }

    /// <summary>A link whose ends move by a good share of its own span is no longer the link that was drawn.</summary>
    private void WarnOfMovedEnds(List<LegShape> lines, int[] stops)
    {
        const double MostShare = 0.25;
        double Gap(int stop, LegShape line, Index end) => new FlatMap(space, stop).DistanceTo(line.X[end], line.Y[end]);
        (Feature Feature, double Gap, double Span) Measure(LegShape line, int k) =>
            (
                table.Features[k],
                Math.Max(Gap(stops[2 * k], line, 0), Gap(stops[2 * k + 1], line, ^1)),
                new FlatMap(space, line.X[0], line.Y[0]).DistanceTo(line.X[^1], line.Y[^1])
            );
        var moved = lines.Select(Measure).Where(link => link.Gap > MostShare * link.Span).ToList();
        if (moved.Count == 0)
            return;
        var worst = moved.MaxBy(link => link.Gap);
        layer.Warn(
            "candidate-ends-moved",
            $"The ends of {Wording.Count(moved.Count, "drawn link")} lie far from the nearest stops, and were moved "
                + $"there, by up to {Wording.Roughly(worst.Gap, Units.Symbol(space.Unit))} at "
                + $"{set.Place(worst.Feature):place}. To let a link end along a leg, give "
                + $"{layer.Split(moved.Min(link => Math.Max(link.Span, link.Gap / 10)))}."
        );
    }

    private LegShape LineOf(Feature feature)
    {
        List<Shape> shapes = set.Shapes(feature);
        LegShape[] parts = [.. shapes.SelectMany(shape => shape.Parts)];
        if (parts.Length == 0 || shapes.Exists(shape => shape.Kind != ShapeKind.Line))
            throw Refuse.BadCell(
                $"At {set.Place(feature):place} there is no line. Draw each link as a line, "
                    + $"or give rows of from and to."
            );
        if (parts.Zip(parts.Skip(1), (a, b) => (a.X[^1], a.Y[^1]) == (b.X[0], b.Y[0])).Contains(false))
            throw Refuse.BadCell(
                $"At {set.Place(feature):place} there are several lines. Split them: ogr2ogr -explodecollections"
            );
        return new([.. parts.SelectMany(part => part.X)], [.. parts.SelectMany(part => part.Y)]);
    }

    /// <summary>Gives a bent line its course, with its ends moved onto their stops.</summary>
    private Row Along(Row row, LegShape line)
    {
        if (line.X.Count <= 2)
            return row;
        LegShape course = line.Between(space, row.Link.From, row.Link.To);
        double measured = row.Link.Length ?? rules.Factor * course.Distances(space)[^1] + rules.Extra;
        return row with { Link = row.Link with { Length = measured }, Course = course };
    }

    private Row RowOf(Feature feature, int from, int to)
    {
        double? Cell(int column) =>
            column < 0 || feature.Value(set.Columns[column]) is null
                ? null
                : set.Number(feature, set.Columns[column], Option.Candidates);
        return new(
            feature,
            new(from, to, Cell(table.Length) * table.Scale, Cell(table.Cost)) { Trip = Cell(table.Time) }
        );
    }

    private double Straight(Candidate link) => rules.Factor == 0 ? 0 : space.Distance(link.From, link.To);

    private void WarnOfUnits(List<Row> rows)
    {
        if (rows.Exists(row => row.Link.Cost is not null) && rows.Find(row => row.Link.Cost is null) is { } free)
            layer.Warn(
                "blank-cost",
                $"At {set.Place(free.Feature):place} there is no cost. Such a link costs its length, so fill it in."
            );
        bool IsBlank(Row row) => table.Length >= 0 && row.Feature.Value(set.Columns[table.Length]) is null;
        if (set.HasHeader && rows.Find(IsBlank) is { } blank)
        {
            layer.Warn(
                "blank-lengths",
                $"With nothing in {Wording.Quote(set.Columns[table.Length])}, "
                    + $"{Wording.Count(rows.Count(IsBlank), "link")} "
                    + $"took the straight or drawn length, first at {set.Place(blank.Feature):place}."
            );
        }

        double pace = space.Dimensions < 2 ? double.NaN : layer.Pace();
        double[] ratios =
        [
            .. rows.Select(row => row.Link.Length / space.Distance(row.Link.From, row.Link.To) / pace).OfType<double>(),
        ];
        if (
            table.Length >= 0
            && ratios.Length > 0
            && (ratios.All(ratio => ratio > 200) || ratios.All(ratio => ratio is > 0 and < 0.005))
        )
        {
            layer.Warn(
                "length-unit",
                $"The lengths are out of all proportion to the legs', so they may be in another unit. Name it in the "
                    + $"header, as in length_m."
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
                "candidate-left-out",
                $"The link at {set.Place(first.Feature):place} {reason}, so it was left out"
                    + $"{(more > 0 ? $", with {Wording.Count(more)} more like it" : "")}."
            );
        }
    }

    /// <param name="Feature">Where it came from.</param>
    /// <param name="Link">The link.</param>
    /// <param name="Course">How it runs, unless it is straight.</param>
    private sealed record Row(Feature Feature, Candidate Link, LegShape? Course = null);
}
