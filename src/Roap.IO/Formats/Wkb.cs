using System.Buffers;
using System.Buffers.Binary;

namespace Roap.IO;

/// <summary>
/// Parses one geometry in well-known binary, with any Z and M, and with the SRID of PostGIS. NetTopologySuite's
/// WKBReader takes 6 times as long, refuses curves even of straight pieces, and makes two points of a line of one.
/// </summary>
internal ref struct Wkb(ReadOnlySpan<byte> bytes, Layer layer, Feature feature)
{
    private ReadOnlySpan<byte> rest = bytes;
    private bool isBigEndian;

    // How many numbers follow each x and y.
    private int extras;

    private enum Kind
    {
        Point = 1,
        LineString,
        Polygon,
        MultiPoint,
        MultiLineString,
        MultiPolygon,
        Collection,
        CircularString,
        CompoundCurve,
        CurvePolygon,
        MultiCurve,
        MultiSurface,
    }

    /// <summary>The bytes of a geometry that a cell has in hexadecimal, as PostGIS exports it; else null.</summary>
    public static byte[]? FromHex(ReadOnlySpan<byte> cell)
    {
        if (cell is not ([(byte)'0', (byte)'1', (byte)'0', >= (byte)'1' and <= (byte)'7', ..] and { Length: >= 42 }))
            return null;
        var bytes = new byte[cell.Length / 2];
        var isHex = Convert.FromHexString(cell, bytes, out _, out _) == OperationStatus.Done;
        return isHex && bytes is [_, _, 0, 0, ..] ? bytes : null;
    }

    public static bool IsPoint(byte[] bytes) => (Kind)bytes[1] is Kind.Point or Kind.MultiPoint;

    /// <summary>Adds the geometry to the feature, and returns whether the bytes end with it.</summary>
    public bool ReadBare()
    {
        ReadGeometry(1);
        return rest.IsEmpty;
    }

    /// <summary>Adds a geometry of a GeoPackage, which has a short header, to the feature.</summary>
    public void Read()
    {
        if (rest.IsEmpty)
            return;
        if (Take(8) is not [(byte)'G', (byte)'P', _, var flags, ..])
            throw Damaged();
        ReadOnlySpan<int> envelopeBytes = [0, 32, 48, 48, 64, -1, -1, -1];
        Take(envelopeBytes[(flags >> 1) & 7]);
        ReadGeometry(1);
    }

    private void ReadGeometry(int depth)
    {
        if (depth > Limits.Nesting)
            throw Limits.TooDeep($"feature {feature.Number}");
        var kind = ReadKind();
        var start = layer.Count;
        switch (kind)
        {
            case Kind.Point:
                ReadPoint(mayBeEmpty: true);
                feature.Parts.Add(layer.Since(start, PartKind.Points));
                break;
            case Kind.LineString or Kind.CircularString or Kind.CompoundCurve:
                ReadCurve(kind);
                feature.Parts.Add(layer.Since(start, PartKind.Line));
                break;
            case Kind.Polygon or Kind.CurvePolygon:
                for (int ring = 0, count = Count(); ring < count; ring++)
                {
                    start = layer.Count;
                    ReadCurve(kind == Kind.Polygon ? Kind.LineString : ReadKind());
                    feature.Parts.Add(layer.Since(start, ring == 0 ? PartKind.Ring : PartKind.Hole));
                }

                break;
            case Kind.MultiPoint or Kind.MultiLineString or Kind.MultiPolygon:
            case Kind.Collection or Kind.MultiCurve or Kind.MultiSurface:
                for (var left = Count(); left > 0; left--)
                    ReadGeometry(depth + 1);
                break;
            default:
                throw Refuse.WrongFormat(
                    $"Feature {feature.Number} has a geometry of type {(int)kind}, which is no point, line or polygon. "
                        + $"Remove it, or export the layer again."
                );
        }
    }

    // Layers of curves often hold only straight pieces. Each piece starts where the one before ends.
    private void ReadCurve(Kind kind)
    {
        var start = layer.Count;
        for (var pieces = kind == Kind.CompoundCurve ? Count() : 1; pieces > 0; pieces--)
        {
            var piece = kind == Kind.CompoundCurve ? ReadKind() : kind;
            if (piece == Kind.CircularString)
                throw Refuse.WrongFormat(
                    $"Feature {feature.Number} has arcs. Turn them into straight pieces: ogr2ogr -nlt "
                        + $"CONVERT_TO_LINEAR NEW.gpkg FILE"
                );
            if (piece != Kind.LineString)
                throw Damaged();
            var points = Count();
            if (points > 0 && layer.Count > start)
            {
                Take(8 * (2 + extras));
                points--;
            }

            for (; points > 0; points--)
                ReadPoint(mayBeEmpty: false);
        }
    }

    private void ReadPoint(bool mayBeEmpty)
    {
        var x = Number();
        var y = Number();
        Take(8 * extras);
        if (double.IsFinite(x) && double.IsFinite(y))
            layer.AddVertex(x, y);
        else if (!mayBeEmpty || !double.IsNaN(x) || !double.IsNaN(y))
            throw Damaged();
    }

    // The standard adds 1000 for Z, 2000 for M and 3000 for both. PostGIS sets the highest two bits instead,
    // and the third if an SRID follows.
    private Kind ReadKind()
    {
        isBigEndian = Take(1)[0] == 0;
        var code = Unsigned();
        var type = code & 0x1FFF_FFFF;
        if ((code & 0x2000_0000) != 0)
            layer.Declare((int)Unsigned(), feature);
        extras = (int)(uint.PopCount(code >> 30) + uint.PopCount(type / 1000));
        return type < 4000 ? (Kind)(type % 1000) : throw Damaged();
    }

    private int Count()
    {
        var count = Unsigned();
        return count <= rest.Length ? (int)count : throw Damaged();
    }

    private uint Unsigned() =>
        isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(Take(4)) : BinaryPrimitives.ReadUInt32LittleEndian(Take(4));

    private double Number() =>
        isBigEndian ? BinaryPrimitives.ReadDoubleBigEndian(Take(8)) : BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

    private ReadOnlySpan<byte> Take(int count)
    {
        if ((uint)count > rest.Length)
            throw Damaged();
        var taken = rest[..count];
        rest = rest[count..];
        return taken;
    }

    private readonly InputException Damaged() =>
        Refuse.Damaged($"The geometry of feature {feature.Number} is damaged. Export the layer again.");
}
