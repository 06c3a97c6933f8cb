using System.Globalization;

namespace Roap.IO.Tests;

/// <summary>Stops out of their order, and several lines that pass for one.</summary>
public class OrderTests
{
    private static readonly (string Name, double Lat, double Lon)[] Hook =
    [
        ("Tarnwick", 49.1012, 14.2031),
        ("Belmarsh Cross", 49.1807, 14.2118),
        ("Quillby", 49.2466, 14.2644),
        ("Aldermoor", 49.2395, 14.3391),
        ("Rushden Vale", 49.1733, 14.3702),
        ("Hollin", 49.0951, 14.3455),
    ];

    [Theory]
    [InlineData("km", "0 10.2 19.7 26 34.9 45.1")]
    [InlineData("Halt Nr", "1 2 3 10 11 12")]
    [InlineData("seen", "2024-05-31T23:10Z 2024-06-01T01:20+02:00 2024-06-01T00:05Z 2024-06-02 2024-06-03 2024-07-01")]
    [InlineData("leaves", "8:05 9:59 10:01 23:59:59 24:10 25:00")]
    public void AColumnThatGivesABetterOrderIsNamedAndSorts(string header, string values)
    {
        var text = Table(header, values);
        Read(text).Warns($"--order-by \"{header}\"");
        var sorted = Read(text, new() { OrderByColumn = header });
        Assert.Equal(Hook.Select(stop => stop.Name), sorted.StopNames);
        Assert.Empty(sorted.Warnings);
    }

    [Fact]
    public void CodesSortByTheirNumbers() =>
        Assert.Equal("Hollin", Read(Table("code", "S1 S2 s9 S10 S11 T1"), new() { OrderByColumn = "code" }).NameOf(5));

    [Theory]
    [InlineData("1 2 3  5 6", "line 2|empty")]
    [InlineData("1/2/24 2/2/24 3/2/24 1/3/24 2/3/24 3/3/24", "line 2|2024-05-31")]
    public void AnOrderInDoubtIsRefused(string values, string words) =>
        Refused(Table("at", values), words, new() { OrderByColumn = "at" });

    [Theory]
    [InlineData(12, 0), InlineData(300, 0), InlineData(300, 220), InlineData(20_000, 0)]
    public void ShuffledStopsAreNoticedByTheirPlacesAlone(int count, int sound)
    {
        string[] points =
        [
            .. Enumerable.Range(0, count).Select(i => Text($"{10 + 3.0 * i / count} {50 + Math.Sin(3.0 * i / count)}")),
        ];
        Assert.Empty(Read("lon lat\n" + string.Join('\n', points)).Warnings);
        new Random(1).Shuffle(points.AsSpan(sound));
        Read("lon lat\n" + string.Join('\n', points)).Warns("route order|--order-by");
        Read($"SRID=4326;MULTIPOINT({string.Join(',', points)})").Warns("route order");
        Read($"SRID=4326;LINESTRING({string.Join(',', points)})").Warns("route order");
    }

    [Fact]
    public void NodesInTheOrderOfTheirMappingAreNoticed()
    {
        // Each street was mapped in one go, anywhere in the town.
        var random = new Random(1);
        var streets = Enumerable.Range(0, 200).Select(_ => (X: random.NextDouble() / 9, Y: random.NextDouble() / 9));
        var rows = streets.SelectMany(at => Enumerable.Range(0, 5).Select(k => Text($"{at.Y + k / 2e3},{at.X}\n")));
        Read("lat,lon\n" + string.Concat(rows)).Warns("route order|--stops");
    }

    [Fact]
    public void ATrackThatWandersDrawsNoWarning()
    {
        var random = new Random(2);
        for (var round = 0; round < 90; round++)
        {
            var (x, y, heading) = (0.0, 0.0, 0.0);
            var rows = Enumerable
                .Range(0, random.Next(60, 1500))
                .Select(i =>
                {
                    // A random walk, a stroll in a field, or laps.
                    heading += (round % 3) switch
                    {
                        0 => 7 * random.NextDouble(),
                        1 => random.NextDouble() - 0.5,
                        _ => 0.3,
                    };
                    x = 0.98 * x + Math.Cos(heading) * (0.5 + random.NextDouble());
                    y = 0.98 * y + Math.Sin(heading) * (0.5 + random.NextDouble());
                    return Text($"{50 + y / 500},{10 + x / 500},{100 + x}\n");
                });
            Assert.Empty(Read("lat,lon,ele\n" + string.Concat(rows)).Warnings);
        }
    }

    [Theory]
    [InlineData("Strecke", 4), InlineData("operator", 3000)]
    public void LinesChainedIntoOneAreNoticedUnderAnyHeader(string header, int each)
    {
        var text =
            $"x,y,{header}\n"
            + string.Concat(
                Enumerable.Range(0, 2 * each).Select(i => $"{i % each},{i / each * 3},{(i < each ? "K" : "M")}\n")
            );
        Read(text).Warns($"line {each + 2}|--where \"{header}=K\"");
        var one = Read(text, Where(header, "K"));
        Assert.Equal((each, 0), (one.Network.Count, one.Warnings.Count));
    }

    [Fact]
    public void ALeapBetweenNamedStopsIsNoticedWithNoColumn() =>
        Read("name,x,y\n" + string.Concat(Enumerable.Range(0, 20).Select(i => $"S{i},{i % 10},{i / 10 * 5}\n")))
            .Warns("S9 (9, 0) at line 11|two separate lines");

    [Fact]
    public void AColumnThatChangesAlongARouteIsNoLine() =>
        Assert.Empty(
            Read("x,y,country\n" + string.Concat(Enumerable.Range(0, 20).Select(i => $"{i},0,{i / 7}\n"))).Warnings
        );

    [Fact]
    public void PlacesListedByTheirDistanceAreNoRoute() =>
        Read(
                "lat,lon,distance\n"
                    + string.Concat(Enumerable.Range(1, 9).Select(i => $"{i * (i % 2 * 2 - 1)},9,{111 * i}\n"))
            )
            .Warns("route order");

    [Fact]
    public void ASequenceIsCheckedToTheLastRow() =>
        Read("x,y,seq\n" + string.Concat(Enumerable.Range(0, 5000).Select(i => $"{i},0,{i}\n")) + "5000,0,17\n")
            .Warns("--order-by \"seq\"");

    [Fact]
    public void ALinesNameIsNotTakenForItsStops() =>
        Assert.Equal(["Ash", "Elm"], Read("name,station,x,y\nRed,Ash,0,0\nRed,Elm,1,0\n").StopNames);

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static string Table(string header, string values) =>
        $"name,lat,lon,{header}\n"
        + string.Concat(
            Hook.Zip(values.Split(' '))
                .OrderBy(row => row.First.Name, StringComparer.Ordinal)
                .Select(row => Text($"{row.First.Name},{row.First.Lat},{row.First.Lon},{row.Second}\n"))
        );
}
