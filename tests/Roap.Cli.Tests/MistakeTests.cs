using System.Text.Json.Nodes;

namespace Roap.Cli.Tests;

/// <summary>Files and flags that are easily misread: each is read rightly, doubted or refused.</summary>
public sealed class MistakeTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    [Theory]
    [InlineData("id,name\n1,Fallow Bay\n"), InlineData("OBJECTID,name\n1,Fallow Bay\n")]
    [InlineData("no,where\n1,Fallow Bay\n"), InlineData("name,town\nClinic,Fallow Bay\n")]
    public void FacilitiesGoByTheirNames(string table) =>
        Assert.Equal(Lake("solve", "--facility", "Fallow Bay"), Lake("solve", "--facilities", Side(table)));

    [Theory]
    [InlineData("stop_id,name\n1,Fallow Bay\n", 1, "do not name the same stop")]
    [InlineData("id,name\n1,Fallow Bay\n2,Birchmor\n", 1, "Did you mean \"Birchmoor\"")]
    [InlineData("id,name\n1,Clinic\n", 0, "were taken for stops")]
    public void UnclearFacilitiesDoNotPassInSilence(string table, int status, string words) =>
        Says(Lake("solve", "--facilities", Side(table)), status, words);

    [Theory]
    [InlineData("solve", "--candidates"), InlineData("query", "--pairs")]
    public void ListsOfLinksFollowTheLegsColumn(string command, string flag)
    {
        Outcome Ask(string columns, string cells, string legs) =>
            Lake(
                command,
                [flag, Side($"from,to,{columns}\n1,Fallow Bay,{cells}\n"), "--length-column", legs, "--format", "json"]
            );
        double Length(Outcome outcome)
        {
            Assert.Empty(outcome.Error);
            JsonNode answer = outcome.Json["results"]?[0] ?? outcome.Json;
            return (double)answer["link"]["length"];
        }

        Assert.Equal(3, Length(Ask("length,minutes", "25,3", "minutes")));
        Assert.Equal(25.5, Length(Ask("length_m", "25500", "length")), 9);
        Says(Ask("length", "25", "minutes"), 0, "have only \"length\", which was read as min");
        Says(Ask("length_km", "25", "minutes"), 1, "in km, but the legs are in min");
    }

    [Fact]
    public void ABudgetDoubtsCandidatesWithoutCosts()
    {
        string list = Side("id,from,to,capex\n1,1,Fallow Bay,95\n");
        Says(Lake("solve", "--candidates", list, "--budget", "60"), 0, "costs are in \"capex\",");
        Says(Lake("tradeoff", "--candidates", list), 0, "costs are in \"capex\",");
        Assert.Empty(Lake("solve", "--candidates", list).Error);
    }

    [Theory]
    [InlineData("mi"), InlineData("m")]
    public void KilometersTakenForAnotherUnitDrawOneWarning(string unit) =>
        Assert.Contains("--unit km", Assert.Single(Lake("solve", "--unit", unit).Error.Trim().Split('\n')));

    [Theory]
    [InlineData("14.5,58.9", "swapped. Write LAT,LON: 58.9,14.5")]
    [InlineData("6530000,471000", "another coordinate system")]
    [InlineData("10,10", "another coordinate system")]
    [InlineData("Nowhere", "LAT,LON")]
    public void AStopThatIsNotThereIsRefused(string stop, string words) =>
        Says(Lake("solve", "--facility", stop), 2, words);

    [Fact]
    public void ASuggestionPassesOverPunctuation() =>
        Says(
            Sandbox.Pipe("name,x,y\nKing's Cross St. Pancras,0,0\nB,1,0\n", "solve", "-", "--facility", "Kings Cross"),
            2,
            "Did you mean \"King's Cross St. Pancras\""
        );

    [Fact]
    public void WarningsCallStopsAndPlacesAsAnswersDo()
    {
        string stops = Side("id,lat,lon\n70,-30,-51\n80,-30.1,-51\n90,-30,-51\n");
        const string Legs = "from,to\n70,80\n80,90\n";
        Outcome outcome = Sandbox.Pipe(Legs, "solve", "-", "--stops", stops, "--facility=-30.13,-51");
        Says(outcome, 0, "the nearest stop, stop 80.");
        Says(Sandbox.Pipe("lat,lon\n-30,-51\n-31,-51\n-30,-51\n-30,-52\n", "solve", "-"), 0, "30°S 51°W");
    }

    [Fact]
    public void BlankWeightsAreCounted()
    {
        const string Table = "x,y,pop\n0,0,1\n1,0,\n2,0,\n",
            Words = "missing 2 times, first at line 3";
        Says(Sandbox.Pipe(Table, "solve", "-", "--weight", "pop"), 1, Words);
        Says(Sandbox.Pipe(Table, "solve", "-", "--demand", Side(Table), "--weight", "pop"), 1, Words);
    }

    [Fact]
    public void InfoSumsUpANetworkOfManyLines()
    {
        IEnumerable<string> rows = Enumerable
            .Range(0, 30)
            .Select(k => $"Road {k},yes,\"LINESTRING({1000 + k} 0,{1001 + k} 0)\"\n");
        Outcome outcome = Sandbox.Pipe("name,oneway,wkt\n" + string.Concat(rows), "info", "-");
        Assert.StartsWith("The 30 routes of this file form one network", outcome.Output);
        Assert.Contains("Road 29", outcome.Output);
        Assert.Contains("29 more like this", Assert.Single(outcome.Error.Trim().Split('\n')));
    }

    [Theory]
    [InlineData("OpenStreetMap"), InlineData("GeoPackage"), InlineData("GraphML"), InlineData("Excel")]
    public void HelpNamesTheFormats(string format) => Assert.Contains(format, Sandbox.Run("solve", "--help").Output);

    public void Dispose() => sandbox.Dispose();

    private static Outcome Lake(string command, params string[] flags) =>
        Sandbox.Run([
            command,
            Repository.Example("lake-towns.csv"),
            "--stops",
            Repository.Example("lake-towns-stops.csv"),
            .. flags,
        ]);

    private static void Says(Outcome outcome, int status, string words)
    {
        Assert.Contains(words, outcome.Error);
        Assert.Equal(status, outcome.Status);
    }

    private string Side(string table) => sandbox.Write("side.csv", table);
}
