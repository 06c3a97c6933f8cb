namespace Roap.IO.Tests;

/// <summary>GeoJSON, GPX, KML and WKT. In the JSON here, ' stands for ".</summary>
public class GeometryFormatTests
{
    private const string Line = "{'type':'LineString','coordinates':[[1,2],[3.5,4]]}";

    [Theory]
    [InlineData(Line)]
    [InlineData("{'coordinates':[[1,2,9],[3.5,4,null,7]],'bbox':[0,0,9,9],'type':'LineString'}")]
    [InlineData("// note\n{'type':'linestring','coordinates':[['1','2'],[35e-1,4],],}")]
    [InlineData("{'geometry':" + Line + ",'properties':{'a':{'type':[1]},'name':'\\ud800'},'type':'Feature'}")]
    [InlineData(
        "{'type':'FeatureCollection','features':[{'type':'Feature','geometry':null},"
            + "{'type':'Point','coordinates':[7,7]},"
            + Line
            + "]}"
    )]
    [InlineData("{'type':'GeometryCollection','geometries':[" + Line + "]}")]
    [InlineData("{'type':'MultiLineString','coordinates':[[],[[1,2],[3.5,4]]]}")]
    [InlineData("{'type':'MultiPoint','coordinates':[[1,2],[3.5,4]]}")]
    [InlineData("\u001E{'type':'Point','coordinates':[1,2]}\n\u001E{'type':'Point','coordinates':[3.5,4]}\n")]
    [InlineData("[" + Line + "]")]
    [InlineData(
        "\n<?xml version='1.0'?><gpx><wpt lat='9' lon='9'/><trk><trkseg/><trkseg><trkpt "
            + "lat='2' lon='1'/></trkseg><trkseg><trkpt lon='3,5' lat=' "
            + "4'><ele>1</ele></trkpt></trkseg></trk><trk/></gpx>"
    )]
    [InlineData(
        "<g:gpx xmlns:g='urn:x'><g:rte><g:rtept lat='2' lon='1'><g:extensions><rtept "
            + "lat='9' lon='9'/></g:extensions></g:rtept><g:rtept lat='4' lon='3.5'/></g:rte></g:gpx>"
    )]
    [InlineData("<gpx><wpt lat='2' lon='1'/><wpt lat='4' lon='3.5'/></gpx>")]
    [InlineData(
        "<kml><Document><Folder><Placemark><MultiGeometry><Point><coordinates>9,9</coordinates>"
            + "</Point><LineString><coordinates>\n 1, 2 ,0\n\t3.5 , "
            + "4 </coordinates></LineString></MultiGeometry></Placemark></Folder></Document></kml>"
    )]
    [InlineData(
        "<kml><Placemark><LineString><coordinates>1,2,0, 3.5,4,0,</coordinates></LineString></Placemark></kml>"
    )]
    [InlineData("<kml><Placemark><LineString><coordinates>1,2, 3.5,4</coordinates></LineString></Placemark></kml>")]
    [InlineData(
        "<kml><Placemark><gx:Track><gx:coord>1 2 0</gx:coord><gx:coord/><gx:coord> "
            + "</gx:coord><gx:coord>3.5  4</gx:coord></gx:Track></Placemark></kml>"
    )]
    [InlineData("SRID=4326;LINESTRING ZM (1 2 0 NaN, 3.5 4 0 0);")]
    [InlineData("SRID=4326;linestringm(1 2 5,\n3.5 4 6)")]
    [InlineData("SRID=4326;GEOMETRYCOLLECTION(POINT EMPTY,MULTIPOINT((1 2),(3.5 4)))")]
    [InlineData("SRID=4326;MULTIPOINT(1 2,3.5 4)")]
    public void EveryFormGivesTheSameStops(string text)
    {
        var dataset = Read(text.Replace('\'', '"'));
        Assert.Equal(("1 2, 3.5 4", Metric.Wgs84), (dataset.Points(), dataset.Network.Space.Metric));
    }

