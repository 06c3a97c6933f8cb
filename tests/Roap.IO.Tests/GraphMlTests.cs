namespace Roap.IO.Tests;

public class GraphMlTests
{
    private const string Corners = "a x=0 y=0 name=Ash people=5|b x=3 y=0 people=0|c x=3 y=4 people=2.5";

    [Fact]
    public void NodesAreStopsAndEdgesAreLegs()
    {
        var dataset = Read(File(Corners, "a>b|c>b|a>c|b>a|c>c"), new() { WeightColumn = "people" });
        Assert.Equal((3, 12), (dataset.Network.LegCount, Assert.IsType<Graph>(dataset.Network).Length));
        Assert.Equal(["a", "b", "c"], dataset.StopIds);
        Assert.Equal(["Ash", null, null], dataset.StopNames);
        Assert.Equal([5, 0, 2.5], dataset.Weights);
        Assert.Empty(dataset.Warnings);
    }

    [Fact]
    public void AnAttributeWithNoLetterIsNeitherTheLengthNorTheWeight()
    {
        var dataset = Read(File("a x=0 y=0 %=3|b x=10 y=0 %=4", "a>b %=70"));
        Assert.Equal((10, null), (dataset.Network.Length, dataset.Weights));
    }

    [Fact]
    public void OsmnxHasMetersStreetsAndDrawnEdges()
    {
        var file = File(
            "a x=10 y=60|b x=10.01 y=60|c x=10.01 y=60.01",
            "a>b length=700 name=['Quay','Mill'] geometry=LINESTRING(10.01~60,10.005~60.002,10~60)|b>a length=650|b>c length=1200",
            "crs=epsg:4326 created_with=OSMnx~2.0"
        );
        var dataset = Read(file.Replace("','", "', '").Replace("undirected", "directed"));
        Assert.Equal((1.85, "km"), (Math.Round(dataset.Network.Length, 9), dataset.Unit));
        Assert.Equal(("Quay", "© OpenStreetMap contributors"), (dataset.Streets[0], dataset.Credit));
        dataset.Warns("1 leg is one-way|1 leg is longer");
        var drawn = Read(file.Replace("650", "750"), new() { Unit = LengthUnit.Meter });
        Assert.Equal(1900, drawn.Network.Length);
        Assert.Equal([10, 10.005, 10.01], drawn.Shapes[0].X);
    }

    [Fact]
    public void AProjectedGraphIsMeasuredInItsOwnSystem()
    {
        var dataset = Read(File("a x=0 y=0 lon=10 lat=60|b x=3 y=4 lon=11 lat=60", "a>b", "crs=+proj=utm~+zone=32"));
        Assert.Equal((5, "m"), (dataset.Network.Length, dataset.Unit));
    }

    [Fact]
    public void AWeightIsALengthOnlyWhenItIsNamed()
    {
        var file = File(Corners, "a>b weight=7|b>c")
            .Replace("attr.name='weight'/>", "attr.name='weight'><default>6</default></key>");
        Read(file).Warns("--length-column \"weight\"");
        Assert.Equal(13, Read(file, new() { LengthColumn = "weight" }).Network.Length);
    }

    [Fact]
    public void AFilterKeepsSomeEdgesAndTheirNodes() =>
        Assert.Equal("3 0, 3 4", Read(File(Corners, "a>b kind=path|b>c kind=road"), Where("kind", "road")).Points());

    [Fact]
    public void WithoutCoordinatesTheAdvisedFlagsWork()
    {
        var named = File("a u=0 v=0|b u=3 v=4", "a>b length=6");
        Refused(named, "no coordinates|\"u\"|--x and --y|--link-factor 0");
        Assert.Equal("0 0, 3 4", Read(named, new() { XColumn = "u", YColumn = "v" }).Points());
        Assert.Equal(6, Read(named, new() { AllowUnplaced = true }).Network.Length);
    }

    [Theory]
    [InlineData("a x=0 y=0|a x=1 y=1", "a>a", "\"a\" on line 3|line 2")]
    [InlineData(Corners, "a>z", "line 5|\"z\"")]
    [InlineData("a x=0 y=0|b x=1", "a>b", "line 3|nothing|\"y\"")]
    [InlineData(Corners, "a>b length=3|b>c length=-4", "line 6|negative")]
    [InlineData(Corners, "a>b length=3|b>c length=far", "line 6|\"far\"")]
    public void AFaultIsRefusedWithItsLine(string nodes, string edges, string words) =>
        Refused(File(nodes, edges), words);

    [Theory]
    [InlineData("<graphml><graph/><graph/></graphml>", "second graph")]
    [InlineData("<graphml><graph><hyperedge/></graph></graphml>", "hyperedge")]
    [InlineData("<graphml><graph/></graphml>", "no nodes")]
    public void WhatIsNoOneNetworkIsRefused(string text, string words) => Refused(text, words);

    // Items are parted by '|', and each has its id or ends, and then its data. A '~' is a space within a value.
    private static string File(string nodes, string edges, string graph = "")
    {
        static IEnumerable<string[]> Pairs(string item) =>
            item.Split(' ').Select(word => word.Split('=', 2)).Where(pair => pair.Length > 1);
        static string Keys(string kind, string items) =>
            string.Concat(
                Pairs(items.Replace('|', ' '))
                    .Select(pair => $"<key id='{kind}{pair[0]}' for='{kind}' attr.name='{pair[0]}'/>")
                    .Distinct()
            );
        static string Data(string kind, string item) =>
            string.Concat(
                Pairs(item).Select(pair => $"<data key='{kind}{pair[0]}'>{pair[1].Replace('~', ' ')}</data>")
            );
        return $"<graphml>{Keys("node", nodes)}{Keys("edge", edges)}{Keys("graph", graph)}<graph edgedefault='undirected'>"
            + Data("graph", graph)
            + string.Concat(nodes.Split('|').Select(node => $"\n<node id='{node[0]}'>{Data("node", node)}</node>"))
            + string.Concat(
                edges
                    .Split('|')
                    .Select(edge => $"\n<edge source='{edge[0]}' target='{edge[2]}'>{Data("edge", edge)}</edge>")
            )
            + "</graph></graphml>";
    }
}
