namespace Roap.Benchmarks;

/// <summary>Whole runs of the published program on real cities, whose files are in or under one folder.</summary>
internal sealed class Cities(string folder)
{
    private const int Runs = 5;

    private string Aachen => Find("aachen.osm.pbf");

    private string Porto => Find("porto_portugal.osm.pbf");

    /// <summary>Streets and a loop, against osmium's reading of Aachen.</summary>
    public string AgainstOsmium()
    {
        using var scratch = new Scratch();
        Space shore = Towns.Loop(20_000, onEarth: true).Space;
        double[] Around(int axis) =>
            [.. Enumerable.Range(0, shore.Count + 1).Select(stop => shore.Coordinate(stop % shore.Count, axis))];
        string loop = scratch.Csv("lon,lat", Around(0), Around(1), "F7");
        string cells = Find("poa_hexgrid.csv");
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
                $"--travel walk --demand {cells} --weight population --destinations {cells} --destination-weight jobs "
                    + "--objective coverage-pairs --within 15 --max-link 0.1"
            ),
            ("A winding loop of 20,000 stops: radius", loop, "--junctions"),
            ("The same: diameter", loop, "--junctions --objective diameter"),
            ("The same: radius, links to 500 m", loop, "--junctions --max-link 0.5"),
        ];
        double osmium = Usage.OfOsmium(Runs, Aachen).Seconds;
        return Table(("osmium on Aachen", osmium), runs.Select(run => (run.Work, Solve(run.File, run.Flags))));
    }

    /// <summary>Porto's roads with any link, less a run that is refused once it has read them.</summary>
    public string AgainstDijkstra()
    {
        using var scratch = new Scratch();
        string legs = scratch.Text(Layout.Read(Porto).Lines());
        double dijkstra = Scratch.Figures("artifacts/benchmarks/dijkstra", legs).Seconds;
        double reading = Usage.OfRefusal(Runs, NativeProgram.Roap, "solve", Porto, "--facility=0");
        (string Work, string Flags)[] runs =
        [
            ("Fixed facility", "--facility=41.1474,-8.619"),
            ("Radius", "--objective radius"),
            ("Diameter", "--objective diameter"),
        ];
        return Table(("One Dijkstra", dijkstra), runs.Select(run => (run.Work, Solve(Porto, run.Flags) - reading)));
    }

    private static double Solve(string file, string flags) =>
        Usage.Of(Runs, [NativeProgram.Roap, "solve", file, .. flags.Split(' ')]).Seconds;

    private static string Table((string Work, double Seconds) unit, IEnumerable<(string Work, double Seconds)> runs) =>
        Markdown.Table(
            ["Run", ">Time", ">Ratio"],
            runs.Prepend(unit)
                .Select(run => new[] { run.Work, Markdown.Time(run.Seconds), $"{run.Seconds / unit.Seconds:0.0}" })
        );

    private string Find(string name) =>
        Directory.EnumerateFiles(folder, name, SearchOption.AllDirectories).FirstOrDefault()
        ?? throw new FileNotFoundException($"{folder} has no {name}. docs/performance.md says where it comes from.");
}
