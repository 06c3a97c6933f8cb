namespace Roap.Benchmarks;

/// <summary>Whole runs of the published program.</summary>
internal static class NativeProgram
{
    public const string Roap = "artifacts/benchmarks/roap/roap";

    private const string Empty = "artifacts/benchmarks/empty/Empty",
        Parser = "artifacts/benchmarks/parse";

    /// <summary>Starting, and reading large tables.</summary>
    public static string Reading()
    {
        using var scratch = new Scratch();
        List<string[]> rows = [];
        void Add(string work, Usage usage, Usage? against = null, string? what = null, double stops = 0) =>
            rows.Add([
                work,
                Markdown.Time(usage.Seconds),
                against is null ? "" : $"{Markdown.Number(usage.Seconds / against.Seconds)} × {what}",
                $"{usage.Bytes / 1e6:N0} MB",
                stops > 0 ? $"{usage.Bytes / stops:F1}" : "",
            ]);

        const string Example = "examples/gulf-of-bothnia.csv";
        Add(
            "`solve`, 25 stops",
            Usage.Of(100, Roap, "solve", Example),
            Usage.Of(100, Empty, "solve", Example),
            "empty"
        );
        foreach (Shape shape in (Shape[])[Shape.Meander, Shape.Walk, Shape.Arc])
        {
            (double[] x, double[] y) = Shapes.Points(shape, 10_000_000);
            void Race(string surface, string file) =>
                Add(
                    $"`solve`, 10M rows: {shape}, {surface} ({new FileInfo(file).Length / 1e6:N0} MB)",
                    Usage.Of(5, Roap, "solve", file),
                    Usage.Of(5, Parser, file),
                    "C++",
                    x.Length
                );

            Race(Markdown.Surface(onEarth: false), scratch.Csv("x,y", x, y, shape == Shape.Walk ? "F3" : "R"));
            if (shape != Shape.Meander)
                continue;
            (double[] longitudes, double[] latitudes) = Shapes.Track(x, y);
            Race(Markdown.Surface(onEarth: true), scratch.Csv("lat,lon", latitudes, longitudes, "F7"));
        }

        const int Million = 1_000_000;
        (double[] east, double[] north) = Shapes.Points(Shape.Meander, Million);
        var random = new Random(2);
        double[] Stops() => [.. Enumerable.Range(0, Million).Select(_ => 1.0 + random.Next(Million))];
        string route = scratch.Csv("x,y", east, north, "F3");
        string pairs = scratch.Csv("from,to", Stops(), Stops(), "F0");
        Add(
            "`query --pairs`, 1M pairs of 1M stops, as CSV",
            Usage.Of(3, Roap, "query", route, "--pairs", pairs, "--format", "csv")
        );
        return Markdown.Table(["Run", ">Time", ">Ratio", ">Peak memory", ">Bytes a stop"], rows);
    }

    /// <summary>Walking and driving in a made town with buildings, at two sizes.</summary>
    public static string Regions()
    {
        string[] questions =
        [
            "--travel walk --facilities amenity=school --objective coverage --within 10",
            "--travel walk --facilities amenity=school --objective mean",
            "--travel drive --facilities amenity=hospital --objective mean",
        ];
        using var scratch = new Scratch();
        string[] Row(int stops)
        {
            string file = Region.Write(scratch, stops);
            Usage osmium = Usage.Of(1, Usage.Osmium(file));
            IEnumerable<string> runs = questions
                .Select(flags => Usage.Of(1, [Roap, "solve", file, "--demand", "building=*", .. flags.Split(' ')]))
                .Select(usage => $"{Markdown.Time(usage.Seconds)}, {usage.Bytes / 1e6:N0} MB");
            return [$"{stops:N0}", Markdown.Time(osmium.Seconds), .. runs];
        }

        return Markdown.Table(
            [">Stops", ">osmium", ">Walk: coverage", ">Walk: mean", ">Drive: mean"],
            [Row(200_000), Row(2_000_000)]
        );
    }

    /// <summary>Each question on a GPS track of 2 million stops, against the default one.</summary>
    public static string Tracks()
    {
        const int Stops = 2_000_000;
        string[][] questions =
        [
            ["--facility", $"{Stops / 3}"],
            ["--center", "stop"],
            ["--objective", "diameter"],
        ];
        using var scratch = new Scratch();
        List<string[]> rows = [];
        foreach (Shape shape in (Shape[])[Shape.Meander, Shape.Trail, Shape.Walk])
        {
            (double[] x, double[] y) = Shapes.Points(shape, Stops);
            (double[] longitudes, double[] latitudes) = Shapes.Track(x, y);
            string file = scratch.Csv("lat,lon", latitudes, longitudes, "F7");
            double Seconds(params string[] flags) => Usage.Of(5, [Roap, "solve", file, .. flags]).Seconds;
            double plain = Seconds();
            rows.Add([
                $"{shape}",
                Markdown.Time(plain),
                .. questions.Select(flags => Markdown.Number(Seconds(flags) / plain)),
            ]);
        }

        return Markdown.Table(
            ["Track", ">Default", ">`--facility`", ">`--center stop`", ">`--objective diameter`"],
            rows
        );
    }

    /// <summary>A tree of 200,000 stops under a budget, against the same with none.</summary>
    public static string TreeBudgets()
    {
        using var scratch = new Scratch();
        List<string[]> rows = [];
        foreach (TreeShape shape in Enum.GetValues<TreeShape>())
        {
            (double[] x, double[] y, int[] parents) = Shapes.Tree(shape, 200_000);
            foreach (bool onEarth in Shapes.Surfaces)
            {
                Space space = Shapes.Place(x, y, onEarth);
                string Row(int parent, int stop) =>
                    $"{stop + 1},{(parent < 0 ? "" : parent + 1)},"
                    + $"{space.Coordinate(stop, 0)},{space.Coordinate(stop, 1)}";
                string header = onEarth ? "id,parent,lon,lat" : "id,parent,x,y";
                string file = scratch.Text(parents.Select(Row).Prepend(header));
                string[] Race(string name, Objective objective)
                {
                    double budget = new Tree(space, parents).BestLink(objective).Cost / 10;
                    string[] command = [Roap, "solve", file, "--objective", name];
                    double free = Usage.Of(3, command).Seconds;
                    return
                    [
                        Markdown.Time(free),
                        Markdown.Number(Usage.Of(3, [.. command, "--max-link", $"{budget}"]).Seconds / free),
                    ];
                }

                rows.Add([
                    $"{shape}, {Markdown.Surface(onEarth)}",
                    .. Race("radius", Objective.Radius),
                    .. Race("diameter", Objective.Diameter),
                ]);
            }
        }

        return Markdown.Table(["Tree", ">Radius", ">With `--max-link`", ">Diameter", ">With `--max-link`"], rows);
    }
}
