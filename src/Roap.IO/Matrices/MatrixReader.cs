namespace Roap.IO;

/// <summary>Reads a distance matrix, square or triangular, with or without labels. Its rows are the route.</summary>
internal sealed class MatrixReader(List<MatrixRow> rows, MatrixLayout layout, Rows source, Reading reading)
{
    private const double MostMisfit = 0.1;

    private readonly string?[] names = new string?[layout.Count];

    /// <summary>Returns null if no matrix was asked for and the rows do not look like one.</summary>
    public static Catalog? Read(Rows source, bool asked, Reading reading)
    {
        var style = new NumberStyle(reading.Options.DecimalMark, source.PointIsUsual);
        foreach (var row in source.Head.Take(20))
        {
            for (var column = 0; row.Width > 1 && column < Math.Min(row.Width, 200); column++)
                style.Observe(row[column]);
        }

        List<MatrixRow> rows = [];
        var widest = 0;
        while (source.Next() is { } row)
        {
            if (row.IsRemark && rows.Exists(known => known.Numbers > 0))
                continue;
            widest = Math.Max(widest, row.Width);
            if (rows.Count > widest + 2 * LayoutSearch.MostTitles)
            {
                return !asked
                    ? null
                    : throw Refuse.WrongFormat(
                        $"This is no square matrix: by {source.Place(row.Line):place} there are far more rows than its "
                            + $"{widest} columns. Leave out {Option.InputFormat.LeftOut()}."
                    );
            }

            if (widest > Limits.MatrixStops + MatrixRow.MostLabels)
                throw TooLarge();
            rows.Add(new MatrixRow(row, style, keepTexts: rows.Count < LayoutSearch.MostTitles));
        }

        style.WarnOfDoubt(source.HasTabs, reading);
        var (layout, misfit) = LayoutSearch.Find(rows);
        var remarks = misfit > 0 ? LeaveOutRemarks(ref rows, ref layout, ref misfit) : null;
        if (!asked && (misfit > (layout.Count > 3 ? MostMisfit : 0.01) || !IsConvincing(rows, layout)))
            return null;
        if (misfit > MostMisfit)
            RefuseRectangle(rows);
        if (remarks is not null)
            reading.Warn("skipped-text", $"The text from column {remarks + 1} on was taken for remarks.");
        if (layout.Count > Limits.MatrixStops)
            throw TooLarge();
        reading.Accept("a distance matrix", Option.Decimal, Option.Symmetrize, Option.LegUnit);
        reading.Format = "matrix";
        return Catalog.Of(new MatrixReader(rows, layout, source, reading).Build(), reading);
    }

    // Remarks lie beyond the last stop's column, and the rest fits better without them.
    private static int? LeaveOutRemarks(ref List<MatrixRow> rows, ref MatrixLayout layout, ref double misfit)
    {
        if (MatrixRemarks.Find(rows) is not { } column)
            return null;
        var rest = rows.ConvertAll(row => row.Before(column)).FindAll(row => row.Width > 0);
        var found = LayoutSearch.Find(rest);
        if (found.Misfit >= misfit || found.Layout.Left + found.Layout.Rows > column)
            return null;
        rows = rest;
        (layout, misfit) = found;
        return column;
    }

    // Each row of a matrix has a length for every row, or all but its own, and perhaps a number for a label.
    private static void RefuseRectangle(List<MatrixRow> rows)
    {
        var filled = rows.FindAll(row => row.Numbers > 1);
        if (filled.Count < 2 || filled.Skip(1).Any(row => row.Numbers != filled[^1].Numbers))
            return;
        if (filled[^1].Numbers - filled.Count is < -1 or > 1)
            throw Refuse.BadCell(
                $"The matrix is not square: it has {filled.Count} rows of {filled[^1].Numbers} numbers. It needs the "
                    + $"same stops as its rows and its columns. Lengths from one set of places to another make no "
                    + $"route."
            );
    }

