namespace Roap.IO;

/// <summary>
/// Finds the layout of a matrix by trying each on a sample of the cells. Only what cannot be lengths may be passed over
/// as titles and labels, so a faulty matrix does not pass for a smaller sound one.
/// </summary>
internal static class LayoutSearch
{
    public const int MostTitles = 30;
    private const int Sample = 12;

    // A link that cannot be built is blank, but a layout that finds lengths there is the likelier.
    private const double BlankPair = 0.1;

    /// <summary>The layout with the smallest share of cells that do not fit it; the simplest among equals.</summary>
    public static (MatrixLayout Layout, double Misfit) Find(List<MatrixRow> rows)
    {
        (MatrixLayout Layout, double Misfit) best = (new(0, 0, rows.Count, MatrixShape.Aligned), double.MaxValue);
        var notes = rows.AsEnumerable().Reverse().TakeWhile(row => row.Numbers == 0).Take(MostTitles).Count();
        var needsHeader = false;
        for (var top = 0; top < Math.Min(rows.Count, MostTitles); top++)
        {
            var isHeaded = top > 0 && MatrixLabels.IsHeader(rows, top - 1);

            // A header of numbers also fits as a first row of lengths, with the row labels as their mirror image.
            if (isHeaded && rows[top - 1].Numbers > 1)
                best.Misfit = double.MaxValue;
            foreach (var layout in isHeaded || !needsHeader ? Candidates(rows, top, notes) : [])
            {
                var misfit = Misfit(rows, layout);
                if (misfit < best.Misfit)
                    best = (layout, misfit);
            }

            // Nothing is passed over below a header. "Exported, 2024" is a title above one, but else a row of lengths.
            if ((isHeaded && !MatrixLabels.IsHeader(rows, top)) || !MatrixLabels.IsTitle(rows, top))
                break;
            needsHeader |= rows[top] is { Numbers: > 0, Width: > 1 };
        }

        return best;
    }

    private static IEnumerable<MatrixLayout> Candidates(List<MatrixRow> rows, int top, int notes)
    {
        var header = top > 0 && MatrixLabels.IsRepeatedBelow(rows, top - 1) ? rows[top - 1] : null;
        for (var count = rows.Count - top; count >= Math.Max(1, rows.Count - top - notes); count--)
        {
            for (var left = 0; left <= MatrixRow.MostLabels; left++)
            {
                if (left > 0 && !MatrixLabels.IsLabelColumn(rows, top, count, left - 1))
                    break;
                foreach (var shape in Enum.GetValues<MatrixShape>())
                {
                    // Labels that come again down the side are no lengths there, and each is a stop.
                    var layout = new MatrixLayout(top, left, count, shape);
                    if (header is null || left + layout.Count >= header.Width && (left > 0 || !header.IsEmpty(0)))
                        yield return layout;
                }
            }
        }
    }

    private static double Misfit(List<MatrixRow> rows, MatrixLayout layout)
    {
        var n = layout.Count;
        int[] stops =
        [
            .. Enumerable
                .Range(0, Math.Min(n, Sample))
                .Union(Enumerable.Range(Math.Max(0, n - Sample), Math.Min(n, Sample))),
        ];
        double cells = 0,
            misfits = 0,
            zeroLegs = 0;
        foreach (var i in stops)
        {
            // The edge and the diagonal tell layouts apart, so each weighs as much as half a row.
            var weight = stops.Length / 2.0;
            cells += 2 * weight;
            if (layout.Overruns(rows, i))
                misfits += weight;
            if (layout.Cell(rows, i, i) is not (0 or double.NaN))
                misfits += weight;
            foreach (var j in stops.Where(j => j < i))
            {
                var (lower, upper) = (layout.Cell(rows, i, j), layout.Cell(rows, j, i));
                cells++;
                if (double.IsNegativeInfinity(lower) || double.IsNegativeInfinity(upper))
                    misfits++;
                else if (double.IsNaN(lower) && double.IsNaN(upper))
                    misfits += j < i - 1 && (layout.HasCell(rows, i, j) || layout.HasCell(rows, j, i)) ? BlankPair : 1;
                else if (j == i - 1 && (lower == 0 || upper == 0))
                    zeroLegs++;
            }
        }

        // A diagonal with one bad cell must not pass for the legs of a triangle without one.
        var strict = layout.Shape is not (MatrixShape.Aligned or MatrixShape.UpperPacked);
        if (2 * zeroLegs >= stops.Length - 1)
            misfits += strict ? cells : 0.01;
        return n == 1 && rows.Count > 1 && rows[layout.Top].Numbers == 0 ? 1 : misfits / cells;
    }
}
