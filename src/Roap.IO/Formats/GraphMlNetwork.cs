using System.Text;

namespace Roap.IO;

/// <summary>Makes stops of a GraphML file's nodes, and legs of its edges.</summary>
internal sealed class GraphMlNetwork(GraphMl file, Reading reading)
{
    private readonly ReadOptions options = reading.Options;
    private readonly Heading[] nodeColumns = file.Columns("node");
    private readonly Heading[] edgeColumns = file.Columns("edge");
    private readonly List<GraphItem> nodes = file.Nodes;
    private readonly Dictionary<string, int> stops = [];
    private CoordinateSystem system = CoordinateSystem.Undeclared;

    // Its lengths are in meters, and its data is OpenStreetMap's.
    private bool IsFromOsmnx =>
        file.Graph["created_with"]?.StartsWith("OSMnx", StringComparison.OrdinalIgnoreCase)
        ?? Array.Exists(edgeColumns, column => column.Text == "osmid");

    public Dataset Build()
    {
        Setting[] ofNodes = [Option.Lat, Option.Lon, Option.X, Option.Y, Option.Name, Option.Weight];
        reading.Accept("a GraphML file", [.. LegRows.Flags, .. ofNodes]);
        if (nodes.Count == 0)
            throw Refuse.Empty($"The graph has no nodes. Check the export that made it.");
        foreach (var node in nodes.Where(node => !stops.TryAdd(node.Id, stops.Count)))
            throw Refuse.BadCell(
                $"The node id {Wording.Quote(node.Id)} on {node.Place:place} is already used on "
                    + $"{nodes[stops[node.Id]].Place}. Give each node its own."
            );

        var named = Column(edgeColumns, Option.LengthColumn, options.LengthColumn, "");
        Heading WithUnit(Heading column) => IsFromOsmnx && column.Text == "length" ? new("length (m)") : column;
        Heading[] header = Array.ConvertAll(edgeColumns, WithUnit);
        var length = Array.FindIndex(edgeColumns, column => column.Text == named);
        var fields = new LegFields(header, length, findsLengths: true, options, EdgePlace);
        var name = Column(nodeColumns, Option.Name, options.NameColumn, Headers.Name);
        var weight = Column(nodeColumns, Option.Weight, options.WeightColumn, "");
        if (weight is not null)
            BlankWeights.Refuse(nodes, node => string.IsNullOrEmpty(node[weight]), weight, node => node.Place);
        var streets = new string?[nodes.Count];
        var draft = PlaceStops(fields.Length >= 0) with
        {
            StopNames = nodes.Exists(node => node[name] is not null) ? nodes.ConvertAll(node => node[name]) : null,
            StopIds = nodes.ConvertAll(node => node.Id),
            Streets = streets,
            Weights = weight is null ? null : nodes.ConvertAll(node => Amount(node, weight)),
            Name = file.Graph["name"],
            Credit = IsFromOsmnx ? Wording.OsmCredit : null,
        };
        var legs = new LegRows(fields, EdgePlace, reading);
        return legs.Build((draft, ReadEdges(legs, fields, streets)));
    }

    // A declared system is that of x and y. Otherwise longitudes and latitudes are the better pair.
    private Draft PlaceStops(bool hasLengths)
    {
        string Place(int stop) => nodes[stop].Place;
        var east = Column(nodeColumns, Option.X, options.XColumn, Headers.X);
        var north = Column(nodeColumns, Option.Y, options.YColumn, Headers.Y);
        var longitude = Column(nodeColumns, Option.Lon, options.LongitudeColumn, Headers.Longitude);
        var latitude = Column(nodeColumns, Option.Lat, options.LatitudeColumn, Headers.Latitude);
        system =
            file.Graph["crs"] is { } declared ? SystemDeclaration.Read(declared)
            : IsFromOsmnx ? CoordinateSystem.Degrees
            : CoordinateSystem.Undeclared;
        var prefersPlanar =
            options.XColumn is not null || (file.Graph["crs"] is not null && options.LatitudeColumn is null);
        if (longitude is not null && latitude is not null && (east is null || north is null || !prefersPlanar))
        {
            (east, north) = (longitude, latitude);
            system = CoordinateSystem.Degrees;
        }

        if (east is null || north is null)
        {
            return options.AllowUnplaced && hasLengths
                ? new Draft(Space.Unplaced(nodes.Count), null, []) { Place = Place }
                : throw Refuse.NoStops(
                    $"The nodes have no coordinates. Their data: {Wording.List(nodeColumns.Select(c => c.Text))}. Name "
                        + $"two with {Option.Lat} and {Option.Lon}, or {Option.X} and {Option.Y}. Without any, the "
                        + $"edges need lengths ({Option.LengthColumn}), and so do the links ({Option.Candidates}, or "
                        + $"{Option.LinkFactor.To(0).And(Option.LinkExtra.Pick("LENGTH"))})."
                );
        }

        reading.Note("position", $"{east}, {north}");
        double[] x = [.. nodes.Select(node => Number(node, east))],
            y = [.. nodes.Select(node => Number(node, north))];
        system.ToDegrees(x, y);
        return new Frame(system, reading, isTable: true).Draft(x, y, Place);
    }

