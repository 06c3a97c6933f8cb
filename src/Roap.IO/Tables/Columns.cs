namespace Roap.IO;

/// <summary>Which column of a table holds what; -1 where there is none. X is the longitude on the Earth.</summary>
internal sealed class Columns(Heading[] header, int width, ReadOptions options)
{
    private int name = -1;

    /// <summary>Empty if the table has no header.</summary>
    public Heading[] Header => header;

    public int Width => width;

    public bool InDegrees { get; set; }

    public int X { get; set; } = -1;

    public int Y { get; set; } = -1;

    public int Z { get; private set; } = -1;

    public int Id { get; private set; } = -1;

    public int Parent { get; private set; } = -1;

    public int Chainage { get; private set; } = -1;

    public int Weight { get; private set; } = -1;

    public int Order { get; private set; } = -1;

    /// <summary>What the cell holds, where X and Y are one column.</summary>
    public PairOrder Pair { get; init; }

    public CoordinateSystem System => InDegrees ? CoordinateSystem.Degrees : CoordinateSystem.Undeclared;

    /// <summary>Reads a header, or takes the user's column numbers if it is empty.</summary>
    public static Columns FromHeader(Heading[] header, int width, ReadOptions options)
    {
        var columns = new Columns(header, width, options);
        if (options is { NamesDegrees: true, NamesPlanar: true })
            throw Refuse.BadOption($"Give {Option.NamedCoordinates}, not both.");

        // With both kinds of coordinates, degrees win unless the metric is planar.
        bool Has(string spellings) => Headers.Find(header, spellings, loosely: true).Count > 0;
        columns.InDegrees =
            options.NamesDegrees
            || (
                !options.NamesPlanar
                && Has(Headers.Latitude)
                && Has(Headers.Longitude)
                && !(Has(Headers.X) && Has(Headers.Y) && options.Metric is Metric.Euclidean or Metric.Manhattan)
            );
        if (columns.InDegrees)
        {
            columns.Y = columns.Coordinate(Option.Lat, options.LatitudeColumn, Headers.Latitude);
            columns.X = columns.Coordinate(Option.Lon, options.LongitudeColumn, Headers.Longitude);
        }
        else
        {
            columns.X = columns.Coordinate(Option.X, options.XColumn, Headers.X);
            columns.Y = columns.Coordinate(Option.Y, options.YColumn, Headers.Y);
        }

        if (columns.X == columns.Y)
            throw Refuse.BadOption(
                $"Both coordinates would come from {columns.Describe(columns.X)}. Name two columns."
            );
        return columns.WithOthers();
    }

    /// <summary>Finds the columns beside the coordinates. Without a header, the values may suggest two.</summary>
    public Columns WithOthers(int z = -1, int likelyName = -1)
    {
        InDegrees |= options.Metric is Metric.Sphere or Metric.Wgs84;
        if (InDegrees && options.ZColumn is not null)
            throw Refuse.IdleOption(
                $"{Option.Z.LeftOut()} does not apply to longitudes and latitudes: height is ignored. Leave it out."
            );
        Z = InDegrees ? -1 : Optional(Option.Z, options.ZColumn, Headers.Z, z);
        Parent = Optional(Option.Parent, options.ParentColumn, Headers.Parent, -1);
        Chainage = options.ChainageColumn is { } chainage ? Require(Option.Chainage, chainage) : -1;
        Id = Optional(Option.Name, null, Headers.Id, -1);
        Weight = options.WeightColumn is { } weight ? Require(Option.Weight, weight) : -1;
        Order = options.OrderByColumn is { } order ? Require(Option.OrderBy, order) : -1;
        name = options.NameColumn is { } named ? Require(Option.Name, named) : likelyName;
        return this;
    }

    /// <summary>
    /// The column of the stops' names, or -1. Of those with a fitting header it is the best whose values differ from
    /// row to row, since one that repeats itself has the name of a line or a town.
    /// </summary>
    public int PickName(List<Row> sample)
    {
        if (name >= 0)
            return name;
        List<int> fitting =
        [
            .. Enumerable
                .Range(0, Header.Length)
                .Where(column => column != X && column != Y && Headers.NameRank(Header[column]) < int.MaxValue)
                .OrderBy(column => Headers.NameRank(Header[column])),
        ];
        bool Repeats(int column)
        {
            List<string> names = [.. sample.Select(row => row.TextOrNull(column)).OfType<string>()];
            return 2 * names.Distinct().Count() <= names.Count;
        }

        return fitting
            .Where(column => !Repeats(column))
            .Concat(fitting.Where(column => !Header[column].Mentions("line route")))
            .FirstOrDefault(-1);
    }

    /// <summary>A column's header, or else its number, either of which a flag takes.</summary>
    public Heading HeadingOf(int column) =>
        column < Header.Length && Header[column].Text.Length > 0
            ? Header[column]
            : new Heading(Wording.Exact(column + 1));

    public int Require(Setting flag, string wanted) =>
        Header.Length > 0 ? Headers.Require(Header, flag, wanted, Width)
        : Headers.Named([], wanted, Width) is >= 0 and var column ? column
        : throw Refuse.MissingColumn(
            $"There is no column {Wording.Quote(wanted)} for {flag}: the table has no header. Give a column's number, "
                + $"from 1 to {Width}."
        );

    public string Describe(int column) => Headers.Describe(Header, column);

    private int Optional(Setting flag, string? named, string spellings, int otherwise) =>
        named is not null ? Require(flag, named)
        : Headers.Find(Header, spellings) is [var first, ..] && first != X && first != Y ? first
        : otherwise;

    private int Coordinate(Setting flag, string? named, string spellings) =>
        named is not null
            ? Require(flag, named)
            : Headers.Find(Header, spellings, loosely: true) switch
            {
                [var only] => only,
                [] => throw Refuse.MissingColumn($"One of the coordinates is missing. Name its column with {flag}."),
                var several => throw Refuse.MissingColumn(
                    $"Several columns could hold the same coordinate: "
                        + $"{Wording.List(several.Select(i => Header[i].Text))}. Pick one with "
                        + $"{flag.Pick("", several.Select(i => Header[i].Text))}, by its name or its number."
                ),
            };
}
