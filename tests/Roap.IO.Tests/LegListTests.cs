namespace Roap.IO.Tests;

/// <summary>Lists of legs, with a table of stops or with coordinates of their own.</summary>
public sealed class LegListTests : IDisposable
{
    private const string Square = "id,name,x,y,people\nd,Dale,0,3,4\nc,Cove,4,3,0\nb,Brook,4,0,2.5\na,Ash,0,0,1\n";
    private const string Ring = "a,b\nb,c\nc,d\nd,a\n";

    private readonly string path = Path.GetTempFileName();

    [Theory]
    [InlineData("from,to\n"), InlineData("source,target\n"), InlineData("u,v\n"), InlineData("station1,station2\n")]
    [InlineData("from_node_id,to_node_id\n"), InlineData("FNODE_,TNODE_\n"), InlineData("Knoten A,Knoten B\n")]
    [InlineData("The ring\n\nOrigin,Destination\n"), InlineData("from,to\n-,-\n"), InlineData("")]
    public void TheEndsAreFoundUnderTheUsualHeaders(string header)
    {
        var dataset = Read(header + Ring, With(Square));
        Assert.Equal((4, 14), (Assert.IsType<Graph>(dataset.Network).LegCount, dataset.Network.Length));
        Assert.Equal(["Dale", "Cove", "Brook", "Ash"], dataset.StopNames);
        Assert.Empty(dataset.Warnings);
    }

    [Theory]
    [InlineData("from,to\nd,c\nb,c\na,b\n", typeof(Route))]
    [InlineData("from,to\nAsh,Dale\nAsh,Cove\nAsh,Brook\n", typeof(Tree))]
    public void LegsWithoutACycleGetTheLinearSolvers(string legs, Type kind) =>
        Assert.IsType(kind, Read(legs, With(Square)).Network);

    [Fact]
    public void ARepeatedPairIsOneLegOfTheLeastLength()
    {
        var dataset = Read(
            "from,to,length,oneway\na,b,9,\nb,a,5,\na,a,1,\nb,c,3,yes\nc,d,4,yes\nd,c,4,yes\n",
            With(Square)
        );
        Assert.Equal(12, dataset.Network.Length);
        Mentions(Assert.Single(dataset.Warnings), "1 leg is one-way|1 leg is longer one way|not modeled");
    }

    [Theory]
    [InlineData("from,to\na,b\nb,q\n", Square, "line 3|\"q\"")]
    [InlineData("from,to\na,b\n,c\n", Square, "line 3|empty")]
    [InlineData("from,to,length\na,b,-1\n", Square, "line 2|negative")]
    [InlineData("from,to\n" + Ring, Square + "b,Bend,9,9,0\n", "\"b\"|repeated|line 6 of the stops|line 4")]
    [InlineData("from,to\n" + Ring, "id,x,y\na,0,\n", "In --stops|line 2")]
    [InlineData("from,to\n" + Ring, "id,name\na,Ash\n", "In --stops|No coordinates|--link-factor 0")]
    [InlineData(Square, Ring, "list of legs|legs first")]
    public void ABadRowIsRefusedWithItsLine(string legs, string stops, string words) =>
        Refused(legs, words, With(stops));

    [Fact]
    public void TheRowNumbersOfAGisDoNotPassForIds() =>
        Assert.Equal(9, Read("u,v\n1,2\n2.0,3\n", With("fid,osmid,x,y\n1,2,0,0\n2,1,4,0\n3,3,0,5\n")).Network.Length);

    [Fact]
    public void ASecondColumnOfIdsIsNotTakenInSilence() =>
        Read("u,v\n1,2\n2,3\n", With("fid,id,x,y\n1,2,0,0\n2,1,4,0\n3,4,0,5\n")).Warns("\"fid\"|line 3|\"3\"");

