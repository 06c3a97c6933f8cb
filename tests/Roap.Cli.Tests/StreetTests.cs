using static Roap.Cli.Tests.Sandbox;

namespace Roap.Cli.Tests;

/// <summary>The flags for streets, from the call to the answer.</summary>
public sealed class StreetTests : IDisposable
{
    // A road bends round a barn, which stands between its ends. They are 111 m apart, and the way is three times that.
    private const string Bend = """
        <osm><node id="1" lat="0" lon="10"><tag k="amenity" v="school"/></node><node id="2" lat="0.001" lon="10"/>
        <node id="3" lat="0.001" lon="10.001"/><node id="4" lat="0" lon="10.001"/>
        <node id="5" lat="-0.0001" lon="10.0004"/><node id="6" lat="-0.0001" lon="10.0006"/>
        <node id="7" lat="0.0001" lon="10.0005"/>
        <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/></way>
        <way id="2"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="5"/><tag k="building" v="barn"/></way></osm>
        """;

    private readonly Sandbox sandbox = new();

    [Fact]
    public void WhereNoLinkIsAllowedTheMendAllowsTheBest()
    {
        var barred = Ask("solve").Json;
        Assert.Null(barred["link"]);
        Assert.Contains("It touches a building. To allow it, give --allow buildings.", $"{barred["warnings"]![0]}");
        var allowed = Ask("solve", "--allow", "buildings").Json;
        Assert.Equal(0.111319 * 12, (double)allowed["link"]!["time"]!, tolerance: 1e-4);
        Assert.Equal("link-at-facility", (string)allowed["diagnostics"]![0]!["code"]!);
        Assert.Contains("--max-link 0.12 --allow buildings", Ask("solve", "--max-link", "0.01").Error);
    }

    [Theory]
    [InlineData("--max-link"), InlineData("--budget")]
    public void ALimitThatSeemsToBeInMetersDrawsAWarning(string flag)
    {
        Assert.Contains($"is 200 km. For meters, give {flag} 0.2.", Ask("solve", flag, "200").Error);
        Assert.DoesNotContain("For meters", Ask("solve", flag, "19").Error);
        Assert.DoesNotContain("For meters", Ask("solve", flag, "200", "--unit", "m").Error);
    }

    [Fact]
    public void AQueryJudgesABarredLinkAndSaysWhatBarsIt()
    {
        var outcome = Ask("query", "1", "4", "--link-speed", "10", "--min-detour", "4");
        Assert.Equal(0.111319 * 6, (double)outcome.Json["link"]!["time"]!, tolerance: 1e-4);
        Assert.Contains("touches a building, and cuts off too small a detour. It was judged", outcome.Error);
        string pairs = sandbox.Write("pairs.csv", "from,to\n1,4\n1,3\n2,4\n");
        Assert.Contains("bars 2 of the links: each cuts off", Ask("query", "--pairs", pairs).Error);
    }

    [Fact]
    public void ACandidateHasItsOwnMinutesAndNoDefaults()
    {
        string list = sandbox.Write("links.csv", "from,to,length,minutes\n1,4,0.9,0.25\n");
        var link = Ask("solve", "--candidates", list).Json["link"]!;
        Assert.Equal((0.9, 0.25), ((double)link["length"]!, (double)link["time"]!));
    }

    [Theory]
    [InlineData("--allow buildings", "--travel")]
    [InlineData("--travel walk --allow houses", "buildings|crossings|any-end")]
    [InlineData("--max-grade 5", "--elevation")]
    [InlineData("--travel walk --no-crossing --allow crossings", "one of them")]
    public void AFlagThatLacksOrContradictsAnotherIsAWrongCall(string flags, string words)
    {
        Outcome outcome = Pipe(Bend, ["solve", "-", .. flags.Split(' ')]);
        Assert.Equal(2, outcome.Status);
        Assert.Contains(words, outcome.Error);
    }

    public void Dispose() => sandbox.Dispose();

    private static Outcome Ask(string command, params string[] words) =>
        Pipe(Bend, [command, "-", .. words, "--travel", "walk", "--facilities", "amenity=school", "--format", "json"]);
}
