using System.Text.Json.Nodes;

namespace Roap.Cli.Tests;

/// <summary>People, rules and plans, on a route so small that each figure can be checked in the head.</summary>
public sealed class QuestionTests : IDisposable
{
    /// <summary>A U, whose ends are 22 apart along it and 2 apart across.</summary>
    private const string Hook = "name,x,y,people\nA,0,0,1\nB,0,10,0\nC,2,10,0\nD,2,0,3\n";

    private readonly Sandbox sandbox = new();

    [Theory]
    [InlineData("--facility A", 22, 12)]
    [InlineData("--facility A --weight people", 22, 2)]
    [InlineData("--facility A --facility C", 10, 2)]
    [InlineData("--facility 0.1,-0.2 --objective mean", 11, 6)]
    [InlineData("--facility A --objective mean --weight people", 16.5, 1.5)]
    [InlineData("--objective mean-pairs --weight people", 22, 2)]
    [InlineData("--facility A --weight people --link-factor 2 --link-extra 1", 22, 5)]
    [InlineData("--facility A --weight people --link-factor 2 --max-link 3", 22, 22)]
    [InlineData("--facility A --link-factor 0 --link-extra 1 --links 3", 22, 1)]
    [InlineData("--facility A --link-factor 0 --link-extra 1 --budget 2", 22, 3)]
    public void FlagsMakeTheQuestion(string flags, double before, double after)
    {
        JsonNode answer = Ask($"solve - {flags} --format json").Json;
        Assert.Equal((before, after), ((double)answer["before"], Math.Round((double)answer["after"], 9)));
    }

    [Fact]
    public void TheCheapestOfTheLinksThatTieIsGiven()
    {
        JsonNode link = Sandbox.Run("solve", Sandbox.Bothnia, "--facility", "Luleå", "--format", "json").Json["link"];
        Assert.Equal(("Umeå", "Vaasa"), ((string)link["fromName"], (string)link["toName"]));
    }

    [Fact]
    public void TheTextSaysWhoGainsAndOffersACheaperLink()
    {
        Assert.Contains("for 3 of 4 people (75%), by 20.", Ask("solve - --facility A --weight people").Output);
        string candidates = sandbox.Write("c.csv", "from,to,length,cost\nA,D,2,10\nA,D,3,1\n");
        Assert.Contains(
            "A link of length 3 from A to D gives 95% of the gain for 10% of the cost.",
            Ask($"solve - --facility A --weight people --candidates {candidates}").Output
        );
    }

    [Fact]
    public void APlanShowsEachLinkWithItsOwnColumnsInEveryFormat()
    {
        string candidates = sandbox.Write(
            "c.csv",
            "project,from,to,length,cost,after\n=x,A,D,1,4,-3\nÖ,A,B,2,5,\nz,A,C,1,9,\n"
        );
        string call = $"solve - --facility A --candidates {candidates} --budget 9";
        JsonNode answer = Ask(
            $"{call} --format json -o {sandbox.PathOf("a.csv")} -o {sandbox.PathOf("a.geojson")}"
        ).Json;
        Assert.Equal((4, 9, true), ((double)answer["after"], (double)answer["cost"], (bool)answer["exact"]));
        Assert.Equal(
            [("=x", 10), ("Ö", 7)],
            answer["links"]
                .AsArray()
                .Select(link => ((string)link["columns"]["project"], (double)link["adds"]))
                .OrderBy(link => -link.Item2)
        );
        Assert.Equal(
            ("c.csv", 9),
            ((string)answer["question"]["candidatesFile"], (double)answer["question"]["budget"])
        );

        string[] rows = File.ReadAllLines(sandbox.PathOf("a.csv"));
        Assert.EndsWith("gain,from_x,from_y,to_x,to_y,cost,adds,exact,bound,project,input_after", rows[0]);
        Assert.Single(rows, row => row.EndsWith(",18,0,0,2,0,4,10,true,4,'=x,-3", StringComparison.Ordinal));
        Assert.Equal(0xEF, File.ReadAllBytes(sandbox.PathOf("a.csv"))[0]);
        Assert.Equal(
            ["=x", "Ö"],
            Roles(File.ReadAllText(sandbox.PathOf("a.geojson")), "link")
                .Select(link => (string)link["project"])
                .Order(StringComparer.Ordinal)
        );
        Assert.Matches(@"2 links, of length 3 in all, cut(.|\n)* 4 +1.000 +10.00 +A +D +=x", Ask(call).Output);
    }

    [Fact]
    public void AShortListStartsWithTheAnswer()
    {
        const string Call = "solve - --facility A --weight people --top 9 --apart 0";
        JsonNode answer = Ask($"{Call} --format json").Json;
        Assert.Equal(
            [2, 20.198, 20.198],
            answer["alternatives"].AsArray().Select(each => Math.Round((double)each["after"], 3))
        );
        Assert.Equal(answer["link"].ToJsonString(), answer["alternatives"][0]["link"].ToJsonString());
        Assert.Equal(
            [1, 2, 3],
            Roles(Ask($"{Call} --format geojson").Output, "link").Select(link => (int)link["rank"])
        );
        Assert.Contains("No other link gains", Ask(Call).Output);
        Assert.Empty(Ask($"{Call} --max-link 1 --format json").Json["alternatives"].AsArray());
    }

    [Fact]
    public void LinksAreJudgedTogether()
    {
        string pairs = sandbox.Write("p.csv", "from,to,length,note\nA,D,1,x\nA,B,2,y\n");
        JsonNode named = Ask("query - A D A B --length 1 --length 2 --facility A --format json").Json,
            listed = Ask($"query - --pairs {pairs} --together --facility A --format json").Json;
        Assert.All([named, listed], answer =>
            Assert.Equal(
                [4, 10, 7],
                [(double)answer["after"], .. answer["links"].AsArray().Select(link => (double)link["adds"])]
            )
        );
        Assert.Equal("y", (string)listed["links"][1]["columns"]["note"]);
    }

