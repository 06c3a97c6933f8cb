using System.Buffers.Binary;

namespace Roap.IO;

/// <summary>
/// Reads a Shapefile's points, lines and polygons, with its .shx, .dbf, .cpg and .prj where it has them.
/// </summary>
internal sealed class Shapefile(BinaryReader reader, Layer layer)
{
    private const int HeaderBytes = ShapefileIndex.HeaderBytes;

    private long records,
        position,
        left;

    public static bool IsCompanion(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".dbf" or ".shx" or ".prj" or ".cpg";

    public static Catalog Read(Source source, Folder? folder, Reading reading)
    {
        string Companion(string extension) => Path.ChangeExtension(source.Name, extension);

        var layer = new Layer(reading, number => $"record {number}")
        {
            System = folder?.ShortText(Companion(".prj")) is { Length: > 0 } declaration
                ? SystemDeclaration.Read(declaration)
                : CoordinateSystem.Undeclared,
        };
        using var dbf = folder?.Open(Companion(".dbf"));
        if (dbf is null)
            reading.Warn(
                "no-attributes",
                $"The Shapefile has no .dbf beside it, so its lines and points have no names."
            );
        var table = dbf is null ? null : new Dbf(dbf, folder?.ShortText(Companion(".cpg")), reading);
        if (source.Head.Length < HeaderBytes)
            throw new EndOfStreamException("The .shp has no whole header.");
        var end = 2L * BinaryPrimitives.ReadUInt32BigEndian(source.Head[24..]);
        using var shx = folder?.Open(Companion(".shx"));
        var starts = shx is null ? null : ShapefileIndex.Read(shx);
        if (table is not null && starts?.Count != table.Left)
            starts = null;
        var isInOrder = starts is null || starts.Zip(starts.Skip(1)).All(pair => pair.First < pair.Second);
        var reader = new BinaryReader(new BufferedStream(isInOrder ? source : source.Seekable(), 1 << 14));
        new Shapefile(reader, layer).ReadRecords(starts, end, table);
        return layer.Finish("shapefile");
    }

    // Without an index, each record follows the one before.
    private void ReadRecords(List<long>? starts, long end, Dbf? table)
    {
        try
        {
            for (long next = HeaderBytes; starts is null ? next < end : records < starts.Count; next = position + left)
            {
                var feature = new Feature(++records);
                MoveTo(starts?[(int)records - 1] ?? next);
                reader.ReadInt32();
                var length = left = 2L * BinaryPrimitives.ReverseEndianness(reader.ReadUInt32());
                ReadShape(feature);
                position += 8 + length - left;
                if (table?.ReadRecord(feature) ?? true)
                    layer.Add(feature);
            }
        }
        catch (EndOfStreamException)
        {
            throw Damaged("the .shp is cut short");
        }

        if (table is { Left: > 0 })
            throw Damaged("the .dbf goes on after the last shape");
    }

    // What is passed over is a dead record, or the heights and measures that follow the points.
    private void MoveTo(long start)
    {
        if (start < HeaderBytes || (start < position && !reader.BaseStream.CanSeek))
            throw Damaged("the .shx does not fit the .shp");
        if (reader.BaseStream.CanSeek)
            position = reader.BaseStream.Position = start;
        for (; position < start; position += 2)
            reader.ReadInt16();
    }

    private void ReadShape(Feature feature)
    {
        var type = Integer();
        if (type == 0)
            return;
        if (type is < 0 or > 28 || type % 10 is not (1 or 3 or 5 or 8))
            throw Damaged($"shape type {type} is no point, line or polygon");

        // The types with heights or measures are 10 or 20 higher. All but a point start with a bounding box.
        type %= 10;
        for (var i = 0; type != 1 && i < 4; i++)
            Real();
        var parts = type is 3 or 5 ? Integer() : 0;
        var points = type == 1 ? 1 : Integer();
        if (parts < 0 || points < 0 || 4L * parts + 16L * points > left)
            throw Damaged("its counts exceed its length");
        var kind =
            type == 5 ? PartKind.Ring
            : type == 3 ? PartKind.Line
            : PartKind.Points;
        List<int> starts = [];
        for (var i = 0; i < parts; i++)
            starts.Add(Integer());
        if (parts == 0)
            starts.Add(0);
        starts.Add(points);
        for (var part = 0; part + 1 < starts.Count; part++)
        {
            if (starts[0] != 0 || starts[part + 1] < starts[part])
                throw Damaged("its parts are out of order");
            var first = layer.Count;
            for (var i = starts[part]; i < starts[part + 1]; i++)
                layer.AddVertex(Coordinate(), Coordinate());
            feature.Parts.Add(layer.Since(first, kind));
        }

        if (type == 5)
            ShapefileRings.Sort(feature.Parts, layer);
    }

    // Below -1e38 is the format's mark for no value.
    private double Coordinate() =>
        Real() is > -1e38 and < 1e38 and var value ? value : throw Damaged("a coordinate is not a number");

    private int Integer() => (left -= 4) >= 0 ? reader.ReadInt32() : throw Damaged("it is too short");

    private double Real() => (left -= 8) >= 0 ? reader.ReadDouble() : throw Damaged("it is too short");

    private InputException Damaged(string fault) =>
        Refuse.Damaged($"The Shapefile cannot be read at record {records}: {fault}. Export it again.");
}