    [Theory]
    [InlineData("{'type':'Polygon','coordinates':[[[0,0],[4,0],[4,4]],[[2,1],[3,1],[3,2],[2,1]]]}")]
    [InlineData("MULTIPOLYGON(((0 0,4 0,4 4,0 0),(2 1,3 1,3 2,2 1)))")]
    [InlineData(
        "<kml><Placemark><Polygon><innerBoundaryIs><LinearRing><coordinates>2,1 3,1 "
            + "3,2</coordinates></LinearRing></innerBoundaryIs><outerBoundaryIs><LinearRing>"
            + "<coordinates>0,0 4,0 4,4 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>"
    )]
    public void APolygonIsAClosedRing(string text)
    {
        var dataset = Read(text.Replace('\'', '"'));
        Assert.Equal("0 0, 4 0, 4 4, 0 0", dataset.Points());
        dataset.Warns("outline|holes");
    }

    [Theory]
    [InlineData("{'type':'LineString',\n'coordinates':[[1,2],[3,", "JSON|line 2")]
    [InlineData("{'type':'LineString','coordinates':[[1,2],[3]]}", "feature 1|position 2")]
    [InlineData("{'type':'LineString','coordinates':[[1,2],[3,null]]}", "feature 1|null")]
    [InlineData("{'type':'LineString','coordinates':[[1,2],[],[3,4]]}", "feature 1|empty position")]
    [InlineData("{'type':'LineString','coordinates':[[[1,2]]]}", "feature 1|nested")]
    [InlineData("{'type':'LineString','coordinates':[[500000,6000000]]}", "latitude|--metric euclidean")]
    [InlineData(
        "[{'type':'Point','coordinates':[1,2]},{'type':'Feature','geometry':null}]",
        "feature 2|no coordinates"
    )]
    [InlineData("{'type':'FeatureCollection','features':[]}", "no lines or points")]
    [InlineData("{'stops':[1]}", "not GeoJSON")]
    [InlineData("<gpx>\n<trk><trkseg>\n<trkpt lat='1'/></trkseg></trk></gpx>", "line 3|lon")]
    [InlineData("<gpx>\n<wpt lat='1' lon='2'/>", "XML|line 2")]
    [InlineData("<gpx><wpt lat='1' lon='2'/></gpx><gpx/>", "XML")]
    [InlineData(
        "<!DOCTYPE gpx [<!ENTITY e SYSTEM 'other.txt'>]><gpx><wpt lat='1' lon='2'>" + "<name>&e;</name></wpt></gpx>",
        "entity"
    )]
    [InlineData(
        "<kml><Placemark><LineString>\n<coordinates>1,5,2,5 3,4</coordinates></LineString></Placemark></kml>",
        "line 2|1,5,2,5"
    )]
    [InlineData("<kml><NetworkLink/></kml>", "links to another file")]
    [InlineData("LINESTRING(1 2,3 4", "geometry 1|ends")]
    [InlineData("LINESTRING(1 2,3 4 5 6,7 8)", "2 numbers")]
    [InlineData("LINESTRING(1 2,3 4) and more", "geometry 2|and more")]
    [InlineData("CIRCULARSTRING(0 0,1 1,2 0)", "curves")]
    public void AFaultIsRefusedWithItsPlace(string text, string words) => Refused(text.Replace('\'', '"'), words);

