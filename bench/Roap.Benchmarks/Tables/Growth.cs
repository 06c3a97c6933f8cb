namespace Roap.Benchmarks;

/// <summary>How the time grows with the number of stops.</summary>
internal static class Growth
{
    public static string Budgets()
    {
        (Shape Shape, int[] Sizes)[] inputs =
        [
            (Shape.Meander, [1_000, 10_000, 100_000, 1_000_000]),
            (Shape.Walk, [10_000, 1_000_000]),
            (Shape.Straight, [10_000, 100_000]),
            (Shape.Arc, [1_000, 10_000]),
            (Shape.Scatter, [1_000, 10_000]),
        ];
        return Markdown.Table(
            ["Shape", ">Stops", ">Best link within budget", ">Whole trade-off", ">Steps"],
            inputs.SelectMany(input =>
                input.Sizes.Select(n =>
                {
                    (double[] x, double[] y) = Shapes.Points(input.Shape, n);
                    var options = new SearchOptions { MaxLink = BudgetBenchmarks.Budget(Route.Planar(x, y)) };
                    double budgeted = Timing.Of(() => Route.Planar(x, y).BestLink(options: options)).Seconds;
                    (double whole, int steps) = Timing.Of(() => Route.Planar(x, y).Tradeoff().Count);
                    return new[]
                    {
                        $"{input.Shape}",
                        $"{n:N0}",
                        Markdown.Time(budgeted),
                        Markdown.Time(whole),
                        $"{steps:N0}",
                    };
                })
            )
        );
    }

    public static string Trees()
    {
        Objective[] objectives =
        [
            Objective.Radius,
            Objective.RadiusFromStop,
            Objective.RadiusFrom(0),
            Objective.Diameter,
        ];
        int[] sizes = [100_000, 1_000_000, 10_000_000];
        return Markdown.Table(
            ["Tree", ">Stops", ">Radius", ">At a stop", ">Fixed facility", ">Diameter"],
            Enum.GetValues<TreeShape>()
                .SelectMany(shape =>
                    sizes.Select(
                        string[] (n) =>
                        {
                            (Space space, int[] parents) = Shapes.Tree(shape, n);
                            return
                            [
                                $"{shape}",
                                $"{n:N0}",
                                .. objectives.Select(each =>
                                    Markdown.Time(Timing.Of(() => new Tree(space, parents).BestLink(each)).Seconds)
                                ),
                            ];
                        }
                    )
                )
        );
    }
}
