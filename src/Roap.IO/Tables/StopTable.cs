namespace Roap.IO;

/// <summary>
/// Reads a table with one stop a row. These are the rules; <see cref="PlainRows"/> only takes a short cut.
/// </summary>
internal sealed class StopTable : IDisposable
{
    private readonly Rows rows;
    private readonly Columns columns;
    private readonly CellReader cells;
    private readonly StopList stops;
    private readonly List<ColumnTarget> texts;

    private StopTable(Rows rows, Columns columns, int name, Reading reading)
    {
        this.rows = rows;
        this.columns = columns;
        cells = new CellReader(rows, columns, reading);
        var isTree = columns.Parent >= 0 && reading.Purpose == Purpose.Network;
        stops = new StopList(rows.Place)
        {
            Z = columns.Z < 0 ? null : new(),
            Chainage = columns.Chainage < 0 ? null : new(),
            Weights = columns.Weight < 0 ? null : new(),
            Names = name < 0 ? null : new(),
            Ids = isTree && columns.Id >= 0 ? new() : null,
            Parents = isTree ? new() : null,
            Order =
                columns.Order < 0
                    ? null
                    : new(columns.HeadingOf(columns.Order), columns.Describe(columns.Order), new()),
        };
        texts =
        [
            new(name, stops.Names),
            new(columns.Id, stops.Ids),
            new(columns.Parent, stops.Parents),
            new(columns.Order, stops.Order?.Cells),
        ];
        int[] used = [columns.X, columns.Y, columns.Z, columns.Chainage, columns.Weight, columns.Order, name];
        var width = columns.Header.Length > 0 ? columns.Header.Length : Math.Min(columns.Width, rows.Head[^1].Width);
        foreach (var column in Enumerable.Range(0, width).Except(used))
            texts.Add(
                new(column, stops.Keep(columns.HeadingOf(column), columns.Describe(column), column == 0, reading))
            );
        texts.RemoveAll(target => target.Texts is null);
    }

    /// <summary>Reads the rows that are left; <paramref name="firstInHead"/> is where they start in the head.</summary>
    public static Catalog Read(Rows rows, Columns columns, int firstInHead, Reading reading)
    {
        List<Row> sample = [.. rows.Head.Skip(firstInHead).Where(row => !row.IsRemark)];
        if (reading.Purpose == Purpose.Features)
            return FeatureTable.Read(rows, columns, sample, null, reading);
        reading.Accept("a table of stops", [.. StopList.Flags, .. Option.Coordinates, Option.Decimal]);
        var name = columns.PickName(sample);
        using var table = new StopTable(rows, columns, name, reading);
        var frame = columns.X < 0 ? null : new Frame(columns.System, reading, isTable: true);
        table.Describe(name, reading);
        if (frame is not null)
            TableWarnings.Raise(columns, frame, reading);
        table.cells.Learn(sample, columns.Z, columns.Chainage, columns.Weight);
        table.ReadRows(frame?.Unit);
        return table.stops.Finish(frame, reading);
    }

    public void Dispose() => stops.Dispose();

    private void Describe(int name, Reading reading)
    {
        (string, int)[] roles =
        [
            (columns.InDegrees ? "longitude" : "x", columns.X),
            (columns.InDegrees ? "latitude" : "y", columns.Y),
            ("z", columns.Z),
            ("name", name),
            ("parent", columns.Parent),
            ("chainage", columns.Chainage),
            ("order", columns.Order),
        ];
        foreach (var (role, column) in roles)
        {
            if (column >= 0)
                reading.Note(role, columns.Describe(column));
        }
    }

    private void ReadRows(string? unit)
    {
        ColumnTarget[] targets =
        [
            new(columns.X, null, stops.X),
            new(columns.Y, null, stops.Y),
            new(columns.Z, null, stops.Z),
            new(columns.Chainage, null, stops.Chainage),
            new(columns.Weight, null, stops.Weights),
            .. texts,
        ];
        PlainRows? plain = null;
        while (true)
        {
            if (!rows.InHead && cells.PlainMark is { } mark && rows is DelimitedRows text && !text.Input.Text.IsEmpty)
                (plain ??= new PlainRows(text, columns.Width, targets, stops)).Read(mark);
            if (rows.Next() is not { } row)
                break;
            if (cells.Keeps(row))
                Add(row, unit);
        }

        cells.Finish(stops.Count, "stops");
    }

    private void Add(Row row, string? unit)
    {
        var (x, y) = columns.X < 0 ? (0, 0) : cells.Point(row, columns.X, columns.Y);
        stops.Mark(row.Line);
        stops.X.Add(x);
        stops.Y.Add(y);
        stops.Z?.Add(cells.Number(row, columns.Z));
        stops.Chainage?.Add(cells.Chainage(row, columns.Chainage, unit));
        stops.Weights?.Add(row[columns.Weight].IsEmpty ? double.NaN : cells.Number(row, columns.Weight));
        foreach (var target in texts)
            target.Texts!.Add(row[target.Column]);
    }
}

/// <summary>Where the cells of one column go, as texts or as numbers, if anywhere.</summary>
internal readonly record struct ColumnTarget(int Column, TextColumn? Texts, NumberColumn? Numbers = null);
