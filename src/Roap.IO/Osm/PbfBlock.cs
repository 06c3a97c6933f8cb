using System.Text;

namespace Roap.IO;

/// <summary>
/// The nodes and ways in one unpacked block of a PBF file. The fields' numbers are those of osmformat.proto.
/// </summary>
internal sealed class PbfBlock
{
    private const int Node = 1,
        DenseNodes = 2,
        Way = 3;

    private readonly ReadOnlyMemory<byte> data;
    private readonly List<ReadOnlyMemory<byte>> groups = [];
    private readonly List<Range> texts = [];
    private readonly long granularity = 100;
    private readonly long latitudeOffset;
    private readonly long longitudeOffset;
    private readonly string?[] decoded;

    public PbfBlock(ReadOnlyMemory<byte> data)
    {
        this.data = data;
        for (var block = new ProtoReader(data.Span); block.Next();)
        {
            if (block.Field == 1)
                FindTexts(block.Bytes, block.Position - block.Bytes.Length);
            else if (block.Field == 2)
                groups.Add(data[(block.Position - block.Bytes.Length)..block.Position]);
            else if (block.Field == 17)
                granularity = block.Number;
            else if (block.Field == 19)
                latitudeOffset = block.Number;
            else if (block.Field == 20)
                longitudeOffset = block.Number;
        }

        decoded = new string?[texts.Count];
    }

    /// <summary>Hands over the ways, and returns whether the block has nodes too.</summary>
    public bool ReadWays(OsmExtract extract)
    {
        var hasNodes = false;
        foreach (var group in groups)
        {
            for (var items = new ProtoReader(group.Span); items.Next();)
            {
                hasNodes |= items.Field is Node or DenseNodes;
                if (items.Field == Way)
                    ReadWay(items.Bytes, extract);
            }
        }

        return hasNodes;
    }

    /// <summary>Places and names the nodes that the chosen ways have. Blocks may do so at the same time.</summary>
    public void ReadNodes(OsmNodes wanted, string nameKey)
    {
        foreach (var group in groups)
        {
            for (var items = new ProtoReader(group.Span); items.Next();)
            {
                if (items.Field == Node)
                    ReadNode(items.Bytes, wanted, nameKey);
                else if (items.Field == DenseNodes)
                    ReadDenseNodes(items.Bytes, wanted, nameKey);
            }
        }
    }

    private void ReadWay(ReadOnlySpan<byte> way, OsmExtract extract)
    {
        var keys = List(way, 2);
        var values = List(way, 3);
        while (!keys.Ended)
        {
            var key = Text(keys.Unsigned());
            var value = values.Unsigned();
            if (extract.Tags.Wants(key))
                extract.Tags.Set(key, Text(value));
        }

        if (!extract.StartWay())
            return;

        // Some files give the positions in the ways, and leave out the nodes. Each number is a difference.
        var ids = List(way, 8);
        var latitudes = List(way, 9);
        var longitudes = List(way, 10);
        for (long id = 0, latitude = 0, longitude = 0; !ids.Ended;)
        {
            id += ids.Signed();
            if (latitudes.Ended)
            {
                extract.AddToWay(id, double.NaN, double.NaN);
                continue;
            }

            latitude += latitudes.Signed();
            longitude += longitudes.Signed();
            extract.AddToWay(id, Degrees(longitude, longitudeOffset), Degrees(latitude, latitudeOffset));
        }
    }

    private void ReadNode(ReadOnlySpan<byte> fields, OsmNodes wanted, string nameKey)
    {
        var node = wanted.Find(Signed(fields, 1));
        if (node < 0)
            return;
        wanted.Place(node, Degrees(Signed(fields, 9), longitudeOffset), Degrees(Signed(fields, 8), latitudeOffset));
        var values = List(fields, 3);
        for (var keys = List(fields, 2); !keys.Ended;)
        {
            var value = values.Unsigned();
            if (Text(keys.Unsigned()) == nameKey)
                wanted.Name(node, Text(value));
        }
    }

    private void ReadDenseNodes(ReadOnlySpan<byte> fields, OsmNodes wanted, string nameKey)
    {
        var ids = List(fields, 1);
        var latitudes = List(fields, 8);
        var longitudes = List(fields, 9);
        var tags = List(fields, 10);
        for (long id = 0, latitude = 0, longitude = 0; !ids.Ended;)
        {
            id += ids.Signed();
            latitude += latitudes.Signed();
            longitude += longitudes.Signed();
            var node = wanted.Find(id);
            if (node >= 0)
                wanted.Place(node, Degrees(longitude, longitudeOffset), Degrees(latitude, latitudeOffset));

            // Keys and values take turns, and a 0 ends each node's.
            while (!tags.Ended)
            {
                var key = tags.Unsigned();
                if (key == 0)
                    break;
                var value = tags.Unsigned();
                if (node >= 0 && Text(key) == nameKey)
                    wanted.Name(node, Text(value));
            }
        }
    }

    // A way that gives its nodes' positions has the largest 32-bit number for a node that the extract lacks.
    private double Degrees(long value, long offset) =>
        value == int.MaxValue ? double.NaN : (offset + granularity * value) / 1e9;

    private void FindTexts(ReadOnlySpan<byte> table, int start)
    {
        for (var items = new ProtoReader(table); items.Next();)
            texts.Add((start + items.Position - items.Bytes.Length)..(start + items.Position));
    }

    private string Text(long index) =>
        (ulong)index < (ulong)decoded.Length
            ? decoded[index] ??= Encoding.UTF8.GetString(data.Span[texts[(int)index]])
            : throw new InvalidDataException("A tag of the PBF is not in its table of texts.");

    private static ProtoReader List(ReadOnlySpan<byte> message, int number)
    {
        for (var fields = new ProtoReader(message); fields.Next();)
        {
            if (fields.Field == number)
                return new ProtoReader(fields.Bytes);
        }

        return default;
    }

    private static long Signed(ReadOnlySpan<byte> message, int number)
    {
        for (var fields = new ProtoReader(message); fields.Next();)
        {
            if (fields.Field == number)
                return ProtoReader.ToSigned(fields.Number);
        }

        throw new InvalidDataException("A node of the PBF has no id or no position.");
    }
}