    [Theory]
    [InlineData("{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::32633'}}", "m", false)]
    [InlineData("{'type':'name','properties':{'name':'EPSG:2263'}}", "ft", false)]
    [InlineData("{'type':'EPSG','properties':{'code':3857}}", "m", true)]
    [InlineData("{'type':'name','properties':{'name':'EPSG:4547'}}", "m", false)]
    [InlineData("{'type':'name','properties':{'name':'EPSG:7844'}}", "km", false)]
    [InlineData("{'type':'name','properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}}", "km", false)]
    public void ADeclaredSystemSetsTheMetricAndTheUnit(string crs, string unit, bool distorts)
    {
        var text = $"{{'type':'LineString','coordinates':[[0,0],[3,4]],'crs':{crs}}}".Replace('\'', '"');
        var dataset = Read(text);
        Assert.Equal(
            (unit, unit == "km", distorts),
            (dataset.Unit, dataset.Network.Space.IsGeographic, dataset.Warnings.Count > 0)
        );
        if (unit != "km")
            Refused(text, "projected", new() { Metric = Metric.Wgs84 });
    }

    [Fact]
    public void PointsCarryNamesParentsAndChainages()
    {
        static string Point(string name, string parent, int x) =>
            $"{{'type':'Feature','properties':{{'NAME':'{name}','parent':{parent},'km':{200 * x}}},"
            + $"'geometry':{{'type':'Point','coordinates':[{x},0]}}}}";
        var text = (Point("a", "null", 0) + Point("b", "'a'", 1) + Point("c", "'a'", 2)).Replace('\'', '"');
        var dataset = Read(text, new() { ChainageColumn = "km" });
        Assert.Equal(600, Assert.IsType<Tree>(dataset.Network).Length);
        Assert.Equal(["a", "b", "c"], dataset.StopNames);
        Refused(text, "\"kind\"|--where|\"NAME\"", Where("kind", "x"));
    }

    [Fact]
    public void TheSegmentsOfATrackJoinInFileOrderWhateverTheGap()
    {
        var dataset = Read(
            "<gpx><trk><trkseg><trkpt lat='0' lon='0'/><trkpt lat='0' lon='5'/></trkseg>"
                + "<trkseg><trkpt lat='0' lon='1'/><trkpt lat='0' lon='5'><name>End</name></trkpt></trkseg></trk></gpx>"
        );
        Assert.Equal(("0 0, 5 0, 1 0, 5 0", "End"), (dataset.Points(), dataset.NameOf(3)));
        dataset.Warns("gap");
    }

    [Fact]
    public void ATrackAndARouteOfOneNameStayApart() =>
        Refused(
            "<gpx><rte><name>A</name><rtept lat='0' lon='0'/></rte><trk><name>A</name><trkseg>"
                + "<trkpt lat='0' lon='0'/></trkseg></trk></gpx>",
            "2 routes"
        );

    [Fact]
    public void KmlFoldersAndDataCanBeFiltered()
    {
        static string Folder(string name, int x) =>
            $"<Folder><name>{name}</name><Placemark><ExtendedData><Data name='k'><value>{x}</value>"
            + "</Data></ExtendedData>"
            + $"<Point><coordinates>{x},0</coordinates></Point></Placemark></Folder>";
        var text = $"<kml>{Folder("North", 1)}{Folder("South", 2)}</kml>";
        Assert.Equal("2 0", Read(text, Where("folder", "South")).Points());
        Assert.Equal("1 0", Read(text, Where("k", "1")).Points());
    }

    [Fact]
    public void LongGeometriesAreStreamed()
    {
        var numbers = Enumerable.Range(0, 50_000).ToList();
        var json = $"{{\"type\":\"LineString\",\"coordinates\":[{string.Join(',', numbers.Select(i => $"[{i},1]"))}]}}";
        var kml =
            "<kml><Placemark><LineString>"
            + $"<coordinates>{string.Join(' ', numbers.Select(i => $"{i},1"))}</coordinates>"
            + "</LineString></Placemark></kml>";
        var csv = $"id,wkt\n1,\"LINESTRING ({string.Join(',', numbers.Select(i => $"{i} 1"))})\"\n";
        Assert.All([json, kml, csv], text =>
            Assert.Equal(49_999, Read(text, new() { Metric = Metric.Euclidean }).Network.Length)
        );
    }
}
