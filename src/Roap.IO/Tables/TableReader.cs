namespace Roap.IO;

/// <summary>
/// Works out what a grid of cells holds: stops with or without a header, legs, geometries, or a matrix.
/// </summary>
internal static class TableReader
{
    public static Catalog Read(Rows rows, string? format, Reading reading)
    {
        var (head, options) = (rows.Head, reading.Options);
        reading.Format = rows is DelimitedRows text ? (text.Separator == '\t' ? "tsv" : "csv") : "xlsx";
        if (head.Count == 0)
            throw new InputException("The input is empty. Check the export that made it.");
        if (format == "matrix")
            return MatrixReader.Read(rows, asked: true, reading)!;

        var named = HeaderRow.AreCoordinatesNamed(options);
        var header = FindHeader(head, options);
        if (options.StopsPath is not null)
            return ReadLegsOfStops(rows, header, reading);
        if (!named && GeometryTable.Find(head, hasCoordinates: header >= 0) is var (first, column))
            return GeometryTable.Read(rows, first, column, reading);
        if (
            !named
            && reading.Purpose != Purpose.Stops
            && LegTable.FindHeader(head, loosely: false) is { } legs
            && AreLegs(head, legs, header)
        )
            return LegTable.Read(rows, legs, reading);
        if (header >= 0 && !HeadsMatrix(head, header))
            return ReadUnderHeader(rows, header, reading);
        if (PairedColumn.Find(head, reading) is var (paired, firstPair))
        {
            rows.Skip(firstPair);
            return StopTable.Read(rows, paired, firstPair, reading);
        }

        if (!named && reading.Purpose != Purpose.Network && !IsBareCoordinates(head, reading))
            return ReadUnplaced(rows, reading);

        // Titles aside, the data starts at the first row with two numbers.
        var start = Enumerable.Range(0, head.Count).FirstOrDefault(i => BareTable.Numeric(head[i]).Count >= 2, -1);
        if (named && start == 0 && NumbersItsColumns(head))
            return ReadUnderHeader(rows, 0, reading);
        if (named && start != 0 && !IsFaultyStop(head[Math.Max(0, start - 1)], options))
            return ReadUnderHeader(rows, Math.Max(0, start - 1), reading);
        if (named)
            return StopTable.Read(rows, Columns.FromHeader([], head.Max(row => row.Width), options), 0, reading);
        if (start >= 0 && BareTable.Guess(head, start, format is null, reading) is { } columns)
        {
            if (start > 0)
                reading.Warn($"The text above {rows.Place(head[start].Line)} was taken for a title.");
            rows.Skip(start);
            return StopTable.Read(rows, columns, 0, reading);
        }

        if (
            format is null or "xlsx"
            && reading.Purpose == Purpose.Network
            && MatrixReader.Read(rows, asked: false, reading) is { } matrix
        )
            return matrix;
        var likely = head[start < 0 ? 0 : Math.Max(0, start - 1)];
        throw new InputException(
            $"No coordinates were found: {rows.Place(likely.Line)} has {Wording.List(likely.Texts(), 12)}. Name the "
                + "columns with --lat and --lon, or --x and --y. For a square or a triangle of distances, "
                + "give --input-format matrix."
        )
        {
            Kind = Refusal.NoStops,
        };
    }

    // Columns called from and to may be dates in a table of stops, and labels in a matrix.
    private static bool AreLegs(IReadOnlyList<Row> head, (int Row, LegColumns Columns) legs, int header)
    {
        var headings = head[legs.Row].Headings();
        bool Has(string spellings) => Headers.Find(headings, spellings).Count > 0;
        var hasOwnPoint = (Has(Headers.Latitude) && Has(Headers.Longitude)) || (Has(Headers.X) && Has(Headers.Y));
        return (header < 0 || (legs.Columns.HasCoordinates && !hasOwnPoint)) && !HeadsMatrix(head, legs.Row);
    }

    private static Catalog ReadLegsOfStops(Rows rows, int header, Reading reading)
    {
        var legs = LegTable.FindHeader(rows.Head, loosely: true);
        if (legs is not null || (header < 0 && rows.Head[0].Width > 1))
            return LegTable.Read(rows, legs, reading);
        var row = rows.Head[Math.Max(header, 0)];
        throw new InputException(
            "With --stops, the file is a list of legs, with columns such as from and to, "
                + $"but {rows.Place(row.Line)} has "
                + $"{Wording.List(row.Texts(), 12)}. Give the legs first, and their stops to --stops."
        )
        {
            Kind = Refusal.NoStops,
        };
    }