    [Theory]
    [
        InlineData("Ash,Brook,4.5\nBrook,Cove,3.5\nCove,Dale,4.5\n"),
        InlineData("a,b\nAsh,Brook\nBrook,Cove\nCove,Dale\n")
    ]
    [InlineData("1,2,4\n2,3,3\n3,4,4\n")]
    public void TheAdviceToGiveStopsWorks(string legs)
    {
        Refused(legs, "--stops");
        Assert.Equal(
            11,
            Read(legs, With("name,x,y,no\nAsh,0,0,1\nBrook,4,0,2\nCove,4,3,3\nDale,0,3,4\n")).Network.Length
        );
    }

    [Fact]
    public void OneEndOfEachLegIsNotTakenForARouteInSilence() =>
        Read("x1,y1,x2,y2\n0,0,4,0\n4,0,4,3\n", new() { XColumn = "x1", YColumn = "y1" }).Warns("two ends|as legs");

    [Fact]
    public void AnIdWinsOverARowsNumber()
    {
        var stops = new StopFinder(Read("u,v\n30,1\n1,7\n", With("id,name,x,y\n30,Ash,0,0\n7,Elm,0,1\n1,Oak,5,0\n")));
        Assert.Equal([2, 0, 1, 1, 2], new[] { "1", "30", "2", "elm", "4.9,0.1" }.Select(stops.Find));
    }

    [Fact]
    public void OnlyLengthOrDistanceIsTakenUnasked()
    {
        const string Rows = "a,b,7\nb,c,7\nc,d,7\n";
        Assert.Equal(21, Read("from,to,Distance\n" + Rows, With(Square)).Network.Length);
        var straight = Read("from,to,weight\n" + Rows, With(Square));
        Assert.Equal(11, straight.Network.Length);
        straight.Warns("--length-column \"weight\"");
        Assert.Equal(21, Read("from,to,weight\n" + Rows, With(Square) with { LengthColumn = "weight" }).Network.Length);
        Read(Rows, With(Square)).Warns("--length-column \"3\"");
        Assert.Equal(21, Read(Rows, With(Square) with { LengthColumn = "3" }).Network.Length);
    }

    [Theory]
    [InlineData("length", 120, 120, "km")]
    [InlineData("length_m", 120_000, 120, "km")]
    [InlineData("time", 120, 120, null)]
    [InlineData("Time (min)", 70, 70, "min")]
    [InlineData("length", 120_000, 120_000, null)]
    public void TheUnitIsClaimedOnlyWhereItHolds(string header, int given, double length, string? unit)
    {
        var dataset = Read($"lat1,lon1,lat2,lon2,{header}\n60,20,61,20,{given}\n", new() { LengthColumn = header });
        Assert.Equal((length, unit), (dataset.Network.Length, dataset.Unit));
    }

    [Fact]
    public void MetersTakenForKilometersAreMendedByTheUnit()
    {
        const string Legs = "lat1,lon1,lat2,lon2,length\n60,20,61,20,120000\n";
        Read(Legs).Warns("--unit m");
        var mended = Read(Legs, new() { Unit = LengthUnit.Meter });
        Assert.Equal(("m", 0), (mended.Unit, mended.Warnings.Count));
    }

    [Theory]
    [InlineData("x1,y1,x2,y2"), InlineData("from_x,from_y,to_x,to_y"), InlineData("X Start,Y Start,X End,Y End")]
    [InlineData("start_station_x,start_station_y,end_station_x,end_station_y")]
    public void RowsWithBothEndsCoordinatesMeetAtTheirPlaces(string header)
    {
        var dataset = Read(header + "\n0,0,4,0\n4,3,4,0\n4,3,0,0\n");
        Assert.Equal("0 0, 4 0, 4 3", dataset.Points());
        Assert.Equal(12, Assert.IsType<Graph>(dataset.Network).Length);
    }

