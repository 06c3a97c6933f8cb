using System.Runtime.InteropServices;
using System.Text;
using BitMiracle.LibTiff.Classic;

namespace Roap.IO;

/// <summary>
/// A GeoTIFF of heights. LibTiff unpacks its strips or tiles, and the tags and keys are those of OGC's GeoTIFF 1.1,
/// with GDAL's tags for voids and for a scale.
/// </summary>
internal sealed class GeoTiff : HeightGrid, IDisposable
{
    private const int PixelScaleTag = 33550,
        TiePointTag = 33922,
        TransformationTag = 34264,
        KeysTag = 34735,
        MetadataTag = 42112,
        NoDataTag = 42113;

    private const int ModelKey = 1024,
        RasterKey = 1025,
        AngleUnitKey = 2054,
        ProjectedSystemKey = 3072,
        HeightUnitKey = 4099;

    private const string Convert =
        "gdalwarp -t_srs EPSG:4326 -r bilinear -co COMPRESS=DEFLATE -co TILED=YES FILE NEW.tif";

    private readonly Tiff tiff;
    private readonly CancellationToken cancellation;

    // LibTiff would print its complaints, and has one handler for all. Its results tell of every failure anyway.
    static GeoTiff() => Tiff.SetErrorHandler(new Silence());

    public GeoTiff(Stream stream, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        tiff = Guard(() => Tiff.ClientOpen("", "r", stream, new Input())) ?? throw Damaged();
        (Columns, Rows) = (Number(TiffTag.IMAGEWIDTH), Number(TiffTag.IMAGELENGTH));
        if (Columns < 1 || Rows < 1)
            throw Damaged();
        if (Number(TiffTag.SAMPLESPERPIXEL) != 1 || Number(TiffTag.PHOTOMETRIC) == (int)Photometric.PALETTE)
            throw Refuse.WrongFormat(
                $"It is a picture, or has several bands. Give one band of heights: gdal_translate -b 1 FILE NEW.tif"
            );
        if (!tiff.IsCodecConfigured((Compression)Number(TiffTag.COMPRESSION)))
            throw Refuse.WrongFormat(
                $"It is packed in a way that is not read, such as Zstandard or LERC. Pack it again: {Convert}"
            );

        var (corner, step) = Placement();
        if (Key(AngleUnitKey) is not (null or 9102 or 9122))
            throw Refuse.WrongFormat($"Its angles are not degrees. Convert it: {Convert}");
        var half = Key(RasterKey) == 2 ? 0 : 0.5;
        (Origin, Step, Margin) = ((corner.X + half * step.X, corner.Y + half * step.Y), step, 0.5);
        InDegrees = Key(ModelKey) is { } model ? model == 2 : Math.Abs(corner.X) <= 360 && Math.Abs(corner.Y) <= 91;
        Code = Key(ProjectedSystemKey) is > 0 and < short.MaxValue and var code ? code : null;
    }

