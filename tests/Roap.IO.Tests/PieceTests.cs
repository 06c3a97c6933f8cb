using System.Globalization;
using System.Text.RegularExpressions;

namespace Roap.IO.Tests;

/// <summary>Cycles, junctions, loose ends and networks in pieces.</summary>
public class PieceTests
{
    private const string Fork = "(0 0,100 0,200 0),(100 0,100 100)";

    [Fact]
    public void LinesThatMeetInACycleMakeAGraph()
    {
        var dataset = Read("MULTILINESTRING((0 0,3 0,6 0,9 0),(3 0,3 4,6 0))");
        var graph = Assert.IsType<Graph>(dataset.Network);
        Assert.Equal((5, 5, 18), (graph.Count, graph.LegCount, graph.Length));
        Assert.Empty(dataset.Warnings);
    }

    [Theory]
    [InlineData("x,y\n0,0\n3,0\n3,4\n0,0\n", 3, 12)]
    [InlineData("x,y\n0,0\n3,0\n3,4\n3,0\n6,0\n", 4, 10)]
    [InlineData("name,parent,x,y\na,,0,0\nb,a,3,0\nc,a,3,4\nd,b,3,4\n", 3, 12)]
    [InlineData("LINESTRING(-1 0,0 0,3 0,3 4,0 0)", 4, 13)]
    [InlineData("MULTILINESTRING((0 0,3 0),(3 0,3 4),(3 4,0 0))", 3, 12)]
    [InlineData("MULTILINESTRING((0 0,1 0,2 0),(2 0,2 1,1 1,1 0,1 -1))", 6, 6)]
    public void StopsAtOnePlaceStayApartUntilJunctionsAreAsked(string text, int stops, double length)
    {
        var apart = Read(text);
        Assert.Equal(stops + 1, apart.Network.Count);
        apart.Warns("--junctions");
        var joined = Read(text, new() { Junctions = true });
        Assert.Equal((stops, length), (joined.Network.Count, joined.Network.Length));
        Assert.Empty(joined.Warnings);
    }

    [Fact]
    public void AStopWrittenTwiceInARowIsNoTouch() => Assert.Empty(Read("x,y\n0,0\n3,0\n3,0\n3,4\n").Warnings);

    [Fact]
    public void AJunctionHasThePeopleOfAllItsStops()
    {
        var ring = Read(
            "name,x,y,w\n,0,0,1\nB,3,0,2\nC,3,4,3\nA,0,0,4\n",
            new() { Junctions = true, WeightColumn = "w" }
        );
        Assert.Equal([5, 2, 3], ring.Weights);
        Assert.Equal(["A", "B", "C"], ring.StopNames);
    }

    [Fact]
    public void ALongRouteThatTurnsBackIsNoticed() =>
        Read("x,y\n" + string.Concat(Enumerable.Range(0, 300_000).Select(i => $"{Math.Abs(i - 20_000)},0\n")))
            .Warns("--junctions");

    [Theory]
    [InlineData("(50 0.4,50 50)", 7, 350)]
    [InlineData("(50 0,50 50)", 6, 350)]
    [InlineData("(200.5 0,250 0)", 6, 350)]
    public void AGapUnderAMeterIsClosed(string line, int stops, double length)
    {
        var dataset = Read($"SRID=3006;MULTILINESTRING({Fork},{line})");
        Assert.Equal(stops, Assert.IsType<Tree>(dataset.Network).Count);
        Assert.Equal(length, dataset.Network.Length, 9);
        Assert.Equal(line.Contains('.') ? 1 : 0, dataset.Gaps.Count);
        dataset.Warns("loose end|geometry 1");
    }

    [Fact]
    public void EndsThatAllButMeetAreOneJunction()
    {
        var dataset = Read("SRID=3006;MULTILINESTRING((0.1 0,90 0),(0.2 0.1,0 90),(-0.3 0,-90 0),(-0.4 -0.1,0 -90))");
        Assert.Equal(360, Assert.IsType<Tree>(dataset.Network).Length, tolerance: 1);
    }