    // Gives the stop of each end.
    private int[] ReadEdges(LegRows legs, LegFields fields, string?[] streets)
    {
        var street = Usual(edgeColumns, "name");
        var geometry = Usual(edgeColumns, Headers.Geometry);
        var filters = Filter.Of(options);
        var filtered = filters.ConvertAll(filter => Column(edgeColumns, Option.Where, filter.Column, ""));
        List<int> ends = [];
        foreach (var (index, edge) in file.Edges.Index())
        {
            reading.Cancellation.ThrowIfCancellationRequested();
            if (!filters.Zip(filtered).All(pair => Values(edge[pair.Second]).Any(pair.First.Passes)))
                continue;
            string? Text(int column) => edge[edgeColumns[column].Text];
            double Length(int column) => Text(column) is null ? double.NaN : Number(edge, edgeColumns[column].Text);
            var leg = fields.Read(index, Text, Length, edge.IsDirected);
            legs.Add(index, leg with { Shape = Shape(edge, edge[geometry]) });
            ends.AddRange(StopOf(edge.Id, edge), StopOf(edge.Target, edge));
            streets[ends[^2]] ??= Values(edge[street])[0];
            streets[ends[^1]] ??= Values(edge[street])[0];
        }

        return legs.Count > 0 ? [.. ends]
            : filters.Count > 0 ? throw Filter.NothingLeft(filters, "edges")
            : throw Refuse.Empty($"The graph has no edges. Check the export that made it.");
    }

    private string EdgePlace(long edge) => file.Edges[(int)edge].Place;

    private LegShape? Shape(GraphItem edge, string? wkt)
    {
        var text = Encoding.UTF8.GetBytes(wkt ?? "");
        if (!Wkt.Starts(text))
            return null;
        var layer = new Layer(reading, _ => edge.Place);
        var feature = new Feature(0);
        new Wkt(text, layer, feature).Read();
        system.ToDegrees(layer.X, layer.Y);
        return feature.Course(layer.X, layer.Y);
    }

    // Where OSMnx has merged ways, it writes a list: ['Quay Street', "Baker's Row"].
    private static string?[] Values(string? text) =>
        text is ['[', .. { Length: > 0 } items, ']']
            ? [.. items.Split(", ").Select(item => item.Trim('\'', '"'))]
            : [text];

    private int StopOf(string id, GraphItem edge) =>
        stops.TryGetValue(id, out var stop)
            ? stop
            : throw new InputException(
                "no-such-stop",
                $"The edge on {edge.Place:place} ends at {Wording.Quote(id)}, which is no node's id. Add that node."
            );

    private static string? Usual(Heading[] columns, string spellings) =>
        Headers.Find(columns, spellings).Select(found => columns[found].Text).FirstOrDefault();

    private static string? Column(Heading[] columns, Setting flag, string? named, string spellings) =>
        named is null ? Usual(columns, spellings) : columns[Headers.Require(columns, flag, named)].Text;

    private static double Amount(GraphItem item, string column) =>
        Number(item, column) is >= 0 and var amount
            ? amount
            : throw Refuse.BadCell($"The {Wording.Quote(column)} on {item.Place:place} is negative. Correct it.");

    private static double Number(GraphItem item, string column) =>
        Numbers.TryParse(item[column], out var number)
            ? number
            : throw Refuse.BadCell(
                $"The element on {item.Place:place} has "
                    + $"{(item[column] is { } text ? Wording.Quote(text) : "nothing")} for its "
                    + $"{Wording.Quote(column)}. Give it a number with a decimal point, or remove it."
            );
}
