namespace Roap.IO.Tests;

/// <summary>How lines join into routes and trees, and how one of several is picked.</summary>
public class LineTests
{
    private const string Rivers =
        "wkt;name;id\nLINESTRING(0 0,1 0);Ash;a\nLINESTRING(1 0,3 0);Ash Brook;b\nLINESTRING(1 0,1 4);Björk;1\n"
        + "LINESTRING(1 4,1 12);Björk;c\n";

    [Theory]
    [InlineData("(0 0,1 0),(1 0,2 0)", "0 0, 1 0, 2 0")]
    [InlineData("(1 0,2 0),(3 0,2 0),(1 0,0 0)", "0 0, 1 0, 2 0, 3 0")]
    [InlineData("(2 0,1 0),(0 0,1 0),EMPTY,(1 0)", "2 0, 1 0, 0 0")]
    [InlineData("(0 0,1 0,1 0),(1 0,1 0,2 0)", "0 0, 1 0, 2 0")]
    [InlineData("(0 0,1 0,1 1,0 0,0 5)", "0 0, 1 0, 1 1, 0 0, 0 5")]
    [InlineData("(0 0,1 0,2 0),(2 0,1 0,0 0)", "0 0, 1 0, 2 0")]
    [InlineData("(0 0,1 0,2 0),(1 0,2 0,3 0)", "0 0, 1 0, 2 0, 3 0")]
    [InlineData("(0 0,1 0),(0 0,1 1),(1 1,1 0)", "0 0, 1 0, 1 1, 0 0")]
    [InlineData("(0 0,1 0,2 0),(2 0,1 1,1 0,1 -1)", "0 0, 1 0, 2 0, 1 1, 1 0, 1 -1")]
    [InlineData("(101 0,200 0),(300 0,201 0),(0 0,100 0)", "0 0, 100 0, 101 0, 200 0, 201 0, 300 0")]
    public void PartsWithoutABranchMakeARoute(string parts, string points)
    {
        var dataset = Read($"MULTILINESTRING({parts})");
        Assert.IsType<Route>(dataset.Network);
        Assert.Equal(points, dataset.Points());
    }

    [Theory]
    [InlineData("(0 0,1 0),(1 0,2 0),(1 1,1 0)", 4)]
    [InlineData("(0 0,1 0,2 0),(1 0,1 1,1 2)", 5)]
    [InlineData("(0 0,1 0,2 0),(1 -1,1 0,1 1)", 5)]
    public void LinesThatBranchMakeATree(string parts, int stops)
    {
        var tree = Assert.IsType<Tree>(Read($"MULTILINESTRING({parts})").Network);
        Assert.Equal((stops, stops - 1), (tree.Count, tree.Length));
    }

    [Theory]
    [InlineData("(0 0,1 0,2 0),(1 0,1 1),(5 5,6 5)", "2 separate pieces|(5, 5)")]
    [InlineData("(0 0,1 0),(2 0,3 0)", "gap of 1|(1, 0)|(2, 0)|--allow-gaps|--route")]
    public void LinesThatDoNotFitAreRefusedWithThePlace(string parts, string words) =>
        Refused($"MULTILINESTRING({parts})", words);

    [Fact]
    public void AGapBecomesALegWithAWarning()
    {
        const string Apart = "LINESTRING(0 0,1 0) LINESTRING(5 0,3 0)";
        var joined = Read(Apart, new() { AllowGaps = true });
        Assert.Equal(5, joined.Network.Length);
        joined.Warns("gap|is 2|geometry 2");
        Assert.Equal("5 0, 3 0", Read(Apart, new() { Routes = ["2"] }).Points());
    }

    [Fact]
    public void PartsMeetAcrossTheAntimeridian() =>
        Assert.Equal("179 0, 180 0, -179 0", Read("SRID=4326;MULTILINESTRING((179 0,180 0),(-180 0,-179 0))").Points());

    [Fact]
    public void ShuffledAndReversedPartsMakeTheSameNetwork()
    {
        var random = new Random(5);
        for (var round = 0; round < 200; round++)
        {
            var parents = Enumerable
                .Range(0, random.Next(2, 12))
                .Select(i => random.Next(3) == 0 ? random.Next(i) : i - 1)
                .ToArray();
            var legs = Enumerable.Range(1, parents.Length - 1).Select(i => new[] { i, parents[i] }).ToArray();
            Array.ForEach(legs, random.Shuffle);
            random.Shuffle(legs);
            var network = Read(
                string.Concat(
                    legs.Select(leg => $"LINESTRING({leg[0]} {leg[0] * leg[0]},{leg[1]} {leg[1] * leg[1]})\n")
                )
            ).Network;
            int Original(int stop) => (int)network.Space.Coordinate(stop, 0);
            Assert.Equal(
                legs.Select(leg => (leg.Min(), leg.Max())).Order(),
                Enumerable
                    .Range(1, network.Count - 1)
                    .Select(stop => new[] { Original(stop), Original(network.Parent(stop)) })
                    .Select(leg => (leg.Min(), leg.Max()))
                    .Order()
            );
            Assert.Equal(
                legs.SelectMany(leg => leg).CountBy(stop => stop).Any(pair => pair.Value > 2),
                network is Tree
            );
        }
    }

    [Fact]
    public void ALongCombNeedsNoDeepStack()
    {
        var spine = string.Join(',', Enumerable.Range(0, 100_001).Select(i => $"{i} 0"));
        Assert.Equal(100_001, Assert.IsType<Tree>(Read($"MULTILINESTRING(({spine}),(7 0,7 1))").Network).Length);
    }

    [Theory]
    [InlineData("Ash", 1)]
    [InlineData("ash", 1)]
    [InlineData("brook", 2)]
    [InlineData("Bjork", 12)]
    [InlineData("b", 2)]
    [InlineData("c", 8)]
    [InlineData("1", 4)]
    [InlineData("#1", 1)]
    [InlineData("3", 12)]
    [InlineData("Ash+Ash Brook", 3)]
    [InlineData("all", 15)]
    public void ARouteIsPickedByNameIdOrNumber(string routes, double length) =>
        Assert.Equal(length, Read(Rivers, new() { Routes = routes.Split('+') }).Network.Length);

    [Fact]
    public void AnOpenChoiceListsTheRoutes()
    {
        Refused(Rivers, "3 routes|--route|Ash Brook|Björk");
        Refused(Rivers, "Several|Ash Brook", new() { Routes = ["sh"] });
        Refused(Rivers, "Did you mean \"Björk\"", new() { Routes = ["Bjark"] });
        Assert.Equal(2, Read(Rivers, Where("id", "b")).Network.Length);
    }

    [Fact]
    public void InspectingListsEveryRouteWithItsProblem()
    {
        var summary = Inspect(Rivers + "LINESTRING(-1e308 0,1e308 0);Far;d");
        Assert.Equal("csv", summary.Format);
        Assert.Contains(new("separator", "semicolon"), summary.Details);
        Assert.Equal(new RouteSummary(3, "Björk", null, 3, 12, null, false, null), summary.Routes[2]);
        Mentions(summary.Routes[3].Problem, "line 6");
    }
}
