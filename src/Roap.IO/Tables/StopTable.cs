namespace Roap.IO;

/// <summary>
/// Reads a table with one stop a row. These are the rules; <see cref="PlainRows"/> only takes a short cut.
/// </summary>
internal sealed class StopTable : IDisposable
{
    private readonly Rows rows;
    private readonly Columns columns;
    private readonly NumberStyle style;
    private readonly StopList stops;
    private bool hasHemispheres;

    private StopTable(Rows rows, Columns columns, Reading reading)
    {
        (this.rows, this.columns) = (rows, columns);
        style = new NumberStyle(reading.Options.DecimalMark, rows.PointIsUsual);
        stops = new StopList(rows.Place)
        {
            Z = columns.Z < 0 ? null : new(),
            Chainage = columns.Chainage < 0 ? null : new(),
            Names = columns.Name < 0 ? null : new(),
            Ids = columns.Id < 0 || columns.Parent < 0 ? null : new(),
            Parents = columns.Parent < 0 ? null : new(),
        };
    }

    /// <summary>Reads the rows that are left; <paramref name="firstInHead"/> is where they start in the head.</summary>
    public static Catalog Read(Rows rows, Columns columns, int firstInHead, Reading reading)
    {
        reading.Accept(
            "a table of stops",
            "--metric",
            "--unit",
            "--where",
            "--lat",
            "--lon",
            "--x",
            "--y",
            "--z",
            "--name",
            "--parent",
            "--chainage",
            "--decimal"
        );
        using var table = new StopTable(rows, columns, reading);
        var system = columns.InDegrees ? CoordinateSystem.Degrees : CoordinateSystem.Undeclared;
        var frame = new Frame(system, reading, isTable: true);
        table.Describe(reading);
        List<Row> sample = [.. rows.Head.Skip(firstInHead).Where(row => !row.IsRemark)];
        TableDoubts.Raise(columns, sample, frame, reading);
        table.LearnStyle(sample);
        table.ReadRows(reading);
        return Catalog.Of(table.stops.Build(frame, reading), reading);
    }

    public void Dispose() => stops.Dispose();

    private void Describe(Reading reading)
    {
        (string, int)[] roles =
        [
            (columns.InDegrees ? "longitude" : "x", columns.X),
            (columns.InDegrees ? "latitude" : "y", columns.Y),
            ("z", columns.Z),
            ("name", columns.Name),
            ("parent", columns.Parent),
            ("chainage", columns.Chainage),
        ];
        foreach (var (role, column) in roles)
        {
            if (column >= 0)
                reading.Note(role, columns.Describe(column));
        }
    }

    private void LearnStyle(List<Row> sample)
    {
        // Logs from GPS receivers have each angle's hemisphere in the next column.
        bool HasLetters(int column, string letters) =>
            columns.InDegrees
            && sample.Count > 0
            && 2 * sample.Count(row => row[column + 1] is [var letter] && letters.Contains((char)letter))
                > sample.Count;
        hasHemispheres = HasLetters(columns.X, "EW") && HasLetters(columns.Y, "NS");
        foreach (var row in sample)
        {
            foreach (var column in (ReadOnlySpan<int>)[columns.X, columns.Y, columns.Z, columns.Chainage])
                style.Read(row[column], columns.InDegrees && column != columns.Chainage, out _);
        }
    }

    private void ReadRows(Reading reading)
    {
        var filters = Filter.Of(reading.Options);
        var filtered = filters.ConvertAll(filter => columns.Require("--where", filter.Column));
        PlainRows? plain = null;
        while (true)
        {
            if (
                !rows.InHead
                && !hasHemispheres
                && filters.Count == 0
                && style.Mark is { } mark
                && rows is DelimitedRows text
                && !text.Input.Text.IsEmpty
            )
                (plain ??= new PlainRows(text, columns, stops)).Read(mark);
            if (rows.Next() is not { } row)
                break;
            if (row.IsRemark)
                continue;
            if (row.Width > columns.Width)
                throw Overlong(row);
            var passes = true;
            for (var i = 0; i < filters.Count; i++)
                passes &= filters[i].Passes(row.Text(filtered[i]));
            if (passes)
                Add(row);
        }

        style.WarnOfDoubt(rows.HasTabs, reading);
        if (style.Mark == ',')
            reading.Note("decimal mark", "comma");
        if (stops.Count == 0 && filters.Count > 0)
            throw Filter.NothingLeft(filters, "rows");
        if (stops.Count == 0)
            throw new InputException("The table has a header but no stops. Check the export that made it.");
    }

    private void Add(Row row)
    {
        stops.Mark(row.Line);
        stops.X.Add(Signed(row, columns.X, "EW "));
        stops.Y.Add(Signed(row, columns.Y, "NS "));
        stops.Z?.Add(Number(row, columns.Z));
        stops.Chainage?.Add(Number(row, columns.Chainage));
        stops.Names?.Add(row[columns.Name]);
        stops.Ids?.Add(row[columns.Id]);
        stops.Parents?.Add(row[columns.Parent]);
    }

    private double Signed(Row row, int column, string hemispheres)
    {
        var value = Coordinate(row, column, hemispheres);
        return !hasHemispheres ? value
            : row[column + 1] is [var negative] && negative == hemispheres[1] ? -Math.Abs(value)
            : row[column + 1] is [var positive] && positive == hemispheres[0] && value >= 0 ? value
            : throw Fault(
                row,
                column + 1,
                $"does not fit the angle before it. Write {hemispheres[0]} or {hemispheres[1]}."
            );
    }

    private double Coordinate(Row row, int column, string hemispheres)
    {
        if (style.Read(row[column], columns.InDegrees, out var value) is not { } fault)
            return value;
        if (NumberStyle.IsNumber(row[column]) || !Degrees.TryParse(row[column], out value, out var hemisphere))
            throw Fault(row, column, fault);
        if (!columns.InDegrees)
            throw Fault(row, column, "is not a number. If it is an angle, name the columns with --lat and --lon.");
        return hemispheres.Contains(hemisphere)
            ? value
            : throw Fault(
                row,
                column,
                $"is a {(hemisphere is 'N' or 'S' ? "latitude" : "longitude")}, so the columns may be swapped. Name "
                    + "them with --lat and --lon."
            );
    }

    private double Number(Row row, int column) =>
        style.Read(row[column], neverGrouped: false, out var value) is { } fault
            ? throw Fault(row, column, fault)
            : value;

    private InputException Fault(Row row, int column, string fault) =>
        new(
            $"On {rows.Place(row.Line)}, {columns.Describe(column)}, "
                + $"{(row[column].IsEmpty ? "the cell" : Wording.Quote(row[column]))} {fault}"
        );

    private InputException Overlong(Row row) =>
        new(
            $"There are {row.Width} cells on {rows.Place(row.Line)}, but the table has {columns.Width} columns. Put "
                + "quotes around any name or number that contains the separator, and give every column a header."
        );
}
