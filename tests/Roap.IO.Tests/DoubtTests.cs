namespace Roap.IO.Tests;

/// <summary>Files that could be read to a wrong answer without a word.</summary>
public class DoubtTests
{
    [Theory]
    [InlineData("A,59.33,")]
    [InlineData("A,59.33,l8.07")]
    [InlineData("A,,")]
    public void AFaultyFirstRowIsNoHeader(string first) =>
        Refused(
            $"{first}\nB,59.86,17.64\nC,60.67,17.14\n",
            "line 1|column 3",
            new() { LatitudeColumn = "2", LongitudeColumn = "3" }
        );

    [Fact]
    public void NumberedColumnsAreAHeader() =>
        Assert.Equal(
            "0 0, 0 10, 2 10",
            Read(",0,1\n0,0,0\n1,0,10\n2,2,10\n", new() { XColumn = "2", YColumn = "3" }).Points()
        );

    [Fact]
    public void HemispheresInTheirOwnColumnsGiveTheSigns()
    {
        var rows = "lat,ns,lon,ew\n" + string.Concat(Enumerable.Repeat("1,N,2,E\n", 3000));
        Assert.EndsWith("2 1, -2 -1", Read(rows + "1,S,2,W\n").Points());
        Refused(rows + "1,S,2,\n", "line 3002|E or W");
    }

    [Theory]
    [InlineData("lat_deg,lat_min,lon_deg,lon_min\n59,20,18,4\n59,52,17,38\n", "lat_min|one cell")]
    [InlineData("name,x,y\nA,0,0\nB,0,9\nC,3,9\nAverage,1,6\n", "line 5")]
    public void WhatCannotBeUsedIsRefused(string text, string words) => Refused(text, words);

    [Theory]
    [InlineData("Latitude (°S),Longitude (°W)\n33.4,70.6\n34,71\n", "minus sign")]
    [InlineData("lat,lon\n65.8,24.1\n65.7,2456\n65,25.4\n", "65.7°N 2456°E|line 3")]
    [InlineData("lat,lon\n65.8,24.1\n0,0\n65,25.4\n", "0°N 0°E|line 3")]
    [InlineData("x,y,stop_sequence\n0,0,2\n0,1,3\n1,1,1\n", "stop_sequence|sort")]
    [InlineData("route,x,y\nA,0,0\nA,0,1\nB,1,1\n", "--where \"route=A\"")]
    [InlineData("LINESTRING(0 0, 0 1, 1 1, 0 0)", "ends where it starts")]
    [InlineData("SRID=4087;LINESTRING(0 0, 0 1)", "distort")]
    [InlineData("0,1,2,3\n1,0,9,5\n2,9,0,2\n3,5,2,0\n", "ids")]
    [InlineData("MULTILINESTRING((0 0, 99 0, 100 0), (99 0.001, 99 50))", "(99, 0.001)|junction")]
    public void WhatIsDoubtfulDrawsAWarning(string text, string words) => Read(text).Warns(words);

    [Fact]
    public void AChainageInAnotherUnitDrawsAWarning()
    {
        Read("lat,lon,km\n60,20,0\n61,20,120\n", new() { ChainageColumn = "km", Unit = LengthUnit.Mile })
            .Warns("read in mi|--unit km");
        Read("x,y,post\n0,0,0\n0,10000,12\n", new() { ChainageColumn = "post" }).Warns("0.0012 times|same unit");
    }

    [Fact]
    public void LinkLengthsInAnotherUnitAreConverted()
    {
        var stops = new StopFinder(Read("lat,lon\n60,20\n61,20\n"));
        var links = LinkFile.Read(new MemoryStream(Bytes("from,to,Length (m)\n1,2,140000\n")), stops);
        Assert.Equal(140, Assert.Single(links).Length, 9);
    }

    [Fact]
    public void AnUnsnappedTributaryIsPointedOut() =>
        Refused("MULTILINESTRING((0 0, 100 0), (50 0.001, 50 50))", "(50, 0.001)|nearly meets");

    [Fact]
    public void AProjectedSystemIsHandedOn() =>
        Assert.Equal("urn:ogc:def:crs:EPSG::3006", Read("SRID=3006;LINESTRING(0 0, 0 1)").CoordinateSystem);
}
