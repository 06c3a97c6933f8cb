using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace Roap.Reports.Tests;

/// <summary>Networks and questions that every kind of map must cope with.</summary>
internal static class Scenarios
{
    public static readonly string[] HostileNames =
    [
        "</script><b>",
        "=1+1",
        "a \"b\", c",
        "bell\a nul\0 \uFFFF \uD800",
        string.Concat(Enumerable.Repeat("Llanfair", 500)),
        "תל אביב",
        "{{data}} <!-- &amp; ]]>",
        "\u202Eturned",
        "東京 🚉",
    ];

    private static readonly Dictionary<string, Func<Report>> Reports = new()
    {
        ["solve"] = () => Solve(Bothnia()),
        ["at a stop"] = () => Solve(Bothnia(), Objective.RadiusFromStop),
        ["fixed"] = () => Solve(Bothnia(), Objective.RadiusFrom(0)),
        ["diameter"] = () => Solve(Bothnia(), Objective.Diameter),
        ["budget"] = () => Solve(Bothnia(), maxLink: 120),
        ["query"] = () => Query(Bothnia(), 24, 0),
        ["query to itself"] = () => Query(Bothnia(), 3, 3),
        ["tradeoff"] = () => Tradeoff(Bothnia()),
        ["no link"] = () => Solve(Planar([0, 1, 2, 3], [0, 0, 0, 0])),
        ["no tradeoff"] = () => Tradeoff(Planar([0, 0, 0], [0, 1, 2])),
        ["one stop"] = () => Solve(Planar([5], [5])),
        ["one stop on Earth"] = () => Solve(Earth([18], [59]), Objective.Diameter),
        ["one place"] = () => Solve(Earth([18, 18, 18], [59, 59, 59])),
        ["repeated stops"] = () => Solve(Planar([0, 0, 0, 2, 2, 2], [0, 10, 10, 10, 0, 0]), Objective.RadiusFromStop),
        ["ring"] = () => Tradeoff(Planar([0, 0, 5, 5, 0, 0], [0, 5, 5, 0, 0, -9])),
        ["tiny"] = () => Solve(Planar([0, 0, 2e-9, 2e-9], [0, 1e-8, 1e-8, 0])),
        ["huge"] = () => Solve(Planar([0, 0, 2e12, 2e12], [0, 1e13, 1e13, 0])),
        ["one axis"] = () =>
            Solve(
                new(
                    new Route(
                        Space.Euclidean([
                            [0, 10, 3, 12, 1],
                        ])
                    )
                )
            ),
        ["three axes"] = () => Solve(new(new Route(Space.Euclidean([0, 0, 2, 2], [0, 10, 10, 0], [0, 1, 2, 3])))),
        ["antimeridian"] = () => Solve(Earth([170, 172, 180, -171, -170], [-10, -30, -32, -30, -11])),
        ["pole"] = () => Solve(Earth([0, 60, 120, 180, 240, 300, 330], [85, 75, 75, 80, 75, 75, 86])),
        ["round the world"] = () => Solve(Earth([0, 90, 180, 270, 340], [0, 20, 0, -20, 0])),
        ["pole to pole"] = () => Query(Earth([0, 10, 0], [90, 0, -90]), 0, 2),
        ["matrix"] = () => Solve(new(new Route(Table(Bothnia()))) { StopNames = Bothnia().StopNames }),
        ["shapes"] = () => Solve(Shaped()),
        ["tree"] = () => Solve(Branches()),
        ["tree diameter"] = () => Tradeoff(Branches(), Objective.Diameter),
        ["tree of a table"] = () => Solve(new(new Tree(Table(Branches()), BranchParents))),
        ["hostile"] = () => Solve(Hostile()),
        ["long"] = () => Solve(Meander(200)),
        ["loops"] = () => Solve(Streets(5)),
        ["loops of a table"] = () => Solve(new(new Graph(Table(Streets(4)), Legs(Streets(4).Network)))),
        ["streets"] = () => Solve(Streets(40), Objective.RadiusFrom(0), maxLink: 1.5),
        ["mean"] = () => Solve(Bothnia(), Objective.Mean.WithWeights(People)),
        ["mean pairs"] = () => Solve(Branches(), Objective.MeanPairs),
        ["facilities"] = () => Solve(Bothnia(), Objective.RadiusFrom([0, 3]).WithWeights(People)),
        ["coverage"] = () => Solve(Streets(12), Objective.CoverageFrom([0]).WithLimit(9), maxLink: 3),
        ["coverage pairs"] = () => Tradeoff(Branches(), Objective.CoveragePairs.WithLimit(12)),
        ["pieces"] = () => Solve(InPieces(Branches().Network.Space), Objective.CoverageFrom([0])),
        ["pieces of a table"] = () => Solve(InPieces(Table(Branches())), Objective.MeanPairs.WithLimit(30)),
        ["continuous"] = () => Solve(Planar([0, 0, 4, 4], [0, 10, 10, 1]), Objective.ContinuousDiameter),
        ["plan"] = () => Plan(Bothnia()),
        ["top"] = () => Top(Bothnia()),
        ["candidates"] = () => AmongCandidates(Bothnia()),
        ["layers"] = () => Layered(Bothnia()),
    };

