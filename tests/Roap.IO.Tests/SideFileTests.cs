namespace Roap.IO.Tests;

public sealed class SideFileTests : IDisposable
{
    private const string Hook = "name,x,y\nA,0,0\nB,0,10\nC,2,10\nD,2,0\n",
        Towns = "name,lat,lon\nA,60,10\nB,60.1,10\nC,60.1,10.2\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("roap-test-");

    [Theory]
    [InlineData("x,y,pop\n0,1,5\n0.2,0,2\n2,9,1.5\n", "7 0 1.5 0")]
    [InlineData("Census\nX;Y;Pop\n0;1;1.200,5\n2;9;0\n", "1200.5 0 0 0")]
    [InlineData("wkt,pop\n\"POLYGON((1 -2,4 -2,4 2,1 2,1 -2))\",7\n\"MULTIPOINT(0 0,0 10)\",4\n", "2 2 0 7")]
    [InlineData("wkt,pop\n\"POLYGON((-1 -1,3 -1,3 1,-1 1,-1 -1),(1 -.9,2.9 -.9,2.9 .9,1 .9,1 -.9))\",7\n", "7 0 0 0")]
    public void DemandCountsAtTheNearestStop(string text, string weights)
    {
        SideFiles files = For(Hook);
        Assert.Equal(weights, string.Join(' ', files.Demand(Save(text), "pop").Select(Wording.Exact)));
        Assert.Empty(files.Warnings);
    }

    [Fact]
    public void AnAreaAcrossTheAntimeridianHasItsMiddleThere() =>
        Assert.Equal(
            [0, 3, 0],
            For("lat,lon\n0,178\n0,180\n0,-178\n")
                .Demand(Save("wkt,pop\n\"POLYGON((179 -1,-179 -1,-179 1,179 1,179 -1))\",3\n"), "pop")
        );

    [Theory]
    [InlineData("x,y,pop\n0,1,5\n0,2,-1\n", "--demand|line 3|negative")]
    [InlineData("x,y,pop\n0,1,5\n0,2,\n", "line 3|missing")]
    [InlineData("x,y,people\n0,1,5\n", "--weight|\"people\"")]
    [InlineData("wkt,pop\n\"LINESTRING(0 0,1 1)\",5\n", "line 2|points or areas")]
    [InlineData("x,y,pop\n500000,4000000,5\n", "far from the network|ogr2ogr")]
    public void BadDemandIsRefusedWithItsPlace(string text, string words) =>
        Refused(words, () => For(Hook).Demand(Save(text), "pop"));

    [Fact]
    public void OneBadLatitudeIsNotTakenForAnotherSystem() =>
        Refused("line 3|latitude", () => For(Towns).Demand(Save("lat,lon\n60,10\n601,10\n"), null));

    [Fact]
    public void DoubtfulDemandDrawsWarnings()
    {
        SideFiles files = For(Hook);
        Assert.Equal([1, 1, 0, 0], files.Demand(Save("x,y,population\n0,0,9\n0,30,9\n"), null));
        Input.Mentions(string.Join('\n', files.Warnings), "--weight \"population\"|1 of 2 places|20 at line 3");
        files.Demand(Save("x,y,population\n0,0,1\n0,30,9\n"), "population");
        Input.Mentions(files.Warnings[^1], "1 of 2 places|90% of the weight");
    }

    [Theory]
    [InlineData("id,x,y\nclinic,2,1\nschool,0,9\nhall,2,0\n"), InlineData("D\nB\n"), InlineData("4\n2\n")]
    [InlineData("beds,name\n40,D\n12,b\n"), InlineData("MULTIPOINT(2 0, 0 10)")]
    public void FacilitiesArePlacesOrStops(string text) => Assert.Equal([3, 1], For(Hook).Facilities(Save(text)));

    [Theory]
    [InlineData("name\nPike End\nPier 4\n"), InlineData("Pike End\nPier 4\n")]
    public void ANameInAListMayHaveSpaces(string text) =>
        Assert.Equal([1, 2], For("name,x,y\nPike,0,0\nPike End,1,0\nPier 4,2,0\n").Facilities(Save(text)));

    [Theory]
    [InlineData("A,D\nB,D\n", "0-3  ; 1-3  ")]
    [InlineData("1,4\n2,4\n", "0-3  ; 1-3  ")]
    [InlineData("A,D,3,3\nB,D,11,7\n", "0-3 3 3; 1-3 11 7")]
    [InlineData("A,D,3.5,2.5\n", "0-3 3.5 2.5")]
    [InlineData("from;to;cost\nA;D;1,5\nB;D;2,5\n", "0-3  1.5; 1-3  2.5")]
    [InlineData("A,D,3\n", "0-3 3 ")]
    [InlineData("Cost (EUR);Target;Source;note\n1,5;D;A;x\n", "0-3  1.5")]
    [InlineData("from,to,length,cost\nA,D,,2\nB,B,1,1\n", "0-3  2")]
    [InlineData("LINESTRING(0.1 0, 1.9 0.1)", "0-3  ")]
    [InlineData("LINESTRING(0.1 0, 0 -1, 2 -1, 2 0)", "0-3 9 ")]
    [InlineData("x1,y1,x2,y2,cost\n0,0,2,0,8\n", "0-3  8")]
    public void CandidatesAreRowsOrLines(string text, string links) =>
        Assert.Equal(
            links,
            string.Join(
                "; ",
                For(Hook)
                    .Candidates(Save(text), new() { Factor = 2, Extra = 1 })
                    .Links.Select(link =>
                        FormattableString.Invariant($"{link.From}-{link.To} {link.Length} {link.Cost}")
                    )
            )
        );

