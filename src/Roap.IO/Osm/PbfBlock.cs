using System.Runtime.InteropServices;
using System.Text;

namespace Roap.IO;

/// <summary>
/// The nodes, ways and relations in one unpacked block of a PBF file. The fields' numbers are those of osmformat.proto.
/// </summary>
internal sealed class PbfBlock
{
    private const int Node = 1,
        DenseNodes = 2,
        Way = 3,
        Relation = 4;

    private readonly List<ReadOnlyMemory<byte>> groups = [];
    private readonly List<ReadOnlyMemory<byte>> texts = [];
    private readonly long granularity = 100;
    private readonly long latitudeOffset;
    private readonly long longitudeOffset;
    private readonly string?[] decoded;
    private readonly List<(string Key, string Value)> tags = [],
        nodeTags = [];

    // Each with the end of its run of the nodes' tags.
    private readonly List<(long Id, double X, double Y, int End)> taggedNodes = [];
    private (long? Id, double X, double Y) lastNode;

    public PbfBlock(ReadOnlyMemory<byte> data)
    {
        for (var block = new ProtoReader(data.Span); block.Next();)
        {
            if (block.Field == 1)
                FindTexts(data[block.Range]);
            else if (block.Field == 2)
                groups.Add(data[block.Range]);
            else if (block.Field == 17)
                granularity = block.Number;
            else if (block.Field == 19)
                latitudeOffset = block.Number;
            else if (block.Field == 20)
                longitudeOffset = block.Number;
        }

        decoded = new string?[texts.Count];
    }

    public bool HasNodes => Has(Node) || Has(DenseNodes);

    public bool HasWays => Has(Way);

    public void ReadRelations(OsmExtract extract) => ForEach(Relation, relation => ReadRelation(relation, extract));

    public void ReadWays(OsmExtract extract) => ForEach(Way, way => ReadWay(way, extract));

    /// <summary>Places the nodes of the ways that are kept. Blocks may do so at the same time.</summary>
    /// <param name="wanted">Those nodes.</param>
    /// <param name="takesAll">Whether the tags of other nodes matter too.</param>
    public void PlaceNodes(OsmNodes wanted, bool takesAll)
    {
        ForEach(Node, node => ReadNode(node, wanted, takesAll));
        ForEach(DenseNodes, dense => ReadDenseNodes(dense, wanted, takesAll));
    }

    /// <summary>Hands over the nodes with tags that <see cref="PlaceNodes"/> has met.</summary>
    public void ReadTaggedNodes(OsmExtract extract)
    {
        var start = 0;
        foreach (var (id, x, y, end) in taggedNodes)
        {
            extract.AddNode(id, x, y, new(CollectionsMarshal.AsSpan(nodeTags)[start..end]));
            start = end;
        }
    }

    private bool Has(int kind) => groups.Exists(group => new ProtoReader(group.Span).Seek(kind));

    private void ForEach(int kind, Action<Element> read)
    {
        foreach (var group in groups)
        {
            for (var items = new ProtoReader(group.Span); items.Seek(kind);)
                read(new(items.Bytes));
        }
    }

    private void ReadRelation(in Element relation, OsmExtract extract)
    {
        const int WayMember = 1;
        tags.Clear();
        AddTags(relation, tags);
        if (!OsmExtract.IsArea(new(tags)))
            return;
        List<OsmMember> members = [];
        var roles = relation.List(8);
        var kinds = relation.List(10);
        long id = 0;
        for (var ids = relation.List(9); !ids.Ended;)
        {
            id += ids.Signed();
            var role = Text(roles.Unsigned());
            if (kinds.Unsigned() == WayMember)
                members.Add(new(id, role));
        }

        extract.AddArea(relation.Id, new(tags), members);
    }

    private void ReadWay(in Element way, OsmExtract extract)
    {
        tags.Clear();
        AddTags(way, tags);
        if (!extract.StartWay(way.Id, way.Version, new(tags)))
            return;

        // Some files give the positions in the ways, and leave out the nodes. Each number is a difference.
        var ids = way.List(8);
        var latitudes = way.List(9);
        var longitudes = way.List(10);
        for (long id = 0, latitude = 0, longitude = 0; !ids.Ended;)
        {
            id += ids.Signed();
            if (latitudes.Ended)
            {
                extract.Ways.Add(id, double.NaN, double.NaN);
                continue;
            }

            latitude += latitudes.Signed();
            longitude += longitudes.Signed();
            extract.Ways.Add(id, Degrees(longitude, longitudeOffset), Degrees(latitude, latitudeOffset));
        }
    }

