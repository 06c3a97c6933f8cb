namespace Roap.IO;

/// <summary>
/// Reads a table with a column of well-known text or binary, as GIS programs and databases export: one feature a row.
/// </summary>
internal static class GeometryTable
{
    /// <summary>
    /// The first row and column with a geometry. Columns of coordinates beat a geometry that is only a point.
    /// </summary>
    public static (int Row, int Column)? Find(IReadOnlyList<Row> head, bool hasCoordinates)
    {
        for (var i = 0; i < Math.Min(head.Count, 30); i++)
        {
            for (var column = 0; column < Math.Min(head[i].Width, 200); column++)
            {
                var cell = head[i][column];
                if (Wkb.FromHex(cell) is { } bytes)
                    return hasCoordinates && Wkb.IsPoint(bytes) ? null : (i, column);
                if (cell.Length < 8 || !cell.ContainsAny("(Y"u8) || !Wkt.Starts(cell))
                    continue;
                var isPoint = head[i].Text(column).Contains("POINT", StringComparison.OrdinalIgnoreCase);
                return hasCoordinates && isPoint ? null : (i, column);
            }
        }

        return null;
    }

    /// <summary>Gives each row's line; null if the table has no geometry.</summary>
    public static Func<Row, LegShape?>? Shapes(Rows rows, Reading reading)
    {
        if (Find(rows.Head, hasCoordinates: true) is not var (_, column))
            return null;
        var layer = new Layer(reading, rows.Place);
        return row =>
        {
            var feature = new Feature(row.Line);
            layer.X.Clear();
            layer.Y.Clear();
            Parse(row[column], layer, feature);
            return feature.Course(layer.X, layer.Y);
        };
    }

    public static Catalog Read(Rows rows, int first, int column, Reading reading)
    {
        // Rows without a geometry may come before the first with one.
        var top = Enumerable.Range(0, first).LastOrDefault(i => !rows.Head[i][column].IsEmpty, -1);
        var header = top < 0 ? [] : rows.Head[top].Headings();
        var layer = new Layer(reading, rows.Place)
        {
            System = CoordinateSystem.Undeclared,
            PointIsUsual = rows.PointIsUsual,
        };
        if (reading.Options.LengthColumn is not null)
            reading.Use(Option.Decimal);
        reading.Note("geometry", Headers.Describe(header, column));
        rows.Skip(top + 1);
        while (rows.Next() is { } row)
        {
            var feature = FeatureTable.Of(row, header, column);
            if (!Parse(row[column], layer, feature))
                throw Refuse.BadCell(
                    $"There is more text after the geometry at {rows.Place(row.Line):place}. Keep one geometry in each "
                        + $"cell."
                );
            layer.Add(feature);
        }

        return layer.Finish(reading.Format);
    }

    // Returns whether the cell has nothing but the geometry.
    private static bool Parse(ReadOnlySpan<byte> cell, Layer layer, Feature feature)
    {
        if (Wkb.FromHex(cell) is { } bytes)
            return new Wkb(bytes, layer, feature).ReadBare();
        return cell.IsEmpty || new Wkt(cell, layer, feature).Read() == cell.Length;
    }
}
