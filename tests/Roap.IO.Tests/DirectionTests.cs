using static Roap.IO.Tests.Saved;

namespace Roap.IO.Tests;

/// <summary>One-way legs, trips in minutes, and networks that are kept in pieces.</summary>
public class DirectionTests
{
    private const double Closed = double.PositiveInfinity;
    private const string Header = "x1,y1,x2,y2";

    private static readonly ReadOptions OneWay = new() { OneWay = true, AllPieces = true };

    [Theory]
    [InlineData("\n0,0,4,0", 4, Closed)]
    [InlineData(",oneway\n0,0,4,0,no", 4, 4)]
    [InlineData(",directed\n0,0,4,0,0", 4, 4)]
    [InlineData(",directed\n0,0,4,0,", 4, Closed)]
    [InlineData(",oneway\n0,0,4,0,-1", Closed, 4)]
    [InlineData(",length\n0,0,4,0,6\n4,0,0,0,7\n0,0,4,0,5", 5, 7)]
    [InlineData(",length,oneway\n0,0,4,0,5,yes\n4,0,0,0,7,False", 5, 7)]
    [InlineData(",cost,reverse_cost\n0,0,4,0,5,6", 5, 6)]
    [InlineData(",cost,reverse_cost\n0,0,4,0,-1,6\n0,0,4,0,-1,-1", Closed, 6)]
    [InlineData(",length,cost,reverse_cost\n0,0,4,0,5,1,-1", 5, Closed)]
    public void ARowRunsForwardUnlessItSaysOtherwise(string rows, double forward, double backward)
    {
        var dataset = Read(Header + rows + "\n", OneWay);
        Assert.Equal((forward, backward), Trips(dataset, 0, 1));
        Assert.Equal((Math.Min(forward, backward), ""), (dataset.Network.Length, dataset.Codes()));
    }

    [Fact]
    public void WithoutTheFlagDirectionsOnlyWarn()
    {
        var dataset = Open("r-reverse-cost.csv", new() { StopsPath = PathOf("r-nodes.csv"), LengthColumn = "cost" });
        Assert.Equal((5.957, false), (Math.Round(dataset.Network.Length, 9), dataset.Network.HasOwnTrips));
        dataset.Warns("2 legs are one-way|--one-way");
    }

    [Fact]
    public void ABlankBesideAYesIsDoubted() =>
        Read(Header + ",oneway\n0,0,4,0,yes\n4,0,0,0,\n", OneWay).Warns("neither yes nor no|line 3");

    [Fact]
    public void LinesKeepTheirDirectionsAndCloseTheirRings()
    {
        var options = new ReadOptions { OneWay = true };
        var ring = Read("LINESTRING(0 0,4 0,4 3,0 0)", options);
        Assert.Equal((3, (4, Closed), ""), (ring.Network.Count, Trips(ring, 0, 1), ring.Codes()));
        var both = Read(
            "wkt;min\nLINESTRING(0 0,1 0,4 0);4\nLINESTRING(4 0,1 0,0 0);8\n",
            options with
            {
                LengthColumn = "min",
            }
        );
        Assert.Equal(((1, 2), ""), (Trips(both, 0, 1), both.Codes()));
    }

    [Theory]
    [InlineData("directed", "", Closed), InlineData("undirected", "", 5)]
    [InlineData("directed", "False", 5), InlineData("undirected", "True", Closed)]
    public void AnEdgeOfGraphMlGoesByItsDataAndThenByItsGraph(string usual, string oneWay, double backward)
    {
        var text = $"""
            <graphml><key id="length" for="edge"/><key id="oneway" for="edge"/><graph edgedefault="{usual}">
            <node id="a"/><node id="b"/>
            <edge source="a" target="b"><data key="length">5</data><data key="oneway">{oneWay}</data></edge>
            </graph></graphml>
            """;
        Assert.Equal((5, backward), Trips(Read(text, OneWay with { AllowUnplaced = true }), 0, 1));
    }

    [Fact]
    public void APieceIsASetOfStopsThatAllReachEachOther()
    {
        const string Legs = Header + "\n9,9,0,0\n0,0,4,0\n4,0,4,3\n4,3,0,0\n";
        Assert.Equal(["one-way", "largest-piece", "all-pieces"], Mends(() => Read(Legs, new() { OneWay = true })));
        Assert.Equal("0 0, 4 0, 4 3", Read(Legs, new() { OneWay = true, LargestPiece = true }).Points());
        Assert.Equal(2, Read(Legs, OneWay).Network.PieceCount);
    }

    [Fact]
    public void AllPiecesAreKeptWithTheirGaps()
    {
        const string Route = "MULTILINESTRING((0 0,500 0),(501 0,999 0))";
        Assert.Equal(1, Read(Route).Network.PieceCount);
        var pieces = Read(Route, new() { AllPieces = true });
        Assert.Equal((2, 998, ""), (pieces.Network.PieceCount, pieces.Network.Length, pieces.Codes()));
        Refused(Route, "not both", new() { AllPieces = true, LargestPiece = true });
    }

    [Fact]
    public void ThePartsOfALegShareItsTrips()
    {
        var dataset = Read(Header + ",length\n0,0,4,0,4\n4,0,0,0,6\n", OneWay with { Split = 2 });
        Assert.Equal(((2, 3), (3, 2)), (Trips(dataset, 0, 2), Trips(dataset, 1, 2)));
    }

    [Theory]
    [InlineData("length_m", "length_m", null, 2, 24), InlineData("length_m", null, 10.0, 2, 12)]
    [InlineData("seconds", "seconds", null, 1.1132, 33.3333)]
    public void AModeMakesTheTripsMinutes(string header, string? column, double? speed, double length, double minutes)
    {
        var options = new ReadOptions
        {
            Travel = TravelMode.Walk,
            Speed = speed,
            LengthColumn = column,
        };
        var dataset = Read($"lat1,lon1,lat2,lon2,{header}\n0,20,0,20.01,2000\n", options);
        Assert.Equal(("km", "min", length), (dataset.Unit, dataset.TripUnit, Math.Round(dataset.Network.Length, 4)));
        Assert.Equal(minutes, dataset.Network.TripsOf(0).Backward, 4);
    }

    [Fact]
    public void AModeNeedsAUnitAndTimesTheGapsToo()
    {
        const string Route = "MULTILINESTRING((0 0,500 0),(502 0,1000 0))";
        var options = new ReadOptions { Travel = TravelMode.Bike };
        Assert.Contains("leg-unit", Mends(() => Read(Route, options)));
        var network = Read(Route, options with { LegUnit = "m" }).Network;
        Assert.Equal(4, Enumerable.Range(0, network.LegCount).Sum(leg => network.TripsOf(leg).Forward), 9);
    }

    private static (double, double) Trips(Dataset dataset, int from, int to)
    {
        var leg = dataset.Network.LegBetween(from, to);
        var (forward, backward) = dataset.Network.TripsOf(leg);
        return dataset.Network.LegAt(leg).From == from ? (forward, backward) : (backward, forward);
    }
}
