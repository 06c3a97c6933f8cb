namespace Roap.Benchmarks;

/// <summary>The library on trees, and the continuous diameter. Each run measures its network anew.</summary>
internal static class Trees
{
    /// <summary>Every question on a million stops.</summary>
    public static string Questions()
    {
        List<string[]> rows = [];
        foreach (TreeShape shape in Enum.GetValues<TreeShape>())
        {
            foreach (bool onEarth in Shapes.Surfaces)
            {
                Func<Tree> large = Maker(shape, 1_000_000, onEarth);
                string Time(Question question) =>
                    Markdown.Time(Timing.Of(() => large().BestLink(question.WithFacilityAt(0))).Seconds);
                rows.Add([$"{shape}, {Markdown.Surface(onEarth)}", .. Question.OnRoutes.Select(Time)]);
            }
        }

        return Markdown.Table(["Tree", .. Question.OnRoutes.Select(each => each.Heading)], rows);
    }

    /// <summary>The whole trade-off of every question, at two sizes, with its number of steps.</summary>
    public static string Tradeoffs()
    {
        var options = new SearchOptions { TimeLimit = Markdown.Patience };
        string[] Row(TreeShape shape, int stops)
        {
            Func<Tree> make = Maker(shape, stops, onEarth: true);
            string Time(Question question)
            {
                var run = Timing.Of(() => make().Tradeoff(question.WithFacilityAt(0), options));
                return $"{Markdown.Time(run)} ({run.Result.Count:N0})";
            }
            return [$"{shape}", $"{stops:N0}", .. Question.OnRoutes.Select(Time)];
        }

        return Markdown.Table(
            ["Tree", ">Stops", .. Question.OnRoutes.Select(each => each.Heading)],
            Enum.GetValues<TreeShape>().SelectMany(shape => (string[][])[Row(shape, 5_000), Row(shape, 50_000)])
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
