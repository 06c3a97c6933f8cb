namespace Roap.IO.Tests;

public class TableTests
{
    [Theory]
    [InlineData("x,y\n1.5,2\n3,-4.25\n")]
    [InlineData("X , Y \r\n1.5, 2\r\n 3 ,-4.25")]
    [InlineData("x,y\r1.5,2\r\r3,-4.25\r\x1A")]
    [InlineData("y\tx\n2\t1.5\n-4.25\t3\n")]
    [InlineData("x;y\n1,5;2\n3;-4,25\n")]
    [InlineData("x|y\n1.5|2\n3|−4.25\n")]
    [InlineData("| x | y |\n|---|---|\n| 1.5 | 2 |\n| 3 | -4.25 |\n")]
    [InlineData("```csv\nx,y\n1.5,2\n3,-4.25\n```\n")]
    [InlineData("  x    y\n 1.5   2\n   3  -4.25  \n")]
    [InlineData("# x y\n1.5e0 2.000e+00\n# a remark\n3 -425e-2\n")]
    [InlineData("sep=;\nx;y\n1.5;2\n3;-4.25\n")]
    [InlineData("\"x\",\"y\"\n\"1,5\",\"2\"\n\"3\",\"-4,25\"\n")]
    [InlineData("Survey, by x and y\nExported,2024\n\nx,y,\n1.5,2,\n,,\n3,-4.25,\n,,\n")]
    [InlineData("Easting (m),Northing (m)\nm,m\n1.5,2\n+3,-4.25\n")]
    [InlineData("Point (name),xcoord,ycoord\nPolygon (old),1.5,2\nb,3,-4.25\n")]
    [InlineData("POINT_X,POINT_Y\n1.5,2\n3,-4.25\n")]
    [InlineData(",x,y\n0,1.5,2\n1,3,-4.25\n")]
    [InlineData("\"x\" \"y\"\n\"1\" 1.5 2\n\"2\" 3 -4.25\n")]
    [InlineData("x,y,note\n1.5,2,\"a, \"\"b\"\"\nc\"\n3,-4.25,5\" wide; d\n")]
    [InlineData("1.5,2\n3,-4.25\n")]
    [InlineData("1,5;2\n3;-4,25\n")]
    [InlineData("1,5 2\n3 -4,25\n")]
    [InlineData("Old Town,1.5,2\nNew Town,3,-4.25\n")]
    [InlineData("WKT,name\nPOINT (1.5 2),a\n\"POINT (3 -4.25)\",b\n")]
    public void EveryWayToSaveATableGivesTheSameStops(string text) =>
        Assert.Equal("1.5 2, 3 -4.25", Read(text).Points());

    [Theory]
    [InlineData("lat,lon\n59.5,-18.25")]
    [InlineData("Longitude (°),LATITUDE (°)\n-18.25,59.5")]
    [InlineData("stop_lat,stop_lon,x,y\n59.5,341.75,1,2")]
    [InlineData("decimalLatitude,decimalLongitude\n59.5,-18.25")]
    [InlineData("lat;lng\n59,500;-18,250")]
    [InlineData("lat;long\n59.500;-18.250")]
    [InlineData("lat,lon\n59°30'N,18°15'W")]
    [InlineData("lat,lon\n59°30′00″ N,W 18 15")]
    [InlineData("lat,lon\n\"59°29'60\"\"N\",-18:15:00")]
    [InlineData("lat,lon\ndegrees_north,degrees_east\n59.5°,18.25W")]
    [InlineData("59°30'N,18°15'W")]
    public void DegreesAreReadInEveryUsualSpelling(string text)
    {
        var dataset = Read(text);
        Assert.Equal(
            ("-18.25 59.5", Metric.Wgs84, "km"),
            (dataset.Points(), dataset.Network.Space.Metric, dataset.Unit)
        );
    }