    private void ReadNode(in Element node, OsmNodes wanted, bool takesAll)
    {
        var id = node.Signed(1);
        var (x, y) = (Degrees(node.Signed(9), longitudeOffset), Degrees(node.Signed(8), latitudeOffset));
        var number = Place(id, x, y, wanted);
        if (takesAll || number >= 0)
            AddTags(node, nodeTags);
        EndNode(id, x, y);
    }

    private void ReadDenseNodes(in Element dense, OsmNodes wanted, bool takesAll)
    {
        var ids = dense.List(1);
        var latitudes = dense.List(8);
        var longitudes = dense.List(9);
        var pairs = dense.List(10);
        for (long id = 0, latitude = 0, longitude = 0; !ids.Ended;)
        {
            id += ids.Signed();
            latitude += latitudes.Signed();
            longitude += longitudes.Signed();
            var (x, y) = (Degrees(longitude, longitudeOffset), Degrees(latitude, latitudeOffset));
            var number = Place(id, x, y, wanted);

            // Keys and values take turns, and a 0 ends each node's.
            while (!pairs.Ended && pairs.Unsigned() is not 0 and var key)
            {
                var value = pairs.Unsigned();
                if (takesAll || number >= 0)
                    nodeTags.Add((Text(key), Text(value)));
            }

            EndNode(id, x, y);
        }
    }

    // A merge of two dates has both versions of a node that has moved, one after the other.
    private int Place(long id, double x, double y, OsmNodes wanted)
    {
        if (id == lastNode.Id && !lastNode.Equals((id, x, y)))
            throw OsmRefusals.History();
        lastNode = (id, x, y);
        var number = wanted.Find(id);
        wanted.Place(number, x, y);
        return number;
    }

    private void EndNode(long id, double x, double y)
    {
        if (nodeTags.Count > (taggedNodes.Count > 0 ? taggedNodes[^1].End : 0))
            taggedNodes.Add((id, x, y, nodeTags.Count));
    }

    private void AddTags(in Element element, List<(string Key, string Value)> list)
    {
        var values = element.List(3);
        for (var keys = element.List(2); !keys.Ended;)
            list.Add((Text(keys.Unsigned()), Text(values.Unsigned())));
    }

    // A way that gives its nodes' positions has the largest 32-bit number for a node that the extract lacks.
    private double Degrees(long value, long offset) =>
        value == int.MaxValue ? double.NaN : (offset + granularity * value) / 1e9;

    private void FindTexts(ReadOnlyMemory<byte> table)
    {
        for (var items = new ProtoReader(table.Span); items.Next();)
            texts.Add(table[items.Range]);
    }

    private string Text(long index) =>
        (ulong)index < (ulong)decoded.Length
            ? decoded[index] ??= Encoding.UTF8.GetString(texts[(int)index].Span)
            : throw new InvalidDataException("A tag of the PBF is not in its table of texts.");

    /// <summary>A node, a way, a relation or a run of dense nodes, whose fields can be read in any order.</summary>
    private readonly ref struct Element(ReadOnlySpan<byte> message)
    {
        private readonly ReadOnlySpan<byte> message = message;

        public long Id => Number(1) ?? 0;

        /// <summary>0 if the file gives none.</summary>
        public long Version => new Element(Bytes(4)).Number(1) ?? 0;

        public ProtoReader List(int field) => new(Bytes(field));

        public long Signed(int field) =>
            ProtoReader.ToSigned(
                Number(field) ?? throw new InvalidDataException("A node of the PBF has no id or no position.")
            );

        private ReadOnlySpan<byte> Bytes(int field)
        {
            var fields = new ProtoReader(message);
            return fields.Seek(field) ? fields.Bytes : default;
        }

        private long? Number(int field)
        {
            var fields = new ProtoReader(message);
            return fields.Seek(field) ? fields.Number : null;
        }
    }
}