    [Theory]
    [InlineData("from,to\nA,D\nA,E\n", "--candidates|line 3|no stop \"E\"")]
    [InlineData("from,to\nA,\n", "line 2|missing")]
    [InlineData("from,to,cost\nA,D,-2\n", "line 2|negative")]
    [InlineData("from,to,cost_low,cost_high\nA,D,1,2\n", "cost_low|cost_high")]
    [InlineData("here,there\nA,D\n", "\"here\"|from, to")]
    [InlineData("x,y\n0,0\n2,0\n", "line 2|no line")]
    public void BadCandidatesAreRefusedWithTheirPlace(string text, string words) =>
        Refused(words, () => For(Hook).Candidates(Save(text)));

    [Fact]
    public void ACandidatesUnitIsConvertedIfItIsNamedAndElseDoubted()
    {
        SideFiles files = For(Towns);
        Assert.Equal(16.5, files.Candidates(Save("from,to,length_m\nA,C,16500\n")).Links[0].Length);
        Assert.Empty(files.Warnings);
        files.Candidates(Save("from,to,length\nA,C,16500\n"));
        Input.Mentions(Assert.Single(files.Warnings), "length_m");
    }

    [Fact]
    public void ADrawnCandidateMayGoRoundABarrier()
    {
        Dataset hook = Input.Read(Hook);
        var files = new SideFiles(new(hook));
        var wall = new Barriers(hook.Network.Space, files.Barriers(Save("LINESTRING(1 -1, 1 1)")));
        CandidateList list = files.Candidates(
            Save("name,wkt\nthrough,\"LINESTRING(0 0,2 0)\"\nround,\"LINESTRING(0 0,1 -3,2 0)\"\n"),
            new() { Barrier = wall }
        );

        Assert.Equal(["name", "round"], [.. list.Columns, .. Assert.Single(list.Cells)]);
        Input.Mentions(Assert.Single(files.Warnings), "line 2|barrier");
    }

    [Theory]
    [InlineData(null, "EPSG:32632", 555_000, 6_655_000, "EPSG:32632|-t_srs EPSG:4326")]
    [InlineData(null, null, 555_000, 6_655_000, "planar|-s_srs|-t_srs EPSG:4326")]
    [InlineData(null, null, 60, 10, "swapped|ogr2ogr")]
    [InlineData(null, null, 14, 52, "far from the network|ogr2ogr")]
    [InlineData("EPSG:32632", null, 10, 60, "longitudes and latitudes|-s_srs EPSG:4326 -t_srs EPSG:32632")]
    [InlineData("EPSG:32632", "EPSG:32633", 555_000, 6_655_000, "EPSG:32633|-t_srs EPSG:32632")]
    public void AnotherSystemOrAFarFileIsRefused(string? own, string? other, double x, double y, string words)
    {
        SideFiles files = For(own is null ? Towns : Line(own, 555_000, 6_655_000));
        Refused(words, () => files.Barriers(Save(Line(other, x, y))));
    }

    [Theory]
    [InlineData("EPSG:32632"), InlineData(null)]
    public void TheNetworksOwnCoordinatesAreAcceptedDeclaredOrNot(string? system) =>
        Assert.Single(For(Line("EPSG:32632", 555_000, 6_655_000)).Barriers(Save(Line(system, 555_100, 6_655_000))));

    [Fact]
    public void PointsBarNothing() => Refused("--avoid|only points", () => For(Hook).Barriers(Save("x,y\n1,1\n1,2\n")));

    public void Dispose() => folder.Delete(recursive: true);

    private static SideFiles For(string network) => new(new(Input.Read(network)));

    private static void Refused(string words, Func<object> read) =>
        Input.Mentions(Assert.Throws<InputException>(read).Message, words);

    private static string Line(string? system, double x, double y) =>
        $$"""
            {"type":"FeatureCollection",{{(
                system is null ? "" : $$$""" "crs":{"type":"name","properties":{"name":"{{{system}}}"}},"""
            )}}
            "features":[{"type":"Feature","properties":{},
            "geometry":{"type":"LineString","coordinates":[[{{x}},{{y}}],[{{x + 1}},{{y}}]]} }]}
            """;

    private string Save(string text)
    {
        string path = Path.Join(folder.FullName, Path.GetRandomFileName().Replace('.', '-'));
        File.WriteAllText(path, text);
        return path;
    }
}
