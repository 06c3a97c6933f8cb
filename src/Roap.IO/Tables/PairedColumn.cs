namespace Roap.IO;

/// <summary>Recognizes a table with both coordinates in one column, as they are copied from a web map.</summary>
internal static class PairedColumn
{
    /// <summary>The columns and the first row of data, or null if the table has no such column.</summary>
    public static (Columns Columns, int Start)? Find(IReadOnlyList<Row> head, Reading reading)
    {
        var options = reading.Options;
        var start = Enumerable.Range(0, Math.Min(head.Count, 30)).FirstOrDefault(i => PairsIn(head[i]).Any(), -1);
        if (start < 0 || options.NamesPlanar)
            return null;
        var header = start > 0 ? head[start - 1].Headings() : [];
        var width = Math.Max(head[Math.Max(0, start - 1)].Count, head[start].Width);
        var column = PairsIn(head[start]).First();
        if ((options.LatitudeColumn ?? options.LongitudeColumn) is { } named)
        {
            column = Headers.Named(header, named, width);
            if (Headers.Named(header, options.LongitudeColumn ?? named, width) != column)
                return null;
        }

        List<Row> data = [.. head.Skip(start)];
        if (2 * data.Count(row => CoordinatePair.IsIn(row[column])) <= data.Count)
            return null;

        // A stop whose coordinates are missing or faulty is no header, and must not be lost.
        if (start > 1 && head[start - 2].Width >= head[start].Width && head[start].Width > 1)
            return null;
        bool IsHeading(ReadOnlySpan<byte> cell) =>
            !cell.IsEmpty && (!cell.ContainsAnyInRange((byte)'0', (byte)'9') || header[column].Mentions("wgs84 84"));
        if (start > 0 && !IsHeading(head[start - 1][column]))
            return null;

        var words = Enumerable.Range(0, width).Where(i => i != column && !NumberStyle.IsNumber(head[start][i]));
        var name = header.Length > 0 ? -1 : words.FirstOrDefault(-1);
        var order = Order(header.ElementAtOrDefault(column), data, column, options);
        var columns = new Columns(header, width, options)
        {
            X = column,
            Y = column,
            Pair = order ?? PairOrder.LatitudeFirst,
            InDegrees = order != PairOrder.Planar,
        }.WithOthers(likelyName: name);
        if (order is null)
        {
            reading.Warn(
                "coordinate-order",
                $"In {columns.Describe(column)}, the latitude was taken to come first. If the longitude does, give "
                    + $"{Option.Lon.To(column + 1)}."
            );
        }

        return (columns, start);
    }

    private static IEnumerable<int> PairsIn(Row row) =>
        Enumerable.Range(0, Math.Min(row.Width, 200)).Where(column => CoordinatePair.IsIn(row[column]));

    private static PairOrder? Order(Heading? heading, List<Row> data, int column, ReadOptions options)
    {
        if (options.LatitudeColumn is not null)
            return PairOrder.LatitudeFirst;
        if (options.LongitudeColumn is not null)
            return PairOrder.LongitudeFirst;
        var title = string.Concat(Headers.Words(heading?.Text ?? ""));
        var latitude = title.IndexOf("lat", StringComparison.Ordinal);
        var longitude = Math.Max(
            title.IndexOf("lon", StringComparison.Ordinal),
            title.IndexOf("lng", StringComparison.Ordinal)
        );
        if (latitude >= 0 && longitude >= 0)
            return latitude < longitude ? PairOrder.LatitudeFirst : PairOrder.LongitudeFirst;
        if (title == "xy")
            return PairOrder.Planar;
        foreach (var row in data)
        {
            if (!CoordinatePair.TrySplit(row[column], out var first, out var second))
                continue;
            if (
                !Degrees.TryParse(first, out var one, out var hemisphere)
                || !Degrees.TryParse(second, out var other, out _)
            )
                return PairOrder.Planar;
            if (hemisphere is 'N' or 'S' || Math.Abs(other) > 90)
                return PairOrder.LatitudeFirst;
            if (hemisphere is 'E' or 'W' || Math.Abs(one) > 90)
                return PairOrder.LongitudeFirst;
        }

        return null;
    }
}

/// <summary>What the two numbers in one cell are.</summary>
internal enum PairOrder
{
    LatitudeFirst,
    LongitudeFirst,

    /// <summary>x, then y.</summary>
    Planar,
}