    private static InputException TooLarge() =>
        Limits.Exceeded(
            "The matrix has too many stops",
            Limits.MatrixStops,
            $"Give coordinates instead, or fewer stops."
        );

    // A list of numbers or names can be a tiny triangle by chance.
    private static bool IsConvincing(List<MatrixRow> rows, MatrixLayout layout) =>
        layout.Rows > 2
        || (
            layout is { Rows: 2, Left: > 0, Top: > 0 }
            && layout.Count + layout.Rows > 3
            && rows[layout.Top - 1].Texts.Contains(rows[layout.Top].Label(layout.Left - 1))
        );

    private Dataset Build()
    {
        ReadNames();
        if (Headers.IsTotal(names[^1]))
            throw Refuse.BadCell($"The matrix ends with totals, which are no stop. Remove that row and column.");
        var cells = new MatrixLengths(rows, layout, names, source, reading);
        var lengths = cells.Read();
        var square = cells.IsSquare;

        // With its corner rubbed out, any square would pass for a smaller one with ids.
        if (
            layout is { Top: > 0, Left: > 0 }
            && rows[layout.Top - 1] is { Numbers: > 1 } ids
            && !MatrixLabels.CountsUp(ids, layout.Left)
        )
            reading.Warn(
                "matrix-ids",
                $"The numbers on {source.Place(ids.Line):place} were taken for the stops' ids, not for lengths."
            );
        if (layout is { Top: 0, Left: 0 } && square && layout.Count > 3 && MatrixLabels.CountsUp(rows[0], 0))
        {
            reading.Warn(
                "matrix-ids",
                $"The numbers 0, 1, 2 and so on, on {source.Place(rows[0].Line):place} were taken for lengths. If they "
                    + $"are the stops' ids, empty the first cell."
            );
        }

        reading.Note("layout", $"{(square ? "square" : "triangular")}, from {source.Place(rows[layout.Top].Line)}");
        if (layout.Top + layout.Rows < rows.Count)
            reading.Warn(
                "skipped-text",
                $"The text from {source.Place(rows[layout.Top + layout.Rows].Line):place} on was taken for notes."
            );
        var stops = new Draft(Space.Unplaced(names.Length), null, [])
        {
            StopNames = Array.Exists(names, name => name is not null) ? names : null,
            Place = Place,
        };
        var table = stops.Check(() => cells.HasBlanks ? Space.PartialTable(lengths) : Space.Table(lengths));
        var draft = stops with { Space = table };
        if (!cells.HasBlanks && DetourWarnings.InStops(draft) is { } doubt)
            draft.Warnings.Add(doubt);
        return draft.BuildInOrder(reading);
    }

    private void ReadNames()
    {
        var n = layout.Count;
        var header = layout.Top > 0 ? rows[layout.Top - 1].Texts : [];
        var labels = Enumerable
            .Range(0, layout.Left)
            .Where(column => rows[layout.Top].Label(column) is not null)
            .ToList();
        var column = labels.LastOrDefault(rows[layout.Top].IsText, labels.LastOrDefault(-1));
        for (var i = 0; i < n; i++)
            names[i] = layout.RowOf(rows, i)?.Label(column);
        if (header.Count < Math.Max(2, layout.Rows) || header.Count > n + MatrixRow.MostLabels)
            return;

        // Words along the top are better names than row numbers down the side.
        if (rows[layout.Top].IsNumber(column) && rows[layout.Top - 1].Numbers == 0)
            Array.Clear(names);

        // The header ends with the last stop, unless it stops at the last column of a lower triangle.
        var start = header.Count - n;
        if (layout.Shape == MatrixShape.StrictLower && n > 1 && header[^1] != names[n - 1] && start < layout.Left)
            start++;
        for (var i = Math.Max(0, -start); i < n && start + i < header.Count; i++)
            names[i] ??= header[start + i].Length > 0 ? header[start + i] : null;
    }

    private string Place(int stop) => source.Place((layout.RowOf(rows, stop) ?? rows[layout.Top]).Line);
}
