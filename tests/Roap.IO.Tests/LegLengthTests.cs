using static Roap.IO.Tests.Saved;

namespace Roap.IO.Tests;

/// <summary>The one rule for the lengths of legs, their units, and cutting them into parts.</summary>
public class LegLengthTests
{
    private const double Straight = 3.97967;

    [Theory]
    [InlineData("r-bent-legs.geojson", "r-nodes.csv", 7.07413, "")]
    [InlineData("r-degrees-and-meters.csv", "r-nodes.csv", 5.957, "")]
    [InlineData("r-cut-header.csv", "r-nodes.csv", 5.957, "")]
    [InlineData("r-unit-header.csv", "r-nodes.csv", Straight, "unused-lengths")]
    [InlineData("r-time-header.csv", "r-nodes.csv", Straight, "unused-lengths")]
    [InlineData("s-length-with-unit.graphml", null, 42, "")]
    public void LengthsAreTakenOrOffered(string file, string? stops, double length, string code)
    {
        var dataset = Open(file, new() { StopsPath = stops is null ? null : PathOf(stops) });
        Assert.Equal(length, dataset.Network.Length, tolerance: 1e-3);
        Assert.Equal(code, dataset.Codes());
    }

    [Fact]
    public void GraphMlOffersAColumnAsAListDoes() => Open("s-unused-length.graphml").Warns("--length-column \"dist\"");

    [Fact]
    public void LinesThatEndAtOtherStopsAreDoubted() =>
        Assert.Equal(
            "lines-off-stops",
            Open("r-row-edges.geojson", new() { StopsPath = PathOf("r-row-nodes.geojson") }).Codes()
        );

    [Fact]
    public void AClosedLegCastsNoDoubtOnTheUnit()
    {
        const string Legs = "lat1,lon1,lat2,lon2,length\n60,20,61,20,120\n61,20,62,20,9999999999\n62,20,63,20,130\n";
        var dataset = Read(Legs);
        Assert.Equal(("km", ""), (dataset.Unit, dataset.Codes()));
        Assert.Equal("length-unit", Read(Legs.Replace(",120", ",120000").Replace(",130", ",130000")).Codes());
    }

    [Fact]
    public void ALineWithNoLengthIsAsLongAsItIsDrawn()
    {
        const string Lines = "wkt;length\nLINESTRING(0 0,4 0);5\nLINESTRING(4 0,4 3);\n";
        var dataset = Read(Lines, new() { LengthColumn = "length" });
        Assert.Equal((8, "blank-lengths"), (dataset.Network.Length, dataset.Codes()));
        Refused(Lines.Replace("length", "time"), "line 3|empty", new() { LengthColumn = "time" });
    }

    [Theory]
    [InlineData("lat1,lon1,lat2,lon2,cost\n60,20,61,20,70\n", "cost", "min", 70, "min")]
    [InlineData("lat1,lon1,lat2,lon2,length\n60,20,61,20,120000\n", null, "m", 120, "km")]
    [InlineData("x,y\n0,0\n3,4\n", null, "ft", 5, "ft")]
    [InlineData(",a,b,c\na,0,2,3\nb,2,0,2\nc,3,2,0\n", null, "min", 4, "min")]
    public void TheUserMayNameTheUnit(string text, string? column, string named, double length, string unit)
    {
        var dataset = Read(text, new() { LengthColumn = column, LegUnit = named });
        Assert.Equal(
            (length, unit, unit, ""),
            (dataset.Network.Length, dataset.Unit, dataset.TripUnit, dataset.Codes())
        );
    }

    [Fact]
    public void AUnitThatHasNothingToLabelIsRefused()
    {
        Refused("lat,lon\n60,20\n61,20\n", "--leg-unit|in km", new() { LegUnit = "m" });
        Refused("x,y\n0,0\n3,4\n", "--leg-unit|coordinates", new() { LegUnit = "min" });
    }

    [Fact]
    public void SplittingAddsTheFewestStopsLastAndWithNoPeople()
    {
        var dataset = Read("name,x,y\nA,0,0\nB,1.1,0\nC,1.1,0.1\n", new() { Split = 0.1 });
        Assert.Equal(13, dataset.Network.Count);
        Assert.StartsWith("0 0, 1.1 0, 1.1 0.1, 0.1 0, 0.2 0", dataset.Points(), StringComparison.Ordinal);
        Assert.Equal([1, 1, 1, .. new double[10]], dataset.Weights);
        Assert.Equal(("C", null), (dataset.NameOf(2), dataset.NameOf(3)));
        Assert.Null(Read("x,y\n0,0\n1,0\n", new() { Split = 1 }).Weights);
        Refused("x,y\n0,0\n1,0\n", "too many stops|--split", new() { Split = 1e-12 });
    }

    [Fact]
    public void ThePartsOfAGeodesicAreMeasuredAsItIs()
    {
        const string Route = "lat,lon\n60,20\n64,29\n65,179\n65,-179\n";
        var split = Read(Route, new() { Split = 7 });
        Assert.Equal(Read(Route).Network.Length, split.Network.Length, 5);
        Assert.Empty(split.Warnings);
    }

    [Fact]
    public void ABentLegIsSplitAlongItsCourse()
    {
        var options = new ReadOptions { StopsPath = PathOf("r-nodes.csv") };
        var (whole, split) = (
            Open("r-bent-legs.geojson", options),
            Open("r-bent-legs.geojson", options with { Split = 0.3 })
        );
        Assert.Equal(whole.Network.Length, split.Network.Length, 9);
        for (var leg = 0; leg < split.Network.LegCount; leg++)
        {
            var (from, _, length) = split.Network.LegAt(leg);
            Assert.InRange(length, 0.2, 0.3);
            Assert.Equal(length, split.Shapes[leg].Distances(split.Network.Space)[^1], 6);
            Assert.Equal(split.Network.Space.Coordinate(from, 0), split.Shapes[leg].X[0], 9);
        }
    }
}
