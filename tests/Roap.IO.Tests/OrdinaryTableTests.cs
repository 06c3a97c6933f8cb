namespace Roap.IO.Tests;

/// <summary>Tables as surveyors, web maps and spreadsheets write them, and the advice for those in doubt.</summary>
public class OrdinaryTableTests
{
    [Theory]
    [InlineData("x;y;c\n0;0;45\n9;0;35\n18;0;20", 25)]
    [InlineData("x;y;c\n0;0;0+000\n900;0;km 0+950\n1500;0;K1+620,5", 1620.5)]
    [InlineData("x;y;c\n0;0;10+00.00\n500;0;Sta. 15+60.00", 560)]
    [InlineData("lat;lon;c\n50;10;0+000\n50.01;10;1+620", 1.62)]
    [InlineData("name;parent;x;y;c\nsource;;0;0;9\na;source;1;0;7\nb;source;0;1;6", 5)]
    public void AChainageMayFallOrBeWrittenInStations(string text, double length) =>
        Assert.Equal(length, Read(text, new() { ChainageColumn = "c" }).Network.Length, 9);

    [Fact]
    public void AChainageThatTurnsIsMendedBySorting()
    {
        const string Text = "x,y,km\n0,0,0\n2,0,5\n1,0,2\n3,0,9\n";
        Refused(Text, "falls from 5 at line 3|--order-by", new() { ChainageColumn = "km" });
        Assert.Equal("0 0, 1 0, 2 0, 3 0", Read(Text, new() { ChainageColumn = "km", OrderByColumn = "km" }).Points());
    }

    [Theory]
    [InlineData("name,coordinates\nA,\"49.5, 14.25\"\nB,\"49.75,14.5\"\n")]
    [InlineData("name;GPS\nA;49.5, 14.25\nB;49.75, 14.5\n")]
    [InlineData("name\tplace (lon, lat)\nA\t(14.25, 49.5)\nB\t(14.5, 49.75)\n")]
    [InlineData("name,position\nA,49°30'N 14°15'E\nB,49°45'N 14°30'E\n")]
    [InlineData("A,49.5 14.25\nB,49.75 14.5\n")]
    public void BothCoordinatesMayBeInOneCell(string text)
    {
        var dataset = Read(text);
        Assert.Equal(("14.25 49.5, 14.5 49.75", "B"), (dataset.Points(), dataset.NameOf(1)));
    }

    [Fact]
    public void TheOrderInOneCellIsSaidAndCanBeTurned()
    {
        const string Text = "name,at\nA,\"14.25, 49.5\"\nB,\"14.5, 49.75\"\n";
        Read(Text).Warns("latitude was taken to come first|--lon 2");
        Assert.Equal("14.25 49.5, 14.5 49.75", Read(Text, new() { LongitudeColumn = "2" }).Points());
        Refused(Text + "C,\"14.5, 49.75\"\nD,\n", "line 5|empty");
    }

    [Fact]
    public void DashesAreUnitsOnlyInARowOfNothingElse()
    {
        Assert.Equal(2, Read("name,lat,lon\n,-,-\nA,50,10\nB,51,10\n").Network.Count);
        Refused("name,lat,lon\nZ,-,-\nA,50,10\nB,51,10\n", "line 2");
    }

    [Fact]
    public void PointNumbersWithoutAHeaderAreDoubted()
    {
        const string Text = "100,12.5,40\n200,14,52.5\n300,19.5,55\n";
        Read(Text).Warns("--x 2 --y 3");
        Assert.Equal("12.5 40, 14 52.5, 19.5 55", Read(Text, new() { XColumn = "2", YColumn = "3" }).Points());
    }

    [Theory]
    [InlineData("lat;lon\n49.101.200;14.203.100\n49.180.700;14.211.800\n", "decimal point", false)]
    [InlineData("lat,lon\n120.5,30.1\n121.5,31.2\n", "swapped", true)]
    public void ABadLatitudeGetsOnlyAdviceThatCanWork(string text, string cause, bool isSwapped)
    {
        var message = Assert.Throws<InputException>(() => Read(text)).Message;
        Mentions(message, cause);
        Assert.Equal(isSwapped, message.Contains("--lat", StringComparison.Ordinal));
        var mended = isSwapped
            ? new ReadOptions { LatitudeColumn = "lon", LongitudeColumn = "lat" }
            : new() { XColumn = "lon", YColumn = "lat" };
        Assert.Equal(2, Read(text, mended).Network.Count);
    }

    [Fact]
    public void DegreesMeasuredInThePlaneAreDoubted() =>
        Read("lat,lon\n50,10\n51,11\n", new() { Metric = Metric.Euclidean }).Warns("in degrees|Leave out --metric");

    [Fact]
    public void ARunOfZerosIsDoubted() => Read("lat,lon\n50,10\n0,0\n0,0\n51,11\n").Warns("0°N 0°E|line 3");
}