    public static bool Starts(ReadOnlySpan<byte> head) =>
        head is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..];

    public void Dispose() => tiff.Dispose();

    protected override double[] Read((int Column, int Row)[] cells)
    {
        var isTiled = tiff.IsTiled();
        var width = isTiled ? Number(TiffTag.TILEWIDTH) : Columns;
        var height = isTiled ? Number(TiffTag.TILELENGTH) : (int)Math.Min((uint)Number(TiffTag.ROWSPERSTRIP), Rows);
        var size = Number(TiffTag.BITSPERSAMPLE) / 8;
        var sample = Sampler();
        if (width < 1 || height < 1)
            throw Damaged();
        if ((double)width * height * size > Limits.HeightBlockBytes)
            throw Limits.Exceeded(
                "A strip or a tile has too many bytes",
                Limits.HeightBlockBytes,
                $"Tile it: {Convert}"
            );

        var (noData, scale, offset) = Meaning();
        var across = (Columns - 1) / width + 1;
        var block = new byte[width * height * size];
        var heights = new double[cells.Length];
        int BlockOf(int cell) => cells[cell].Row / height * across + cells[cell].Column / width;
        foreach (var group in Enumerable.Range(0, cells.Length).GroupBy(BlockOf))
        {
            cancellation.ThrowIfCancellationRequested();

            var length = Guard(() => Unpack(group.Key, block));
            foreach (var k in group)
            {
                var at = size * (cells[k].Row % height * width + cells[k].Column % width);
                var value =
                    length is null ? double.NaN
                    : at + size <= length ? sample(block, at)
                    : throw Damaged();

                // Many files have voids without saying so, at the least number of their type.
                heights[k] =
                    (float)value == (float)noData || offset + scale * value < -12_000
                        ? double.NaN
                        : offset + scale * value;
            }
        }

        return heights;
    }

    // Gives the length of a strip or a tile, or null for one that GDAL has left out as all void.
    private int? Unpack(int number, byte[] block)
    {
        var sizes = tiff.GetField(tiff.IsTiled() ? TiffTag.TILEBYTECOUNTS : TiffTag.STRIPBYTECOUNTS)[0].TolongArray();
        return sizes[number] == 0 ? null
            : tiff.IsTiled() ? tiff.ReadEncodedTile(number, block, 0, block.Length)
            : tiff.ReadEncodedStrip(number, block, 0, block.Length);
    }

    private static InvalidDataException Damaged(Exception? cause = null) => new("The TIFF cannot be unpacked.", cause);

    // LibTiff is a port of C, and trips over damaged files in many ways.
    private static T Guard<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception error) when (error is not (IOException or OperationCanceledException))
        {
            throw Damaged(error);
        }
    }

    // Either form gives the place of the first cell's corner or, if the cells are points, of the first point.
    private ((double X, double Y) Corner, (double X, double Y) Step) Placement() =>
        (Values<double>(TiePointTag), Values<double>(PixelScaleTag), Values<double>(TransformationTag)) switch
        {
            ([var i, var j, _, var x, var y, _], [var dx, var dy, ..], _) => ((x - i * dx, y + j * dy), (dx, -dy)),
            (_, _, [var dx, 0, _, var x, 0, var dy, _, var y, ..]) => ((x, y), (dx, dy)),
            _ => throw Refuse.WrongFormat($"It does not say where it lies, or is turned. Convert it: {Convert}"),
        };

    private Func<byte[], int, double> Sampler() =>
        ((SampleFormat)Number(TiffTag.SAMPLEFORMAT), Number(TiffTag.BITSPERSAMPLE)) switch
        {
            (SampleFormat.UINT, 8) => (bytes, at) => bytes[at],
            (SampleFormat.UINT, 16) => (bytes, at) => BitConverter.ToUInt16(bytes, at),
            (SampleFormat.UINT, 32) => (bytes, at) => BitConverter.ToUInt32(bytes, at),
            (SampleFormat.INT, 8) => (bytes, at) => (sbyte)bytes[at],
            (SampleFormat.INT, 16) => (bytes, at) => BitConverter.ToInt16(bytes, at),
            (SampleFormat.INT, 32) => (bytes, at) => BitConverter.ToInt32(bytes, at),
            (SampleFormat.IEEEFP, 32) => (bytes, at) => BitConverter.ToSingle(bytes, at),
            (SampleFormat.IEEEFP, 64) => BitConverter.ToDouble,
            _ => throw Refuse.WrongFormat(
                $"Its numbers are of a kind that is not read. Convert it: gdal_translate -ot Float32 FILE NEW.tif"
            ),
        };

    // The value that marks a void, and what turns the others into meters.
    private (double NoData, double Scale, double Offset) Meaning()
    {
        static double? Parse(string? text) => Numbers.TryParse(text, out var value) ? value : null;
        string Text(int tag) => Encoding.UTF8.GetString(Values<byte>(tag)).Trim('\0');

        // GDAL writes each item as <Item name="SCALE" sample="0" role="scale">0.1</Item>.
        string? Item(string role) =>
            Text(MetadataTag).Split($"role=\"{role}\">") is [_, var rest, ..] ? rest.Split('<')[0] : null;
        var inFeet =
            Key(HeightUnitKey) is 9002 or 9003
            || Item("unittype")?.ToLowerInvariant() is "ft" or "foot" or "feet" or "us survey foot";
        var meters = inFeet ? 0.3048 : 1;
        return (
            Parse(Text(NoDataTag)) ?? double.NaN,
            meters * (Parse(Item("scale")) ?? 1),
            meters * (Parse(Item("offset")) ?? 0)
        );
    }

    private int Number(TiffTag tag) => Guard(() => tiff.GetFieldDefaulted(tag)?[0].ToInt() ?? 0);

    // A tag that LibTiff does not know comes as its count and its bytes.
    private T[] Values<T>(int tag)
        where T : struct =>
        Guard(() => MemoryMarshal.Cast<byte, T>(tiff.GetField((TiffTag)tag)?[^1].GetBytes()).ToArray());

    // After a header of four numbers, each key has four: its id, where its value is (0 for here), a count, and the
    // value.
    private int? Key(int id) =>
        Values<ushort>(KeysTag).Chunk(4).Skip(1).FirstOrDefault(key => key is [var own, 0, _, _] && own == id)?[3];

    private sealed class Silence : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }

    /// <summary>The stream belongs to the caller.</summary>
    private sealed class Input : TiffStream
    {
        public override void Close(object clientData) { }
    }
}
