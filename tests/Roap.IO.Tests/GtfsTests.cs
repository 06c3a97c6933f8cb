namespace Roap.IO.Tests;

/// <summary>
/// Feeds near the equator, measured with coordinates as plain numbers so that lengths are easy to see.
/// </summary>
public class GtfsTests
{
    private const string Stops =
        "stop_id,stop_name,stop_lat,stop_lon\nA,Ash,0,0\nB,Birch,0,3\n"
        + "C,Cedar,0,7\nD,Dale,0,10\nE,Elm,2,3\nZ,Unused,,\n";
    private static readonly ReadOptions Planar = new() { Metric = Metric.Euclidean };

    [Fact]
    public void TheLongestTripIsSortedByItsSequenceNumbers()
    {
        var feed = Zip(
            ("feed/stops.txt", Stops),
            ("__MACOSX/feed/._stop_times.txt", "?"),
            ("feed/trips.txt", "route_id,trip_id,direction_id\nR,short,1\nR,long,0\n"),
            (
                "feed/stop_times.txt",
                "\uFEFFtrip_id,stop_id,stop_sequence\nlong,D,100\nshort,B,1\n"
                    + "long,A,0\nlong,C,20\nshort,A,2\nlong,B,3\n"
            )
        );
        Assert.Equal(["Ash", "Birch", "Cedar", "Dale"], Read(feed).StopNames);
        Assert.Equal(["Birch", "Ash"], Read(feed, Where("direction_id", "1")).StopNames);
    }

    [Theory]
    [InlineData("ABD", "0 0,0 4,3 4,3 0,10 0", "11 7")]
    [InlineData("DBA", "0 0,0 4,3 4,3 0,10 0", "7 11")]
    [InlineData("BC", "0 0,10 0", "4")]
    [InlineData("ABCDCBA", "0 0,10 0,0 0", "3 4 3 3 4 3")]
    [InlineData("ACB", "0 0,10 0,0 0", "7 10")]
    [InlineData("ADA", "0 0,10 0,10 5,0 5,0 0", "10 20")]
    [InlineData("ABE", "0 0,0 0,3 0", "3 2")]
    public void LegsAreMeasuredAlongTheShape(string calls, string shape, string legs)
    {
        var network = Read(Feed([calls], shape), Planar).Network;
        Assert.Equal(
            legs,
            string.Join(
                ' ',
                Enumerable.Range(1, network.Count - 1).Select(stop => Math.Round(network.LegLength(stop), 9))
            )
        );
    }

    [Fact]
    public void TheShapeIsKeptForDrawingUnlessLegsAreStraight()
    {
        var feed = Feed(["AB"], "0 0,0 4,3 4,3 0");
        Assert.Equal([0, 4, 4, 0], Read(feed).LegShapes[1].Y);
        var straight = Read(feed, Planar with { StraightLegs = true });
        Assert.Equal((3, null), (straight.Network.Length, straight.LegShapes));
        Read(Feed(["ABE"], "0 0,3 0")).Warns("\"Elm\"|straight");
    }

    [Fact]
    public void RoutesArePickedAndJoined()
    {
        var feed = Feed(["ABC", "ABE"], null);
        Refused(feed, "--route|L0 Line 0|id r1");
        Assert.All(["L1", "Line 1", "r1", "2"], name =>
            Assert.Equal(5, Read(feed, Planar with { Routes = [name] }).Network.Length)
        );
        Assert.Equal(9, Assert.IsType<Tree>(Read(feed, Planar with { Routes = ["r0", "r1"] }).Network).Length);
    }

    [Fact]
    public void AFaultStopsOnlyItsOwnRoute()
    {
        var feed = Feed(["AB", "AZ", "AQ"], null);
        Assert.Equal(2, Read(feed, new() { Routes = ["r0"] }).Network.Count);
        Refused(feed, "stops.txt, line 7|empty", new() { Routes = ["r1"] });
        Refused(feed, "\"Q\"|stops.txt", new() { Routes = ["r2"] });
        Refused(Zip(("stop_times.txt", "trip_id\n")), "trips.txt");
    }

