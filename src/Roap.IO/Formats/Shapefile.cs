using System.Buffers.Binary;

namespace Roap.IO;

/// <summary>
/// Reads a Shapefile's points, lines and polygons in one pass, with its .dbf, .cpg and .prj where it has them.
/// </summary>
internal sealed class Shapefile(BinaryReader reader, Layer layer)
{
    private const int HeaderBytes = 100;

    private long records,
        left;

    public static bool IsCompanion(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".dbf" or ".shx" or ".prj" or ".cpg";

    public static Catalog Read(Source source, Folder? folder, Reading reading)
    {
        string Companion(string extension) => Path.ChangeExtension(source.Name, extension);

        var layer = new Layer(reading, number => $"record {number}")
        {
            System = folder?.ShortText(Companion(".prj")) is { Length: > 0 } wkt
                ? CoordinateSystem.FromWkt(wkt)
                : CoordinateSystem.Undeclared,
        };
        using var dbf = folder?.Open(Companion(".dbf"));
        if (dbf is null)
            reading.Warn("The Shapefile has no .dbf beside it, so its lines and points have no names.");
        var table = dbf is null ? null : new Dbf(dbf, folder?.ShortText(Companion(".cpg")), reading);
        if (source.Head.Length < HeaderBytes)
            throw new EndOfStreamException("The .shp has no whole header.");
        using var reader = new BinaryReader(new BufferedStream(source, 1 << 14));
        new Shapefile(reader, layer).ReadRecords(table);
        return layer.Finish("shapefile");
    }

    private void ReadRecords(Dbf? table)
    {
        var rest = 2L * BinaryPrimitives.ReadUInt32BigEndian(reader.ReadBytes(HeaderBytes).AsSpan(24)) - HeaderBytes;
        try
        {
            while (rest > 0)
            {
                var feature = new Feature(++records);
                reader.ReadInt32();
                left = 2L * BinaryPrimitives.ReverseEndianness(reader.ReadUInt32());
                rest -= 8 + left;
                ReadShape(feature);

                // Heights and measures follow the points.
                for (; left > 0; left -= 2)
                    reader.ReadInt16();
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
            feature.Parts.Add(
                type == 5
                    ? layer.RingSince(first, isHole: part > 0 && IsCounterclockwise(first))
                    : layer.Since(first, type == 3 ? PartKind.Line : PartKind.Points)
            );
        }
    }

    private bool IsCounterclockwise(int first)
    {
        double area = 0;
        for (var i = first + 1; i < layer.Count; i++)
            area += (layer.X[i - 1] - layer.X[i]) * (layer.Y[i - 1] + layer.Y[i]);
        return area > 0;
    }

    // Below -1e38 is the format's mark for no value.
    private double Coordinate() =>
        Real() is > -1e38 and < 1e38 and var value ? value : throw Damaged("a coordinate is not a number");

    private int Integer() => (left -= 4) >= 0 ? reader.ReadInt32() : throw Damaged("it is too short");

    private double Real() => (left -= 8) >= 0 ? reader.ReadDouble() : throw Damaged("it is too short");

    private InputException Damaged(string fault) =>
        new($"The Shapefile cannot be read at record {records}: {fault}. Export it again.");
}
