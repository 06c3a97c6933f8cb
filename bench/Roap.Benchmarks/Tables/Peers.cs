using QuikGraph;
using QuikGraph.Algorithms.ShortestPath;

namespace Roap.Benchmarks;

/// <summary>
/// Roap's methods beside a loop over all pairs with a graph library. Every answer is checked against Roap's.
/// </summary>
internal static class Peers
{
    private static readonly int[] Sizes = [10, 30, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000];

    private static readonly Contender[] Contenders =
    [
        new("Default", int.MaxValue, Objective.Radius, Library(Objective.Radius, SearchMethod.Auto)),
        new("Paper's method", int.MaxValue, Objective.Radius, Library(Objective.Radius, SearchMethod.Paper)),
        new(
            "Center at a stop",
            int.MaxValue,
            Objective.RadiusFromStop,
            Library(Objective.RadiusFromStop, SearchMethod.Auto)
        ),
        new("All pairs, query", 1_000, Objective.Radius, Library(Objective.Radius, SearchMethod.Exhaustive)),
        new("All pairs, igraph", 100, Objective.RadiusFromStop, WithIgraph),
        new("All pairs, QuikGraph", 30, Objective.RadiusFromStop, (x, y) => Timing.Of(() => WithQuikGraph(x, y))),
    ];

    private delegate (double Seconds, double Radius) Solver(double[] x, double[] y);

    /// <summary>A small town, on which the loop takes seconds.</summary>
    public static string OnRoads()
    {
        (Question Question, string Word)[] questions =
        [
            (Question.Facility, "facility"),
            (Question.AtAStop, "stop"),
            (Question.Diameter, "diameter"),
            (Question.Mean, "mean"),
        ];
        List<string[]> rows = [];
        foreach (Layout town in Shapes.Surfaces.Select(onEarth => Towns.Roads(100, onEarth)))
        {
            string Race(Question question, string word)
            {
                (double theirs, double slow) = WithIgraph(town, word);
                (double fast, double ours) = Timing.Of(() => town.Build().BestLink(question.For(town.Space)).After);
                RequireEqual(theirs, ours, $"{question.Name} on {town.Name}");
                return $"{Markdown.Time(fast)} / {Markdown.Time(slow)}";
            }

            rows.Add([town.Name, $"{town.Space.Count}", .. questions.Select(each => Race(each.Question, each.Word))]);
        }

        return Markdown.Table(["Network", ">Stops", .. questions.Select(each => each.Question.Heading)], rows);
    }

    public static void RequireEqual(double theirs, double ours, string what)
    {
        if (!(Math.Abs(theirs - ours) <= 1e-9 * ours))
            throw new InvalidOperationException($"{what}: the peer gives {theirs}, and Roap {ours}.");
    }

    public static string OnRoutes(string plotPath)
    {
        Shape[] shapes = [Shape.Meander, Shape.Arc];
        var rows = shapes
            .SelectMany(shape => Sizes.Select(n => (Shape: shape, Stops: n, Seconds: Race(shape, n))))
            .ToList();
        File.WriteAllText(
            plotPath,
            LogLogPlot.Draw([
                .. shapes.Select(shape => new Panel(
                    shape == Shape.Arc ? "Circular arc (the worst shape)" : "Meander",
                    [
                        .. Contenders.Select(
                            (each, k) =>
                                new Series(
                                    each.Name,
                                    [
                                        .. rows.Where(row => row.Shape == shape && row.Seconds[k] > 0)
                                            .Select(row => ((double)row.Stops, row.Seconds[k])),
                                    ]
                                )
                        ),
                    ]
                )),
            ])
        );
        return Markdown.Table(
            ["Shape", ">Stops", .. Contenders.Select(each => $">{each.Name}")],
            rows.Where(row => row.Stops is 30 or 10_000_000)
                .Select(
                    string[] (row) =>
                        [
                            $"{row.Shape}",
                            $"{row.Stops:N0}",
                            .. row.Seconds.Select(time => time > 0 ? Markdown.Time(time) : ""),
                        ]
                )
        );
    }

    private static double[] Race(Shape shape, int n)
    {
        (double[] x, double[] y) = Shapes.Points(shape, n);
        return Array.ConvertAll(Contenders, each =>
        {
            if (n > each.MaxStops)
                return 0;
            (double seconds, double radius) = each.Solve(x, y);
            RequireEqual(radius, Route.Planar(x, y).BestLink(each.Objective).Radius, $"{each.Name} on {shape} of {n}");
            return seconds;
        });
    }

    private static Solver Library(Objective objective, SearchMethod method) =>
        (x, y) => Timing.Of(() => Route.Planar(x, y).BestLink(objective, new() { Method = method }).Radius);

    private static (double Seconds, double Radius) WithIgraph(double[] x, double[] y)
    {
        IEnumerable<(int, int)> legs = Enumerable.Range(1, x.Length - 1).Select(stop => (stop - 1, stop));
        (double radius, double seconds) = WithIgraph(Layout.Of("Route", x, y, legs, onEarth: false), "stop");
        return (seconds, radius);
    }

    private static (double Value, double Seconds) WithIgraph(Layout layout, string question)
    {
        using var scratch = new Scratch();
        IEnumerable<string> links =
            from b in Enumerable.Range(0, layout.Space.Count)
            from a in Enumerable.Range(0, b)
            select $"{a} {b} {layout.Space.Distance(a, b)}";
        string network = scratch.Text(layout.Lines());
        return Scratch.Figures(
            "/usr/bin/python3",
            "bench/peers/igraph_links.py",
            network,
            scratch.Text(links),
            question
        );
    }

    private static double WithQuikGraph(double[] x, double[] y)
    {
        double Length(SEdge<int> edge) =>
            double.Hypot(x[edge.Source] - x[edge.Target], y[edge.Source] - y[edge.Target]);
        double best = double.PositiveInfinity;
        for (int j = 1; j < x.Length; j++)
        {
            for (int i = 0; i < j; i++)
            {
                var graph = new UndirectedGraph<int, SEdge<int>>();
                graph.AddVerticesAndEdgeRange(
                    Enumerable.Range(1, x.Length - 1).Select(k => new SEdge<int>(k - 1, k)).Append(new(i, j))
                );
                var dijkstra = new UndirectedDijkstraShortestPathAlgorithm<int, SEdge<int>>(graph, Length);
                foreach (int center in graph.Vertices)
                {
                    dijkstra.Compute(center);
                    best = Math.Min(best, dijkstra.GetDistances().Max(pair => pair.Value));
                }
            }
        }

        return best;
    }

    private sealed record Contender(string Name, int MaxStops, Objective Objective, Solver Solve);
}