    [Theory]
    [InlineData("x,y\n\"1,234\",\"5,678.5\"", null)]
    [InlineData("x;y\n1.234;5.678,5", null)]
    [InlineData("x;y\n1\u00A0234;5 678,5", null)]
    [InlineData("x;y\n1'234;5'678.5", null)]
    [InlineData("x;y\n1.234;5678,5", ',')]
    public void ThousandsSeparatorsFollowTheOtherNumbers(string text, char? mark) =>
        Assert.Equal("1234 5678.5", Read(text, new() { DecimalMark = mark }).Points());

    [Theory]
    [InlineData("", "empty")]
    [InlineData("x,y\n", "no stops")]
    [InlineData("x,y\n1,2\n\n3,\n", "line 4|\"y\"|empty")]
    [InlineData("x,y\n1,2\n3\n", "line 3|empty")]
    [InlineData("x,y\n1,2\nNaN,4\n", "line 3|\"NaN\"")]
    [InlineData("x,y\n1,2\n1e999,4\n", "line 3|1e999")]
    [InlineData("x,y\n1,2\n1.5abc,4\n", "line 3|1.5abc")]
    [InlineData("x,y\n1,2\n1,5,2,5\n", "line 3|4 cells")]
    [InlineData("x,y\nn/a,n/a\n1,2\n", "line 2")]
    [InlineData("x,y\n\"1,234\",5\n", "line 2|--decimal")]
    [InlineData("x;y\n1.234;5\n", "line 2|--decimal")]
    [InlineData("x;y\n1.23.4;5\n", "line 2|not a number")]
    [InlineData("name,x,y\n\"a,1,2\nb,3,4\n\"c\",5,6\n", "line 2|quote")]
    [InlineData("name,x,y\na,1,2\nb,3,4\nTotal,4,6\n", "line 4|totals")]
    [InlineData("1,2\nx,y\n3,4\n", "line 1|above the header")]
    [InlineData("lat,lon\n50,10\n100,50\n", "latitude 100|line 3|swapped")]
    [InlineData("lat,lon\n18°E,59°N\n", "line 2|swapped")]
    [InlineData("lat,lon\n59°70'N,18\n", "line 2")]
    [InlineData("gps_lat,gps_lon,map_lat,map_lon\n1,2,3,4\n", "gps_lat|map_lat|--lat")]
    [InlineData("city,km,hours\nA,0,0\nB,461,6\nC,917,13\nD,1397,20\n", "coordinates|\"km\"|--lat")]
    [InlineData("1,10,20\n2,30,40\n3,50,70\n4,1,1\n", "row number|--x 2 --y 3")]
    [InlineData("x,y\n1e308,0\n-1e308,0\n", "stop 2|line 3")]
    public void AFaultIsRefusedWithItsPlace(string text, string words) => Refused(text, words);

    [Fact]
    public void ColumnsCanBeNamedOrNumbered()
    {
        Assert.Equal("2 1", Read("A,B\n1,2", new() { LatitudeColumn = "a", LongitudeColumn = "B" }).Points());
        Assert.Equal("2 1", Read("A,B\n1,2", new() { XColumn = "2", YColumn = "1" }).Points());
        Assert.Equal(
            "3 2 1",
            Read(
                    "1,2,3",
                    new()
                    {
                        XColumn = "3",
                        YColumn = "2",
                        ZColumn = "1",
                    }
                )
                .Points()
        );
        Assert.Equal("b", Read("name,code,x,y\na,b,1,2", new() { NameColumn = "code" }).NameOf(0));
        Refused("A,B\n1,2", "\"C\"|--lon|\"A\", \"B\"", new() { LatitudeColumn = "A", LongitudeColumn = "C" });
    }

    [Fact]
    public void WhereKeepsTheMatchingRows()
    {
        const string Text = "x,y,group\n1,1,1\n2,,2\n3,3,1.0\n";
        Assert.Equal("1 1, 3 3", Read(Text, Where("Group", "1")).Points());
        Refused(Text, "no rows|\"2\"", Where("group", "7"));
        Refused(Text, "\"team\"|--where", Where("team", "1"));
    }

