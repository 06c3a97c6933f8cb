namespace Roap.IO;

/// <summary>
/// Finds the layout of a matrix by trying each on a sample of the cells. Only what cannot be lengths may be passed over
/// as titles and labels, so a faulty matrix does not pass for a smaller sound one.
/// </summary>
internal static class LayoutSearch
{
    public const int MostTitles = 30;
    private const int Sample = 12;

    /// <summary>The layout with the smallest share of cells that do not fit it; the simplest among equals.</summary>
    public static (MatrixLayout Layout, double Misfit) Find(List<MatrixRow> rows)
    {
        (MatrixLayout Layout, double Misfit) best = (new(0, 0, rows.Count, MatrixShape.Aligned), double.MaxValue);
        var notes = rows.AsEnumerable().Reverse().TakeWhile(row => row.Numbers == 0).Take(MostTitles).Count();
        for (var top = 0; top < Math.Min(rows.Count, MostTitles); top++)
        {
            for (var bottom = 0; bottom <= notes && top + bottom < rows.Count; bottom++)
            {
                for (var left = 0; left <= MatrixRow.MostLabels; left++)
                {
                    var count = rows.Count - top - bottom;
                    if (left > 0 && !IsLabelColumn(rows, top, count, left - 1)) break;
                    foreach (var shape in Enum.GetValues<MatrixShape>())
                    {
                        var layout = new MatrixLayout(top, left, count, shape);
                        var misfit = Misfit(rows, layout);
                        if (misfit < best.Misfit) best = (layout, misfit);
                    }
                }
            }

            if (!IsTitle(rows, top)) break;

            // A header of numbers also fits as a first row of lengths, with the row labels as their mirror image.
            if (rows[top].Numbers > 1) best.Misfit = double.MaxValue;
        }

        return best;
    }

    private static bool IsTitle(List<MatrixRow> rows, int index)
    {
        var row = rows[index];
        if (index + 1 == rows.Count) return false;
        if (row.Numbers <= 1)
        {
            // A lone number is PHYLIP's count of stops, or else a length.
            return row.Numbers == 0 || row.Words > 0 || (row.Width == 1 && row[0] == rows.Count - index - 1 && rows[index + 1].IsText(0));
        }

        // Ids along the top: under an empty or worded corner, and again down the side, beside a diagonal of its own.
        var corner = row.Width - (rows.Count - index - 1);
        if (corner < 0 || corner > MatrixRow.MostLabels) return row.Words > row.Numbers;
        var next = rows[index + 1];
        if (corner == 0)
            return row[0] is 0 or 1 && Enumerable.Range(0, row.Width).All(j => row[j] == row[0] + j) && row.Width > 1 &&
                (next[0] == 0 || (next[0] == row[0] && next[1] == 0 && next.Width > row.Width));
        if (Enumerable.Range(0, corner).Any(j => row.IsNumber(j) || IsBrokenNumber(row.Label(j)))) return false;
        if (index > 0 && rows[index - 1].Words >= row.Numbers) return false;
        var repeated = Enumerable.Range(0, corner).Any(j => next.Label(j) == row.Label(corner));
        return (repeated && (next[corner] == 0 || (next.IsEmpty(corner) && (row.IsText(0) || CountsUp(row, corner))))) ||
            (next.IsText(0) && row.IsEmpty(0)) || row.Words > row.Numbers;
    }

    private static bool IsBrokenNumber(string? text) => text is not null &&
        (text.Any(char.IsDigit) || text is ['#', _, ..] || Headers.Rank("na n/a nan inf infinity - x", text.ToLowerInvariant()) >= 0);

    /// <summary>Whether a row from this column on is 1, 2, 3 or the like.</summary>
    public static bool CountsUp(MatrixRow row, int first) =>
        row.Width - first > 2 && Enumerable.Range(first, row.Width - first).All(j => row[j] == row[first] + j - first);

    private static bool IsLabelColumn(List<MatrixRow> rows, int top, int count, int column)
    {
        var sample = rows.GetRange(top, Math.Min(count, 100));
        if (2 * sample.Count(row => row.IsText(column)) > sample.Count) return true;
        if (sample.TrueForAll(row => row.Label(column) is null)) return true;
        if (sample.Exists(row => row.Label(column) is null)) return false;
        var header = top > 0 && rows[top - 1].Width >= count - 1 ? rows[top - 1] : null;
        return (header is not null && sample.TrueForAll(row => header.Texts.Contains(row.Label(column)) || row == rows[top + count - 1])) ||
            (sample.Select(row => row[column]).Distinct().Count() == sample.Count && sample.TrueForAll(row => row.IsText(column + 1))) ||
            ((count > 2 || header is not null) && sample[0][column] is 0 or 1 or 2 && (header is not null || sample[0][column] == 1) &&
                sample.Index().All(pair => pair.Item[column] == sample[0][column] + pair.Index));
    }

    private static double Misfit(List<MatrixRow> rows, MatrixLayout layout)
    {
        var n = layout.Count;
        int[] stops = [.. Enumerable.Range(0, Math.Min(n, Sample)).Union(Enumerable.Range(Math.Max(0, n - Sample), Math.Min(n, Sample)))];
        double cells = 0, misfits = 0, zeroLegs = 0;
        foreach (var i in stops)
        {
            // The edge and the diagonal tell layouts apart, so each weighs as much as half a row.
            var weight = stops.Length / 2.0;
            cells += 2 * weight;
            if (layout.Overruns(rows, i)) misfits += weight;
            if (layout.Cell(rows, i, i) is not (0 or double.NaN)) misfits += weight;
            foreach (var j in stops.Where(j => j < i))
            {
                var (lower, upper) = (layout.Cell(rows, i, j), layout.Cell(rows, j, i));
                cells++;
                if (double.IsNegativeInfinity(lower) || double.IsNegativeInfinity(upper)) misfits++;
                else if (double.IsNaN(lower) && double.IsNaN(upper)) misfits++;
                else if (j == i - 1 && (lower == 0 || upper == 0)) zeroLegs++;
            }
        }

        // A diagonal with one bad cell must not pass for the legs of a triangle without one.
        var strict = layout.Shape is not (MatrixShape.Aligned or MatrixShape.UpperPacked);
        if (strict && 2 * zeroLegs >= stops.Length - 1) return 1;
        return n == 1 && rows.Count > 1 && rows[layout.Top].Numbers == 0 ? 1 : misfits / cells;
    }
}