    [Theory]
    [InlineData(
        "MULTILINESTRING(" + Fork + ",(50 7,50 50,60 50))",
        "2 separate pieces, of 4, 3 stops|gap is 7,|(50, 7)"
    )]
    [InlineData("MULTILINESTRING((0 0,100 0),(50 0.001,50 50))", "(50, 0.001)|nearly meets")]
    [InlineData(
        "SRID=4326;MULTILINESTRING((179.9 60,-179.9 60,-179 60),(-179.9 60,-179.9 61),(180 60.01,179.9 60.5))",
        "1.114|km"
    )]
    [InlineData("x1,y1,x2,y2\n0,0,9,0\n5,2,5,9\n", "gap is 2,|line 3")]
    public void TheAdviceOnPiecesWorks(string text, string words)
    {
        var message = Assert.Throws<InputException>(() => Read(text)).Message;
        Mentions(message, words + "|--largest-piece");
        var snap = double.Parse(
            Regex.Match(message, @"--snap ([\d.E-]*\d)").Groups[1].Value,
            CultureInfo.InvariantCulture
        );
        var (snapped, largest) = (Read(text, new() { Snap = snap }), Read(text, new() { LargestPiece = true }));
        Assert.True(snapped.Network.Count > largest.Network.Count);
        largest.Warns("largest was kept");
    }

    [Fact]
    public void PiecesThatTouchAreJoinedByJunctions()
    {
        const string Crossing = "from,to,x1,y1,x2,y2\na,b,-1,0,0,0\nb,c,0,0,1,0\nd,e,0,-1,0,0\ne,f,0,0,0,1\n";
        Refused(Crossing, "gap is 0|--junctions");
        Assert.Equal(5, Read(Crossing, new() { Junctions = true }).Network.Count);
    }

    [Fact]
    public void ASnapThatReachesOverEverythingIsRefused()
    {
        var comb =
            "x1,y1,x2,y2\n" + string.Concat(Enumerable.Range(0, 1800).Select(i => $"{i},0,{i + 1},0\n{i},0,{i},1\n"));
        Refused(comb, "smaller --snap", new() { Snap = 5000 });
    }

    [Theory]
    [InlineData("2"), InlineData("2.0"), InlineData("isle")]
    public void AStopThatWasLeftOutIsSaidToBe(string stop)
    {
        // Without the isle, the second stop is the one with the id 4.
        const string Legs = "from,to,from_name,to_name,length\n1,2,Bay,Isle,1\n3,4,A,B,1\n4,5,B,C,1\n";
        var stops = new StopFinder(Read(Legs, new() { LargestPiece = true, AllowUnplaced = true }));
        Assert.Equal(1, stops.Find("4"));
        var refusal = Assert.Throws<InputException>(() => stops.Find(stop)).Diagnostic;
        Assert.Contains("was left out, since it is not in the largest piece", refusal.Text);
        Assert.Equal(["all-pieces", "largest-piece"], refusal.Mends.Select(mend => mend.Name));
    }

    [Fact]
    public void AOneWayChainLacksItsWayBack() =>
        Refused(
            "x1,y1,x2,y2\n0,0,1,0\n1,0,1,1\n",
            "leads from (0, 0) at line 2 to (1, 0) at line 2, but no way leads back|leave out --one-way",
            new() { OneWay = true }
        );

    [Fact]
    public void APieceWithNineStopsInTenIsTheNetwork()
    {
        static string Lines(int stops) =>
            $"MULTILINESTRING(({string.Join(',', Enumerable.Range(0, stops - 1).Select(i => $"{i} 0"))}),(1 "
            + "0,1 1),(5 5,6 5))";
        var dataset = Read(Lines(18));
        Assert.Equal(18, dataset.Network.Count);
        dataset.Warns("18 of the 20 stops|(5, 5)");
        Refused(Lines(17), "17, 2 stops");
    }

    [Fact]
    public void SnappingClosesALoopButNotAnEndOntoItsOwnLine()
    {
        var dataset = Read("LINESTRING(0 0,1 0,2 0,50 0,50 40,20 40,20 4,20 3)", new() { Snap = 5 });
        Assert.Equal((9, 9, 160), (dataset.Network.Count, dataset.Network.LegCount, dataset.Network.Length));
    }

