namespace Roap.IO;

/// <summary>Tells a header from a title or a row of data.</summary>
internal static class HeaderRow
{
    public static ReadOptions WithoutCoordinates(ReadOptions options) =>
        options with { LatitudeColumn = null, LongitudeColumn = null, XColumn = null, YColumn = null };

    /// <summary>Whether the row is a header with coordinates.</summary>
    public static bool HasCoordinates(Row row, ReadOptions options)
    {
        var header = row.Headings();
        int Find(string? named, string spellings) =>
            named is null ? Headers.Find(header, spellings, loosely: true).FirstOrDefault(-1)
            : Headers.Named(header, named) is var column && !NumberStyle.IsNumber(row[column]) ? column
            : -1;
        static bool Pair(int first, int second) => first >= 0 && second >= 0 && first != second;

        var degrees = Pair(
            Find(options.LatitudeColumn, Headers.Latitude),
            Find(options.LongitudeColumn, Headers.Longitude)
        );
        if (options.NamesDegrees)
            return degrees;
        var planar = Pair(Find(options.XColumn, Headers.X), Find(options.YColumn, Headers.Y));
        return options.NamesPlanar ? planar : degrees || planar;
    }
}
