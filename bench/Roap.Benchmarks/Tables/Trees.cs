namespace Roap.Benchmarks;

/// <summary>The library on trees, and the continuous diameter. Each run measures its network anew.</summary>
internal static class Trees
{
    /// <summary>Every question on a million stops, and the trade-off on 20,000.</summary>
    public static string Questions()
    {
        List<string[]> rows = [];
        foreach (TreeShape shape in Enum.GetValues<TreeShape>())
        {
            foreach (bool onEarth in Shapes.Surfaces)
            {
                Func<Tree> large = Maker(shape, 1_000_000, onEarth);
                Func<Tree> small = Maker(shape, 20_000, onEarth);
                string Time(Question question) =>
                    Markdown.Time(Timing.Of(() => large().BestLink(question.WithFacilityAt(0))).Seconds);
                rows.Add([
                    $"{shape}, {Markdown.Surface(onEarth)}",
                    .. Question.OnRoutes.Select(Time),
                    Markdown.Time(Timing.Of(() => small().Tradeoff(options: new() { TimeLimit = Markdown.Patience }))),
                ]);
            }
        }

        return Markdown.Table(
            ["Tree", .. Question.OnRoutes.Select(each => each.Heading), ">Trade-off, 20,000 stops"],
            rows
        );
    }

    public static string Continuous()
    {
        int[] sizes = [10_000, 100_000, 1_000_000];
        List<string[]> rows = [];
        void Add(string name, Func<int, bool, Func<Network>> maker)
        {
            foreach (bool onEarth in Shapes.Surfaces)
            {
                IEnumerable<string> times = sizes
                    .Select(stops => maker(stops, onEarth))
                    .Select(make =>
                        Markdown.Time(Timing.Of(() => make().BestLink(Objective.ContinuousDiameter)).Seconds)
                    );
                rows.Add([$"{name}, {Markdown.Surface(onEarth)}", .. times]);
            }
        }

        foreach (Shape shape in (Shape[])[Shape.Meander, Shape.Walk])
        {
            Add($"{shape}", (stops, onEarth) =>
            {
                (double[] x, double[] y) = Shapes.Points(shape, stops);
                Space space = Shapes.Place(x, y, onEarth);
                return () => new Route(space);
            });
        }

        foreach (TreeShape shape in (TreeShape[])[TreeShape.Deep, TreeShape.Caterpillar])
            Add($"{shape} tree", (stops, onEarth) => Maker(shape, stops, onEarth));
        return Markdown.Table(["Network", .. sizes.Select(stops => $">{stops:N0} stops")], rows);
    }

    private static Func<Tree> Maker(TreeShape shape, int stops, bool onEarth)
    {
        (double[] x, double[] y, int[] parents) = Shapes.Tree(shape, stops);
        Space space = Shapes.Place(x, y, onEarth);
        return () => new(space, parents);
    }
}
