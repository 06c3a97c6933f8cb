namespace Roap.IO;

/// <summary>
/// Reads a table beside a network that has no coordinates: stops by their ids, or any rows as they stand.
/// </summary>
internal static class UnplacedTable
{
    /// <summary>Without a header, whole numbers are stops' numbers, and only fractions are coordinates.</summary>
    public static bool HasBareCoordinates(IReadOnlyList<Row> head, Reading reading) =>
        reading.Purpose == Purpose.Features
        && BareTable.Numeric(head[0]) is [var x, var y, ..]
        && head.Any(row => row[x].ContainsAny(".,"u8) && row[y].ContainsAny(".,"u8));

    public static Catalog Read(Rows rows, Reading reading)
    {
        var (head, options) = (rows.Head, reading.Options);
        var top = Enumerable
            .Range(0, Math.Min(head.Count, 3))
            .Where(i => head[i].Width >= head[^1].Width)
            .FirstOrDefault(i => IsHeader(head[i], options) || HeadsFractions(head, i), -1);
        if (reading.Purpose == Purpose.Stops && (top < 0 || !options.AllowUnplaced))
        {
            Message? unplaced = top < 0 ? null : (Message)$" {OwnStops.WithoutCoordinates}";
            throw Refuse.NoStops(
                $"No coordinates were found: {rows.Place(head[0].Line):place} has {Wording.List(head[0].Texts(), 12)}. "
                    + $"Name the columns with {Option.NamedCoordinates}, by their headers or numbers.{unplaced}"
            );
        }

        rows.Skip(top + 1);
        var width = rows is DelimitedRows && top >= 0 ? head[top].Count : Limits.Columns;
        var columns = new Columns(top < 0 ? [] : head[top].Headings(), width, options).WithOthers();
        return StopTable.Read(rows, columns, top + 1, reading);
    }

    // Words over two columns of fractions are a header, even if it is not known what they mean.
    private static bool HeadsFractions(IReadOnlyList<Row> head, int index) =>
        index + 1 < head.Count
        && BareTable.Numeric(head[index]).Count == 0
        && BareTable
            .Numeric(head[index + 1])
            .Count(column => !head[index][column].IsEmpty && head[index + 1][column].ContainsAny(".,"u8)) >= 2;

    // Short words that pair up, such as s1 and s2, are as likely the ids of two stops.
    private static bool NamesEnds(Row row) =>
        BareTable.Numeric(row).Count == 0
        && LegColumns.Find(row.Headings(), loosely: true)?.Ends is var (from, to)
        && (row[from].Length > 4 || row[to].Length > 4 || row.Width > 2);

    // "Stop 4" is a stop, and "stop" a header.
    private static bool IsHeader(Row row, ReadOptions options) =>
        NamesEnds(row)
        || row.Headings()
            .Where(heading => Spelling.Same(heading.Text, options.WeightColumn) || !heading.Key.Any(char.IsDigit))
            .Any(heading =>
                Math.Min(Headers.NameRank(heading), Headers.IdRank(heading)) < int.MaxValue
                || heading.Is("facility facilities")
                || Spelling.Same(heading.Text, options.WeightColumn)
            );
}
