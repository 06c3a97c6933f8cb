using System.Diagnostics;

namespace Roap.Benchmarks;

/// <summary>Whole runs of the published program on real cities, whose files are in or under one folder.</summary>
internal sealed class Cities(string folder)
{
    private const int Rounds = 11;

    private string Aachen => Find("aachen.osm.pbf");

    private string Porto => Find("porto_portugal.osm.pbf");

    private string Cells => Find("poa_hexgrid.csv");

    /// <summary>Streets and a loop, against osmium's reading of Aachen.</summary>
    public string AgainstOsmium()
    {
        using var scratch = new Scratch();
        Space shore = Towns.Loop(20_000, onEarth: true).Space;
        double[] Around(int axis) =>
            [.. Enumerable.Range(0, shore.Count + 1).Select(stop => shore.Coordinate(stop % shore.Count, axis))];
        string loop = scratch.Csv("lon,lat", Around(0), Around(1), "F7");
        (string Work, string File, string Flags)[] runs =
        [
            (
                "Aachen: buildings within ten minutes' walk of a school, links to 200 m",
                Aachen,
                "--travel walk --demand building=* --facilities amenity=school --objective coverage --within 10 "
                    + "--max-link 0.2"
            ),
            (
                "Aachen: the mean drive from the hospitals",
                Aachen,
                "--travel drive --demand building=* --facilities amenity=hospital --objective mean"
            ),
            (
                "Porto Alegre: jobs within 15 minutes' walk, links to 100 m",
                Find("poa_osm.pbf"),
                "--travel walk --demand CELLS --weight population --destinations CELLS --destination-weight jobs "
                    + "--objective coverage-pairs --within 15 --max-link 0.1"
            ),
            ("A winding loop of 20,000 stops: radius", loop, "--junctions"),
            ("The same: diameter", loop, "--junctions --objective diameter"),
            ("The same: radius, links to 500 m", loop, "--junctions --max-link 0.5"),
        ];
        return Table(
            ["osmium on Aachen", .. runs.Select(run => run.Work)],
            () => [Seconds(Usage.Osmium(Aachen)), .. runs.Select(run => Solve(run.File, run.Flags))]
        );
    }

    /// <summary>Porto's roads with any link, less a run that is refused once it has read them.</summary>
    public string AgainstDijkstra()
    {
        using var scratch = new Scratch();
        string legs = scratch.Text(Layout.Read(Porto).Lines());
        string[] questions = ["--facility=41.1474,-8.619", "--objective radius", "--objective diameter"];
        return Table(["One Dijkstra", "Fixed facility", "Radius", "Diameter"], () =>
        {
            double dijkstra = Scratch.Figures("artifacts/benchmarks/dijkstra", legs).Seconds;
            double reading = Seconds([NativeProgram.Roap, "solve", Porto, "--method=paper"], refusal: "cycles");
            return [dijkstra, .. questions.Select(flags => Solve(Porto, flags) - reading)];
        });
    }

    /// <summary>The runs take turns, since a machine's speed may drift. The first is the unit.</summary>
    private static string Table(string[] works, Func<double[]> round)
    {
        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => round())];
        double Median(int run) => rounds.Select(seconds => seconds[run]).Order().ElementAt(Rounds / 2);
        return Markdown.Table(
            ["Run", ">Time", ">Ratio"],
            works.Select((work, run) => new[] { work, Markdown.Time(Median(run)), $"{Median(run) / Median(0):0.0}" })
        );
    }

    private double Solve(string file, string flags) =>
        Seconds([NativeProgram.Roap, "solve", file, .. flags.Split(' ').Select(one => one == "CELLS" ? Cells : one)]);

    /// <summary>The time of a run, which must succeed, or else be refused with some words.</summary>
    private static double Seconds(string[] command, string? refusal = null)
    {
        var how = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };
        how.RedirectStandardError = true;
        long start = Stopwatch.GetTimestamp();
        using Process process = Process.Start(how)!;
        process.BeginOutputReadLine();
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return (refusal is null ? process.ExitCode == 0 : errors.Contains(refusal, StringComparison.Ordinal))
            ? Stopwatch.GetElapsedTime(start).TotalSeconds
            : throw new InvalidOperationException($"{string.Join(' ', command)} gave {process.ExitCode}. {errors}");
    }

    private string Find(string name) =>
        Directory.EnumerateFiles(folder, name, SearchOption.AllDirectories).FirstOrDefault()
        ?? throw new FileNotFoundException($"{folder} has no {name}. docs/performance.md says where it comes from.");
}
