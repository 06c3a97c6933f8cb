using System.Globalization;

namespace Roap.IO;

/// <summary>
/// What OpenStreetMap's two text formats share. Text is read once, and its nodes may come before their ways, so all
/// nodes are kept until the end: 24 bytes each.
/// </summary>
internal sealed class OsmText(Reading reading)
{
    private const int Chunk = 1 << 12;

    private readonly List<List<(long Id, double X, double Y)>> nodes = [];
    private readonly Dictionary<long, string> names = [];

    public OsmExtract Extract { get; } = new(reading, "osm");

    /// <summary>The nodes of the way being read, with their positions where the way gives them.</summary>
    public List<(long Id, double X, double Y)> WayNodes { get; } = [];

    /// <summary>An id, which may have been through a data frame and come back as 12.0.</summary>
    public static long? Id(string? text) =>
        long.TryParse(
            text,
            NumberStyles.Integer | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var id
        )
            ? id
            : null;

    public static InputException BadId(string? text, string place) =>
        new($"The id {Wording.Quote(text ?? "")} {place} is not a whole number. Export the file again.");

    /// <summary>A latitude or longitude, or NaN if there is none.</summary>
    public static double Degrees(string? text, long node) =>
        text is null ? double.NaN
        : Numbers.TryParse(text, out var value) ? value
        : throw new InputException(
            $"Node {node} has {Wording.Quote(text)} for a coordinate. Give it a number with a decimal point."
        );

    /// <summary>Overpass gives up on a large query with a remark, after whatever it has found so far.</summary>
    public static void CheckRemark(string? remark)
    {
        if (remark is not null && remark.Contains("error", StringComparison.OrdinalIgnoreCase))
            throw new InputException(
                $"The download is incomplete. Overpass says: {Wording.Tame(remark.Trim(), 200).TrimEnd('.')}. "
                    + "Ask for a smaller area, or with a longer timeout."
            );
    }

    public void AddNode(long id, double x, double y, string? name)
    {
        if (nodes.Count == 0 || nodes[^1].Count == Chunk)
        {
            if (nodes.Count > Limits.OsmTextNodes / Chunk)
                throw Limits.Exceeded(
                    "The file has too many nodes",
                    Limits.OsmTextNodes,
                    "Convert it: osmium cat FILE -o NEW.osm.pbf"
                );
            nodes.Add([]);
        }

        nodes[^1].Add((id, x, y));
        if (name is not null)
            names[id] = name;
    }

    /// <summary>Ends the way whose tags and nodes have been given.</summary>
    public void AddWay()
    {
        if (Extract.StartWay())
        {
            foreach (var (id, x, y) in WayNodes)
                Extract.AddToWay(id, x, y);
        }

        WayNodes.Clear();
    }

    public Catalog Finish()
    {
        var wanted = Extract.EndWays();
        foreach (var (id, x, y) in nodes.SelectMany(chunk => chunk))
        {
            var node = wanted.Find(id);
            if (node < 0)
                continue;
            wanted.Place(node, x, y);
            if (names.TryGetValue(id, out var name))
                wanted.Name(node, name);
        }

        nodes.Clear();
        return Extract.Finish(wanted);
    }
}