    [Fact]
    public void ManyLinksKeepTheirColumnsAndShowTheirGain()
    {
        string pairs = sandbox.Write(
            "p.csv",
            "from,to,note\n" + string.Concat(Enumerable.Range(0, 20_000).Select(k => $"1,4,\"n, {k}\"\n"))
        );
        string[] rows = Ask($"query - --pairs {pairs} --facility A --link-extra 1 --format csv").Output.Split('\n')[
            1..^1
        ];
        Assert.Equal(
            Enumerable.Range(0, 20_000).Select(k => $"1,4,A,D,3,22,12,,stop,1,1,0,0,0,10,0,0,2,0,\"n, {k}\""),
            rows
        );
    }

    [Fact]
    public void RoapsOwnCsvNamesTheSameLinkWhereStopsHaveIds()
    {
        string[] network =
        [
            sandbox.Write("legs.csv", "from,to\n3,1\n1,4\n4,2\n"),
            "--stops",
            sandbox.Write("stops.csv", "id,x,y\n3,0,0\n1,0,10\n4,2,10\n2,2,0\n"),
        ];
        Outcome best = Sandbox.Run(["solve", .. network, "-o", sandbox.PathOf("best.csv")]);
        Assert.Contains("from stop 3 to stop 2", best.Output);
        Outcome again = Sandbox.Run(["query", .. network, "--pairs", sandbox.PathOf("best.csv")]);
        Assert.StartsWith("stop 3 to stop 2:", again.Output);
    }

    [Fact]
    public void ABarrierBarsASearchAndWarnsAQuery()
    {
        string wall = sandbox.Write("wall.wkt", "LINESTRING(1 -1, 1 9)");
        Assert.Contains("No link that avoids the barriers", Ask($"solve - --facility A --avoid {wall}").Output);
        Outcome query = Ask($"query - A D --facility A --avoid {wall}");
        Assert.Contains("touches a barrier", query.Error);
        Assert.Contains("from 22 to 12", query.Output);
    }

    [Fact]
    public void AContinuousLinkEndsAlongTheLegs()
    {
        // From s to 22 - s, the value is the greater of 2s + 2 and (22 + 2) / 2.
        const string Call = "solve - --objective diameter --continuous";
        JsonNode answer = Ask($"{Call} --format json").Json;
        Assert.Equal(12, (double)answer["after"], 1e-9);
        Assert.Equal(2, answer["farthestPoints"].AsArray().Count);
        JsonNode drawn = JsonNode.Parse(Ask($"{Call} --format geojson").Output)["features"][1]["geometry"][
            "coordinates"
        ];
        Assert.Equal(
            answer["link"]["ends"].AsArray().Select(end => end["position"].ToJsonString()),
            drawn.AsArray().Select(position => position.ToJsonString())
        );
        Assert.Contains("between two points from 22 to 12.", Ask(Call).Output);
    }

    [Fact]
    public void TripsAreFeaturesToo() =>
        Assert.Equal(
            [(0, 1), (0, 0), (0, 0), (20, 3)],
            Roles(Ask("query - A D --facility A --weight people --trips --format geojson").Output, "stop")
                .Select(stop => ((double)stop["gain"], (double)stop["weight"]))
        );

    [Fact]
    public void AnAnswerCutShortSaysSo()
    {
        string[] call = ["solve", Sandbox.Bothnia, "--objective", "mean-pairs", "--links", "6", "--time-limit", "0"];
        JsonNode answer = Sandbox.Run([.. call, "--format", "json"]).Json;
        Assert.False((bool)answer["exact"]);
        Assert.True((double)answer["bound"] < (double)answer["after"]);
        Assert.Contains("not proven best", Sandbox.Run(call).Output);
    }

    [Fact]
    public void LegsInMinutesAskForALinkFactor()
    {
        string[] call =
        [
            "solve",
            Repository.Example("lake-towns.csv"),
            "--stops",
            Repository.Example("lake-towns-stops.csv"),
            "--length-column",
            "minutes",
        ];
        Assert.Contains("--link-factor", Sandbox.Run(call).Error);
        Assert.Equal("", Sandbox.Run([.. call, "--link-factor", "1.2"]).Error);
    }

    [Fact]
    public void LegsNeedNoCoordinatesWhereLinksNeedNone()
    {
        const string Legs = "from,to,length\nA,B,10\nB,C,2\nC,D,10\n";
        string[] flags = ["--facility", "A", "--format", "json"];
        Assert.Equal(1, Sandbox.Pipe(Legs, ["solve", "-", .. flags]).Status);
        Assert.All(
            new string[][]
            {
                ["solve", "-", "--candidates", sandbox.Write("c.csv", "A,D,1\n")],
                ["query", "-", "A", "D", "--length", "1"],
                ["query", "-", "A", "D", "--link-factor", "0", "--link-extra", "1"],
            },
            call => Assert.Equal(11, (double)Sandbox.Pipe(Legs, [.. call, .. flags]).Json["after"])
        );
    }

    public void Dispose() => sandbox.Dispose();

    private static Outcome Ask(string call) => Sandbox.Pipe(Hook, call.Split(' '));

    private static IEnumerable<JsonNode> Roles(string layers, string role) =>
        JsonNode
            .Parse(layers)["features"]
            .AsArray()
            .Select(feature => feature["properties"])
            .Where(each => (string)each["role"] == role);
}
