using BenchmarkDotNet.Attributes;

namespace Roap.Benchmarks;

/// <summary>The query on random pairs of 1 million stops, against one binary search over as many doubles.</summary>
public class QueryBenchmarks
{
    private const int Stops = 1_000_000,
        Calls = 1 << 18;

    private double[] chainage = [],
        keys = [];
    private (int From, int To)[] pairs = [];
    private Evaluator evaluator = null!;

    [Params(Shape.Meander)]
    public Shape Shape { get; set; }

    [Params("plane", "Earth")]
    public string Surface { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        (double[] x, double[] y) = Shapes.Points(Shape, Stops);
        var route = new Route(Shapes.Place(x, y, Surface == Markdown.Surface(onEarth: true)));
        var random = new Random(2);
        evaluator = route.CreateEvaluator();
        chainage = [.. Enumerable.Range(0, Stops).Select(stop => route.Along(0, stop))];
        keys = [.. Enumerable.Range(0, Calls).Select(_ => random.NextDouble() * route.Length)];
        pairs = [.. Enumerable.Range(0, Calls).Select(_ => (random.Next(Stops), random.Next(Stops)))];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Calls, Description = "Array.BinarySearch")]
    public long BinarySearch()
    {
        long sum = 0;
        foreach (double key in keys)
            sum += Array.BinarySearch(chainage, key);
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Calls)]
    public double Evaluate()
    {
        double sum = 0;
        foreach ((int from, int to) in pairs)
            sum += evaluator.Evaluate(from, to).Radius;
        return sum;
    }
}
