using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Roap.Cli.Tests;

/// <summary>Warnings and refusals as a program gets them.</summary>
public sealed class DiagnosticTests : IDisposable
{
    private const string Ring = "x,y\n0,0\n0,500\n500,500\n500,0\n0,0\n";

    private readonly Sandbox sandbox = new();

    [Theory]
    [InlineData("solve", "json"), InlineData("tradeoff", "json"), InlineData("info", "json")]
    [InlineData("solve", "geojson")]
    public void EveryJsonHasTheWarningsAsData(string command, string format)
    {
        JsonNode answer = Sandbox.Pipe(Ring, command, "-", "--format", format).Json;
        JsonNode warning = Assert.Single(answer["diagnostics"].AsArray());
        Assert.Equal((string)answer["warnings"][0], (string)warning["text"]);
        Assert.Equal("""[{"flag":"--junctions","value":null}]""", warning["mends"].ToJsonString());
    }

    [Theory]
    [InlineData("x,y\n0,0\n1,oops\n", "", 1, "bad-cell", "line 3")]
    [InlineData("x,y\n0,0\n1,1\n", "--symmetrize", 1, "idle-option", null)]
    [InlineData("x,y\n0,0\n1,1\n", "--no-such-flag", 2, "wrong-call", null)]
    [InlineData("x,y\n0,0\n1,1\n", "--max-link far", 2, "wrong-call", null)]
    public void ARefusalIsOneLineOfJson(string input, string flags, int status, string code, string? place)
    {
        string[] args = ["solve", "-", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        Outcome outcome = Sandbox.Pipe(input, [.. args, "--messages", "json"]);
        JsonNode refusal = Assert.Single(outcome.Messages, line => (string)line["kind"] == "error");
        Assert.Equal((status, ""), (outcome.Status, outcome.Output));
        Assert.Equal((code, place), ((string)refusal["code"], (string?)refusal["place"]));
        Assert.Equal((string)refusal["text"], string.Concat(refusal["parts"].AsArray().Select(p => (string)p["text"])));
        Assert.StartsWith($"error: {refusal["text"]}\n", Sandbox.Pipe(input, args).Error);
    }

    [Fact]
    public void MessagesInJsonLeaveTheAnswerAsItIs()
    {
        Outcome outcome = Sandbox.Pipe(Ring, "solve", "-", "--messages=json");
        Assert.Equal(Sandbox.Pipe(Ring, "solve", "-").Output, outcome.Output);
        Assert.Equal(["progress", "warning"], outcome.Messages.Select(line => (string)line["kind"]).Distinct());
    }

    [Theory]
    [InlineData(Ring, "--junctions")]
    [InlineData("1,500,700\n2,900,300\n3,1200,800\n", "--x 2 --y 3")]
    [InlineData("x;y\n1,234;5\n2,345;9\n", "--decimal .")]
    [InlineData(",A,B,C\nA,0,4,6\nB,5,0,3\nC,6,3,0\n", "--symmetrize")]
    public void TheFirstMendMends(string input, string flags)
    {
        JsonNode fault = Sandbox.Pipe(input, "solve", "-", "--messages", "json").Messages.First(l => l["code"] != null);
        List<string> words = [];
        for (JsonNode? mend = fault["mends"][0]; mend is not null; mend = mend["and"])
            words.AddRange(new[] { (string)mend["flag"], (string?)mend["value"] }.OfType<string>());
        Assert.Equal(flags, string.Join(' ', words));
        JsonNode mended = Sandbox.Pipe(input, ["solve", "-", "--format", "json", .. words]).Json;
        Assert.DoesNotContain((string)fault["code"], mended["diagnostics"].AsArray().Select(d => (string)d["code"]));
    }

    [Fact]
    public void AWrongValueOffersItsFlagWithTheChoices()
    {
        JsonNode refusal = Sandbox.Run("solve", Sandbox.Bothnia, "--center", "town", "--messages", "json").Messages[^1];
        Assert.StartsWith("--center cannot be \"town\".", (string)refusal["text"], StringComparison.Ordinal);
        Assert.Equal(
            """[{"flag":"--center","value":null,"choices":["anywhere","stop"]}]""",
            refusal["mends"].ToJsonString()
        );
    }

    [Fact]
    public void ASideFileKeepsItsCodeAndOffersItsOwnLayers()
    {
        string layers = Repository.Example("formats/lake.gpkg");
        Outcome outcome = Sandbox.Run("solve", layers, "--demand", layers, "--messages", "json");
        JsonNode refusal = outcome.Messages[^1];
        JsonNode mend = Assert.Single(refusal["mends"].AsArray());
        Assert.Equal(("which-sheet", "--demand"), ((string)refusal["code"], (string)mend["flag"]));
        Assert.Contains($"{layers}#villages", mend["choices"].AsArray().GetValues<string>());
    }

    [Fact]
    public void ASideFilesCoordinatesCanBeNamed()
    {
        string homes = sandbox.Write("homes.csv", "tract,up,across,n\nA,59.33,18.07,9\nB,60.17,24.94,5\n");
        string clinics = sandbox.Write("clinics.csv", "lat,lon\n59.33,18.07\n");
        string[] args = ["solve", Sandbox.Bothnia, "--demand", homes, "--weight", "n", "--facilities", clinics];
        JsonNode refusal = Sandbox.Run([.. args, "--messages", "json"]).Messages[^1];
        Assert.Equal("--side-coordinates", (string)refusal["mends"][0]["flag"]);
        JsonNode answer = Sandbox.Run([.. args, "--side-coordinates", "up,across", "--format", "json"]).Json;
        Assert.Equal(("Stockholm", "Helsinki"), ((string)answer["link"]["fromName"], (string)answer["link"]["toName"]));
    }

    [Fact]
    public void ACandidatesFidIsNoKeyOfTheLayer()
    {
        string ideas = sandbox.Write("ideas.csv", "from,to,fid\nUmeå,Vaasa,B-17\n");
        string layer = Sandbox.Run("solve", Sandbox.Bothnia, "--candidates", ideas, "--format", "geojson").Output;
        Assert.Contains("\"input_fid\":\"B-17\"", layer, StringComparison.Ordinal);
        Assert.DoesNotContain("\"fid\"", layer, StringComparison.Ordinal);
    }

    [Fact]
    public void EveryCodeIsInTheManual()
    {
        const string Code = """(?:Warn|arnings.Add|new|Exception|Diagnostic|Refusal.Of)\(\s*"([a-z-]+)",\s*\$""";
        string manual = File.ReadAllText(Path.Join(Repository.Root, "docs/diagnostics.md"));
        string[] codes =
        [
            .. Directory
                .EnumerateFiles(Path.Join(Repository.Root, "src"), "*.cs", SearchOption.AllDirectories)
                .SelectMany(file => Regex.Matches(File.ReadAllText(file), Code))
                .Select(match => match.Groups[1].Value),
        ];
        Assert.Contains("in-pieces", codes);
        Assert.All(codes, code => Assert.Contains($"`{code}`", manual, StringComparison.Ordinal));
    }

    public void Dispose() => sandbox.Dispose();
}
