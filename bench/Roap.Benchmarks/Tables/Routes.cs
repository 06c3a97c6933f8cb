using System.Numerics;

namespace Roap.Benchmarks;

/// <summary>The library on routes. Each run measures its route anew.</summary>
internal static class Routes
{
    /// <summary>
    /// Every question on 10 million stops, against one vector pass on one thread that only sums the legs.
    /// </summary>
    public static string Questions()
    {
        List<string[]> rows = [];
        foreach (Shape shape in (Shape[])[Shape.Walk, Shape.Meander, Shape.Arc, Shape.Straight])
        {
            (double[] x, double[] y) = Shapes.Points(shape, 10_000_000);
            foreach (bool onEarth in Shapes.Surfaces)
            {
                Space space = Shapes.Place(x, y, onEarth);
                double pass = Timing.Of(() => SumLegs(x, y)).Seconds;
                string Ratio(Question question, bool prefersCheapest)
                {
                    var options = new SearchOptions { PreferCheapest = prefersCheapest };
                    return Markdown.Number(
                        Timing.Of(() => new Route(space).BestLink(question.For(space), options)).Seconds / pass
                    );
                }

                IEnumerable<string> ratios = Question.OnRoutes.Select(each =>
                    $"{Ratio(each, false)} ({Ratio(each, true)})"
                );
                rows.Add([$"{shape}, {Markdown.Surface(onEarth)}", Markdown.Time(pass), .. ratios]);
            }
        }

        return Markdown.Table(["Route", ">One pass", .. Question.OnRoutes.Select(each => each.Heading)], rows);
    }

    public static string Budgets()
    {
        (Shape, int, bool)[] inputs =
        [
            (Shape.Meander, 10_000, false),
            (Shape.Meander, 100_000, false),
            (Shape.Meander, 100_000, true),
            (Shape.Meander, 1_000_000, false),
            (Shape.Walk, 100_000, false),
            (Shape.Walk, 100_000, true),
            (Shape.Arc, 5_000, false),
            (Shape.Scatter, 5_000, false),
        ];
        List<string[]> rows = [];
        foreach ((Shape shape, int stops, bool onEarth) in inputs)
        {
            (double[] x, double[] y) = Shapes.Points(shape, stops);
            Space space = Shapes.Place(x, y, onEarth);
            var options = new SearchOptions { MaxLink = new Route(space).BestLink().Cost / 10, PreferCheapest = true };
            double budgeted = Timing.Of(() => new Route(space).BestLink(options: options)).Seconds;
            (double whole, int steps) = Timing.Of(() => new Route(space).Tradeoff().Count);
            rows.Add([
                $"{shape}, {Markdown.Surface(onEarth)}",
                $"{stops:N0}",
                Markdown.Time(budgeted),
                Markdown.Time(whole),
                $"{steps:N0}",
            ]);
        }

        return Markdown.Table(["Route", ">Stops", ">Best link within budget", ">Whole trade-off", ">Steps"], rows);
    }

    private static double SumLegs(double[] x, double[] y)
    {
        Vector<double> sum = default;
        int k = 0;
        for (; k + Vector<double>.Count < x.Length; k += Vector<double>.Count)
        {
            Vector<double> dx = Vector.LoadUnsafe(ref x[k + 1]) - Vector.LoadUnsafe(ref x[k]);
            Vector<double> dy = Vector.LoadUnsafe(ref y[k + 1]) - Vector.LoadUnsafe(ref y[k]);
            sum += Vector.SquareRoot(dx * dx + dy * dy);
        }

        double total = Vector.Sum(sum);
        for (; k + 1 < x.Length; k++)
            total += double.Hypot(x[k + 1] - x[k], y[k + 1] - y[k]);
        return total;
    }
}