    [Fact]
    public void LinesOfOneNetworkAreOfferedTogetherFirst()
    {
        const string Streets = "wkt;name\nLINESTRING(0 0,3 0,6 0);High Street\nLINESTRING(3 0,3 4,6 0);Mill Lane\n";
        Refused(Streets, "2 routes. Give --route all|4 stops|Mill Lane");
        var all = Read(Streets, new() { Routes = ["all"] });
        Assert.Equal(["High Street", "High Street", "High Street", "Mill Lane"], all.Streets);
        var apart = Assert.Throws<InputException>(() => Read(Streets + "LINESTRING(50 50,60 60);Far Road\n"));
        Assert.DoesNotContain("--route all", apart.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ALinesLengthIsSharedAmongItsLegs()
    {
        var network = Read(
            "wkt;min\nLINESTRING(0 0,1 0,4 0);8\nLINESTRING(4 0,4 1);5\n",
            new() { LengthColumn = "min" }
        ).Network;
        Assert.Equal([2, 6, 5], Enumerable.Range(1, 3).Select(network.LegLength));
    }

    [Fact]
    public void TheIndexFindsWhatASearchOfEveryLegDoes()
    {
        var random = new Random(3);
        for (var round = 0; round < 60; round++)
        {
            var count = random.Next(2, 200);
            double[] Axis(int shift) =>
                [.. Enumerable.Range(0, count).Select(_ => Math.IEEERemainder(shift + random.Next(12), 360))];
            var space = round % 2 == 0 ? Space.Euclidean(Axis(0), Axis(0)) : Space.Wgs84(Axis(175), Axis(60));
            var legs = new LegList();
            for (var stop = 1; stop < count; stop += random.Next(1, 3))
                legs.Add(new(stop - 1, stop));
            var graph = new LegGraph(new Draft(space, null, []) { Legs = legs, Place = _ => "" });
            var index = graph.Index;
            for (var stop = 0; stop < count; stop++)
            {
                var (place, piece) = (new FlatMap(space, stop), graph.Topology.PieceOf[stop]);
                var distances = Enumerable
                    .Range(0, legs.Count)
                    .Where(leg => graph.Topology.PieceOf[legs[leg].From] != piece)
                    .Select(leg => place.DistanceTo(graph.Chord(leg), out _))
                    .Order()
                    .ToList();
                Assert.Equal(
                    distances.FirstOrDefault(-1),
                    index.Nearest(place, double.MaxValue, piece)?.Distance ?? -1,
                    1e-9
                );
                var reach = space.IsGeographic ? 150 : 1.51;
                Assert.Equal(
                    distances.Where(distance => distance <= reach),
                    index.Within(place, reach, piece).Select(foot => foot.Distance).Order()
                );
            }
        }
    }

    [Fact]
    public void RepeatedLegsAreMergedAsADictionaryWouldMergeThem()
    {
        var random = new Random(4);
        for (var round = 0; round < 200; round++)
        {
            var count = random.Next(2, 8);
            List<(int From, int To, int Length)> legs =
            [
                .. Enumerable.Range(1, count - 1).Select(stop => (stop, random.Next(stop), random.Next(3))),
                .. Enumerable
                    .Range(0, random.Next(20))
                    .Select(_ => (random.Next(count), random.Next(count), random.Next(3))),
            ];
            var text = "from,to,length\n" + string.Concat(legs.Select(leg => $"{leg.From},{leg.To},{leg.Length}\n"));
            var least = legs.Where(leg => leg.From != leg.To)
                .GroupBy(leg => (Math.Min(leg.From, leg.To), Math.Max(leg.From, leg.To)))
                .Select(pair => pair.Min(leg => leg.Length));
            var network = Read(text, new() { AllowUnplaced = true }).Network;
            Assert.Equal((least.Count(), least.Sum()), (network.LegCount, network.Length));
        }
    }
}