    private static readonly ConcurrentDictionary<string, Lazy<object>> Kept = [];

    public static TheoryData<string> Names => [.. Reports.Keys];

    private static int[] BranchParents => [2, 0, -1, 2, 3, 4, 2, 6, 7, 3, 9];

    private static double[] People => [.. Enumerable.Range(0, 25).Select(stop => stop % 4 * 1000.0)];

    public static Report Named(string name) => Once(name, Reports[name]);

    public static string Figure(string name) => Once($"{name}.svg", () => Write(SvgWriter.Write, Named(name)));

    public static string Page(string name) => Once($"{name}.html", () => Write(HtmlWriter.Write, Named(name)));

    public static string Write(Action<Report, Stream, CancellationToken> writer, Report report)
    {
        MemoryStream stream = new();
        writer(report, stream, CancellationToken.None);
        return new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(stream.ToArray());
    }

    public static Report Solve(
        Dataset dataset,
        Objective objective = default,
        double maxLink = double.PositiveInfinity
    ) => new(dataset, dataset.Network.BestLink(objective, new() { MaxLink = maxLink })) { MaxLink = maxLink };

    public static Report Query(Dataset dataset, int from, int to, Objective objective = default) =>
        new(dataset, dataset.Network.CreateEvaluator(objective).Evaluate(from, to));

    public static Dataset Planar(double[] x, double[] y) => new(Route.Planar(x, y));

    public static Dataset Earth(double[] longitudes, double[] latitudes) =>
        new(Route.Geographic(longitudes, latitudes));

    public static Dataset Bothnia()
    {
        string[][] rows =
        [
            .. File.ReadLines(Repository.Example("gulf-of-bothnia.csv")).Skip(1).Select(line => line.Split(',')),
        ];
        double[] Column(int i) => [.. rows.Select(row => double.Parse(row[i], CultureInfo.InvariantCulture))];
        string[] names = [.. rows.Select(row => row[0])];
        return new(Route.Geographic(Column(2), Column(1))) { StopNames = names };
    }

    public static Dataset Meander(int count, string name = null)
    {
        Random random = new(1);
        double[] x = new double[count],
            y = new double[count];
        for (int i = 1; i < count; i++)
        {
            double heading = 5.0 * i / count + 1.5 * Math.Sin(60.0 * i / count) + 2 * (random.NextDouble() - 0.5);
            (x[i], y[i]) = (x[i - 1] + Math.Cos(heading), y[i - 1] + Math.Sin(heading));
        }

        return new(Route.Planar(x, y)) { StopNames = name is null ? null : [.. Enumerable.Repeat(name, count)] };
    }

    /// <summary>
    /// A square grid of streets, one unit apart, of which about one in six of those across is missing.
    /// </summary>
    public static Dataset Streets(int side, double jitter = 0)
    {
        Random random = new(side);
        IEnumerable<int> stops = Enumerable.Range(0, side * side);
        double[] Axis(Func<int, int> place) => [.. stops.Select(stop => place(stop) + jitter * random.NextDouble())];
        Space space = Space.Euclidean(Axis(stop => stop % side), Axis(stop => stop / side));
        Leg Between(int from, int to) => new(from, to, space.Distance(from, to));
        Leg[] legs =
        [
            .. stops.Skip(side).Select(stop => Between(stop - side, stop)),
            .. stops
                .Where(stop => stop % side > 0 && (stop < side || random.Next(6) > 0))
                .Select(stop => Between(stop - 1, stop)),
        ];
        return new(new Graph(space, legs));
    }

