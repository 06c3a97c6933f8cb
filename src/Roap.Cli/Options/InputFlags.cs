using System.CommandLine;
using Roap.IO;

namespace Roap.Cli;

/// <summary>The file, and the flags that say how to read it.</summary>
internal sealed class InputFlags
{
    public const string StandardInput = "-";

    private readonly Argument<string> file = new("FILE")
    {
        Description =
            "A table or matrix (CSV or Excel), OpenStreetMap, GeoPackage, Shapefile, GeoJSON, GraphML, GPX, KML, WKT "
            + "or a GTFS feed; - for standard input.",
    };

    public InputFlags() => Declare(null, All);

    public Argument File => file;

    public List<Option> All { get; } = [];

    public string Path(ParseResult call) => call.GetRequiredValue(file);

    /// <summary>The options that the call's flags set. It starts the stage of reading.</summary>
    public static ReadOptions Options(ParseResult call, Shell shell)
    {
        ReadOptions options = Declare(call, []);
        UsageException.ThrowIf(
            options.Format is { } format && !RouteFile.Formats.Contains(format, StringComparer.OrdinalIgnoreCase),
            $"{Settings.InputFormat} cannot be \"{options.Format}\". Use one of {string.Join(", ", RouteFile.Formats)}."
        );
        UsageException.ThrowIf(options.Split == 0, $"{Settings.Split} must be more than 0.");
        UsageException.ThrowIf(options.Speed == 0, $"{Settings.Speed} cannot be 0. Give the speed in km/h.");
        UsageException.ThrowIf(
            options is { Speed: not null, Travel: null },
            $"{Settings.Speed.LeftOut()} needs a mode of travel. Add {Settings.AnyTravel}."
        );
        return options with { Progress = shell.Begin("Reading") };
    }

    public Dataset Read(ParseResult call, Shell shell, ReadOptions options) =>
        Path(call) == StandardInput
            ? RouteFile.Read(shell.OpenInput(), options, shell.Interrupted)
            : shell.ReadNetwork(Path(call), options, shell.Interrupted);

    public FileSummary Inspect(ParseResult call, Shell shell, ReadOptions options) =>
        Path(call) == StandardInput
            ? RouteFile.Inspect(shell.OpenInput(), options, shell.Interrupted)
            : RouteFile.Inspect(Path(call), options, shell.Interrupted);

