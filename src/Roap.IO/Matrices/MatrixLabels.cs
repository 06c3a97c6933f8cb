namespace Roap.IO;

/// <summary>Tells the titles and labels of a matrix from its lengths. Labels that are numbers need a pattern.</summary>
internal static class MatrixLabels
{
    /// <summary>Whether the row could stand above the lengths.</summary>
    public static bool IsTitle(List<MatrixRow> rows, int index)
    {
        var (row, below) = (rows[index], rows.Count - index - 1);
        if (below == 0)
            return false;
        var next = rows[index + 1];

        // A lone number is PHYLIP's count of stops, or else a length.
        if (row is { Numbers: 1, Words: 0 })
            return row.Width == 1 && row[0] == below && next.IsText(0);
        if (row.Numbers <= 1)
            return true;

        // What is left is a row of ids, one for each row below, after the cells of the corner.
        var corner = row.Width - below;
        if (corner is < 0 or > MatrixRow.MostLabels)
            return row.Words > row.Numbers;
        if (corner == 0)
        {
            var hasSide = next[0] == row[0] && next[1] == 0 && next.Width > row.Width;
            return row[0] is 0 or 1 && CountsUp(row, 0) && (next[0] == 0 || hasSide);
        }

        var cornerCells = Enumerable.Range(0, corner);
        if (cornerCells.Any(j => row.IsNumber(j) || IsBrokenNumber(row.Label(j))))
            return false;
        if (index > 0 && rows[index - 1].Words >= row.Numbers)
            return false;
        if ((next.IsText(0) && row.IsEmpty(0)) || row.Words > row.Numbers)
            return true;

        // The ids come again down the side. An empty corner above an empty diagonal is just more of that diagonal.
        var marked = row.IsText(0) || (below > 2 && CountsUp(row, corner));
        return cornerCells.Any(j => next.Label(j) == row.Label(corner))
            && (next[corner] == 0 || (next.IsEmpty(corner) && marked));
    }

    /// <summary>Whether a row that may be a title has about one label for each row of lengths below it.</summary>
    public static bool IsHeader(List<MatrixRow> rows, int index)
    {
        var (row, below) = (rows[index], rows.Skip(index + 1).Count(next => next.Numbers > 0));
        var labels = row.Words + row.Numbers;
        return labels >= Math.Max(2, below)
            && (
                row.Numbers == 0
                || IsRepeatedBelow(rows, index)
                || (row.Numbers >= Math.Max(2, below) && row.Words <= MatrixRow.MostLabels)
                || row.Words > 3 * row.Numbers
            );
    }

    /// <summary>Whether the next row starts with a label from this one.</summary>
    public static bool IsRepeatedBelow(List<MatrixRow> rows, int index) =>
        index + 1 < rows.Count
        && rows[index + 1].Label(0) is { } label
        && !rows[index + 1].IsEmpty(0)
        && rows[index].Texts.Contains(label)
        && (rows[index + 1].IsText(0) || !rows[index].IsNumber(0));

    /// <summary>Whether the column could stand before the lengths in these rows.</summary>
    public static bool IsLabelColumn(List<MatrixRow> rows, int top, int count, int column)
    {
        var sample = rows.GetRange(top, Math.Min(count, 100));
        var empty = sample.Count(row => row.Label(column) is null);
        if (empty == sample.Count || 2 * sample.Count(row => row.IsText(column)) > sample.Count)
            return true;
        if (empty > 0)
            return false;

        // Numbers are labels if they repeat the header, are codes before names, or count the rows.
        var header = top > 0 && rows[top - 1].Width >= count - 1 ? rows[top - 1] : null;
        if (header is not null && sample.Take(count - 1).All(row => header.Texts.Contains(row.Label(column))))
            return true;
        if (sample.TrueForAll(row => row.IsText(column + 1)))
            return sample.DistinctBy(row => row[column]).Count() == sample.Count;
        var first = sample[0][column];
        return (header is null ? first == 1 && count > 2 : first is 0 or 1 or 2)
            && sample.Index().All(pair => pair.Item[column] == first + pair.Index);
    }

    /// <summary>Whether a row from this column on is 1, 2, 3 or the like.</summary>
    public static bool CountsUp(MatrixRow row, int first) =>
        Enumerable.Range(first, Math.Max(0, row.Width - first)).All(j => row[j] == row[first] + j - first);

    private static bool IsBrokenNumber(string? text) =>
        text is not null
        && (
            text.Any(char.IsDigit)
            || text is ['#', _, ..]
            || text.ToLowerInvariant() is "na" or "n/a" or "nan" or "inf" or "infinity" or "-" or "x"
        );
}
