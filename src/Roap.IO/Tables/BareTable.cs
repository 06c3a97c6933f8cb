using System.Globalization;

namespace Roap.IO;

/// <summary>Recognizes a table of stops that has no header: two or three numbers a row, and perhaps a name.</summary>
internal static class BareTable
{
    /// <summary>The columns in which a row has a number or an angle.</summary>
    public static List<int> Numeric(Row row) =>
        [.. Enumerable.Range(0, row.Width).Where(i => NumberStyle.IsNumber(row[i]) || Hemisphere(row[i]) != ' ')];

    /// <summary>The columns, or null if the rows from <paramref name="start"/> are something else.</summary>
    public static Columns? Guess(IReadOnlyList<Row> head, int start, bool mayBeMatrix, Reading reading)
    {
        var (first, data) = (head[start], head.Skip(start).ToList());
        var numeric = Numeric(first);
        var above = start > 0 ? head[start - 1] : null;
        var hasHeader = above is { IsRemark: false } && numeric.Count(i => !above[i].IsEmpty) > 1;
        var alike = data.Count(row => Numeric(row).SequenceEqual(numeric));
        if (numeric.Count > 3 || hasHeader || 2 * alike <= data.Count)
            return null;
        var titles = head.Take(start).Where(row => !row.IsRemark).ToList();
        if (titles.Count >= data.Count || titles.Exists(row => Numeric(row).Count > 0))
            return null;
        if (mayBeMatrix && data.Count == numeric.Count && HasZeroDiagonal(data, numeric))
        {
            if (data.Count > 2)
                return null;
            reading.Warn(
                "points-or-matrix",
                $"These two rows were read as points. If they are distances, give {Option.InputFormat.To("matrix")}."
            );
        }

        var (x, y) = (numeric[0], numeric[1]);
        var name = Enumerable.Range(0, first.Width).FirstOrDefault(i => !numeric.Contains(i) && !first[i].IsEmpty, -1);
        var width = data.Min(row => Math.Max(row.Width, first.Count));
        var latitude = numeric.FindIndex(i => Hemisphere(first[i]) is 'N' or 'S');
        var longitude = numeric.FindIndex(i => Hemisphere(first[i]) is 'E' or 'W');
        var columns = new Columns([], width, reading.Options) { X = x, Y = y };
        if (latitude >= 0 && longitude >= 0)
        {
            (columns.X, columns.Y, columns.InDegrees) = (numeric[longitude], numeric[latitude], true);
            return columns.WithOthers(likelyName: name);
        }

        Setting LastTwo() => Option.X.To(y + 1).And(Option.Y.To(numeric[2] + 1));
        if (numeric.Count == 3 && data.Count > 2 && CountsRows(data, x))
        {
            Message legs = $" If the rows are legs, give the table of their stops to {Option.Stops}.";
            var all = Option.X.To(x + 1).And(Option.Y.To(y + 1)).And(Option.Z.To(numeric[2] + 1));
            throw Refuse.MissingColumn(
                $"The table has no header, and column {x + 1} could be a row number or x. Add a header, or name the "
                    + $"coordinates by number: {LastTwo()}, or {all}.{(ListsLegs(data, x, y) ? legs : null)}"
            );
        }

        if (numeric.Count == 3 && data.Count > 2 && Rises(data, x))
        {
            reading.Warn(
                "no-header",
                $"The table has no header, and column {x + 1} was read as x, though it may number the points. If it "
                    + $"does, give {LastTwo()}."
            );
        }

        if (reading.Purpose == Purpose.Network && data.Count > 2 && ListsLegs(data, x, y))
        {
            reading.Warn(
                "points-or-legs",
                $"The table has no header, and was read as coordinates, though columns {x + 1} and {y + 1} may be the "
                    + $"ends of legs. If they are, give the table of their stops to {Option.Stops}."
            );
        }

        if (reading.Options.Metric is Metric.Sphere or Metric.Wgs84)
        {
            reading.Warn(
                "coordinate-order",
                $"The table has no header, so column {x + 1} was read as the longitude and column {y + 1} as the "
                    + $"latitude. For the other order, give {Option.Lat.To(x + 1).And(Option.Lon.To(y + 1))}."
            );
        }

        return columns.WithOthers(z: numeric.Count == 3 ? numeric[2] : -1, name);
    }

    private static char Hemisphere(ReadOnlySpan<byte> cell) =>
        cell.ContainsAnyInRange((byte)'0', (byte)'9')
        && cell.ContainsAny("°'. "u8)
        && Degrees.TryParse(cell, out _, out var hemisphere)
            ? hemisphere
            : ' ';

    private static bool HasZeroDiagonal(List<Row> data, List<int> numeric) =>
        Enumerable
            .Range(0, data.Count)
            .All(i =>
                data[i][numeric[i]].IndexOfAnyExcept("0.,"u8) < 0
                || (Numbers.TryParse(data[i][numeric[i]], out var d) && d == 0)
            );

    private static long? Whole(ReadOnlySpan<byte> cell) =>
        long.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static bool Rises(List<Row> data, int column) =>
        data.Zip(data.Skip(1)).All(pair => Whole(pair.First[column]) < Whole(pair.Second[column]));

    // Two whole numbers that always differ, of which many stand in both columns.
    private static bool ListsLegs(List<Row> data, int from, int to)
    {
        List<(long? From, long? To)> ends = data.ConvertAll(row => (Whole(row[from]), Whole(row[to])));
        var common = ends.Select(leg => leg.From).Intersect(ends.Select(leg => leg.To)).Count();
        return ends.TrueForAll(leg => leg is (not null, not null) && leg.From != leg.To) && 4 * common >= ends.Count;
    }

    private static bool CountsRows(List<Row> data, int column) =>
        Numbers.TryParse(data[0][column], out var first)
        && first is 0 or 1
        && Enumerable
            .Range(0, data.Count)
            .All(i => Numbers.TryParse(data[i][column], out var number) && number == first + i);
}
