namespace Roap.IO;

/// <summary>Finds the columns of remarks to the right of a matrix.</summary>
internal static class MatrixRemarks
{
    /// <summary>The first such column, or null if there is none.</summary>
    public static int? Find(List<MatrixRow> rows)
    {
        var first = rows.FindIndex(row => row.Numbers > 0);
        if (first < 0)
            return null;
        var lengths = rows.FindAll(row => row.Numbers > 0);
        var labels = rows.Skip(first).Select(row => row.Label(0)).OfType<string>().ToHashSet();
        var header = rows[..first].FindLast(row => row.Texts.Skip(1).Count(text => labels.Contains(text)) > 1);

        // Under a header whose stops come again down the side, a column with another heading may also be empty.
        bool HasRemarks(int column)
        {
            if (header?.Label(column) is { } heading && labels.Contains(heading))
                return false;
            var words = lengths.Count(row => row.IsText(column));
            var numbers = lengths.Count(row => row.IsNumber(column));
            return words >= numbers && (words > 0 || header is not null);
        }

        var width = Math.Max(header?.Width ?? 0, lengths.Max(row => row.Width));
        var start = width;
        while (start > 2 && HasRemarks(start - 1))
            start--;
        return start < width ? start : null;
    }
}