    /// <summary>
    /// Each flag beside the option that it sets, in the order of the help. Without a call, it only lists the flags.
    /// </summary>
    private static ReadOptions Declare(ParseResult? call, List<Option> flags)
    {
        T? Value<T>(Option<T> flag)
        {
            flags.Add(flag);
            return call is null ? default : call.GetValue<T>(flag.Name);
        }
        return new()
        {
            Travel = Value(Flag.Choice(
                "--travel",
                "Trips are minutes by this mode, and the rules for streets apply. In OpenStreetMap, it picks the ways.",
                ("walk", TravelMode.Walk),
                ("bike", TravelMode.Bike),
                ("drive", TravelMode.Drive)
            )),
            Speed = Value(Flag.Number(
                "--speed",
                "KMH",
                "With --travel: the speed on legs that have none of their own. By default 5, 15 or 30."
            )),
            StopsPath = Value(
                Flag.Text("--stops", "FILE", "The table of stops, with their ids, when FILE is a list of legs.")
            ),
            LengthColumn = Value(Flag.Text("--length-column", "COLUMN", "The column of the legs' lengths, or times.")),
            LegUnit = Value(Flag.Choice(
                "--leg-unit",
                "The unit of the legs' lengths or times, where the file does not say it.",
                [.. ReadOptions.LegUnits.Select((symbol, index) => (symbol, index))]
            )) is { } index ? ReadOptions.LegUnits[index] : null,
            OneWay = Value(Flag.Switch(
                "--one-way",
                "Each leg, line or edge runs forward only, unless its oneway or directed says no."
            )),
            Split = Value(Flag.Length(
                "--split",
                "Cuts legs into parts no longer than this, so that a link may end, and people may count, partway along."
            )),
            Routes = Value(Flag.Repeated(
                "--route",
                "NAME",
                "Picks a line by name, id or number. Repeat it to join several, or give \"all\"."
            )) ?? [],
            Where = Filters(Value(Flag.Repeated(
                "--where",
                "COLUMN=VALUE",
                "Keeps only those rows or features. Give a list as A,B, or leave values out with !=. "
                    + "It may be repeated."
            ))),
            Junctions = Value(
                Flag.Switch("--junctions", "Joins stops at the very same place, so that a ring is a ring.")
            ),
            JoinCrossings = Value(Flag.Switch(
                "--join-crossings",
                "Makes a junction wherever lines cross, other than on bridges and in tunnels."
            )),
            Snap = Value(Flag.Length("--snap", "Joins a loose end to a line within this distance.")),
            LargestPiece = Value(
                Flag.Switch("--largest-piece", "Keeps only the piece of the network with the most stops.")
            ),
            AllPieces = Value(
                Flag.Switch("--all-pieces", "Keeps every piece of the network, so that a link may join two.")
            ),
            Metric = Value(Flag.Choice(
                "--metric",
                "How links are measured. By default wgs84 for longitudes and latitudes, else euclidean.",
                ("euclidean", Metric.Euclidean),
                ("manhattan", Metric.Manhattan),
                ("sphere", Metric.Sphere),
                ("wgs84", Metric.Wgs84)
            )),
            Unit = Value(Flag.Choice(
                "--unit",
                "The unit of every length on the Earth, in and out. By default km.",
                ("km", LengthUnit.Kilometer),
                ("m", LengthUnit.Meter),
                ("mi", LengthUnit.Mile)
            )),
            Format = Value(
                Flag.Text("--input-format", "NAME", $"Overrides the guess: {string.Join(", ", RouteFile.Formats)}.")
            ),
            LatitudeColumn = Value(Flag.Text("--lat", "COLUMN", "The column of latitudes.")),
            LongitudeColumn = Value(Flag.Text("--lon", "COLUMN", "The column of longitudes.")),
            XColumn = Value(Flag.Text("--x", "COLUMN", "The column of x coordinates.")),
            YColumn = Value(Flag.Text("--y", "COLUMN", "The column of y coordinates.")),
            ZColumn = Value(Flag.Text("--z", "COLUMN", "The column of z coordinates.")),
            NameColumn = Value(Flag.Text("--name", "COLUMN", "The column of names.")),
            ParentColumn = Value(
                Flag.Text("--parent", "COLUMN", "The column that names each row's parent, in a tree.")
            ),
            ChainageColumn = Value(Flag.Text(
                "--chainage",
                "COLUMN",
                "The column of measured distance along the route. Legs get their length from it."
            )),
            OrderByColumn = Value(
                Flag.Text("--order-by", "COLUMN", "Sorts the stops by this column, such as a sequence number.")
            ),
            SideCoordinates = Coordinates(Value(Flag.Text(
                "--side-coordinates",
                "LAT,LON",
                "The columns of coordinates in a side file, such as that of --demand. In the plane, X,Y."
            ))),
            Symmetrize = Value(
                Flag.Switch("--symmetrize", "Takes the mean where the two directions of a matrix differ.")
            ),
            StraightLegs = Value(Flag.Switch("--straight-legs", "GTFS: ignores the shapes.")),
            AllowGaps = Value(Flag.Switch("--allow-gaps", "Bridges gaps between parts, however long.")),
            Sheet = Value(Flag.Text("--sheet", "NAME", "The sheet of a workbook, or the file in a zip archive.")),
            Encoding = Value(Flag.Text("--encoding", "NAME", "The text's encoding, such as windows-1252.")),
            DecimalMark = Value(
                Flag.Choice("--decimal", "A table's decimal mark, where it is ambiguous.", (".", '.'), (",", ','))
            ),
        };
    }

    private static KeyValuePair<string, string>[] Filters(string[]? texts) =>
        Array.ConvertAll(texts ?? [], text =>
            text.Split('=', 2) is [{ Length: > 0 } column, var value]
                ? KeyValuePair.Create(column, value)
                : throw Malformed(Settings.Where, text, "COLUMN=VALUE")
        );

    private static (string, string)? Coordinates(string? text) =>
        text?.Split(',', StringSplitOptions.TrimEntries) switch
        {
            null => null,
            [{ Length: > 0 } first, { Length: > 0 } second] => (first, second),
            _ => throw Malformed(Settings.SideCoordinates, text, "two headers with a comma between them"),
        };

    private static UsageException Malformed(Setting flag, string text, string form) =>
        new($"{flag} cannot be \"{text}\". Write it as {form}.");
}
