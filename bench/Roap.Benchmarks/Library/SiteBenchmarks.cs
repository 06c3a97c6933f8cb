using BenchmarkDotNet.Attributes;

namespace Roap.Benchmarks;

/// <summary>A center at a stop and a fixed facility, against the paper's method, at 10 million stops.</summary>
public class SiteBenchmarks
{
    private double[] x = [],
        y = [];

    [Params(Shape.Meander, Shape.Arc)]
    public Shape Shape { get; set; }

    [GlobalSetup]
    public void Setup() => (x, y) = Shapes.Points(Shape, SolveBenchmarks.Stops);

    [Benchmark(Baseline = true, Description = "Paper's method")]
    public double Paper() => Route.Planar(x, y).BestLink(options: new() { Method = SearchMethod.Paper }).Radius;

    [Benchmark(Description = "Center at a stop")]
    public double AtStop() => Route.Planar(x, y).BestLink(Objective.RadiusFromStop).Radius;

    [Benchmark(Description = "Fixed facility")]
    public double Facility() => Route.Planar(x, y).BestLink(Objective.RadiusFrom(x.Length / 4)).Radius;
}
