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
                    : throw new InputException(
                        $"This is not a matrix: by {source.Place(row.Line)} "
                            + $"there are far more rows than its {widest} columns. Leave out --input-format."
                    );
            }

            if (widest > Limits.MatrixStops + MatrixRow.MostLabels)
                throw TooLarge();
            rows.Add(new MatrixRow(row, style, keepTexts: rows.Count < LayoutSearch.MostTitles));
        }

        style.WarnOfDoubt(source.HasTabs, reading);
        var (layout, misfit) = LayoutSearch.Find(rows);
        if (!asked && (misfit > (layout.Count > 3 ? MostMisfit : 0.01) || !IsConvincing(rows, layout)))
            return null;
        if (layout.Count > Limits.MatrixStops)
            throw TooLarge();
        reading.Accept("a distance matrix", "--decimal");
        reading.Format = "matrix";
        return Catalog.Of(new MatrixReader(rows, layout, source, reading).Build(), reading);
    }

    private static InputException TooLarge() =>
        Limits.Exceeded(
            "The matrix has too many stops",
            Limits.MatrixStops,
            "Give coordinates instead, or fewer stops."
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
        var n = layout.Count;
        ReadNames();
        if (Headers.IsTotal(names[^1]))
            throw new InputException("The matrix ends with totals, which are no stop. Remove that row and column.");
        for (var i = 0; i < n; i++)
            CheckRow(i);
        var (lowerIsZero, upperIsZero) = (
            IsZero((i, j) => layout.Cell(rows, i, j)),
            IsZero((i, j) => layout.Cell(rows, j, i))
        );
        var halved = n > 2 && lowerIsZero != upperIsZero;
        var square =
            !halved
            && n > 1
            && new[] { (0, 1), (n - 1, n - 2), (0, n / 2) }.Any(pair =>
                !double.IsNaN(layout.Cell(rows, pair.Item1, pair.Item2) + layout.Cell(rows, pair.Item2, pair.Item1))
            );
        var lengths = new double[n, n];
        for (var i = 0; i < n; i++)
        {
            reading.Cancellation.ThrowIfCancellationRequested();
            for (var j = i + 1; j < n; j++)
            {
                var upper =
                    halved && upperIsZero && !double.IsNaN(layout.Cell(rows, j, i))
                        ? double.NaN
                        : layout.Cell(rows, i, j);
                var lower = halved && lowerIsZero && !double.IsNaN(upper) ? double.NaN : layout.Cell(rows, j, i);
                lengths[i, j] = lengths[j, i] = Agree(i, j, upper, lower, square);
            }
        }

        // With its corner rubbed out, any square would pass for a smaller one with ids.
        if (
            layout is { Top: > 0, Left: > 0 }
            && rows[layout.Top - 1] is { Numbers: > 1 } ids
            && !MatrixLabels.CountsUp(ids, layout.Left)
        )
            reading.Warn($"The numbers on {source.Place(ids.Line)} were taken for the stops' ids, not for lengths.");
        if (layout is { Top: 0, Left: 0 } && square && n > 3 && MatrixLabels.CountsUp(rows[0], 0))
        {
            reading.Warn(
                $"The numbers 0, 1, 2 and so on, on {source.Place(rows[0].Line)} were taken for lengths. If "
                    + "they are the stops' ids, empty the first cell."
            );
        }

        reading.Note("layout", $"{(square ? "square" : "triangular")}, from {source.Place(rows[layout.Top].Line)}");
        if (layout.Top + layout.Rows < rows.Count)
            reading.Warn($"The text from {source.Place(rows[layout.Top + layout.Rows].Line)} on was taken for notes.");
        var draft = new Draft(Table(lengths), null, [])
        {
            StopNames = Array.Exists(names, name => name is not null) ? names : null,
            Place = Place,
        };
        return draft.Build(reading);
    }

    private Space Table(double[,] lengths)
    {
        try
        {
            return Space.Table(lengths);
        }
        catch (NetworkException error)
        {
            throw new InputException(error.Describe(stop => $"{Stop(stop)} at {Place(stop)}"), error);
        }
    }

    // Some programs fill the unused triangle with zeros.
    private bool IsZero(Func<int, int, double> cell) =>
        Enumerable.Range(0, layout.Count).All(i => Enumerable.Range(0, i).All(j => cell(i, j) == 0));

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

    private void CheckRow(int i)
    {
        if (layout.RowOf(rows, i) is not { } row)
            return;
        if (layout.Overruns(rows, i))
        {
            throw new InputException(
                $"There are {row.Width - layout.Left} entries on {source.Place(row.Line)}, too many "
                    + $"for a matrix with {Wording.Count(layout.Rows, "row")}. Look for a missing row or an extra cell."
            );
        }

        for (var j = 0; j < layout.Count; j++)
        {
            var value = row[layout.Column(i, j)];
            var fault =
                double.IsInfinity(value) ? row.Fault(layout.Column(i, j))
                : value < 0 ? $"the length {Wording.Exact(value)} is negative. Correct it."
                : i == j && value > 0
                    ? $"the diagonal has {Wording.Exact(value)}. It must be 0 or empty: check that "
                        + "rows and columns are in the same order."
                : null;
            if (fault is not null)
                throw new InputException($"On {Cell(i, j)}, {fault}");
        }
    }

    private double Agree(int i, int j, double upper, double lower, bool square)
    {
        if (square ? double.IsNaN(upper + lower) : double.IsNaN(upper) && double.IsNaN(lower))
        {
            var isUpper = square
                ? double.IsNaN(upper)
                : layout.Shape > MatrixShape.StrictLower || !double.IsNaN(layout.Cell(rows, 0, layout.Count - 1));
            throw new InputException(
                $"The length between {Stop(i)} and {Stop(j)} is missing on "
                    + $"{(isUpper ? Cell(i, j) : Cell(j, i))}. Fill it in: a matrix needs every pair."
            );
        }

        if (Math.Abs(upper - lower) > 1e-12 * Math.Max(upper, lower))
        {
            throw new InputException(
                "The matrix is asymmetric: "
                    + $"from {Stop(i)} to {Stop(j)} is {Wording.Exact(upper)} on {Cell(i, j)}, but "
                    + $"the way back is {Wording.Exact(lower)} on {Cell(j, i)}. Make them equal, or keep only one triangle."
            );
        }

        return double.IsNaN(upper) ? lower : upper;
    }

    private string Place(int stop) => source.Place((layout.RowOf(rows, stop) ?? rows[layout.Top]).Line);

    private string Stop(int stop) => Wording.Stop(stop, names[stop]);

    private string Cell(int i, int j) =>
        $"{source.Place(layout.RowOf(rows, i)!.Line)}, column {layout.Column(i, j) + 1}";
}