    [Theory]
    [InlineData("stop_id,location_group_id/A,/,G/B,")]
    [InlineData("stop_id,start_pickup_dropoff_window/A,/zone,08:00:00/B,09:00:00")]
    public void FlexibleCallsAreNoStops(string rows)
    {
        var calls = rows.Split('/').Select((row, i) => i == 0 ? $"trip_id,stop_sequence,{row}" : $"t,{i},{row}");
        var feed = Zip(
            ("stops.txt", Stops),
            ("trips.txt", "route_id,trip_id\nR,t"),
            ("stop_times.txt", string.Join('\n', calls))
        );
        Assert.Equal(["Ash", "Birch"], Read(feed).StopNames);
        Assert.Equal(["Ash", "Birch"], Read(feed, new() { Routes = ["all"] }).StopNames);
    }

    [Fact]
    public void AWholeFeedJoinsItsStationsByEveryTripAndTransfer()
    {
        var feed = Zip(
            (
                "stops.txt",
                "stop_id,stop_name,stop_lat,stop_lon,parent_station\nA,Ash,0,0,\nA1,Ash 1,9,9,A\nA2,Ash 2,8,8,A\n"
                    + "B,Birch,0,3,\nC,Cedar,4,3,\nD,Dale,4,5,\nE,Elm,7,5,\nU,Unserved,1,1,\nN,Node,,,A\n"
            ),
            ("trips.txt", "route_id,trip_id\nR,all\nR,express\nS,shuttle\n"),
            (
                "stop_times.txt",
                "trip_id,stop_id,stop_sequence\nall,C,3\nexpress,C,1\nall,A1,1\nshuttle,D,1\nall,B,2\nexpress,A2,2\n"
                    + "shuttle,E,2\n"
            ),
            ("transfers.txt", "from_stop_id,to_stop_id,transfer_type\nC,D,2\nA1,A2,0\nB,E,3\nB,U,\n")
        );
        Refused(feed, "--route all|5 stops");
        var dataset = Read(feed, Planar with { Routes = ["all"] });
        Assert.Equal(["A", "B", "C", "D", "E"], dataset.StopIds.Order());
        Assert.Equal((5, 3 + 4 + 5 + 2 + 3), (dataset.Network.LegCount, dataset.Network.Length));
        dataset.Warns("4 legs are one-way");
    }

    [Fact]
    public void AWholeFeedIsMeasuredAlongItsShapes()
    {
        var feed = Feed(["ABD", "DBA"], "0 0,0 4,3 4,3 0,10 0");
        var all = Planar with { Routes = ["all"] };
        Assert.Equal(18, Read(feed, all).Network.Length, 1e-9);
        Assert.Equal([0, 4, 4, 0], Read(feed, all).Shapes[0].Y);
        Assert.Equal(10, Read(feed, all with { StraightLegs = true }).Network.Length);
        Refused(Feed(["AB", "AQ"], null), "\"Q\"|stops.txt", all);
    }

    private static byte[] Feed(string[] trips, string shape) =>
        Zip(
            ("stops.txt", Stops),
            (
                "routes.txt",
                "route_id,route_short_name,route_long_name\n"
                    + string.Concat(trips.Select((_, i) => $"r{i},L{i},Line {i}\n"))
            ),
            (
                "trips.txt",
                "route_id,trip_id,shape_id\n"
                    + string.Concat(trips.Select((_, i) => $"r{i},t{i},{(shape is null ? "" : "s")}\n"))
            ),
            (
                "stop_times.txt",
                "trip_id,stop_id,stop_sequence\n"
                    + string.Concat(trips.SelectMany((calls, i) => calls.Select((stop, k) => $"t{i},{stop},{k}\n")))
            ),
            (
                "shapes.txt",
                "shape_id,shape_pt_lon,shape_pt_lat,shape_pt_sequence\n"
                    + string.Concat(
                        (shape?.Split(',') ?? [])
                            .Select((point, k) => $"s,{point.Replace(' ', ',')},{5 * k}\n")
                            .Reverse()
                    )
            )
        );
}
