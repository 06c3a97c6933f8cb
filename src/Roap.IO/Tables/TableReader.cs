namespace Roap.IO;

/// <summary>
/// Works out what a grid of cells holds: stops with or without a header, legs, geometries, or a matrix.
/// </summary>
internal static class TableReader
{
    public static Catalog Read(Rows rows, string? format, Reading reading)
    {
        // The coordinates that are named for side files hold for those that have them.
        if (reading.Purpose == Purpose.Features && StopHeader.Find(rows.Head, reading.Options) < 0)
            reading.Options = HeaderRow.WithoutCoordinates(reading.Options);
        var (head, options) = (rows.Head, reading.Options);
        reading.Format = rows is DelimitedRows text ? (text.Separator == '\t' ? "tsv" : "csv") : "xlsx";
        if (head.Count == 0)
            throw Refuse.Empty($"The input is empty. Check the export that made it.");
        if (format == "matrix")
            return MatrixReader.Read(rows, asked: true, reading)!;

        var named = options.NamesDegrees || options.NamesPlanar;
        var header = StopHeader.Find(head, options);
        if (options.StopsPath is not null)
            return ReadLegsOfStops(rows, header, reading);
        if (!named && GeometryTable.Find(head, hasCoordinates: header >= 0) is var (first, column))
        {
            // A database exports its binary geometry along with everything else, so any coordinates come first.
            var hasOthers = header >= 0 || LegTable.FindHeader(head, loosely: false)?.Columns.X is not null;
            if (!hasOthers || Wkb.FromHex(head[first][column]) is null)
                return GeometryTable.Read(rows, first, column, reading);
        }

        if (
            !named
            && reading.Purpose != Purpose.Stops
            && LegTable.FindHeader(head, loosely: false) is { } legs
            && AreLegs(head, legs, header)
        )
            return LegTable.Read(rows, legs, reading);
        if (header >= 0 && !StopHeader.HeadsMatrix(head, header))
            return StopHeader.ReadUnder(rows, header, reading);
        if (PairedColumn.Find(head, reading) is var (paired, firstPair))
        {
            rows.Skip(firstPair);
            return StopTable.Read(rows, paired, firstPair, reading);
        }

        if (!named && reading.Purpose != Purpose.Network && !UnplacedTable.HasBareCoordinates(head, reading))
            return UnplacedTable.Read(rows, reading);

        // Titles aside, the data starts at the first row with two numbers.
        var start = Enumerable.Range(0, head.Count).FirstOrDefault(i => BareTable.Numeric(head[i]).Count >= 2, -1);
        if (named && start == 0 && StopHeader.NumbersItsColumns(head))
            return StopHeader.ReadUnder(rows, 0, reading);
        if (named && start != 0 && !StopHeader.IsFaultyStop(head[Math.Max(0, start - 1)], options))
            return StopHeader.ReadUnder(rows, Math.Max(0, start - 1), reading);
        if (named)
            return StopTable.Read(rows, Columns.FromHeader([], head.Max(row => row.Width), options), 0, reading);
        if (start >= 0 && BareTable.Guess(head, start, format is null, reading) is { } columns)
        {
            if (start > 0)
                reading.Warn(
                    "skipped-text",
                    $"The text above {rows.Place(head[start].Line):place} was taken for a title."
                );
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
        throw Refuse.NoStops(
            $"No coordinates were found: {rows.Place(likely.Line):place} has {Wording.List(likely.Texts(), 12)}. Name "
                + $"the columns with {Option.NamedCoordinates}. For a square or a triangle of distances, give "
                + $"{Option.InputFormat.To("matrix")}. For a list of legs, give their stops to {Option.Stops}."
        );
    }

    // Columns called from and to may be dates in a table of stops, and labels in a matrix.
    private static bool AreLegs(IReadOnlyList<Row> head, (int Row, LegColumns Columns) legs, int header)
    {
        var headings = head[legs.Row].Headings();
        bool Has(string spellings) => Headers.Find(headings, spellings).Count > 0;
        var hasOwnPoint = (Has(Headers.Latitude) && Has(Headers.Longitude)) || (Has(Headers.X) && Has(Headers.Y));
        return (header < 0 || (legs.Columns.HasCoordinates && !hasOwnPoint)) && !StopHeader.HeadsMatrix(head, legs.Row);
    }

    private static Catalog ReadLegsOfStops(Rows rows, int header, Reading reading)
    {
        var legs = LegTable.FindHeader(rows.Head, loosely: true);
        if (legs is not null || (header < 0 && rows.Head[0].Width > 1))
            return LegTable.Read(rows, legs, reading);
        var row = rows.Head[Math.Max(header, 0)];
        throw Refuse.NoStops(
            $"With {Option.Stops.Named()}, the file is a list of legs, with columns such as from and to, but "
                + $"{rows.Place(row.Line):place} has {Wording.List(row.Texts(), 12)}. Give the legs first, and their "
                + $"stops to {Option.Stops}."
        );
    }
}
