using BenchmarkDotNet.Attributes;

namespace Roap.Benchmarks;

/// <summary>The diameter and trees at 1 million stops, against the paper's method on a meander of that size.</summary>
public class FamilyBenchmarks
{
    private const int Stops = 1_000_000;

    private readonly Dictionary<Shape, (double[] X, double[] Y)> routes = [];
    private readonly Dictionary<TreeShape, (Space Space, int[] Parents)> trees = [];

    public static IEnumerable<TreeShape> TreeShapes => Enum.GetValues<TreeShape>();

    [Benchmark(Baseline = true, Description = "Paper's method")]
    public double Paper() => RouteOf(Shape.Meander).BestLink(options: new() { Method = SearchMethod.Paper }).After;

    [Benchmark(Description = "Route diameter"), Arguments(Shape.Walk), Arguments(Shape.Meander), Arguments(Shape.Arc)]
    public double RouteDiameter(Shape shape) => RouteOf(shape).BestLink(Objective.Diameter).After;

    [Benchmark(Description = "Tree radius"), ArgumentsSource(nameof(TreeShapes))]
    public double TreeRadius(TreeShape shape) => TreeOf(shape).BestLink().After;

    [Benchmark(Description = "Tree radius at a stop"), ArgumentsSource(nameof(TreeShapes))]
    public double TreeRadiusAtStop(TreeShape shape) => TreeOf(shape).BestLink(Objective.RadiusFromStop).After;

    [Benchmark(Description = "Tree diameter"), ArgumentsSource(nameof(TreeShapes))]
    public double TreeDiameter(TreeShape shape) => TreeOf(shape).BestLink(Objective.Diameter).After;

    // The points are made in the warm-up. The network is measured anew in every call.
    private Route RouteOf(Shape shape)
    {
        (double[] x, double[] y) = routes.TryGetValue(shape, out var made)
            ? made
            : routes[shape] = Shapes.Points(shape, Stops);
        return Route.Planar(x, y);
    }

    private Tree TreeOf(TreeShape shape)
    {
        (Space space, int[] parents) = trees.TryGetValue(shape, out var made)
            ? made
            : trees[shape] = Shapes.Tree(shape, Stops);
        return new(space, parents);
    }
}
