namespace Roap.IO;

/// <summary>
/// Reads the numbers and coordinates in a table's cells, and refuses a bad one with its row and column.
/// </summary>
internal sealed class CellReader(Rows rows, Columns columns, Reading reading)
{
    private readonly NumberStyle style = new(reading.Options.DecimalMark, rows.PointIsUsual);
    private readonly List<Filter> filters = Filter.Of(reading.Options);
    private int[]? filtered;
    private bool hasHemispheres;

    /// <summary>The decimal mark, if it is known and coordinates are plain numbers in every row that counts.</summary>
    public char? PlainMark => hasHemispheres || filters.Count > 0 || columns.X == columns.Y ? null : style.Mark;

    /// <summary>Learns how numbers are written from the first rows: in the coordinates, and in these columns.</summary>
    public void Learn(List<Row> sample, params int[] numeric)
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
            style.Read(row[columns.X], out _, neverGrouped: columns.InDegrees);
            style.Read(row[columns.Y], out _, neverGrouped: columns.InDegrees);
            foreach (var column in numeric)
                style.Observe(row[column]);
        }
    }

    /// <summary>Whether a row is data that --where keeps.</summary>
    public bool Keeps(Row row)
    {
        filtered ??= [.. filters.Select(filter => columns.Require(Option.Where, filter.Column))];
        if (row.IsRemark)
            return false;
        if (row.Width > columns.Width)
            throw Overlong(row);
        var passes = true;
        for (var i = 0; i < filters.Count; i++)
            passes &= filters[i].Passes(row.Text(filtered[i]));
        return passes;
    }

    /// <summary>Says what was assumed about the numbers, and refuses a table that gave none of its things.</summary>
    public void Finish(int count, string things)
    {
        style.WarnOfDoubt(rows.HasTabs, reading);
        if (style.Mark == ',')
            reading.Note("decimal mark", "comma");
        if (count == 0 && filters.Count > 0)
            throw Filter.NothingLeft(filters, "rows");
        if (count == 0)
            throw Refuse.Empty($"The table has a header but no {things}. Check the export that made it.");
    }

    /// <summary>The point in two columns, or in one that has both coordinates.</summary>
    public (double X, double Y) Point(Row row, int x, int y)
    {
        if (x != y)
            return (Signed(row, x, "EW "), Signed(row, y, "NS "));
        if (!CoordinatePair.TrySplit(row[x], out var first, out var second))
            throw row[x].IsEmpty
                ? Fault(row, x, $"is empty. Fill it in, or remove the row.")
                : Fault(row, x, $"is not two coordinates. Correct it.");
        return columns.Pair == PairOrder.LatitudeFirst
            ? (Coordinate(row, x, second, "EW "), Coordinate(row, x, first, "NS "))
            : (Coordinate(row, x, first, "EW "), Coordinate(row, x, second, "NS "));
    }

    public double Number(Row row, int column) =>
        style.Read(row[column], out var value) is { } fault ? throw Fault(row, column, fault) : value;

    /// <summary>A number, or a station such as 1+620 in the given unit.</summary>
    public double Chainage(Row row, int column, string? unit) =>
        row[column].IndexOf((byte)'+') > 0
        && !NumberStyle.IsNumber(row[column])
        && ChainageColumn.TryParseStation(row[column], unit, out var value)
            ? value
            : Number(row, column);

    public InputException Fault(Row row, int column, Message fault) =>
        Refuse.BadCell(
            $"On {rows.Place(row.Line):place}, {columns.Describe(column)}, "
                + $"{(row[column].IsEmpty ? "the cell" : Wording.Quote(row[column]))} {fault}"
        );

    private double Signed(Row row, int column, string hemispheres)
    {
        var value = Coordinate(row, column, row[column], hemispheres);
        return !hasHemispheres ? value
            : row[column + 1] is [var negative] && negative == hemispheres[1] ? -Math.Abs(value)
            : row[column + 1] is [var positive] && positive == hemispheres[0] && value >= 0 ? value
            : throw Fault(
                row,
                column + 1,
                $"does not fit the angle before it. Write {hemispheres[0]} or {hemispheres[1]}."
            );
    }

    private double Coordinate(Row row, int column, ReadOnlySpan<byte> cell, string hemispheres)
    {
        if (style.Read(cell, out var value, neverGrouped: columns.InDegrees) is not { } fault)
            return value;
        if (NumberStyle.IsNumber(cell) || !Degrees.TryParse(cell, out value, out var hemisphere))
            throw Fault(row, column, fault);
        Message named = $"{Option.Lat} and {Option.Lon}";
        if (!columns.InDegrees)
            throw Fault(row, column, $"is not a number. If it is an angle, name the columns with {named}.");
        return hemispheres.Contains(hemisphere)
            ? value
            : throw Fault(
                row,
                column,
                $"is a {(hemisphere is 'N' or 'S' ? "latitude" : "longitude")}, so the columns may be swapped. Name "
                    + $"them with {named}."
            );
    }

    private InputException Overlong(Row row) =>
        Refuse.BadCell(
            $"There are {row.Width} cells on {rows.Place(row.Line):place}, but the table has {columns.Width} columns. "
                + $"Put quotes around any name or number that contains the separator, and give every column a header."
        );
}