    [Fact]
    public void AChainageGivesTheLegs()
    {
        var options = new ReadOptions { ChainageColumn = "at" };
        var winding = Read("x,y,at\n0,0,10\n3,4,17\n3,4,17\n", options);
        Assert.Equal((7, 0), (winding.Network.Length, winding.Warnings.Count));
        Read("name,x,y,at\nA,0,0,0\nB,3,4,2\n", options).Warns("stop 1 (A)|stop 2 (B)|measures 2|straight line is 5");
        Refused("x,y,at\n0,0,5\n3,4,4\n6,8,9\n", "falls|line 2|line 3", options);
        Read("lat,lon,at\n0,0,0\n0,1,120000\n", options).Warns("--unit");
        Read("x,y,chainage\n0,0,0\n3,4,7\n").Warns("--chainage");
    }

    [Fact]
    public void TheMetricAndTheUnitApply()
    {
        Assert.Equal(7, Read("x,y\n0,0\n3,4", new() { Metric = Metric.Manhattan }).Network.Length);
        Assert.Equal(3, Read("x,y,z\n0,0,0\n1,2,2").Network.Length);
        var equator = Read("x,y,z\n179.5,0,0\n-179.5,0,9", new() { Metric = Metric.Wgs84, Unit = LengthUnit.Meter });
        Assert.Equal(6378137 * Math.PI / 180, equator.Network.Length, 1e-6);
        Read("X,Y\n18.07,59.33\n17.64,59.86").Warns("--metric wgs84");
    }

    [Fact]
    public void AnOptionThatCannotApplyIsRefused()
    {
        Refused("x,y\n1,2", "--unit", new() { Unit = LengthUnit.Mile });
        Refused("x,y\n1,2", "--straight-legs", new() { StraightLegs = true });
        Refused("x,y\n1,2", "--sheet", new() { Sheet = "a" });
        Refused("x,y\n1,2", "--where", new() { Routes = ["north"] });
        Refused("lat,lon,h\n1,2,3", "--z", new() { ZColumn = "h" });
        Refused("x,y\n1,2", "--input-format|matrix", new() { Format = "dxf" });
    }

    [Theory]
    [InlineData("name,parent,x,y\nb,a,1,0\na,,0,0\nc,a,0,1\n")]
    [InlineData("id,name,parent_id,x,y\n7,b,5.0,1,0\n5,a,NA,0,0\n9,c,5.0,0,1\n")]
    [InlineData("parent,x,y\n2,1,0\n0,0,0\n2,0,1\n")]
    public void AParentColumnMakesATree(string text)
    {
        var tree = Assert.IsType<Tree>(Read(text).Network);
        Assert.Equal([1, -1, 1], Enumerable.Range(0, 3).Select(tree.Parent));
    }

    [Theory]
    [InlineData("a,,0,0\nb,c,1,0\nc,b,0,1", "cycle|(b)|line 3")]
    [InlineData("a,,0,0\nb,a,1,0\nc,,0,1", "(c)|line 4")]
    [InlineData("Alder,,0,0\nb,Aldre,1,0", "\"Aldre\"|line 3|\"Alder\"")]
    [InlineData("a,,0,0\na,,1,0\nc,a,0,1", "line 4|several")]
    public void ATreeMustBeOnePieceWithoutACycle(string rows, string words) =>
        Refused("name,parent,x,y\n" + rows, words);

    [Fact]
    public void ADeepTreeNeedsNoDeepStack()
    {
        var rows = Enumerable.Range(1, 200_000).Select(i => $"s{i},s{i - 1},{i},0\n");
        Assert.Equal(200_000, Read("name,parent,x,y\ns0,,0,0\n" + string.Concat(rows)).Network.Length);
    }
}
