using System.Globalization;

namespace Roap.IO;

/// <summary>
/// What OpenStreetMap's two text formats share. Text is read once, and its nodes may come before their ways, so all
/// nodes are kept until the end: 24 bytes each. Where areas are wanted, so are all ways: 8 bytes for each node of one.
/// </summary>
internal sealed class OsmText(Reading reading)
{
    private const int Chunk = 1 << 12;
    private const NumberStyles IdStyle = NumberStyles.Integer | NumberStyles.AllowDecimalPoint;

    private readonly List<List<(long Id, double X, double Y)>> nodes = [];
    private readonly OsmExtract extract = new(reading, "osm") { RelationsComeLast = true };
    private readonly List<OsmMember> members = [];
    private (string Type, long Id, long Version) last = ("", 0, 0);

    /// <summary>The tags of the element being read.</summary>
    public List<(string Key, string Value)> Tags { get; } = [];

    /// <summary>The middle of the way or relation being read, which Overpass may give in place of its nodes.</summary>
    public (double X, double Y)? Center { get; set; }

    /// <summary>The nodes of the way being read, with their positions where the way gives them.</summary>
    public List<(long Id, double X, double Y)> WayNodes { get; } = [];

    /// <summary>An id, which may have been through a data frame and come back as 12.0.</summary>
    public static long? Id(string? text) =>
        long.TryParse(text, IdStyle, CultureInfo.InvariantCulture, out var id) ? id : null;

    public static InputException BadId(string? text, string place) =>
        new("damaged", $"The id {Wording.Quote(text ?? "")} {place} is not a whole number. Export the file again.");

    /// <summary>A node's position, with NaN for what it lacks.</summary>
    public static (double X, double Y) Position(string? longitude, string? latitude, long node) =>
        (Degrees(longitude, node), Degrees(latitude, node));

    /// <summary>Overpass gives up on a large query with a remark, after whatever it has found so far.</summary>
    public static void CheckRemark(string? remark)
    {
        if (remark is not null && remark.Contains("error", StringComparison.OrdinalIgnoreCase))
            throw Refuse.Damaged(
                $"The download is incomplete. Overpass says: {Wording.Tame(remark.Trim(), 200).TrimEnd('.')}. "
                    + $"Ask for a smaller area, or with a longer timeout."
            );
    }

    /// <summary>Starts an element. A history has the versions of one element in a row.</summary>
    public void Start(string type, long id, string? version)
    {
        var now = (Type: type, Id: id, Version: Id(version) ?? 0);
        if ((last.Type, last.Id) == (type, id) && OsmRefusals.AreTwoVersions(last.Version, now.Version))
            throw OsmRefusals.History();
        last = now;
    }

    /// <summary>Gives the relation being read a way, with its positions if the relation has them.</summary>
    public void AddMember(long way, string? role, List<(double X, double Y)> points) =>
        members.Add(new(points.Count > 0 && extract.TakesFeatures ? extract.Ways.AddDrawn(points) : way, role));

    /// <summary>Hands over the element that was started, and forgets it. Only a node's position matters.</summary>
    public void End((double X, double Y) position)
    {
        if (last.Type == "node")
            AddNode(position.X, position.Y);
        else if (last.Type == "way" && extract.StartWay(last.Id, last.Version, new(Tags), Center))
            WayNodes.ForEach(node => extract.Ways.Add(node.Id, node.X, node.Y));
        else if (last.Type == "relation" && extract.TakesFeatures && OsmExtract.IsArea(new(Tags)))
            extract.AddArea(last.Id, new(Tags), [.. members], Center);
        Tags.Clear();
        WayNodes.Clear();
        members.Clear();
        Center = null;
    }

    public Catalog Finish()
    {
        var wanted = extract.EndWays();
        foreach (var (id, x, y) in nodes.SelectMany(chunk => chunk))
            wanted.Place(wanted.Find(id), x, y);
        nodes.Clear();
        return extract.Finish();
    }

    private static double Degrees(string? text, long node) =>
        text is null ? double.NaN
        : Numbers.TryParse(text, out var value) ? value
        : throw Refuse.BadCell(
            $"Node {node} has {Wording.Quote(text)} for a coordinate. Give it a number with a decimal point."
        );

    private void AddNode(double x, double y)
    {
        if (nodes.Count == 0 || nodes[^1].Count == Chunk)
        {
            if (nodes.Count > Limits.OsmTextNodes / Chunk)
                throw Limits.Exceeded(
                    "The file has too many nodes",
                    Limits.OsmTextNodes,
                    $"Convert it: osmium cat FILE -o NEW.osm.pbf"
                );
            nodes.Add([]);
        }

        nodes[^1].Add((last.Id, x, y));
        if (Tags.Count > 0)
            extract.AddNode(last.Id, x, y, new(Tags));
    }
}
