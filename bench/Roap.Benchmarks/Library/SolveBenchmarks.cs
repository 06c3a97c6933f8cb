using System.Numerics;
using BenchmarkDotNet.Attributes;

namespace Roap.Benchmarks;

/// <summary>The default solver against one single-threaded vector pass that only sums the legs.</summary>
public class SolveBenchmarks
{
    public const int Stops = 10_000_000;

    private double[] x = [],
        y = [];

    [Params(Shape.Walk, Shape.Meander, Shape.Scatter, Shape.Arc, Shape.Straight)]
    public Shape Shape { get; set; }

    [GlobalSetup]
    public void Setup() => (x, y) = Shapes.Points(Shape, Stops);

    [Benchmark(Baseline = true, Description = "Sum the legs")]
    public double SumLegs()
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

    [Benchmark(Description = "Best link")]
    public double BestLink() => Route.Planar(x, y).BestLink().Radius;
}
