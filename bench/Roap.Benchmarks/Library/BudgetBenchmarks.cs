using BenchmarkDotNet.Attributes;

namespace Roap.Benchmarks;

/// <summary>
/// The search over pairs against trying them all, on a meander of 20,000 stops. All run on one thread.
/// </summary>
public class BudgetBenchmarks
{
    private double[] x = [],
        y = [];
    private double budget;

    /// <summary>A tenth of the best link's length.</summary>
    public static double Budget(Network network) => network.BestLink().Link.GetValueOrDefault().Length / 10;

    [GlobalSetup]
    public void Setup()
    {
        (x, y) = Shapes.Points(Shape.Meander, 20_000);
        budget = Budget(Route.Planar(x, y));
    }

    [Benchmark(Baseline = true, Description = "All pairs with the query")]
    public double AllPairs() => Route.Planar(x, y).BestLink(options: new() { Method = SearchMethod.Exhaustive }).Radius;

    [Benchmark(Description = "All pairs, querying only those within budget")]
    public double AllPairsWithinBudget() =>
        Route.Planar(x, y).BestLink(options: new() { Method = SearchMethod.Exhaustive, MaxLink = budget }).Radius;

    [Benchmark(Description = "Best link within budget")]
    public double MaxLink() => Route.Planar(x, y).BestLink(options: new() { MaxLink = budget }).Radius;

    [Benchmark(Description = "Whole trade-off")]
    public int Tradeoff() => Route.Planar(x, y).Tradeoff().Count;
}
