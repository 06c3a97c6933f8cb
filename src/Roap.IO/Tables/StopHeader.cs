namespace Roap.IO;

/// <summary>Finds the header over a table of stops, and reads the table under it.</summary>
internal static class StopHeader
{
    /// <summary>The row of the header, or -1.</summary>
    public static int Find(IReadOnlyList<Row> head, ReadOptions options)
    {
        var found = -1;
        for (var i = 0; i < head.Count; i++)
        {
            // Titles and group names may mention coordinates too; the header is the last such row above the numbers.
            var numbers = BareTable.Numeric(head[i]).Count;
            if (found >= 0 && (numbers > 0 || i > found + 2))
                break;
            if (
                HeaderRow.HasCoordinates(head[i], options)
                && (found < 0 || !Headers.IsUnit(head[i].Text(head[i].Width - 1)))
            )
                found = i;
        }

        return found;
    }

    // pandas heads a table without names ",0,1".
    public static bool NumbersItsColumns(IReadOnlyList<Row> head) =>
        head.Count > 1
        && head[0][0].IsEmpty
        && !head[1][0].IsEmpty
        && Enumerable.Range(1, head[0].Width - 1).All(i => head[0].Text(i) == $"{i - 1}");

    // A header has words over the coordinates. A row with a number or a blank there is a stop, and must not be lost.
    public static bool IsFaultyStop(Row row, ReadOptions options) =>
        new[] { options.LatitudeColumn, options.LongitudeColumn, options.XColumn, options.YColumn }.Any(named =>
            int.TryParse(named, out var number) && (row[number - 1].IsEmpty || NumberStyle.IsNumber(row[number - 1]))
        );

    // Stops called X and Y are not coordinates: the labels along the top come again down the side.
    public static bool HeadsMatrix(IReadOnlyList<Row> head, int header)
    {
        var labels = head[header].Texts();
        return labels.Length > 1
            && header + 2 < head.Count
            && !NumberStyle.IsNumber(head[header + 1][0])
            && Array.IndexOf(labels, head[header + 1].Text(0)) is (0 or 1) and var first
            && first + 1 < labels.Length
            && labels[first].Length > 0
            && labels[first + 1] == head[header + 2].Text(0)
            && labels[0] != "name"
            && head[header + 1][1] is [] or [(byte)'0' or (byte)'-'];
    }

    // Dashes say that a column has no unit, unless the row has anything else: then they are a stop's missing values.
    private static bool AreUnits(Row row, Columns columns) =>
        (Headers.IsUnit(row.Text(columns.X)) && Headers.IsUnit(row.Text(columns.Y)))
        || (!row[columns.X].IsEmpty && row.Texts().All(Headers.IsUnitOrDash));

    public static Catalog ReadUnder(Rows rows, int index, Reading reading)
    {
        var row = rows.Head[index];
        var data = rows.Head.Skip(index + 1).ToList();
        var header = row.Headings();
        var width = row.Count;

        // R writes no heading over its row names.
        var isSpaced = rows is DelimitedRows { Separator: (byte)' ' or (byte)'\t' };
        bool HasRowName(Row next) => next.StartsQuoted || (isSpaced && IsRowNumber(next));
        if (data.Count > 0 && data.TrueForAll(next => next.Width == row.Width + 1 && HasRowName(next)))
            (header, width) = ([new Heading(""), .. header], row.Width + 1);

        // In text, a cell beyond the header means that the others may have slipped. In a sheet they cannot.
        if (rows is not DelimitedRows)
            width = Limits.Columns;
        else if (rows is DelimitedRows { Separator: (byte)' ' })
            width = header.Length;
        var columns = Columns.FromHeader(header, width, reading.Options);
        bool IsStop(Row above) => NumberStyle.IsNumber(above[columns.X]) && NumberStyle.IsNumber(above[columns.Y]);
        if (rows.Head.Take(index).FirstOrDefault(IsStop) is { } stray)
        {
            throw Refuse.BadCell(
                $"There are coordinates on {rows.Place(stray.Line):place}, above the header on {rows.Place(row.Line)}. "
                    + $"Move the header to the top."
            );
        }

        reading.Note("header", rows.Place(row.Line));
        var units = data.Count > 0 && AreUnits(data[0], columns);
        if (units)
            reading.Note("units", rows.Place(data[0].Line));
        rows.Skip(index + (units ? 2 : 1));
        return StopTable.Read(rows, columns, index + 1, reading);

        bool IsRowNumber(Row next) =>
            Numbers.TryParse(next[0], out var number) && number - data.IndexOf(next) is 0 or 1;
    }
}