    /// <summary>A tree in which half the stops are leaves.</summary>
    public static Dataset Bush(int count)
    {
        Random random = new(2);
        int[] parents = [.. Enumerable.Range(0, count).Select(stop => stop == 0 ? -1 : random.Next(stop))];
        double[] Axis()
        {
            double[] axis = new double[count];
            for (int stop = 1; stop < count; stop++)
                axis[stop] = axis[parents[stop]] + (random.NextDouble() - 0.5) / Math.Sqrt(stop);
            return axis;
        }

        return new(new Tree(Space.Euclidean(Axis(), Axis()), parents));
    }

    public static Leg[] Legs(Network network) => [.. Enumerable.Range(0, network.LegCount).Select(network.LegAt)];

    private static T Once<T>(string key, Func<T> make) => (T)Kept.GetOrAdd(key, new Lazy<object>(() => make())).Value;

    private static Report Plan(Dataset dataset) =>
        new(dataset, dataset.Network.BestLinks(2, double.PositiveInfinity, Objective.RadiusFrom(0)));

    private static Report Top(Dataset dataset)
    {
        IReadOnlyList<Solution> top = dataset.Network.TopLinks(3, apart: 100, Objective.Radius);
        return new(dataset, top[0]) { Alternatives = top };
    }

    private static Report AmongCandidates(Dataset dataset)
    {
        SearchOptions options = new() { Rules = new() { Candidates = [new(0, 24, Cost: 900), new(7, 17, Cost: 250)] } };
        return new(dataset, dataset.Network.BestLink(Objective.Radius, options)) { Options = options };
    }

    /// <summary>
    /// A title, a warning, a credit, a bridged gap, a barrier and a background of every kind of shape.
    /// </summary>
    private static Report Layered(Dataset plain)
    {
        Dataset dataset = new(plain.Network)
        {
            StopNames = plain.StopNames,
            Gaps = [2],
            Credit = "© The <Survey>",
        };
        LegShape square = new([19, 20, 20, 19, 19], [61, 61, 62, 62, 61]);
        return new(dataset, dataset.Network.BestLink())
        {
            Title = "A bridge & a depot",
            Warnings = ["A gap was bridged."],
            Barriers = [new(ShapeKind.Area, [square])],
            Background = [new(ShapeKind.Line, [new([0, 60], [60, 64])]), new(ShapeKind.Point, [square])],
        };
    }

    /// <summary>A U whose first leg makes a detour to x = -4.</summary>
    private static Dataset Shaped() =>
        new(new Route(Space.Euclidean([0, 0, 2, 2], [0, 10, 10, 0]), [18, 2, 10]))
        {
            LegShapes = [null, new([0, -4, -4, 0], [0, 0, 10, 10]), null, null],
        };

    private static Dataset Branches() =>
        new(
            new Tree(
                Space.Euclidean([-4, -7, 0, 1, 6, 9, -1, -5, -8, 4, 5], [3, 8, 0, 4, 6, 12, -4, -5, 5, 1, -3]),
                BranchParents
            )
        );

    /// <summary>Three lines, and a stop with no leg.</summary>
    private static Dataset InPieces(Space space) =>
        new(
            new Graph(
                space,
                [.. new[] { 1, 2, 3, 5, 6, 8, 9 }.Select(to => new Leg(to - 1, to, space.Distance(to - 1, to)))],
                new GraphOptions { AllowsPieces = true },
                default
            )
        );

    private static Dataset Hostile() =>
        new(Route.Planar([0, -1, -2, -1, 2, 5, 6, 5, 3], [0, 3, 6, 9, 11, 9, 6, 3, 0]))
        {
            Name = "</title><script>alert(1)</script>",
            StopNames = HostileNames,
            Unit = "<m>",
            Warnings = ["<img src=x> {{script}} \u0001"],
        };

    private static Space Table(Dataset dataset)
    {
        Space space = dataset.Network.Space;
        double[,] lengths = new double[space.Count, space.Count];
        for (int a = 0; a < space.Count; a++)
        {
            for (int b = 0; b < a; b++)
                lengths[a, b] = lengths[b, a] = space.Distance(a, b);
        }

        return Space.Table(lengths);
    }

    private static Report Tradeoff(Dataset dataset, Objective objective = default) =>
        new(dataset, dataset.Network.Tradeoff(objective));
}