    [Fact]
    public void AnIdAtTwoPlacesIsRefused() =>
        Refused("from,to,x1,y1,x2,y2\na,b,0,0,4,0\nb,c,9,9,4,3\n", "\"b\"|two places|line 2 and line 3");

    [Fact]
    public void ColumnsCalledFromAndToDoNotMakeLegsOfStops() =>
        Assert.Equal("0 0, 3 4", Read("name,x,y,from,to\nA,0,0,1990,2001\nB,3,4,1995,2010\n").Points());

    [Fact]
    public void AGeometryDrawsItsLegFromEndToEnd()
    {
        var dataset = Read(
            "u,v,length,wkt\na,b,6,\"LINESTRING(4 0,2 -2,0 0)\"\nb,c,3,\nc,d,4,\nd,a,3,\n",
            With(Square)
        );
        var leg = dataset.Network.LegBetween(2, 3);
        Assert.Equal(dataset.Network.LegAt(leg).From == 3 ? [0, 2, 4] : [4, 2, 0], dataset.Shapes[leg].X);
        Assert.Equal(16, dataset.Network.Length);
    }

    [Fact]
    public void LegsAndStopsMayBeLayersOfAGis()
    {
        static string Feature(string properties, string type, string coordinates) =>
            $$$"""
                {"type":"Feature","properties":{ {{{properties}}} },
                 "geometry":{"type":"{{{type}}}","coordinates":{{{coordinates}}} }}
                """;
        var stops =
            Feature("\"osmid\":7,\"pop\":3", "Point", "[20,60]") + Feature("\"osmid\":5,\"pop\":0", "Point", "[20,61]");
        var legs = Feature("\"u\":5,\"v\":7,\"length\":130", "LineString", "[[20,61],[20.5,60.5],[20,60]]");
        var dataset = Read(legs, With(stops) with { WeightColumn = "pop" });
        Assert.Equal(130, dataset.Network.Length);
        Assert.Equal(["7", "5"], dataset.StopIds);
        Assert.Equal([3, 0], dataset.Weights);
    }

    [Fact]
    public void LegsNeedNoCoordinatesWhereLinksNeedNone()
    {
        const string Legs = "from,to,length\na,b,1\nb,c,2\nc,a,4\nc,d,1\n";
        Refused(Legs, "list of legs|--stops|--link-factor 0");
        var alone = Read(Legs, new() { AllowUnplaced = true });
        Assert.Equal((Metric.None, 8), (alone.Network.Space.Metric, alone.Network.Length));
        var options = With("id,people\nd,1\nc,2\nb,3\na,4\n") with { AllowUnplaced = true, WeightColumn = "people" };
        Assert.Equal([1, 2, 3, 4], Read(Legs, options).Weights);
        Refused("from,to,mins\na,b,1\n", "--length-column", new() { AllowUnplaced = true });
    }

    [Fact]
    public void AFilterTakesAwayTheStopsOfTheLegsItDrops()
    {
        var dataset = Read("from,to,line\na,b,1\nb,c,2\nc,d,2\n", With(Square) with { Where = [new("line", "1")] });
        Assert.Equal(["Brook", "Ash"], dataset.StopNames);
    }

    [Theory]
    [
        InlineData("-1", "line 3003|negative"),
        InlineData("", "line 3003|empty"),
        InlineData("many", "line 3003|not a number")
    ]
    public void ABadWeightIsRefusedWithItsLine(string weight, string words)
    {
        var rows = "x,y,people\n" + string.Concat(Enumerable.Range(0, 3001).Select(i => $"{i},0,{i % 3}\n"));
        var options = new ReadOptions { WeightColumn = "people" };
        Assert.Equal(3000, Read(rows, options).Weights.Sum());
        Refused($"{rows}-1,0,{weight}\n", words, options);
    }

    public void Dispose() => File.Delete(path);

    private ReadOptions With(string stops)
    {
        File.WriteAllText(path, stops);
        return new ReadOptions { StopsPath = path };
    }
}