    // Beside a network, whole numbers without a header are stops' numbers, and only fractions are coordinates.
    private static bool IsBareCoordinates(IReadOnlyList<Row> head, Reading reading) =>
        reading.Purpose == Purpose.Features
        && BareTable.Numeric(head[0]) is [var x, var y, ..]
        && head.Any(row => row[x].ContainsAny(".,"u8) && row[y].ContainsAny(".,"u8));

    private static Catalog ReadUnplaced(Rows rows, Reading reading)
    {
        var (head, options) = (rows.Head, reading.Options);
        bool IsKnown(Heading heading) =>
            Math.Min(Headers.NameRank(heading), Headers.IdRank(heading)) < int.MaxValue
                && !heading.Words.Exists(word => word.Any(char.IsDigit))
            || heading.Is("facility facilities")
            || Spelling.Same(heading.Text, options.WeightColumn);
        var top = Enumerable
            .Range(0, Math.Min(head.Count, 3))
            .FirstOrDefault(i => head[i].Width >= head[^1].Width && head[i].Headings().Any(IsKnown), -1);
        if (reading.Purpose == Purpose.Stops && (top < 0 || !options.AllowUnplaced))
        {
            var start =
                $"No coordinates were found: {rows.Place(head[0].Line)} has {Wording.List(head[0].Texts(), 12)}. "
                + "Name the columns with --lat and --lon, or --x and --y";
            throw new InputException(top < 0 ? start + "." : OwnStops.Unplaced(start).Message)
            {
                Kind = Refusal.NoStops,
            };
        }

        rows.Skip(top + 1);
        var width = rows is DelimitedRows && top >= 0 ? head[top].Count : Limits.Columns;
        return StopTable.Read(
            rows,
            Columns.Unplaced(top < 0 ? [] : head[top].Headings(), width, options),
            top + 1,
            reading
        );
    }

    private static int FindHeader(IReadOnlyList<Row> head, ReadOptions options)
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
    private static bool NumbersItsColumns(IReadOnlyList<Row> head) =>
        head.Count > 1
        && head[0][0].IsEmpty
        && !head[1][0].IsEmpty
        && Enumerable.Range(1, head[0].Width - 1).All(i => head[0].Text(i) == $"{i - 1}");

    // A header has words over the coordinates. A row with a number or a blank there is a stop, and must not be lost.
    private static bool IsFaultyStop(Row row, ReadOptions options) =>
        new[] { options.LatitudeColumn, options.LongitudeColumn, options.XColumn, options.YColumn }.Any(named =>
            int.TryParse(named, out var number) && (row[number - 1].IsEmpty || NumberStyle.IsNumber(row[number - 1]))
        );

    // Stops called X and Y are not coordinates: the labels along the top come again down the side.
    private static bool HeadsMatrix(IReadOnlyList<Row> head, int header)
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
        || (
            !row[columns.X].IsEmpty
            && row.Texts()
                .All(cell => cell.Trim('-', '–', '—', '[', ']', '(', ')', ' ').Length == 0 || Headers.IsUnit(cell))
        );

    private static Catalog ReadUnderHeader(Rows rows, int index, Reading reading)
    {
        var row = rows.Head[index];
        var data = rows.Head.Skip(index + 1).ToList();
        var header = row.Headings();
        var width = row.Count;

        // R writes no heading over its row names.
        if (
            data.Count > 0
            && data.TrueForAll(next =>
                next.Width == row.Width + 1
                && (
                    next.StartsQuoted
                    || (rows is DelimitedRows { Separator: (byte)' ' or (byte)'\t' } && IsRowNumber(next))
                )
            )
        )
            (header, width) = ([new Heading(""), .. header], row.Width + 1);

        // In text, a cell beyond the header means that the others may have slipped. In a sheet they cannot.
        if (rows is not DelimitedRows)
            width = Limits.Columns;
        else if (rows is DelimitedRows { Separator: (byte)' ' })
            width = header.Length;
        var columns = Columns.FromHeader(header, width, reading.Options);
        if (
            rows
                .Head.Take(index)
                .FirstOrDefault(above =>
                    NumberStyle.IsNumber(above[columns.X]) && NumberStyle.IsNumber(above[columns.Y])
                ) is
            { } stray
        )
        {
            throw new InputException(
                $"There are coordinates on {rows.Place(stray.Line)}, above the header on "
                    + $"{rows.Place(row.Line)}. Move the header to the top."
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
