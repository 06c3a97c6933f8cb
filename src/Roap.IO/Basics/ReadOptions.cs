using System.ComponentModel;

namespace Roap.IO;

/// <summary>
/// Overrides what <see cref="RouteFile"/> would guess. An option that cannot apply to the file is refused. Messages
/// name each option by its command-line flag. A table's column is given by its header, or by its number from 1.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>One of <see cref="RouteFile.Formats"/> (<c>--input-format</c>).</summary>
    public string? Format { get; init; }

    /// <summary>How to measure (<c>--metric</c>); by default WGS84 on the Earth, else Euclidean.</summary>
    public Metric? Metric { get; init; }

    /// <summary>The unit of lengths on the Earth, also of a chainage (<c>--unit</c>); kilometers by default.</summary>
    public LengthUnit? Unit { get; init; }

    /// <summary>The routes to read, by name, id or number; several are joined (<c>--route</c>).</summary>
    public IReadOnlyList<string> Routes { get; init; } = [];

    /// <summary>
    /// Keeps the rows or features with these values in these columns (<c>--where</c>). All the columns must match, each
    /// with any of the values given for it. A value may be a list, as <c>a,b</c>, in which <c>\,</c> is a comma. A key
    /// that ends in <c>!</c> leaves its values out, as in <c>highway!=service</c>.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, string>> Where { get; init; } = [];

    /// <summary>
    /// Makes trips minutes by this mode (<c>--travel</c>). In OpenStreetMap, it also picks the ways, with their
    /// directions and speeds, and reads the <see cref="Dataset.Map"/>.
    /// </summary>
    public TravelMode? Travel { get; init; }

    /// <summary>The km/h on legs that have no speed of their own (<c>--speed</c>); by default the mode's.</summary>
    public double? Speed { get; init; }

    /// <summary>Reads the <see cref="Dataset.Map"/> of an OpenStreetMap file even with no mode of travel.</summary>
    public bool ReadsMap { get; init; }

    /// <summary>
    /// The tags, as KEY=VALUE, that side files will take from this OpenStreetMap file. For any other tag
    /// the file is read again, which a stream does not allow.
    /// </summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>
    /// Keeps all that has a tag of a kind, such as amenity or building, from an OpenStreetMap file. Side files may then
    /// take any such tag without another reading, and <see cref="SideFiles.Tags"/> lists them.
    /// </summary>
    public bool ReadsAllTags { get; init; }

    /// <summary>The column of latitudes (<c>--lat</c>).</summary>
    public string? LatitudeColumn { get; init; }

    /// <summary>The column of longitudes (<c>--lon</c>).</summary>
    public string? LongitudeColumn { get; init; }

    /// <summary>The column of planar x (<c>--x</c>).</summary>
    public string? XColumn { get; init; }

    /// <summary>The column of planar y (<c>--y</c>).</summary>
    public string? YColumn { get; init; }

    /// <summary>The column of a third planar coordinate (<c>--z</c>).</summary>
    public string? ZColumn { get; init; }

    /// <summary>The column or property with the names of stops or lines (<c>--name</c>).</summary>
    public string? NameColumn { get; init; }

    /// <summary>The column or property with each stop's parent, which makes a tree (<c>--parent</c>).</summary>
    public string? ParentColumn { get; init; }

    /// <summary>The column or property with the measured distance along the route (<c>--chainage</c>).</summary>
    public string? ChainageColumn { get; init; }

    /// <summary>The column or property to sort the stops by, such as a sequence number (<c>--order-by</c>).</summary>
    public string? OrderByColumn { get; init; }

    /// <summary>The column or property with the number of people at each stop (<c>--weight</c>).</summary>
    public string? WeightColumn { get; init; }

    /// <summary>The table of stops for a list of legs, as a path or FILE#LAYER (<c>--stops</c>).</summary>
    public string? StopsPath { get; init; }

    /// <summary>The column or property with the legs' lengths or times (<c>--length-column</c>).</summary>
    public string? LengthColumn { get; init; }

    /// <summary>
    /// The unit of the legs' lengths or times, where the file does not say it (<c>--leg-unit</c>). It is one of
    /// <see cref="LegUnits"/>.
    /// </summary>
    public string? LegUnit { get; init; }

    /// <summary>The symbols that <see cref="LegUnit"/> accepts.</summary>
    public static IReadOnlyList<string> LegUnits { get; } = ["km", "m", "mi", "ft", "h", "min", "s"];

    /// <summary>
    /// Lets each row of a list of legs, each line and each GraphML edge run forward only, unless its <c>oneway</c> or
    /// <c>directed</c> says no (<c>--one-way</c>).
    /// </summary>
    public bool OneWay { get; init; }

    /// <summary>Reads a list of legs even if nothing gives its stops coordinates.</summary>
    public bool AllowUnplaced { get; init; }

    /// <summary>Joins stops at the very same place, so that a ring is a ring (<c>--junctions</c>).</summary>
    public bool Junctions { get; init; }

    /// <summary>Joins each loose end to the nearest line within this distance (<c>--snap</c>).</summary>
    public double? Snap { get; init; }

    /// <summary>Keeps only the piece of the network with the most stops (<c>--largest-piece</c>).</summary>
    public bool LargestPiece { get; init; }

    /// <summary>
    /// Keeps every piece, also a stop with no leg, so that a link may join two (<c>--all-pieces</c>).
    /// </summary>
    public bool AllPieces { get; init; }

    /// <summary>Makes a junction wherever lines cross on the ground (<c>--join-crossings</c>).</summary>
    public bool JoinCrossings { get; init; }

    /// <summary>
    /// Cuts each leg into the fewest equal parts that are no longer than this (<c>--split</c>). The new stops come
    /// last, and have no people of their own.
    /// </summary>
    public double? Split { get; init; }

    /// <summary>Takes the mean of the two directions where a matrix's differ (<c>--symmetrize</c>).</summary>
    public bool Symmetrize { get; init; }

    /// <summary>Ignores the shapes of a GTFS feed (<c>--straight-legs</c>).</summary>
    public bool StraightLegs { get; init; }

    /// <summary>Bridges gaps between a route's parts even over 1% of its length (<c>--allow-gaps</c>).</summary>
    public bool AllowGaps { get; init; }

    /// <summary>The text's encoding, such as <c>windows-1251</c> (<c>--encoding</c>). A byte-order mark wins.</summary>
    public string? Encoding { get; init; }

    /// <summary>The decimal mark of a table or matrix, a point or a comma (<c>--decimal</c>).</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The sheet of a workbook or the file in a zip archive, by name or number (<c>--sheet</c>).</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// Whether other files are read with these options. The encoding and the decimal mark may then be meant for those,
    /// and are not refused where they cannot apply.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool HasSideFiles { get; init; }

    /// <summary>
    /// The headers of the coordinates in any of the <see cref="SideFiles"/> that has both: the latitude and the
    /// longitude or, in the plane, x and y (<c>--side-coordinates</c>).
    /// </summary>
    public (string First, string Second)? SideCoordinates { get; init; }

    /// <summary>Told how much of the input has been read, from 0 to 1, where its size is known.</summary>
    public IProgress<double>? Progress { get; init; }

    internal bool NamesDegrees => (LatitudeColumn ?? LongitudeColumn) is not null;

    internal bool NamesPlanar => (XColumn ?? YColumn) is not null;

    /// <summary>The km/h on legs that have no speed of their own, or null with no mode of travel.</summary>
    internal double? LegSpeed => Travel is { } mode ? Speed ?? Speeds.Of(mode) : null;
}
