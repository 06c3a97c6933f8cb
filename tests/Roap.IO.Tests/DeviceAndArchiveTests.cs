using System.IO.Compression;
using System.Text;

namespace Roap.IO.Tests;

/// <summary>What GPS receivers, editors and archivers leave in their files.</summary>
public class DeviceAndArchiveTests
{
    private const string Table = "x,y\n0,0\n3,4\n";

    [Theory]
    [InlineData("0,0 10,60 0,0 0,0 10.1,60 0,0", "10 60, 10.1 60")]
    [InlineData("0,0 -0.2,5.6 -0.21,5.6", "-0.2 5.6, -0.21 5.6")]
    [InlineData("0,0 3,4 6,0", "0 0, 3 4, 6 0")]
    [InlineData("-0.1,0 0,0 0.1,0", "-0.1 0, 0 0, 0.1 0")]
    public void PointsWithoutAFixAreLeftOutUnlessTheLinePassesThere(string tuples, string points)
    {
        var trackPoints = tuples.Split(' ').Select(tuple => $"<trkpt lon='{tuple.Replace(",", "' lat='")}'/>");
        string[] files =
        [
            $"<gpx><trk><trkseg>{string.Concat(trackPoints)}</trkseg></trk></gpx>",
            $"<Placemark><LineString><coordinates>{tuples}</coordinates></LineString></Placemark>",
        ];
        Assert.All(files, file => Assert.Equal(points, Read(file).Points()));
    }

    [Fact]
    public void ForeignElementsAreNotOurs()
    {
        const string Gpx =
            "<gpx xmlns:o='urn:o'><o:wpt lat='9' lon='9'/><wpt lat='2' lon='1'><o:name>No</o:name></wpt>"
            + "<wpt xmlns='http://www.topografix.com/GPX/1/0' lat='4' lon='3'/></gpx>";
        Assert.Equal(("1 2, 3 4", null), (Read(Gpx).Points(), Read(Gpx).StopNames));
    }

    [Theory]
    [InlineData("{'Type':'Road','type':'LineString','Coordinates':['here'],'coordinates':[[1,2],[3,4]]}")]
    [InlineData(
        "{'Type':'Feature','properties':{'type':'a'},'Geometry':{'Type':'LineString','coordinates':[[1,2],[3,4]]}}"
    )]
    public void AMemberInAnotherCaseCountsOnlyInPlaceOfTheRightOne(string json) =>
        Assert.Equal("1 2, 3 4", Read(json.Replace('\'', '"')).Points());

    [Fact]
    public void EachHoleFollowsItsOwnOutline()
    {
        var layer = new Layer(new Reading(new(), default), _ => "");
        Part Square(double left, double side, bool isClockwise)
        {
            var start = layer.Count;
            (double X, double Y)[] corners = [(0, -0.5), (0, 0.5), (1, 0.5), (1, -0.5)];
            foreach (var (x, y) in isClockwise ? corners : corners.Reverse())
                layer.AddVertex(left + side * x, side * y);
            return layer.Since(start, PartKind.Ring);
        }

        // A pond on an island in a lake, and a second piece of land.
        List<Part> rings =
        [
            Square(4, 1, false),
            Square(1, 8, false),
            Square(0, 10, true),
            Square(20, 3, true),
            Square(3, 4, true),
        ];
        ShapefileRings.Sort(rings, layer);
        Assert.Equal(
            "Ring 2, Hole 1, Ring 3, Ring 4, Hole 0",
            string.Join(", ", rings.Select(ring => $"{ring.Kind} {ring.Start / 5}"))
        );
    }

    [Fact]
    public void DamageIsFoundWhereverItLies()
    {
        var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry("a.csv", CompressionLevel.NoCompression).Open())
            entry.Write(Bytes("x,y\n" + string.Concat(Enumerable.Repeat("1,2\n", 40_000))));
        var sound = packed.ToArray();
        foreach (var (place, value) in new[] { (100, '?'), (100_000, '?'), (150_000, '7') })
            Refused([.. sound[..place], (byte)value, .. sound[(place + 1)..]], "damaged|\"a.csv\"|checksum");
    }

    [Fact]
    public void NamesInAnArchiveStayApart()
    {
        var zip = Encoding.Latin1.GetString(Zip(("AAre.csv", Table), ("BBre.csv", Table + "3,9\n")));
        var unmarkedUtf8 = Encoding.Latin1.GetBytes(zip.Replace("AAre", Encoding.Latin1.GetString(Bytes("Åre"))));
        Assert.Equal(2, Read(unmarkedUtf8, new() { Sheet = "Åre" }).Network.Count);
        Refused(Encoding.Latin1.GetBytes(zip.Replace("AAre", "BBre")), "several files called \"BBre.csv\"");
    }
}
