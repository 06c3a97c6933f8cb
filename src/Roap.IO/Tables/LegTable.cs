namespace Roap.IO;

/// <summary>Reads a table with one leg a row.</summary>
internal sealed class LegTable
{
    private readonly Columns columns;
    private readonly LegColumns ends;
    private readonly CellReader cells;
    private readonly LegRows legs;
    private readonly LegFields fields;
    private readonly Func<int, string?> text;
    private readonly Func<int, double> number;
    private Row row = null!;

    private LegTable(Rows rows, Columns columns, LegColumns ends, Reading reading)
    {
        this.ends = ends;
        this.columns = columns;
        cells = new CellReader(rows, columns, reading);
        var named = reading.Options.LengthColumn is { } name ? columns.Require(Option.LengthColumn, name) : -1;
        fields = new LegFields(columns.Header, named, findsLengths: true, reading.Options, rows.Place);
        text = column => row.TextOrNull(column);
        number = column => row[column].IsEmpty ? double.NaN : cells.Number(row, column);
        legs = new LegRows(fields, rows.Place, reading)
        {
            Header =
                columns.Header.Length > 0 && ends.Ends is var (from, to)
                    ? (columns.Header[from].Text, columns.Header[to].Text)
                    : null,
        };
    }

    /// <summary>The row of the header and its columns, if the table starts as a list of legs.</summary>
    public static (int Row, LegColumns Columns)? FindHeader(IReadOnlyList<Row> head, bool loosely)
    {
        // Only titles, which are narrower, may stand above a header, and it has no numbers.
        var widest = 0;
        foreach (var (i, row) in head.Take(30).Index().Where(pair => !pair.Item.IsRemark))
        {
            if (
                row.Width > widest
                && BareTable.Numeric(row).Count == 0
                && LegColumns.Find(row.Headings(), loosely) is { } columns
            )
                return (i, columns);
            widest = Math.Max(widest, row.Width);
        }

        return null;
    }

    /// <summary>Reads the legs under a header, or without one from the first two columns.</summary>
    public static Catalog Read(
        Rows rows,
        (int Row, LegColumns Columns)? found,
        Reading reading,
        Func<Row, LegShape?>? shapeOf = null
    )
    {
        var (head, options) = (rows.Head, reading.Options);
        var (top, ends) = found ?? (-1, new LegColumns(new(0, 1), null, null, null, false));
        if (options.StopsPath is not null)
            ends = ends.Ends is null ? throw NoIds() : ends with { X = null, Y = null, Names = null };
        var width =
            rows is not DelimitedRows ? Limits.Columns
            : top < 0 ? head.Max(row => row.Width)
            : head[top].Count;
        var columns = new Columns(top < 0 ? [] : head[top].Headings(), width, options)
        {
            X = ends.X?.From ?? -1,
            Y = ends.Y?.From ?? -1,
            InDegrees = ends.HasCoordinates && (ends.InDegrees || options.Metric is Metric.Sphere or Metric.Wgs84),
        };
        if (
            top >= 0
            && top + 1 < head.Count
            && head[top + 1].Texts().All(Headers.IsUnitOrDash)
            && (ends.Ends is not var (from, _) || !Headers.IsUnit(head[top + 1].Text(from)))
        )
            top++;
        List<Row> sample = [.. head.Skip(top + 1).Where(row => !row.IsRemark)];
        rows.Skip(top + 1);
        if (reading.Purpose == Purpose.Features)
            return FeatureTable.Read(rows, columns, sample, ends, reading);

        Setting[] forStops = options.StopsPath is null
            ? []
            : [Option.Stops, Option.Lat, Option.Lon, Option.X, Option.Y, Option.Z, Option.Name, Option.Weight];
        reading.Accept("a list of legs", [.. LegRows.Flags, .. forStops, Option.Decimal]);
        var table = new LegTable(rows, columns, ends, reading);
        table.Describe(sample, reading);
        table.cells.Learn(sample, table.fields.Length);
        shapeOf ??= GeometryTable.Shapes(rows, reading);
        while (rows.Next() is { } row)
        {
            if (table.cells.Keeps(row))
                table.Add(row, shapeOf?.Invoke(row));
        }

        table.cells.Finish(table.legs.Count, "legs");
        if (options.StopsPath is not null)
            return new SideCatalog<LegRows>(table.legs, reading);
        var frame = ends.HasCoordinates ? new Frame(columns.System, reading) : null;
        return Catalog.Of(table.legs.Build(OwnStops.Gather(table.legs, frame, reading)), reading);
    }

    private static InputException NoIds() =>
        Refuse.IdleOption(
            $"The legs have their ends' coordinates, and no ids to look up in {Option.Stops.LeftOut()}. Leave it out."
        );

    private void Describe(List<Row> sample, Reading reading)
    {
        reading.Note("read", "a list of legs");
        if (ends.Ends is var (from, to))
        {
            reading.Note("from", columns.Describe(from));
            reading.Note("to", columns.Describe(to));
        }

        if (columns.Header.Length == 0 && sample.Count > 0 && NumberStyle.IsNumber(sample[0][2]))
            legs.UnnamedLengths = "3";
    }

    private void Add(Row next, LegShape? shape)
    {
        row = next;
        if (ends.Ends is var (from, to))
        {
            foreach (var column in (ReadOnlySpan<int>)[from, to])
                legs.Ids.Add(
                    row[column].IsEmpty
                        ? throw cells.Fault(row, column, $"is empty. Each leg needs two ends.")
                        : row[column]
                );
        }

        if (ends.Names is { } names && names != ends.Ends)
        {
            legs.Names.Add(row[names.From]);
            legs.Names.Add(row[names.To]);
        }

        if (ends is { X: { } x, Y: { } y })
        {
            legs.Points.Add(cells.Point(row, x.From, y.From));
            legs.Points.Add(cells.Point(row, x.To, y.To));
        }

        legs.Add(row.Line, fields.Read(row.Line, text, number) with { Shape = shape });
    }
}
