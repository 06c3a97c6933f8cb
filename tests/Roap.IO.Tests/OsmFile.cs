using System.Globalization;
using System.IO.Compression;
using System.Text.Json;

namespace Roap.IO.Tests;

internal sealed record OsmNode(long Id, double X, double Y, string Name = null);

/// <summary>A way, with tags such as "highway=primary".</summary>
internal sealed record OsmWay(long[] Nodes, params string[] Tags);

/// <summary>Writes the same OpenStreetMap data in each way that programs do.</summary>
internal sealed record OsmFile(OsmNode[] Nodes, OsmWay[] Ways)
{
    /// <summary>Those "placed" have the positions in the ways, and no nodes.</summary>
    public static readonly string[] Encodings =
    [
        "xml",
        "xml-placed",
        "json",
        "json-placed",
        "pbf",
        "pbf-plain",
        "pbf-placed",
    ];

    private List<string> Texts =>
        [
            "",
            "name",
            .. Nodes.Select(node => node.Name).OfType<string>(),
            .. Ways.SelectMany(way => way.Tags).SelectMany(tag => tag.Split('=')).Distinct(),
        ];

    public static byte[] PbfHeader(string feature) => Blob("OSMHeader", Field(4, Bytes(feature)), isPacked: false);

    public byte[] Write(string encoding)
    {
        var isPlaced = encoding.EndsWith("placed", StringComparison.Ordinal);
        return encoding.Split('-')[0] switch
        {
            "xml" => Gzip(Bytes(Xml(isPlaced))),
            "json" => Json(isPlaced),
            _ => Pbf(isPlaced, isPlain: encoding == "pbf-plain"),
        };
    }

    public string Xml(bool isPlaced)
    {
        static string At(OsmNode node) =>
            node is null ? "" : string.Create(CultureInfo.InvariantCulture, $"lat='{node.Y}' lon='{node.X}'");
        static string Tag(string tag) => $"<tag k='{tag.Split('=')[0]}' v='{tag.Split('=')[1]}'/>";
        string Nd(long id) => $"<nd ref='{id}' {At(isPlaced ? Find(id) : null)}/>";
        var nodes = Nodes
            .Where(_ => !isPlaced)
            .Select(node =>
                $"<node id='{node.Id}' {At(node)}>{(node.Name is null ? "" : Tag("name=" + node.Name))}</node>"
            );
        var ways = Ways.Select(
            (way, id) => $"<way id='{id}'>{string.Concat([.. way.Nodes.Select(Nd), .. way.Tags.Select(Tag)])}</way>"
        );
        return $"<osm>{string.Concat([.. nodes, .. ways])}</osm>";
    }

    private byte[] Json(bool isPlaced)
    {
        var ways = Ways.Select(way => new
        {
            tags = way.Tags.Select(tag => tag.Split('=')).ToDictionary(tag => tag[0], tag => tag[1]),
            nodes = way.Nodes,
            geometry = isPlaced
                ? way.Nodes.Select(id => Find(id) is { } at ? new { lat = at.Y, lon = at.X } : null)
                : null,
            type = "way",
        });
        var nodes = Nodes
            .Where(_ => !isPlaced)
            .Select(node => new
            {
                type = "node",
                id = node.Id,
                lat = node.Y,
                lon = node.X,
                tags = new { name = node.Name },
            });
        return JsonSerializer.SerializeToUtf8Bytes(new { version = 0.6, elements = (object[])[.. ways, .. nodes] });
    }

    // Small blocks, so that there are several batches of them. A plain file has its ways first, and packs nothing.
    private byte[] Pbf(bool isPlaced, bool isPlain)
    {
        var texts = Texts;
        byte[] Block(IEnumerable<byte> group) =>
            Blob(
                "OSMData",
                [.. Field(1, texts.SelectMany(text => Field(1, Bytes(text)))), .. Field(2, group)],
                !isPlain
            );
        byte[] Way(OsmWay way) =>
            Field(
                3,
                [
                    .. Field(2, way.Tags.SelectMany(tag => Varint(texts.IndexOf(tag.Split('=')[0])))),
                    .. Field(3, way.Tags.SelectMany(tag => Varint(texts.IndexOf(tag.Split('=')[1])))),
                    .. Differences(8, way.Nodes),
                    .. Differences(9, isPlaced ? way.Nodes.Select(id => Units(Find(id)?.Y)) : []),
                    .. Differences(10, isPlaced ? way.Nodes.Select(id => Units(Find(id)?.X)) : []),
                ]
            );
        byte[] Name(OsmNode node) => node.Name is null ? [] : Varint(texts.IndexOf(node.Name));
        byte[] Dense(OsmNode[] nodes) =>
            Field(
                2,
                [
                    .. Differences(1, nodes.Select(node => node.Id)),
                    .. Differences(8, nodes.Select(node => Units(node.Y))),
                    .. Differences(9, nodes.Select(node => Units(node.X))),
                    .. Field(10, nodes.SelectMany(node => node.Name is null ? [0] : (byte[])[1, .. Name(node), 0])),
                ]
            );
        byte[] Plain(OsmNode node) =>
            Field(
                1,
                [
                    .. Signed(1, node.Id),
                    .. Field(2, node.Name is null ? [] : [1]),
                    .. Field(3, Name(node)),
                    .. Signed(8, Units(node.Y)),
                    .. Signed(9, Units(node.X)),
                ]
            );
        var nodes = Nodes
            .Where(_ => !isPlaced)
            .Chunk(9)
            .SelectMany(some => Block(isPlain ? some.SelectMany(Plain) : Dense(some)));
        var ways = Ways.Chunk(9).SelectMany(some => Block(some.SelectMany(Way)));
        return [.. PbfHeader("DenseNodes"), .. isPlain ? ways.Concat(nodes) : nodes.Concat(ways)];
    }

    private OsmNode Find(long id) => Array.Find(Nodes, node => node.Id == id);

    private static long Units(double? degrees) => degrees is { } known ? (long)Math.Round(known * 1e7) : int.MaxValue;

    private static byte[] Blob(string kind, byte[] data, bool isPacked)
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
            zlib.Write(data);
        byte[] blob = isPacked ? [2 << 3, .. Varint(data.Length), .. Field(3, packed.ToArray())] : Field(1, data);
        byte[] header = [.. Field(1, Bytes(kind)), 3 << 3, .. Varint(blob.Length)];
        return [0, 0, 0, (byte)header.Length, .. header, .. blob];
    }

    private static byte[] Differences(int number, IEnumerable<long> values) =>
        Field(number, values.Zip(values.Prepend(0), (value, before) => ZigZag(value - before)).SelectMany(Varint));

    private static byte[] Signed(int number, long value) => [(byte)(number << 3), .. Varint(ZigZag(value))];

    private static long ZigZag(long value) => (value << 1) ^ (value >> 63);

    private static byte[] Field(int number, IEnumerable<byte> content)
    {
        byte[] bytes = [.. content];
        return [(byte)(number << 3 | 2), .. Varint(bytes.Length), .. bytes];
    }

    private static byte[] Varint(long value) =>
        value < 0x80 ? [(byte)value] : [(byte)(value | 0x80), .. Varint(value >> 7)];
}
